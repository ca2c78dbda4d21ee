//! The same kind of sentences copied under two conditions, and what came of it.

mod run;
mod sentences;
#[cfg(test)]
mod tests;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
pub use {
    run::CopyTask,
    sentences::{LONGEST_SENTENCE, Pair, SentenceSet, pairs_of},
};

use super::Counts;
use super::figures::{self, Figure, ratio};
use crate::locale::{Language, tr};

const FIGURES: [Figure; 7] = [
    figures::SPEED,
    figures::KEYS_PER_CHARACTER,
    figures::SAVINGS,
    figures::SWITCH_PRESSES,
    figures::DWELL_SELECTIONS,
    figures::PASSED_OVER,
    figures::CORRECTIONS,
];

/// All sentences of one condition. The names are a stored format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    /// With none, there was no prediction.
    pub slots: usize,
    pub sentences: usize,
    pub counts: Counts,
    /// The edit distance between sentence and copy, and the characters of the longer one.
    pub errors: i64,
    pub compared: i64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub at: DateTime,
    /// Sentences for each condition.
    pub planned: usize,
    pub trials: [Trial; 2],
}

/// A figure under both conditions.
pub struct FigureRow {
    pub name: &'static str,
    pub explanation: &'static str,
    pub values: [String; 2],
}

pub fn condition_name(slots: usize, language: Language) -> String {
    tr!(language, "condition-slots", count = slots)
}

impl Trial {
    pub fn error_percent(&self) -> Option<f64> {
        Some(ratio(self.errors, self.compared)? * 100.0)
    }
}

impl Comparison {
    pub fn conditions(&self, language: Language) -> [String; 2] {
        self.trials.each_ref().map(|trial| condition_name(trial.slots, language))
    }

    /// When it took place, and how much was copied.
    pub fn title(&self, language: Language) -> String {
        let (done, planned) =
            (self.trials[0].sentences + self.trials[1].sentences, 2 * self.planned);
        let (date, time) = (language.date(self.at.date()), self.at.strftime("%H:%M"));
        match done < planned {
            true => tr!(language, "comparison-stopped", date, time, done, planned),
            false => tr!(language, "comparison-complete", date, time, done),
        }
    }

    /// Speed, effort and errors, as far as they were measured.
    pub fn rows(&self, language: Language) -> Vec<FigureRow> {
        let trials = self.trials.each_ref();
        let is_measured =
            |figure: &&Figure| trials.iter().any(|trial| (figure.value)(&trial.counts).is_some());
        let row = |figure: &Figure| FigureRow {
            name: figure.name(language),
            explanation: figure.explanation(language),
            values: trials.map(|trial| figure.written(&trial.counts, language)),
        };
        let [name, explanation] = about_errors(language);
        let values =
            trials.map(|trial| language.fine_percent(trial.error_percent().unwrap_or(0.0)));
        FIGURES
            .iter()
            .filter(is_measured)
            .map(row)
            .chain([FigureRow { name, explanation, values }])
            .collect()
    }
}

pub(super) fn about_errors(language: Language) -> [&'static str; 2] {
    [tr!(language, "figure-errors"), tr!(language, "figure-errors-explanation")]
}

/// How a copy task is run, and how far it can be trusted.
pub fn about_copy_tasks(language: Language) -> &'static str {
    tr!(language, "comparison-explanation")
}
