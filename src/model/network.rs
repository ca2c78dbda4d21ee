//! A small recurrent network that reads the whole message: one LSTM layer with
//! coupled gates and a projection, in 8-bit weights.
//!
//! It reads and predicts units. A common word is a unit of its own; the other
//! words share a unit with those that inflect and behave alike.

use bytes::Bytes;

use super::WordId;
use crate::store::{Archive, ArchiveError, Packed, Table, table_of_fields};

/// `e^x` to within 0.01%, in a form that the compiler can vectorise.
#[inline(always)]
pub(crate) fn exp(x: f32) -> f32 {
    // Adding 1.5 * 2^23 rounds to an integer and leaves it in the low bits.
    const ROUNDER: f32 = 12_582_912.0;
    let power = (x * std::f32::consts::LOG2_E).clamp(-100.0, 100.0);
    let shifted = power + ROUNDER;
    let rest = (power - (shifted - ROUNDER)) * std::f32::consts::LN_2;
    let series = 1.0 + rest * (1.0 + rest * (0.5 + rest * (1.0 / 6.0 + rest * (1.0 / 24.0))));
    series * f32::from_bits(shifted.to_bits().wrapping_add(127) << 23)
}

#[inline(always)]
pub(crate) fn sigmoid(x: f32) -> f32 {
    1.0 / (1.0 + exp(-x))
}

#[inline(always)]
pub(crate) fn tanh(x: f32) -> f32 {
    2.0 * sigmoid(2.0 * x) - 1.0
}

fn largest_magnitude(values: &[f32]) -> f32 {
    values.iter().fold(f32::MIN_POSITIVE, |largest, value| largest.max(value.abs()))
}

/// Rows of signed bytes, each with its own scale and bias.
pub(crate) struct Matrix {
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

    fn rows(&self) -> usize {
        self.scales.len()
    }

    fn columns(&self) -> usize {
        self.weights.len() / self.rows().max(1)
    }

    fn has_shape(&self, rows: usize, columns: usize) -> bool {
        (self.rows(), self.biases.len(), self.weights.len()) == (rows, rows, rows * columns)
    }

    fn row(&self, row: usize) -> impl Iterator<Item = f32> + '_ {
        let weights = &self.weights[row * self.columns()..][..self.columns()];
        weights.iter().map(move |&weight| f32::from(weight as i8) * self.scales[row])
    }

    fn apply(&self, input: &[f32]) -> Vec<f32> {
        // Eleven bits and a sign keep the sum of the widest row within 32 bits.
        let step = largest_magnitude(input) / 2047.0;
        let input: Vec<i16> = input.iter().map(|value| (value / step).round() as i16).collect();
        let dot = |row: &[u8]| {
            let products = row.iter().zip(&input).map(|(&w, &x)| i32::from(w as i8) * i32::from(x));
            products.fold(0, i32::wrapping_add)
        };
        (self.weights.chunks_exact(self.columns()).zip(&self.scales).zip(&self.biases))
            .map(|((row, scale), bias)| dot(row) as f32 * scale * step + bias)
            .collect()
    }
}

/// What the network remembers of the text so far.
#[derive(Clone)]
pub(crate) struct State {
    cells: Vec<f32>,
    output: Vec<f32>,
}

pub(crate) struct Network {
    /// The unit of every word id.
    pub units: Packed,
    /// The ids, ascending, of the words that are the first units.
    pub common: Packed,
    /// Each unit's share of the unigrams.
    pub unigram_mass: Vec<f32>,
    /// Each unit's share of the text that the network was trained on.
    pub priors: Vec<f32>,
    /// Each unit's share of the heads of compounds.
    pub head_mass: Vec<f32>,
    /// A row for each unit, for reading it and for predicting it.
    pub embeddings: Matrix,
    /// From an embedding and the last output to the keep, write and read gates.
    pub gates: Matrix,
    pub projection: Matrix,
}

const WIDEST_LAYER: usize = 4096;

