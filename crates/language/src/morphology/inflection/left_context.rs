//! What the two words before a noun say about its gender, number and case (Nakov et al., section 7).
//!
//! The paper counts this in a treebank. Here it is estimated from the corpus's
//! listed nouns, whose forms leave several cells open, by expectation maximisation.

use std::collections::BTreeMap;

use crate::morphology::grammar::{
    ADJECTIVE_ENDINGS, DETERMINERS, PREPOSITIONS, determiner, is_quantity,
};
use crate::store::{Rows, RowsBuilder, table_of_fields};
use crate::text::{is_conjunction, starts_upper};

/// Three genders and the plural, in four cases.
const CELLS: usize = 16;
const ROUNDS: usize = 12;
/// Below this many occurrences, the nearer word alone is consulted.
const FEWEST_FOR_PAIR: f64 = 30.0;
/// The share of cues that belong to something else, as a relative pronoun does.
const MISLEADING: f32 = 0.06;
/// The cost of assuming that a noun keeps to one number.
const ONE_NUMBER: f32 = 0.2;

/// A word as far as it matters for the noun after it. The numbering is part of the file format.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Cue(u8);

impl Cue {
    pub const NONE: Self = Self(0);
    const FIRST_PREPOSITION: usize = 1 + DETERMINERS.len();
    const QUANTITY: usize = Self::FIRST_PREPOSITION + PREPOSITIONS.len();
    const FIRST_ADJECTIVE: usize = Self::QUANTITY + 1;
    const COUNT: usize = Self::FIRST_ADJECTIVE + ADJECTIVE_ENDINGS.len();

    pub fn of(word: &str) -> Self {
        if starts_upper(word) || is_conjunction(word) {
            return Self::NONE;
        }
        let preposition = || PREPOSITIONS.iter().position(|&known| known == word);
        let ending =
            || ADJECTIVE_ENDINGS.iter().position(|ending| word.len() > 3 && word.ends_with(ending));
        let number = (determiner(word).map(|place| 1 + place))
            .or_else(|| preposition().map(|place| Self::FIRST_PREPOSITION + place))
            .or_else(|| is_quantity(word).then_some(Self::QUANTITY))
            .or_else(|| ending().map(|place| Self::FIRST_ADJECTIVE + place));
        Self(number.unwrap_or(0) as u8)
    }

    fn is_determiner(self) -> bool {
        (1..Self::FIRST_PREPOSITION).contains(&self.0.into())
    }

