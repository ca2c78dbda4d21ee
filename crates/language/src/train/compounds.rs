//! Counts the tables of Baroni, Matiasek and Trost (2002), sections 4 and 6.

use bytes::Bytes;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::read::{CorpusSource, is_word};
use super::words::ChosenWords;
use crate::model::{CompoundTables, Formation, NounClasses, Part, Parts, WordId};
use crate::store::{KeyedRows, RowsBuilder, level_of};

/// Rarer compounds are still found through their modifier.
const FEWEST_FOR_ELLIPSES: u32 = 4;

/// Weighted counts of ids, in numbered rows.
#[derive(Default)]
pub(super) struct WeightedCounts {
    cells: FxHashMap<(u32, WordId), (u32, f64)>,
    row_totals: FxHashMap<u32, f64>,
}

impl WeightedCounts {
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
    pub fn trimmed(&self) -> KeyedRows {
        KeyedRows::new(&self.shares(2))
    }
}

/// Whether compounds count as their two parts or, for the paper's baseline, as words.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum CompoundMode {
    Split,
    Whole,
}

impl ChosenWords {
    /// The nouns that a token stands for, as type numbers.
    pub(super) fn nouns_in(
        &self,
        token: u32,
        compounds: CompoundMode,
    ) -> impl Iterator<Item = u32> + use<> {
        match self.types[token as usize].noun_parts() {
            Some((modifier, head)) if compounds == CompoundMode::Split => {
                [Some(modifier), Some(head)]
            }
            split => {
                [(split.is_some() || self.types[token as usize].is_noun).then_some(token), None]
            }
        }
        .into_iter()
        .flatten()
    }

    /// The id under which a token is the context of the next: a compound by its head.
    fn context_id(&self, token: u32, compounds: CompoundMode) -> WordId {
        let head = self.nouns_in(token, compounds).last().and_then(|noun| self.id(noun));
        head.unwrap_or(self.gram_ids[token as usize])
    }
}

fn count_after_word(
    sources: &[CorpusSource],
    words: &ChosenWords,
    compounds: CompoundMode,
) -> KeyedRows {
    let mut tally = WeightedCounts::default();
    for source in sources {
        for pair in source.tokens.windows(2).filter(|pair| is_word(pair[1])) {
            for noun in words.nouns_in(pair[1], compounds) {
                tally.add(
                    words.context_id(pair[0], compounds),
                    words.id(noun),
                    1,
                    source.token_weight(),
                );
            }
        }
    }
    tally.trimmed()
}

/// Each type's share of the text, with the sources weighted.
pub(super) fn weighted_counts(sources: &[CorpusSource], types: usize) -> Vec<f64> {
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

/// Section 6's penalty for each form that was a modifier twice or more.
fn penalties(words: &ChosenWords, weighted: &[f64]) -> Bytes {
    let mut as_modifier = vec![(0u32, 0.0); weighted.len()];
    for (word, weight) in words.types.iter().zip(weighted) {
        if let Some((modifier, _)) = word.noun_parts() {
            let tokens = &mut as_modifier[modifier as usize];
            *tokens = (tokens.0.saturating_add(word.count), tokens.1 + weight);
        }
    }
    let mut levels = vec![0; words.id_count()];
    for id in words.possible_modifiers.iter().filter_map(|&(form, _)| words.id(form)) {
        levels[id as usize] = CompoundTables::POSSIBLE_ONLY;
    }
    for ((&(times, modifying), alone), word) in as_modifier.iter().zip(weighted).zip(&words.types) {
        if let Some(id) = word.id.filter(|_| times > 1 && !word.needs_linker) {
            levels[id as usize] = level_of((modifying / alone).min(1.0));
        }
    }
    levels.into()
}

pub(super) fn count(
    sources: &[CorpusSource],
    words: &ChosenWords,
    classes: NounClasses,
    compounds: CompoundMode,
) -> CompoundTables {
    let weighted = weighted_counts(sources, words.types.len());
    let [mut parts, mut possible, mut after_modifier, mut ending_in] =
        std::array::from_fn(|_| WeightedCounts::default());
    for ((number, word), &weight) in
        (0..).zip(&words.types).zip(&weighted).filter(|((_, word), _)| word.count > 0)
    {
        for noun in words.nouns_in(number, compounds) {
            parts.add(Part::Noun as u32, words.id(noun), word.count, weight);
        }
        let Some(split) = word.split else { continue };
        let (modifier, head) = (words.id(split.modifier), words.id(split.head));
        parts.add(split.formation.heads() as u32, head, 1, 1.0);
        if split.formation == Formation::Prefixed {
            parts.add(Part::Prefix as u32, modifier, 1, 1.0);
        } else if split.formation == Formation::Noun {
            parts.add(Part::Modifier as u32, modifier, 1, 1.0);
            if let Some(modifier) = modifier {
                after_modifier.add(modifier, head, 1, f64::from(word.count).ln_1p());
            }
            if let Some(head) = head.filter(|_| word.is_whole) {
                ending_in.add(head, word.id, word.count, weight);
            }
        }
    }
    for &(form, weight) in &words.possible_modifiers {
        possible.add(Part::PossibleModifier as u32, words.id(form), 1, weight);
    }
    let mut entries = [parts.shares(2), possible.shares(1)].concat();
    entries.par_sort_unstable_by_key(|&(row, id, _)| (row, id));
    let mut parts = RowsBuilder::default();
    for (row, id, probability) in entries {
        parts.push(row as usize, id, probability);
    }
    CompoundTables {
        parts: Parts::new(parts.finish()),
        penalties: penalties(words, &weighted),
        after_word: count_after_word(sources, words, compounds),
        after_modifier: KeyedRows::new(&after_modifier.shares(1)),
        ending_in: KeyedRows::new(&ending_in.shares(FEWEST_FOR_ELLIPSES)),
        classes,
    }
}
