//! The forward and backward pass over one shard of a batch.

use ndarray::linalg::general_mat_mul;
use ndarray::{Array1, Array2, Axis, s};

use super::NetworkShape;
use super::parameters::Parameters;
use super::softmax::{self, UnitGradients, UnitSampler};
use crate::model::numeric::{sigmoid, tanh};

/// Some passages read side by side. Arrays hold a block of rows for each
/// step; `cells` and `outputs` have one more, for the state carried in.
pub(super) struct Shard {
    shape: NetworkShape,
    random: fastrand::Rng,
    gates: Array2<f32>,
    cells: Array2<f32>,
    hidden: Array2<f32>,
    outputs: Array2<f32>,
    pub gate_gradients: Array2<f32>,
    pub gate_bias_gradients: Array1<f32>,
    pub projection_gradients: Array2<f32>,
    pub unit_gradients: Vec<UnitGradients>,
}

fn flat(array: &mut Array2<f32>) -> &mut [f32] {
    array.as_slice_mut().unwrap_or_default()
}

fn three_gates(gates: &mut [f32]) -> impl Iterator<Item = ((&mut f32, &mut f32), &mut f32)> {
    let (keep, rest) = gates.split_at_mut(gates.len() / 3);
    let (write, read) = rest.split_at_mut(keep.len());
    keep.iter_mut().zip(write).zip(read)
}

impl Shard {
    pub fn new(shape: NetworkShape, random: fastrand::Rng) -> Self {
        let NetworkShape { width, cells, streams, steps, .. } = shape;
        Self {
            shape,
            random,
            gates: Array2::zeros((steps * streams, 3 * cells)),
            cells: Array2::zeros(((steps + 1) * streams, cells)),
            hidden: Array2::zeros((steps * streams, cells)),
            outputs: Array2::zeros(((steps + 1) * streams, width)),
            gate_gradients: Array2::zeros((3 * cells, 2 * width)),
            gate_bias_gradients: Array1::zeros(3 * cells),
            projection_gradients: Array2::zeros((width, cells)),
            unit_gradients: Vec::new(),
        }
    }

    fn carry_state(&mut self, is_new_passage: bool) {
        for state in [&mut self.cells, &mut self.outputs] {
            let state = flat(state);
            let block = state.len() / (self.shape.steps + 1);
            state.copy_within(state.len() - block.., 0);
            if is_new_passage {
                state[..block].fill(0.0);
            }
        }
    }

    fn forward(&mut self, weights: &Parameters, inputs: &Array2<f32>) {
        let NetworkShape { width, cells, streams, steps, .. } = self.shape;
        self.gates.assign(&weights.gate_biases);
        general_mat_mul(
            1.0,
            inputs,
            &weights.gates.slice(s![.., ..width]).t(),
            1.0,
            &mut self.gates,
        );
        // Copied once, as each product would otherwise gather them across rows again.
        let recurrent = weights.gates.slice(s![.., width..]).t().as_standard_layout().into_owned();
        let projection = weights.projection.t().as_standard_layout().into_owned();
        for step in 0..steps {
            let (now, next) = (step * streams, (step + 1) * streams);
            let block = s![now..next, ..];
            general_mat_mul(
                1.0,
                &self.outputs.slice(block),
                &recurrent,
                1.0,
                &mut self.gates.slice_mut(block),
            );
            let (earlier, later) = flat(&mut self.cells).split_at_mut(next * cells);
            for row in now..next {
                let gates = three_gates(&mut flat(&mut self.gates)[row * 3 * cells..][..3 * cells]);
                let states = earlier[row * cells..][..cells]
                    .iter()
                    .zip(&mut later[(row - now) * cells..][..cells]);
                let hidden = &mut flat(&mut self.hidden)[row * cells..][..cells];
                for ((((keep, write), read), (before, cell)), hidden) in
                    gates.zip(states).zip(hidden)
                {
                    (*keep, *write, *read) = (sigmoid(*keep), tanh(*write), sigmoid(*read));
                    *cell = *write + *keep * (before - *write);
                    *hidden = *read * *cell;
                }
            }
            let mut outputs = self.outputs.slice_mut(s![next..next + streams, ..]);
            general_mat_mul(1.0, &self.hidden.slice(block), &projection, 0.0, &mut outputs);
        }
    }

