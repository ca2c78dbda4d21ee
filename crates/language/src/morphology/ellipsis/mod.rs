//! Completes elliptical compounds: `Kuh- und Ziegenherden`, `Bergsteiger und -führer`.

mod cuts;
mod patterns;

use super::Morphology;
use crate::text::normalize;
use cuts::Solution;
use patterns::{ItemKind, LineItem, donors_after, donors_before, items};

/// What chose the full form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Decider {
    /// The full form occurs in the corpus or the lexicon.
    Corpus,
    /// It does not, but the other word's parts leave one best cut.
    Structure,
}

#[derive(Debug, PartialEq, serde::Serialize)]
pub struct Completion {
    pub fragment: String,
    /// In characters.
    pub offset: usize,
    /// Nothing where the evidence does not decide.
    pub full: Option<String>,
    pub lemma: Option<String>,
    pub decided_by: Option<Decider>,
    /// The number of the pattern in the paper, from 1 to 11.
    pub pattern: Option<u8>,
}

impl Morphology {
    /// Every fragment of a line, in order.
    pub fn complete_fragments(&self, line: &str) -> Vec<Completion> {
        let items = items(line);
        // Ends first: `-untergang` takes its start from the completed `Sonnenaufgang`.
        let with_end = |(index, item): (usize, &LineItem)| {
            let ItemKind::Fragment { lacks_end: true, .. } = item.kind else { return None };
            self.complete_end(&item.text, &donors_after(&items, index))
        };
        let mut solutions: Vec<Option<Solution>> = items.iter().enumerate().map(with_end).collect();
        let mut completions = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let ItemKind::Fragment { lacks_start, lacks_end } = item.kind else { continue };
            if lacks_start {
                let text = |at: usize| {
                    solutions[at].as_ref().map_or(items[at].text.as_str(), |done| &done.full)
                };
                let donors = donors_before(&items, index).into_iter();
                let donors: Vec<_> = donors.map(|at| (items[at].text.as_str(), text(at))).collect();
                let is_open = lacks_end && solutions[index].is_none();
                solutions[index] = self.complete_start(text(index), &donors).filter(|_| !is_open);
            }
            let solution = solutions[index].as_ref();
            completions.push(Completion {
                fragment: item.written.to_owned(),
                offset: item.offset,
                full: solution.map(|solution| solution.full.clone()),
                lemma: solution.map(|solution| self.lemma(&normalize(&solution.full))),
                decided_by: solution.map(|solution| solution.decided_by),
                pattern: solution.map(|solution| solution.pattern),
            });
        }
        completions
    }
}