    fn is_adjective(self) -> bool {
        usize::from(self.0) >= Self::FIRST_ADJECTIVE
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct LeftContext([Cue; 2]);

impl LeftContext {
    const ANY: Self = Self([Cue::NONE; 2]);

    /// Nothing unless the words tell something. What looks like an adjective may be a verb, so
    /// it counts only after another cue.
    pub fn of([far, near]: [Cue; 2]) -> Option<Self> {
        let tells = near != Cue::NONE && !(near.is_adjective() && far == Cue::NONE);
        tells.then_some(Self([far, near]))
    }

    pub fn has_determiner(self) -> bool {
        let [far, near] = self.0;
        near.is_determiner()
            || usize::from(near.0) == Cue::QUANTITY
            || (far.is_determiner() && near.is_adjective())
    }

    fn row(self) -> usize {
        usize::from(self.0[0].0) * Cue::COUNT + usize::from(self.0[1].0)
    }

    fn shortened(self) -> Self {
        Self([Cue::NONE, self.0[1]])
    }
}

fn cells_of(agreement: u16) -> impl Iterator<Item = usize> {
    (0..CELLS).filter(move |cell| agreement >> cell & 1 == 1)
}

/// The distribution over cells that best explains how often each set of cells was seen.
fn estimate(seen: &BTreeMap<u16, f64>) -> [f64; CELLS] {
    let total: f64 = seen.values().sum();
    (0..ROUNDS).fold([1.0 / CELLS as f64; CELLS], |shares, _| {
        // Half an occurrence spread evenly keeps a small corpus from ruling anything out.
        let mut expected = [0.5 / CELLS as f64; CELLS];
        for (&agreement, count) in seen {
            let open: f64 = cells_of(agreement).map(|cell| shares[cell]).sum();
            cells_of(agreement).for_each(|cell| expected[cell] += count * shares[cell] / open);
        }
        expected.map(|count| count / (total + 0.5))
    })
}

pub(crate) struct LeftContexts {
    /// For each context, the probability of each cell.
    cells: Rows,
}
table_of_fields!(LeftContexts { cells });

impl LeftContexts {
    /// Takes the cells that a listed form can fill, a context of that form, and its count.
    pub fn learn(observed: impl Iterator<Item = (u16, LeftContext, u32)>) -> Self {
        let mut seen: BTreeMap<usize, BTreeMap<u16, f64>> = BTreeMap::new();
        for (agreement, context, count) in observed.filter(|&(agreement, ..)| agreement != 0) {
            let mut add = |row| {
                *seen.entry(row).or_default().entry(agreement).or_default() += f64::from(count)
            };
            add(LeftContext::ANY.row());
            add(context.row());
            if context.shortened() != context {
                add(context.shortened().row());
            }
        }
        let mut cells = RowsBuilder::default();
        for (&row, seen) in &seen {
            if row < Cue::COUNT || seen.values().sum::<f64>() >= FEWEST_FOR_PAIR {
                for (share, cell) in estimate(seen).into_iter().zip(0..) {
                    cells.push(row, cell, share);
                }
            }
        }
        Self { cells: cells.finish() }
    }

    /// The probability that the noun after `context` fills one of these cells.
    fn probability(&self, context: LeftContext, agreement: u16) -> Option<f32> {
        let rows = [context, context.shortened()].map(|context| self.cells.row(context.row()));
        let row = rows.into_iter().find(|row| !row.levels().is_empty())?;
        let fits =
            |&(cell, _): &(u32, f32)| agreement.checked_shr(cell).is_some_and(|bits| bits & 1 == 1);
        Some(row.entries().filter(fits).map(|(_, share)| share).sum())
    }

    /// The logarithm of how much likelier these contexts are for a form that fills these cells
    /// than for any noun. A noun may keep to one number, so each is tried alone too.
    pub fn support(&self, contexts: &[(LeftContext, u32)], agreement: u16) -> f32 {
        let (singular, plural) = (agreement & 0x0fff, agreement & 0xf000);
        let both = self.support_of_all(contexts, agreement);
        if singular == 0 || plural == 0 {
            return both;
        }
        let alone =
            [singular, plural].map(|cells| self.support_of_all(contexts, cells) - ONE_NUMBER);
        alone.into_iter().fold(both, f32::max)
    }

    fn support_of_all(&self, contexts: &[(LeftContext, u32)], agreement: u16) -> f32 {
        let Some(prior) =
            self.probability(LeftContext::ANY, agreement).filter(|&prior| prior > 0.0)
        else {
            return 0.0;
        };
        let gain = |&(context, count): &(LeftContext, u32)| {
            let ratio = self.probability(context, agreement)? / prior;
            // A context that repeats is often one phrase that repeats.
            Some((count as f32).sqrt() * (MISLEADING + (1.0 - MISLEADING) * ratio).ln())
        };
        contexts.iter().filter_map(gain).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ambiguous_forms_add_up_to_the_one_cell_they_share() {
        let after_eine = LeftContext::of([Cue::NONE, Cue::of("eine")]).unwrap();
        let (feminine, or_plural, or_masculine) = (0x00f0, 0xf0f0, 0x00ff);
        let observed = [(or_plural, after_eine, 50), (or_masculine, after_eine, 50)];
        let contexts = LeftContexts::learn(observed.into_iter());
        assert!(contexts.probability(after_eine, feminine).unwrap() > 0.9);
        let unseen_pair = LeftContext::of([Cue::of("für"), Cue::of("eine")]).unwrap();
        assert!(contexts.probability(unseen_pair, 0x000f).unwrap() < 0.05);
    }
}
