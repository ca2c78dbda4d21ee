//! Keeps inventions from the bar where the typed letters are more likely a slip.

use super::candidate::{Candidates, Fit};
use crate::predict::Weights;

/// Drops or demotes the coined candidates that a corrected word outweighs.
pub fn prefer_corrections(Candidates { words, modifiers }: &mut Candidates, weights: &Weights) {
    let corrected = words.iter().filter(|word| word.fit == Fit::Corrected);
    let correction = corrected.map(|word| word.probability).fold(0.0, f32::max);
    for list in [words, modifiers] {
        list.retain(|word| {
            !word.is_coined || word.probability >= weights.coined_least * correction
        });
        for coined in list.iter_mut().filter(|word| word.is_coined) {
            if coined.probability < weights.slip_over_coined * correction {
                coined.fit = Fit::Doubtful;
            }
        }
    }
}
