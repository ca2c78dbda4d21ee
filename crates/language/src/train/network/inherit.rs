//! Starts a network from that of an earlier model, whose words and units may be others.

use ndarray::{Array1, Array2};

use super::parameters::Parameters;
use super::units::Units;
use crate::model::{Matrix, Network, Ngrams, Symbol, Vocabulary};
use crate::train::read::is_word;

/// Keeps a unit that has only parts of words from having no members.
const LEAST_SHARE: f32 = 1e-12;

fn array(matrix: &Matrix) -> Array2<f32> {
    let values = (0..matrix.rows()).flat_map(|row| matrix.row(row)).collect();
    Array2::from_shape_vec((matrix.rows(), matrix.columns()), values).unwrap_or_default()
}

/// Each unit starts as the mean of what its words were in the earlier network.
pub(super) fn parameters(
    (earlier_words, earlier): (&Vocabulary, &Network),
    (vocabulary, ngrams): (&Vocabulary, &Ngrams),
    units: &Units,
    priors: &[f32],
) -> Parameters {
    let (layers, earlier_embeddings) = (&earlier.layers, array(&earlier.layers.embeddings));
    let mut embeddings = Array2::zeros((priors.len(), earlier_embeddings.ncols()));
    let (mut offsets, mut totals) = (vec![0.0; priors.len()], vec![0.0; priors.len()]);
    for (id, &unit) in (0..).zip(&units.of_id) {
        let word = vocabulary.word(id);
        let known = || earlier_words.id(&word).unwrap_or(Symbol::for_unknown(&word).id());
        let (unit, was) = (unit as usize, earlier.unit(if is_word(id) { known() } else { id }));
        let share = ngrams.unigram(id).max(LEAST_SHARE);
        embeddings.row_mut(unit).scaled_add(share, &earlier_embeddings.row(was));
        let prior = earlier.priors[was].max(LEAST_SHARE);
        offsets[unit] += share * (layers.embeddings.biases()[was] - prior.ln());
        totals[unit] += share;
    }
    let mut unit_biases = Array1::zeros(priors.len());
    for (unit, total) in totals.into_iter().map(|total| total.max(LEAST_SHARE)).enumerate() {
        embeddings.row_mut(unit).mapv_inplace(|sum: f32| sum / total);
        unit_biases[unit] = offsets[unit] / total + priors[unit].ln();
    }
    Parameters {
        embeddings,
        unit_biases,
        gates: array(&layers.gates),
        gate_biases: layers.gates.biases().iter().copied().collect(),
        projection: array(&layers.projection),
    }
}
