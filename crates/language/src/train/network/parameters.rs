//! What the training of the network adjusts.

use ndarray::{Array1, Array2};

use super::NetworkShape;

#[derive(Clone)]
pub(super) struct Parameters {
    pub embeddings: Array2<f32>,
    pub unit_biases: Array1<f32>,
    /// Rows: the keep, write and read gates. Columns: the embedding, then the last output.
    pub gates: Array2<f32>,
    pub gate_biases: Array1<f32>,
    pub projection: Array2<f32>,
}

impl Parameters {
    pub fn random(shape: NetworkShape, priors: &[f32], random: &mut fastrand::Rng) -> Self {
        let NetworkShape { width, cells, .. } = shape;
        let mut uniform = |size, limit: f32| {
            Array2::from_shape_simple_fn(size, || (2.0 * random.f32() - 1.0) * limit)
        };
        // Cells start with memories of different lengths.
        let keep_bias =
            |row: usize| if row < cells { 4.0 * row as f32 / cells as f32 - 1.5 } else { 0.0 };
        Self {
            embeddings: uniform((priors.len(), width), 0.15),
            unit_biases: priors.iter().map(|prior| prior.ln()).collect(),
            gates: uniform((3 * cells, 2 * width), (6.0 / width as f32).sqrt()),
            gate_biases: (0..3 * cells).map(keep_bias).collect(),
            projection: uniform((width, cells), (6.0 / cells as f32).sqrt()),
        }
    }
}
