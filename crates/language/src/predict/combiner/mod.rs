//! Joins the predictors into candidates for the typed letters.

pub mod candidate;
pub mod compounds;
pub mod gathering;
pub mod grave_words;
pub mod next_word;
pub mod plausibility;
pub mod spelling_correction;
