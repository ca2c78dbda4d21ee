//! The tables of Baroni, Matiasek and Trost (2002) for predicting a compound
//! as modifier and head, and some that go beyond them.

use std::ops::Range;

use bytes::Bytes;

use super::{Part, Parts, WordId};
use crate::store::{KeyedRows, Packed, Row, Rows, probability_of, table_of_fields};

pub struct CompoundTables {
    pub parts: Parts,
    /// A level for every id: tokens as a modifier over tokens as a word, at most 1.
    /// The lowest level marks a form that a noun would take as a modifier, but was not seen to.
    pub penalties: Bytes,
    /// `P(w | c)`, with the word before the compound as the context of both parts.
    pub after_word: KeyedRows,
    /// The heads seen with each modifier.
    pub after_modifier: KeyedRows,
    /// The commonest compounds that end in each head.
    pub ending_in: KeyedRows,
    /// Empty but in the paper's experiment: such small classes only recall the compounds that were seen.
    pub classes: NounClasses,
}
table_of_fields!(CompoundTables {
    parts,
    penalties,
    after_word,
    after_modifier,
    ending_in,
    classes
});

impl CompoundTables {
    pub(crate) const POSSIBLE_ONLY: u8 = 1;

    pub fn part(&self, part: Part) -> Row<'_> {
        self.parts.row(part)
    }

    pub(crate) fn penalty_level(&self, id: WordId) -> u8 {
        self.penalties.get(id as usize).copied().unwrap_or(0)
    }

    /// The modifier penalty of section 6.
    pub fn penalty(&self, id: WordId) -> f32 {
        probability_of(self.penalty_level(id))
    }
}

pub struct NounClasses {
    /// The nouns that are in a class, ascending, and the class of each.
    pub nouns: Packed,
    pub class_of: Packed,
    /// A row for each class: `P(h | Cl(h))` of equation 6.
    pub members: Rows,
    /// `P(Cl(h) | Cl(m))` of equation 5.
    pub bigrams: KeyedRows,
}
table_of_fields!(NounClasses { nouns, class_of, members, bigrams });

impl NounClasses {
    pub fn class(&self, noun: WordId) -> Option<u32> {
        self.nouns.position(noun).map(|position| self.class_of.at(position))
    }

    /// `P_class(h | m)` of equation 4 for the heads in a range, where it is above `least`.
    pub fn heads_after(
        &self,
        modifier: Option<WordId>,
        heads: &Range<WordId>,
        least: f32,
    ) -> impl Iterator<Item = (WordId, f32)> {
        let classes =
            self.bigrams.row(modifier.and_then(|modifier| self.class(modifier))).entries();
        let likely = classes.filter(move |&(_, probability)| probability > least);
        let rows =
            likely.map(|(class, probability)| (self.members.row(class as usize), probability));
        rows.filter(move |(members, probability)| {
            *probability > least * members.levels().len() as f32
        })
        .flat_map(move |(members, probability)| {
            members.within(heads).entries().map(move |(head, share)| (head, probability * share))
        })
    }
}
