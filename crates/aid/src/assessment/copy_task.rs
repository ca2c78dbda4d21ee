//! The sentences of a copy task, and the step that the typist is at.

use std::path::PathBuf;

use language::corpus::CorpusError;

use crate::locale::tr;
use crate::notice::Notice;
use crate::stats::copy_task::{LONGEST_SENTENCE, Pair, SentenceSet, pairs_of};
use crate::stats::{History, Period, read_first_words};
use crate::wording::corpus_error;

/// Of a file, far more than the sentences of one task.
const WORDS_READ: u64 = 10_000;

/// What the typist's surface shows of a running copy task.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CopyStep {
    pub sentence: String,
    /// Counted from 1. Each number is written into an empty `Message` of its own.
    pub number: usize,
    pub total: usize,
    /// With none, there is no prediction.
    pub slots: usize,
    /// While paused, the typist has their own message and settings back.
    pub paused: bool,
}

/// So many sentences of a set. Each task goes on where the one before it has stopped.
pub fn next_pairs(set: SentenceSet, count: usize, history: &History) -> Vec<Pair> {
    let earlier: usize = history.copy_tasks(Period::ALL).map(|task| task.planned).sum();
    set.pairs().into_iter().cycle().skip(earlier % SentenceSet::PAIRS).take(count).collect()
}

pub fn read_pairs(file: PathBuf, most: usize) -> Result<Vec<Pair>, CorpusError> {
    Ok(pairs_of(&read_first_words(&[file], WORDS_READ)?.0, most))
}

pub fn not_started(error: Option<CorpusError>) -> Notice {
    Notice::worded(|language| {
        let too_few = tr!(language, "task-bad-file", longest = LONGEST_SENTENCE);
        let details = error.as_ref().map_or(too_few, |error| corpus_error(error, language));
        (tr!(language, "task-cannot-start"), details)
    })
}
