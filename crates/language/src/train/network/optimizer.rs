//! Adam, which touches only the embeddings that a batch used.

use ndarray::{Array, Array2, Dimension, s};

use super::lstm::Shard;
use super::parameters::Parameters;

/// A rate and a momentum. A unit is updated seldom, so it moves faster and remembers less.
type Pace = (f32, f32);
const LAYER_PACE: Pace = (0.004, 0.9);
const UNIT_PACE: Pace = (0.02, 0.5);
const VARIANCE_DECAY: f32 = 0.99;
/// The share of the training over which the rate rises. It then falls to zero.
const WARM_UP: f32 = 0.02;

/// The running mean and variance of each weight's gradient.
#[derive(Clone)]
struct Moments {
    means: Vec<f32>,
    variances: Vec<f32>,
    updates: i32,
}

impl Moments {
    fn new(size: usize) -> Self {
        Self { means: vec![0.0; size], variances: vec![0.0; size], updates: 0 }
    }

    fn update(&mut self, weights: &mut [f32], gradients: &[f32], (rate, momentum): Pace) {
        self.updates += 1;
        let rate = rate * (1.0 - VARIANCE_DECAY.powi(self.updates)).sqrt()
            / (1.0 - momentum.powi(self.updates));
        let moments = self.means.iter_mut().zip(&mut self.variances);
        for ((weight, gradient), (mean, variance)) in weights.iter_mut().zip(gradients).zip(moments)
        {
            *mean = momentum * *mean + (1.0 - momentum) * gradient;
            *variance = VARIANCE_DECAY * *variance + (1.0 - VARIANCE_DECAY) * gradient * gradient;
            *weight -= rate * *mean / (variance.sqrt() + 1e-4);
        }
    }

    fn update_from<D: Dimension>(
        &mut self,
        weights: &mut Array<f32, D>,
        shards: &[Shard],
        gradients: fn(&Shard) -> &Array<f32, D>,
        pace: Pace,
    ) {
        let sum = shards
            .iter()
            .fold(Array::zeros(weights.raw_dim()), |sum, shard| sum + gradients(shard));
        self.update(
            weights.as_slice_mut().unwrap_or_default(),
            sum.as_slice().unwrap_or_default(),
            pace,
        );
    }
}

pub(super) struct Optimizer {
    layers: [Moments; 3],
    /// For each unit: its embedding, and its bias.
    units: Vec<(Moments, Moments)>,
    /// Summed gradients of each unit, with the bias last; zero between steps.
    sums: Array2<f32>,
    pace: f32,
}

impl Optimizer {
    pub fn new(weights: &Parameters, pace: f32) -> Self {
        let (units, width) = weights.embeddings.dim();
        Self {
            layers: [weights.gates.len(), weights.gate_biases.len(), weights.projection.len()]
                .map(Moments::new),
            units: vec![(Moments::new(width), Moments::new(1)); units],
            sums: Array2::zeros((units, width + 1)),
            pace,
        }
    }

    /// `done` is the share of the training that lies behind.
    pub fn step(&mut self, weights: &mut Parameters, shards: &[Shard], done: f32) {
        let schedule = self.pace * (0.1 + done / WARM_UP).min(1.0).min(1.5 * (1.0 - done));
        let Parameters { embeddings, unit_biases, gates, gate_biases, projection } = weights;
        let Self { layers: [of_gates, of_biases, of_projection], units, sums, .. } = self;
        let update_layers = || {
            let pace = (LAYER_PACE.0 * schedule, LAYER_PACE.1);
            of_gates.update_from(gates, shards, |shard| &shard.gate_gradients, pace);
            of_biases.update_from(gate_biases, shards, |shard| &shard.gate_bias_gradients, pace);
            of_projection.update_from(
                projection,
                shards,
                |shard| &shard.projection_gradients,
                pace,
            );
        };
        let update_units = || {
            let (pace, width) = ((UNIT_PACE.0 * schedule, UNIT_PACE.1), embeddings.ncols());
            let mut used = Vec::new();
            for part in shards.iter().flat_map(|shard| &shard.unit_gradients) {
                for ((&unit, row), bias) in
                    part.units.iter().zip(part.embeddings.rows()).zip(&part.biases)
                {
                    sums.slice_mut(s![unit, ..width]).scaled_add(1.0, &row);
                    sums[(unit, width)] += bias;
                }
                used.extend(&part.units);
            }
            used.sort_unstable();
            used.dedup();
            for unit in used {
                let (of_embedding, of_bias): &mut (Moments, Moments) = &mut units[unit];
                let sum = sums.row_mut(unit).into_slice().unwrap_or_default();
                of_embedding.update(
                    embeddings.row_mut(unit).into_slice().unwrap_or_default(),
                    sum,
                    pace,
                );
                of_bias.update(std::slice::from_mut(&mut unit_biases[unit]), &sum[width..], pace);
                sum.fill(0.0);
            }
        };
        rayon::join(update_layers, update_units);
    }
}