    /// Turns `gates` into their errors, and adds to `output_errors` what later steps owe to each output.
    fn backward(&mut self, weights: &Parameters, output_errors: &mut Array2<f32>) {
        let NetworkShape { width, cells, streams, steps, .. } = self.shape;
        let (mut hidden_errors, mut cell_errors) =
            (Array2::zeros((streams, cells)), vec![0.0; streams * cells]);
        for step in (0..steps).rev() {
            let (now, next) = (step * streams, (step + 1) * streams);
            let block = s![now..next, ..];
            general_mat_mul(
                1.0,
                &output_errors.slice(block),
                &weights.projection,
                0.0,
                &mut hidden_errors,
            );
            let errors = flat(&mut hidden_errors).chunks(cells).zip(cell_errors.chunks_mut(cells));
            for (row, (hidden_errors, cell_errors)) in (now..next).zip(errors) {
                let gates = three_gates(&mut flat(&mut self.gates)[row * 3 * cells..][..3 * cells]);
                let states = &*flat(&mut self.cells);
                let states = states[row * cells..][..cells]
                    .iter()
                    .zip(&states[(row + streams) * cells..][..cells]);
                let errors = hidden_errors.iter().zip(cell_errors);
                for ((((keep, write), read), (before, cell)), (hidden_error, carried)) in
                    gates.zip(states).zip(errors)
                {
                    let error = *carried + hidden_error * *read;
                    *carried = error * *keep;
                    (*keep, *write, *read) = (
                        error * (before - *write) * *keep * (1.0 - *keep),
                        error * (1.0 - *keep) * (1.0 - *write * *write),
                        hidden_error * cell * *read * (1.0 - *read),
                    );
                }
            }
            if step > 0 {
                let mut earlier = output_errors.slice_mut(s![now - streams..now, ..]);
                general_mat_mul(
                    1.0,
                    &self.gates.slice(block),
                    &weights.gates.slice(s![.., width..]),
                    1.0,
                    &mut earlier,
                );
            }
        }
    }

    /// Reads the next steps of the passages from `start`, keeps the gradients
    /// of the summed loss, and returns the mean loss.
    pub fn learn(
        &mut self,
        weights: &Parameters,
        passages: &[Vec<u32>],
        start: usize,
        sampler: &UnitSampler,
    ) -> f32 {
        let NetworkShape { width, streams, steps, .. } = self.shape;
        let units_from = |start: usize| -> Vec<usize> {
            (start..start + steps)
                .flat_map(|step| passages.iter().map(move |passage| passage[step] as usize))
                .collect()
        };
        let units = units_from(start);
        let inputs = weights.embeddings.select(Axis(0), &units);
        self.carry_state(start == 0);
        self.forward(weights, &inputs);
        let sample = sampler.draw(&mut self.random);
        let mut loss = softmax::loss(
            weights,
            self.outputs.slice(s![streams.., ..]),
            units_from(start + 1),
            sampler,
            sample,
        );
        self.backward(weights, &mut loss.outputs);

        let errors = &self.gates;
        let last_outputs = self.outputs.slice(s![..steps * streams, ..]);
        general_mat_mul(
            1.0,
            &errors.t(),
            &inputs,
            0.0,
            &mut self.gate_gradients.slice_mut(s![.., ..width]),
        );
        general_mat_mul(
            1.0,
            &errors.t(),
            &last_outputs,
            0.0,
            &mut self.gate_gradients.slice_mut(s![.., width..]),
        );
        general_mat_mul(1.0, &loss.outputs.t(), &self.hidden, 0.0, &mut self.projection_gradients);
        self.gate_bias_gradients = errors.sum_axis(Axis(0));
        let mut embeddings = inputs;
        general_mat_mul(1.0, errors, &weights.gates.slice(s![.., ..width]), 0.0, &mut embeddings);
        let of_inputs = UnitGradients { biases: Array1::zeros(units.len()), units, embeddings };
        self.unit_gradients = loss.units.into_iter().chain([of_inputs]).collect();
        loss.total / (steps * streams) as f32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gradients_match_the_slope_of_the_loss() {
        let shape =
            NetworkShape { width: 4, cells: 5, streams: 2, steps: 3, samples: 100, pace: 1.0 };
        let priors = [0.2; 5];
        let weights = Parameters::random(shape, &priors, &mut fastrand::Rng::with_seed(1));
        let sampler = UnitSampler::new(&priors, shape.samples);
        let passages = [vec![0, 1, 2, 3], vec![4, 2, 2, 0]];
        let mut shard = Shard::new(shape, fastrand::Rng::with_seed(1));
        shard.learn(&weights, &passages, 0, &sampler);

        let check = |gradient: f32, weight: &dyn Fn(&mut Parameters) -> &mut f32| {
            let loss_at = |shift: f32| {
                let mut shifted = weights.clone();
                *weight(&mut shifted) += shift;
                6.0 * Shard::new(shape, fastrand::Rng::with_seed(1))
                    .learn(&shifted, &passages, 0, &sampler)
            };
            let slope = (loss_at(0.05) - loss_at(-0.05)) / 0.1;
            assert!(
                (slope - gradient).abs() < 0.002 + 0.03 * slope.abs(),
                "{slope} against {gradient}"
            );
        };
        for (index, &gradient) in shard.gate_gradients.indexed_iter() {
            check(gradient, &|weights| &mut weights.gates[index]);
        }
        for (index, &gradient) in shard.gate_bias_gradients.indexed_iter() {
            check(gradient, &|weights| &mut weights.gate_biases[index]);
        }
        for (index, &gradient) in shard.projection_gradients.indexed_iter() {
            check(gradient, &|weights| &mut weights.projection[index]);
        }
        for ((unit, column), _) in weights.embeddings.indexed_iter() {
            let rows = shard
                .unit_gradients
                .iter()
                .flat_map(|part| part.units.iter().zip(part.embeddings.column(column)));
            let gradient =
                rows.filter(|&(&other, _)| other == unit).map(|(_, gradient)| gradient).sum();
            check(gradient, &|weights| &mut weights.embeddings[(unit, column)]);
        }
    }
}
