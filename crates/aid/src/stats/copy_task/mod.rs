//! Matched sentences copied under two set-ups, and what came of it.

mod run;
mod sentences;
mod tables;
#[cfg(test)]
mod tests;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
pub use {
    run::{Condition, CopyPlan, CopyStep, CopyTask},
    sentences::{LONGEST_SENTENCE, Pair, SentenceSet, pairs_of},
    tables::Measure,
};

use super::Counts;
use super::figures::ratio;
use crate::access::Access;
use crate::locale::{Language, tr};

/// The names of the two set-ups.
pub const LETTERS: [&str; 2] = ["A", "B"];

/// All sentences of one set-up. The names are a stored format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    /// With none, there was no prediction.
    pub slots: usize,
    /// Version 1 has none.
    #[serde(default)]
    pub access: Option<Access>,
    pub sentences: usize,
    pub counts: Counts,
    /// The edit distance between sentence and copy, and the characters of the longer one.
    pub errors: i64,
    pub compared: i64,
}

/// One sentence. What the typist made of it is not kept. The names are a stored format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Copied {
    /// Counted from 0.
    pub pair: usize,
    pub is_second_setup: bool,
    /// Only of a built-in set, as a file may be personal.
    pub sentence: Option<String>,
    pub counts: Counts,
    pub errors: i64,
    pub compared: i64,
}

/// One run. Its time tells it from the others. The names are a stored format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub at: DateTime,
    /// Sentences for each set-up.
    pub planned: usize,
    pub trials: [Trial; 2],
    /// In the order of copying. Version 1 has none.
    #[serde(default)]
    pub copies: Vec<Copied>,
    #[serde(default)]
    pub excluded_pairs: Vec<usize>,
    /// The run is kept, but stays out of reports.
    #[serde(default)]
    pub excluded: bool,
}

pub fn condition_name(slots: usize, language: Language) -> String {
    tr!(language, "condition-slots", count = slots)
}

impl Trial {
    pub fn error_percent(&self) -> Option<f64> {
        Some(ratio(self.errors, self.compared)? * 100.0)
    }

    fn add(&mut self, copied: &Copied) {
        self.sentences += 1;
        self.counts += copied.counts;
        self.errors = self.errors.saturating_add(copied.errors);
        self.compared = self.compared.saturating_add(copied.compared);
    }
}

impl Comparison {
    /// The pairs that were copied under both set-ups, in the order of those.
    pub fn pairs(&self) -> impl Iterator<Item = [&Copied; 2]> {
        self.copies.iter().filter(|first| !first.is_second_setup).filter_map(|first| {
            let is_match = |other: &&Copied| other.is_second_setup && other.pair == first.pair;
            Some([first, self.copies.iter().find(is_match)?])
        })
    }

    pub fn counted_pairs(&self) -> impl Iterator<Item = [&Copied; 2]> {
        self.pairs().filter(|[first, _]| !self.excluded_pairs.contains(&first.pair))
    }

    /// The sums over the pairs that count.
    pub fn totals(&self) -> [Trial; 2] {
        if self.copies.is_empty() {
            return self.trials.clone();
        }
        [0, 1].map(|side| {
            let Trial { slots, access, .. } = self.trials[side].clone();
            let mut total = Trial { slots, access, ..Trial::default() };
            self.counted_pairs().for_each(|pair| total.add(pair[side]));
            total
        })
    }

    /// Leaves a pair out, or takes it in again. One sentence alone would spoil the match.
    pub fn toggle_pair(&mut self, pair: usize) {
        match self.excluded_pairs.iter().position(|&excluded| excluded == pair) {
            Some(index) => drop(self.excluded_pairs.remove(index)),
            None => self.excluded_pairs.push(pair),
        }
    }

    /// When it took place, and how much was copied.
    pub fn title(&self, language: Language) -> String {
        let done = self.trials[0].sentences.saturating_add(self.trials[1].sentences);
        let planned = self.planned.saturating_mul(2);
        let (date, time) = (language.date(self.at.date()), self.at.strftime("%H:%M"));
        match done < planned {
            true => tr!(language, "comparison-stopped", date, time, done, planned),
            false => tr!(language, "comparison-complete", date, time, done),
        }
    }
}

pub(super) fn about_errors(language: Language) -> [&'static str; 2] {
    [tr!(language, "figure-errors"), tr!(language, "figure-errors-explanation")]
}

/// How a copy task is run.
pub fn about_copy_tasks(language: Language) -> &'static str {
    tr!(language, "comparison-explanation")
}
