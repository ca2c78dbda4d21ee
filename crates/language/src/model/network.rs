//! A small recurrent network that reads the whole message: one LSTM layer with
//! coupled gates and a projection, in 8-bit weights.
//!
//! It reads and predicts units. A common word is a unit of its own; the other
//! words share a unit with those that inflect and behave alike.

use std::ops::Range;

use bytes::Bytes;

use super::WordId;
use super::numeric::{sigmoid, softmax, tanh, vectorized};
use super::products::row_products;
use crate::store::{Levels, Packed, table_of_fields};

fn largest_magnitude(values: &[f32]) -> f32 {
    values.iter().fold(f32::MIN_POSITIVE, |largest, value| largest.max(value.abs()))
}

/// Rows of signed bytes, each with its own scale and bias.
pub struct Matrix {
    weights: Bytes,
    scales: Vec<f32>,
    biases: Vec<f32>,
}
table_of_fields!(Matrix { weights, scales, biases });

impl Matrix {
    /// Takes one row of weights for each bias.
    pub fn quantize(weights: &[f32], biases: Vec<f32>) -> Self {
        let rows = || weights.chunks(weights.len() / biases.len());
        let scales: Vec<f32> = rows().map(|row| largest_magnitude(row) / 127.0).collect();
        let bytes = rows()
            .zip(&scales)
            .flat_map(|(row, scale)| row.iter().map(move |w| (w / scale).round() as i8 as u8));
        Self { weights: bytes.collect(), scales, biases }
    }

    pub(crate) fn rows(&self) -> usize {
        self.scales.len()
    }

    pub(crate) fn biases(&self) -> &[f32] {
        &self.biases
    }

    pub(crate) fn columns(&self) -> usize {
        self.weights.len() / self.rows().max(1)
    }

    pub(super) fn has_shape(&self, rows: usize, columns: usize) -> bool {
        (self.rows(), self.biases.len(), self.weights.len()) == (rows, rows, rows * columns)
    }

    pub(crate) fn row(&self, row: usize) -> impl Iterator<Item = f32> + '_ {
        let weights = &self.weights[row * self.columns()..][..self.columns()];
        weights.iter().map(move |&weight| f32::from(weight as i8) * self.scales[row])
    }

    /// A matrix of some of the rows.
    pub fn select(&self, rows: &[usize]) -> Self {
        let weights = |&row: &usize| &self.weights[row * self.columns()..][..self.columns()];
        Self {
            weights: rows.iter().flat_map(weights).copied().collect(),
            scales: rows.iter().map(|&row| self.scales[row]).collect(),
            biases: rows.iter().map(|&row| self.biases[row]).collect(),
        }
    }

    pub fn apply(&self, input: &[f32]) -> Vec<f32> {
        let mut output = Vec::new();
        self.apply_into(0..self.rows(), input, &mut output);
        output
    }

    pub(super) fn apply_into(&self, rows: Range<usize>, input: &[f32], output: &mut Vec<f32>) {
        // Eleven bits and a sign keep the sum of the widest row within 32 bits.
        let step = largest_magnitude(input) / 2047.0;
        let input: Vec<i16> = input.iter().map(|value| (value / step).round() as i16).collect();
        output.resize(rows.len(), 0.0);
        row_products(
            &self.weights[rows.start * input.len()..rows.end * input.len()],
            &input,
            output,
        );
        let (scales, biases) = (&self.scales[rows.clone()], &self.biases[rows]);
        vectorized(
            #[inline(always)]
            || {
                for ((value, scale), bias) in output.iter_mut().zip(scales).zip(biases) {
                    *value = *value * scale * step + bias;
                }
            },
        );
    }
}

/// What the network remembers of the text so far.
#[derive(Clone)]
pub struct State {
    cells: Vec<f32>,
    output: Vec<f32>,
}

impl State {
    pub fn output(&self) -> &[f32] {
        &self.output
    }
}

pub struct Network {
    /// The unit of every word id.
    pub units: Packed,
    /// The ids, ascending, of the words that are the first units.
    pub common: Packed,
    /// A level for every id: a rare word's part of its unit's prior. 0 for common words.
    pub rare_priors: Levels,
    /// Each unit's share of the text that the network was trained on.
    pub priors: Vec<f32>,
    /// Each unit's share of the heads of compounds.
    pub head_mass: Vec<f32>,
    pub layers: Layers,
}
table_of_fields!(Network { units, common, rare_priors, priors, head_mass, layers } if Network::fits_together);

pub struct Layers {
    /// A row for each unit, for reading it and for predicting it.
    pub embeddings: Matrix,
    /// From an embedding and the last output to the keep, write and read gates.
    pub gates: Matrix,
    pub projection: Matrix,
}
table_of_fields!(Layers { embeddings, gates, projection });

const WIDEST_LAYER: usize = 2048;

impl Network {
    fn fits_together(&self) -> bool {
        let (units, width, cells) =
            (self.priors.len(), self.layers.projection.rows(), self.layers.projection.columns());
        [width, cells].iter().all(|size| (1..=WIDEST_LAYER).contains(size))
            && (1..=units).contains(&self.common.len())
            && self.head_mass.len() == units
            && self.layers.embeddings.has_shape(units, width)
            && self.layers.gates.has_shape(3 * cells, 2 * width)
            && self.layers.projection.has_shape(width, cells)
    }

    pub fn unit(&self, word: WordId) -> usize {
        (self.units.at(word as usize) as usize).min(self.priors.len() - 1)
    }

    pub fn start(&self) -> State {
        State {
            cells: vec![0.0; self.layers.projection.columns()],
            output: vec![0.0; self.layers.projection.rows()],
        }
    }

    pub fn read(&self, state: &State, word: WordId) -> State {
        let input: Vec<f32> = self
            .layers
            .embeddings
            .row(self.unit(word))
            .chain(state.output.iter().copied())
            .collect();
        let gates = self.layers.gates.apply(&input);
        let (keep, rest) = gates.split_at(state.cells.len());
        let (write, read) = rest.split_at(state.cells.len());
        let (mut cells, mut hidden) = (state.cells.clone(), read.to_vec());
        vectorized(
            #[inline(always)]
            || {
                for ((cell, hidden), (&keep, &write)) in
                    cells.iter_mut().zip(&mut hidden).zip(keep.iter().zip(write))
                {
                    *cell = tanh(write) + sigmoid(keep) * (*cell - tanh(write));
                    *hidden = *cell * sigmoid(*hidden);
                }
            },
        );
        State { cells, output: self.layers.projection.apply(&hidden) }
    }

    /// The probability of each unit to come next.
    pub fn predict(&self, state: &State, probabilities: &mut Vec<f32>) {
        self.layers.embeddings.apply_into(0..self.priors.len(), &state.output, probabilities);
        softmax(probabilities);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quantised_matrix_multiplies_nearly_exactly() {
        let matrix = Matrix::quantize(&[1.0, -2.0, 0.5, 0.0, 0.0, 0.0], vec![0.25, 3.0]);
        let output = matrix.apply(&[2.0, 1.0, -4.0]);
        assert!((output[0] + 1.75).abs() < 0.02 && output[1] == 3.0, "{output:?}");
    }
}
