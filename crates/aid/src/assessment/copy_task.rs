//! The sentences of a copy task, and doing a run again.

use std::path::PathBuf;

use language::corpus::CorpusError;

use crate::access::Access;
use crate::locale::tr;
use crate::notice::Notice;
use crate::stats::copy_task::{Condition, CopyPlan, LONGEST_SENTENCE, Pair, SentenceSet, pairs_of};
use crate::stats::{Comparison, Recorder, read_first_words};
use crate::wording::corpus_error;

/// Of a file, far more than the sentences of one task.
const WORDS_READ: u64 = 10_000;

/// So many sentences of a set. Each task goes on where the one before it has stopped.
pub fn next_pairs(set: SentenceSet, count: usize, recorder: &Recorder) -> Vec<Pair> {
    let earlier: usize = recorder.runs().iter().map(|run| run.planned % SentenceSet::PAIRS).sum();
    let pairs = set.pairs().into_iter().cycle().skip(earlier % SentenceSet::PAIRS);
    pairs.take(count.min(SentenceSet::PAIRS)).collect()
}

/// The same set-ups with the next sentences of the same set, as the old ones may be remembered.
/// A file is known until the window closes. `own` stands in for an access that was not stored.
pub fn plan_to_redo(run: &Comparison, recorder: &Recorder, own: &Access) -> CopyPlan {
    let set = run.copies.iter().find_map(|copied| SentenceSet::holding(copied.sentence.as_ref()?));
    let pairs = match (set, recorder.plan_of(run.at)) {
        (None, Some(plan)) => plan.pairs.clone(),
        _ => next_pairs(set.unwrap_or(SentenceSet::Short), run.planned.max(1), recorder),
    };
    let conditions = run.trials.each_ref().map(|trial| {
        let mut access = trial.access.as_ref().unwrap_or(own).clone();
        // The switches may be others by now.
        (access.scan.select, access.scan.next) = (own.scan.select.clone(), own.scan.next.clone());
        Condition::limited(access, trial.slots)
    });
    CopyPlan { pairs, conditions, has_practice: true, replaces: Some(run.at) }
}

/// Puts the file's sentences into the plan.
pub fn read_plan(file: PathBuf, most: usize, plan: CopyPlan) -> Result<CopyPlan, CorpusError> {
    Ok(CopyPlan { pairs: pairs_of(&read_first_words(&[file], WORDS_READ)?.0, most), ..plan })
}

pub fn not_started(error: Option<CorpusError>) -> Notice {
    Notice::worded(|language| {
        let too_few = tr!(language, "task-bad-file", longest = LONGEST_SENTENCE);
        let details = error.as_ref().map_or(too_few, |error| corpus_error(error, language));
        (tr!(language, "task-cannot-start"), details)
    })
}
