//! What only the word log can tell of a period: its different words, and what each has cost.

use rustc_hash::{FxHashMap, FxHashSet};

use super::words::Cost;
use super::{Event, Period, WordLog};
use crate::profile::ProfileError;

#[derive(Default)]
pub struct LoggedWords {
    pub total: u64,
    /// Without regard to case.
    pub different: u64,
    pub costs: FxHashMap<String, Cost>,
}

impl LoggedWords {
    /// Also returns what could not be read.
    pub fn read(log: &WordLog, period: Period) -> (Self, Vec<ProfileError>) {
        let (mut found, mut different) = (Self::default(), FxHashSet::default());
        // A log of version 1 names its words only with their costs.
        let mut lists_words = false;
        let errors = log.read(period, |_, event| {
            let words = match event {
                Event::Words(words) => {
                    lists_words = true;
                    words
                }
                Event::Cost(word, keys) => {
                    found.costs.entry(word.clone()).or_default().add(keys.into());
                    Vec::from_iter((!lists_words).then_some(word))
                }
                _ => return,
            };
            found.total += words.len() as u64;
            different.extend(words.iter().map(|word| word.to_lowercase()));
        });
        (Self { different: different.len() as u64, ..found }, errors)
    }
}
