//! The loss: a softmax over the right unit and a sample of the others.

use ndarray::{Array1, Array2, ArrayView2, Axis};

use super::parameters::Parameters;
use crate::model::numeric::{exp, sum};

/// Draws units so that the frequent ones are always there.
pub(super) struct UnitSampler {
    /// Each unit's chance of being in a sample.
    chances: Vec<f32>,
}

impl UnitSampler {
    pub fn new(priors: &[f32], samples: usize) -> Self {
        let flattened: Vec<f32> = priors.iter().map(|prior| prior.powf(0.7)).collect();
        let scale = samples as f32 / flattened.iter().sum::<f32>();
        Self { chances: flattened.iter().map(|share| (share * scale).min(1.0)).collect() }
    }

    /// Ascending units.
    pub fn draw(&self, random: &mut fastrand::Rng) -> Vec<usize> {
        (0..self.chances.len()).filter(|&unit| random.f32() < self.chances[unit]).collect()
    }
}

/// Gradients for the embeddings and biases of some units. A unit may repeat.
#[derive(Default)]
pub(super) struct UnitGradients {
    pub units: Vec<usize>,
    pub embeddings: Array2<f32>,
    pub biases: Array1<f32>,
}

pub(super) struct Loss {
    /// Summed over the targets, in nats.
    pub total: f32,
    pub outputs: Array2<f32>,
    pub units: [UnitGradients; 2],
}

pub(super) fn loss(
    weights: &Parameters,
    outputs: ArrayView2<f32>,
    targets: Vec<usize>,
    sampler: &UnitSampler,
    sample: Vec<usize>,
) -> Loss {
    let sampled = weights.embeddings.select(Axis(0), &sample);
    // A unit that is rarely drawn stands for all those that were not.
    let offsets: Vec<f32> =
        sample.iter().map(|&unit| weights.unit_biases[unit] - sampler.chances[unit].ln()).collect();
    let mut scores = Array2::zeros((targets.len(), sample.len()));
    ndarray::linalg::general_mat_mul(1.0, &outputs, &sampled.t(), 0.0, &mut scores);
    let mut target_errors = Array1::zeros(targets.len());
    let mut total = 0.0;
    for (row, (mut scores, &target)) in scores.rows_mut().into_iter().zip(&targets).enumerate() {
        let Some(scores) = scores.as_slice_mut() else { continue };
        let right =
            outputs.row(row).dot(&weights.embeddings.row(target)) + weights.unit_biases[target];
        scores
            .iter_mut()
            .zip(&offsets)
            .for_each(|(score, offset)| *score = exp(*score + offset - right));
        if let Ok(column) = sample.binary_search(&target) {
            scores[column] = 0.0;
        }
        let probability = 1.0 / (1.0 + sum(scores));
        scores.iter_mut().for_each(|score| *score *= probability);
        target_errors[row] = probability - 1.0;
        total -= probability.ln();
    }
    let errors = target_errors.view().insert_axis(Axis(1));
    let mut output_gradients = weights.embeddings.select(Axis(0), &targets) * errors;
    ndarray::linalg::general_mat_mul(1.0, &scores, &sampled, 1.0, &mut output_gradients);
    let mut sample_gradients = Array2::zeros(sampled.dim());
    ndarray::linalg::general_mat_mul(1.0, &scores.t(), &outputs, 0.0, &mut sample_gradients);
    let of_sample = UnitGradients {
        units: sample,
        embeddings: sample_gradients,
        biases: scores.sum_axis(Axis(0)),
    };
    let of_targets =
        UnitGradients { units: targets, embeddings: &outputs * &errors, biases: target_errors };
    Loss { total, outputs: output_gradients, units: [of_sample, of_targets] }
}
