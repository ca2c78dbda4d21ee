//! A copy task under way.

use jiff::civil::DateTime;
use language::text::normalize;

use super::sentences::Pair;
use super::{Comparison, Trial};
use crate::stats::Counts;

pub struct CopyTask {
    /// The condition and the sentence of each step.
    steps: Vec<(usize, String)>,
    done: usize,
    /// What the present sentence has cost so far.
    pub counts: Counts,
    result: Comparison,
}

impl CopyTask {
    /// Each pair gives one sentence to each condition, in the order ABBA, so that practice and
    /// fatigue weigh on both alike. With the number of `earlier` tasks, it changes which
    /// condition starts and which sentence of a pair it gets.
    pub fn new(pairs: Vec<Pair>, slots: [usize; 2], earlier: usize, at: DateTime) -> Self {
        let trials = slots.map(|slots| Trial { slots, ..Trial::default() });
        let result = Comparison { at, planned: pairs.len(), trials };
        let steps = pairs.into_iter().enumerate().flat_map(|(number, pair)| {
            let first = (number + earlier) % 2;
            [first, 1 - first].map(|side| (side, pair[side ^ (earlier / 2 % 2)].clone()))
        });
        Self { steps: steps.collect(), done: 0, counts: Counts::default(), result }
    }

    /// The sentence to copy and the slots for it, until all are done.
    pub fn step(&self) -> Option<(&str, usize)> {
        let (side, sentence) = self.steps.get(self.done)?;
        Some((sentence, self.result.trials[*side].slots))
    }

    /// How many sentences are done, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        (self.done, self.steps.len())
    }

    pub fn sentence_done(&mut self, copy: &str) {
        let Some((side, sentence)) = self.steps.get(self.done) else { return };
        let [sentence, copy] = [sentence, copy].map(|text| normalize(text.trim()));
        let trial = &mut self.result.trials[*side];
        trial.sentences += 1;
        trial.counts += std::mem::take(&mut self.counts);
        trial.errors += strsim::levenshtein(&sentence, &copy) as i64;
        trial.compared += sentence.chars().count().max(copy.chars().count()) as i64;
        self.done += 1;
    }

    /// There is one once both conditions have a sentence.
    pub fn result(self) -> Option<Comparison> {
        self.result.trials.iter().all(|trial| trial.sentences > 0).then_some(self.result)
    }
}