impl Table for Network {
    fn put(&self, archive: &mut Archive, name: &str) {
        let field = |field| format!("{name}.{field}");
        self.units.put(archive, &field("units"));
        self.common.put(archive, &field("common"));
        self.unigram_mass.put(archive, &field("unigram_mass"));
        self.priors.put(archive, &field("priors"));
        self.head_mass.put(archive, &field("head_mass"));
        self.embeddings.put(archive, &field("embeddings"));
        self.gates.put(archive, &field("gates"));
        self.projection.put(archive, &field("projection"));
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        let field = |field| format!("{name}.{field}");
        let network = Self {
            units: Table::get(archive, &field("units"))?,
            common: Table::get(archive, &field("common"))?,
            unigram_mass: Table::get(archive, &field("unigram_mass"))?,
            priors: Table::get(archive, &field("priors"))?,
            head_mass: Table::get(archive, &field("head_mass"))?,
            embeddings: Table::get(archive, &field("embeddings"))?,
            gates: Table::get(archive, &field("gates"))?,
            projection: Table::get(archive, &field("projection"))?,
        };
        let unfit =
            || ArchiveError::Damaged("the layers of its network do not fit together".into());
        network.fits_together().then_some(network).ok_or_else(unfit)
    }
}

impl Network {
    fn fits_together(&self) -> bool {
        let (units, width, cells) =
            (self.priors.len(), self.projection.rows(), self.projection.columns());
        [width, cells].iter().all(|size| (1..=WIDEST_LAYER).contains(size))
            && (1..=units).contains(&self.common.len())
            && [&self.unigram_mass, &self.head_mass].iter().all(|mass| mass.len() == units)
            && self.embeddings.has_shape(units, width)
            && self.gates.has_shape(3 * cells, 2 * width)
            && self.projection.has_shape(width, cells)
    }

    pub fn unit(&self, word: WordId) -> usize {
        (self.units.at(word as usize) as usize).min(self.priors.len() - 1)
    }

    pub fn start(&self) -> State {
        State {
            cells: vec![0.0; self.projection.columns()],
            output: vec![0.0; self.projection.rows()],
        }
    }

    pub fn read(&self, state: &State, word: WordId) -> State {
        let input: Vec<f32> =
            self.embeddings.row(self.unit(word)).chain(state.output.iter().copied()).collect();
        let gates = self.gates.apply(&input);
        let (keep, rest) = gates.split_at(state.cells.len());
        let (write, read) = rest.split_at(state.cells.len());
        let cells: Vec<f32> = (state.cells.iter().zip(keep).zip(write))
            .map(|((cell, &keep), &write)| tanh(write) + sigmoid(keep) * (cell - tanh(write)))
            .collect();
        let hidden: Vec<f32> =
            cells.iter().zip(read).map(|(cell, &read)| cell * sigmoid(read)).collect();
        State { cells, output: self.projection.apply(&hidden) }
    }

    /// The probability of each unit to come next.
    pub fn predict(&self, state: &State) -> Vec<f32> {
        let mut scores = self.embeddings.apply(&state.output);
        let highest = scores.iter().fold(f32::MIN, |highest, &score| highest.max(score));
        scores.iter_mut().for_each(|score| *score = exp(*score - highest));
        let scale = 1.0 / scores.iter().sum::<f32>();
        scores.iter_mut().for_each(|score| *score *= scale);
        scores
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fast_exponential_follows_the_exact_one() {
        for step in -400..400 {
            let x = step as f32 * 0.1;
            assert!((exp(x) / x.exp() - 1.0).abs() < 1e-4, "{x}");
        }
        assert!(exp(-1e9) >= 0.0 && exp(1e9).is_finite());
    }

    #[test]
    fn a_quantised_matrix_multiplies_nearly_exactly() {
        let matrix = Matrix::quantize(&[1.0, -2.0, 0.5, 0.0, 0.0, 0.0], vec![0.25, 3.0]);
        let output = matrix.apply(&[2.0, 1.0, -4.0]);
        assert!((output[0] + 1.75).abs() < 0.02 && output[1] == 3.0, "{output:?}");
    }
}
