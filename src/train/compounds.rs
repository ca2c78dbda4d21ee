//! Counts the tables of Baroni, Matiasek and Trost (2002), sections 4 and 6.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::read::{Source, is_word};
use super::words::Words;
use crate::model::{CompoundTables, NounClasses, Part, WordId};
use crate::store::{Rows, RowsBuilder};

/// Rarer compounds are still found through their modifier.
const FEWEST_FOR_ELLIPSES: u32 = 4;

/// Weighted counts of ids, in numbered rows.
#[derive(Default)]
pub(super) struct Tally {
    cells: FxHashMap<(u32, WordId), (u32, f64)>,
    row_totals: FxHashMap<u32, f64>,
}

impl Tally {
    /// What has no id still adds to its row's total.
    pub fn add(&mut self, row: u32, id: Option<WordId>, times: u32, weight: f64) {
        *self.row_totals.entry(row).or_default() += weight;
        if let Some(id) = id {
            let cell = self.cells.entry((row, id)).or_default();
            *cell = (cell.0.saturating_add(times), cell.1 + weight);
        }
    }

    /// Each cell's share of its row, in order, without the cells seen fewer than `fewest` times.
    fn shares(&self, fewest: u32) -> Vec<(u32, WordId, f64)> {
        let kept = self.cells.iter().filter(|(_, (times, _))| *times >= fewest);
        let mut shares: Vec<_> = kept
            .map(|(&(row, id), (_, weight))| (row, id, weight / self.row_totals[&row]))
            .collect();
        shares.par_sort_unstable_by_key(|&(row, id, _)| (row, id));
        shares
    }

    /// The shares as a table, with singletons trimmed.
    pub fn trimmed(&self) -> Rows {
        rows_of(self.shares(2))
    }
}

fn rows_of(entries: Vec<(u32, WordId, f64)>) -> Rows {
    let mut rows = RowsBuilder::default();
    for (row, id, probability) in entries {
        rows.push(row as usize, id, probability);
    }
    rows.finish()
}

/// Whether compounds count as their two parts or, for the paper's baseline, as words.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Compounds {
    Split,
    Whole,
}

impl Words {
    /// The nouns that a token stands for, as type numbers.
    pub(super) fn nouns_in(
        &self,
        token: u32,
        compounds: Compounds,
    ) -> impl Iterator<Item = u32> + use<> {
        match self.splits[token as usize] {
            Some((modifier, head)) if compounds == Compounds::Split => [Some(modifier), Some(head)],
            split => [(split.is_some() || self.is_noun[token as usize]).then_some(token), None],
        }
        .into_iter()
        .flatten()
    }

    /// The id under which a token is the context of the next: a compound by its head.
    fn context_id(&self, token: u32, compounds: Compounds) -> WordId {
        let head = self.nouns_in(token, compounds).last().and_then(|noun| self.ids[noun as usize]);
        head.unwrap_or(self.gram_ids[token as usize])
    }
}

fn count_after_word(sources: &[Source], words: &Words, compounds: Compounds) -> Rows {
    let mut tally = Tally::default();
    for source in sources {
        for pair in source.tokens.windows(2).filter(|pair| is_word(pair[1])) {
            for noun in words.nouns_in(pair[1], compounds) {
                tally.add(
                    words.context_id(pair[0], compounds),
                    words.ids[noun as usize],
                    1,
                    source.token_weight(),
                );
            }
        }
    }
    tally.trimmed()
}

/// Each type's share of the text, with the sources weighted.
pub(super) fn weighted_counts(sources: &[Source], types: usize) -> Vec<f64> {
    let mut weighted = vec![0.0; types];
    for source in sources {
        let weight = source.token_weight();
        source
            .tokens
            .iter()
            .chain(&source.completed)
            .for_each(|&token| weighted[token as usize] += weight);
    }
    weighted
}

pub(super) fn count(
    sources: &[Source],
    words: &Words,
    classes: NounClasses,
    compounds: Compounds,
) -> CompoundTables {
    let weighted = weighted_counts(sources, words.counts.len());
    let [mut parts, mut after_modifier, mut ending_in] = std::array::from_fn(|_| Tally::default());
    let mut as_modifier = vec![(0u32, 0.0); weighted.len()];
    for (number, (&count, &weight)) in words.counts.iter().zip(&weighted).enumerate() {
        for noun in words.nouns_in(number as u32, compounds).filter(|_| count > 0) {
            parts.add(Part::Noun as u32, words.ids[noun as usize], count, weight);
        }
        let Some((modifier, head)) = words.splits[number].filter(|_| count > 0) else { continue };
        let (modifier_id, head_id) = (words.ids[modifier as usize], words.ids[head as usize]);
        parts.add(Part::Modifier as u32, modifier_id, 1, 1.0);
        parts.add(Part::Head as u32, head_id, 1, 1.0);
        let tokens = &mut as_modifier[modifier as usize];
        *tokens = (tokens.0.saturating_add(count), tokens.1 + weight);
        if let Some(modifier_id) = modifier_id {
            after_modifier.add(modifier_id, head_id, 1, f64::from(count).ln_1p());
        }
        if let Some(head_id) = head_id.filter(|_| words.is_whole[number]) {
            ending_in.add(head_id, words.ids[number], count, weight);
        }
    }
    let mut possible = Tally::default();
    for &(form, weight) in &words.possible_modifiers {
        possible.add(Part::PossibleModifier as u32, words.ids[form as usize], 1, weight);
    }
    let penalties = (as_modifier.iter().zip(&weighted).zip(&words.ids)).filter_map(
        |((&(times, modifying), alone), &id)| {
            Some((Part::Penalty as u32, id.filter(|_| times > 1)?, (modifying / alone).min(1.0)))
        },
    );
    let mut entries: Vec<_> =
        parts.shares(2).into_iter().chain(penalties).chain(possible.shares(1)).collect();
    entries.par_sort_unstable_by_key(|&(row, id, _)| (row, id));
    CompoundTables {
        parts: rows_of(entries),
        after_word: count_after_word(sources, words, compounds),
        after_modifier: rows_of(after_modifier.shares(1)),
        ending_in: rows_of(ending_in.shares(FEWEST_FOR_ELLIPSES)),
        classes,
    }
}
