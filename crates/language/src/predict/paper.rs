//! Baroni et al.'s predictors as published: equal weights, and no other help.

use super::search::entries::List;
use super::search::mixture::Mixture;
use crate::model::{CompoundTables, Part, Vocabulary, WordId};
use crate::text::fold;

/// A term of equations 2, 3 and 7.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Term {
    Unigram,
    Bigram,
    IsModifier,
    IsHead,
    Class,
}

pub const WORD: &[Term] = &[Term::Unigram, Term::Bigram];
/// Equation 2.
pub const MODIFIER: &[Term] = &[Term::Unigram, Term::Bigram, Term::IsModifier];
/// Equation 3.
pub const HEAD: &[Term] = &[Term::Unigram, Term::Bigram, Term::IsHead];
/// Equation 7.
pub const HEAD_WITH_CLASSES: &[Term] = &[Term::Unigram, Term::Bigram, Term::IsHead, Term::Class];

/// One place in a text.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub vocabulary: &'a Vocabulary,
    pub tables: &'a CompoundTables,
    /// The word before the noun or compound.
    pub context: Option<WordId>,
    pub modifier: Option<WordId>,
}

impl Site<'_> {
    /// The best nouns that start with `typed`, by the mean of the terms.
    pub fn rank(
        &self,
        terms: &[Term],
        with_penalty: bool,
        typed: &str,
        count: usize,
    ) -> Vec<(WordId, f32)> {
        let range = self.vocabulary.narrow(&self.vocabulary.words(), &fold(typed));
        let by_class = self.modifier.filter(|_| terms.contains(&Term::Class));
        let by_class: List = self.tables.classes.heads_after(by_class, &range, 0.0).collect();
        let (mut mixture, weight) = (Mixture::default(), 1.0 / terms.len() as f32);
        for term in terms {
            match term {
                Term::Unigram => mixture.add(weight, self.tables.part(Part::Noun)),
                Term::Bigram => mixture.add(weight, self.tables.after_word.row(self.context)),
                Term::IsModifier => mixture.add(weight, self.tables.part(Part::Modifier)),
                Term::IsHead => mixture.add(weight, self.tables.part(Part::Head)),
                Term::Class => mixture.add(weight, &by_class),
            }
        }

        mixture.best(&range, count, |id| if with_penalty { self.tables.penalty(id) } else { 1.0 })
    }
}
