//! Keeps inventions from the bar where the typed letters are more likely a slip.

use super::candidate::{Candidate, Candidates, Fit};
use crate::predict::Weights;
use crate::text::fold;

/// A whole word of so many letters with one more after it is as likely a compound as a slip.
pub const LONG_WORD: usize = 6;

/// Drops or demotes the coined candidates that a corrected word outweighs. `typed` is in lower case.
pub fn prefer_corrections(
    Candidates { words, modifiers }: &mut Candidates,
    typed: &str,
    weights: &Weights,
) {
    let corrected = || words.iter().filter(|word| word.fit == Fit::Corrected);
    let may_be_modifier = |word: &Candidate| {
        word.text.chars().count() >= LONG_WORD && typed.starts_with(&fold(&word.text))
    };
    let correction = corrected().map(|word| word.probability).fold(0.0, f32::max);
    let rivals = corrected().filter(|word| !may_be_modifier(word));
    let rival = rivals.map(|word| word.probability).fold(0.0, f32::max);
    for list in [words, modifiers] {
        list.retain(|word| !word.is_coined || word.probability >= weights.coined_least * rival);
        for coined in list.iter_mut().filter(|word| word.is_coined) {
            if coined.probability < weights.slip_over_coined * correction {
                coined.fit = Fit::Doubtful;
            }
        }
    }
}
