//! A word or modifier that the typed letters may start.

use crate::model::WordId;

/// How a candidate goes with the typed letters, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It starts with them, case aside.
    Exact,
    /// It does but for a slip or an umlaut.
    Corrected,
    /// It starts with them, but they are more likely a slip.
    Doubtful,
}

#[derive(Clone, Debug)]
pub struct Candidate {
    /// The whole word, or all of it up to the end of the modifier, as it would be written.
    pub text: String,
    /// Of the word, or of all words that the modifier starts.
    pub probability: f32,
    pub fit: Fit,
    /// Made of modifiers and a head, and known to neither the model nor the user.
    pub is_coined: bool,
    pub id: Option<WordId>,
}

impl Candidate {
    pub fn known(text: String, probability: f32) -> Self {
        Self { text, probability, fit: Fit::Exact, is_coined: false, id: None }
    }
}

/// Each list has the likeliest first.
#[derive(Default)]
pub struct Candidates {
    pub words: Vec<Candidate>,
    pub modifiers: Vec<Candidate>,
}

/// Adds to the candidate with the same text, if there is one.
pub fn merge(candidates: &mut Vec<Candidate>, new: Candidate) {
    match candidates.iter_mut().find(|known| known.text == new.text) {
        Some(known) => {
            known.id = if new.probability > known.probability {
                new.id.or(known.id)
            } else {
                known.id.or(new.id)
            };
            known.probability += new.probability;
            known.is_coined &= new.is_coined;
        }
        None => candidates.push(new),
    }
}

pub fn rank(candidates: &mut [Candidate]) {
    candidates.sort_by(|a, b| b.probability.total_cmp(&a.probability));
}
