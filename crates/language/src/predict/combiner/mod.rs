//! Joins the predictors into candidates for the typed letters.

pub mod candidates;
pub mod compounds;
pub mod next_word;
pub mod sensitive_words;
pub mod spelling_correction;
