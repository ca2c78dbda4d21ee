//! An interpolated n-gram model:
//! `P(w | context) = own(w | context) + backoff(context) * P(w | shorter context)`.

use std::ops::Range;

use super::WordId;
use crate::store::{Levels, Row, Rows, probability_of, table_of_fields};

pub const ORDER: usize = 4;

/// The contexts of one length, and what follows them.
pub struct NgramOrder {
    /// Row: a context one word shorter. Id: the word before it. Value: the backoff.
    /// An entry's number is the number of the longer context.
    pub contexts: Rows,
    /// Row: a context. Id: the next word. Value: its own probability.
    pub successors: Rows,
}
table_of_fields!(NgramOrder { contexts, successors });

pub struct Ngrams {
    /// A probability level for every id; 0 for what is only part of a word.
    pub unigrams: Levels,
    pub bigrams: NgramOrder,
    pub trigrams: NgramOrder,
    pub fourgrams: NgramOrder,
}
table_of_fields!(Ngrams { unigrams, bigrams, trigrams, fourgrams });

impl Ngrams {
    pub fn unigram(&self, id: WordId) -> f32 {
        self.unigrams.get(id as usize).map_or(0.0, |&level| probability_of(level))
    }

    pub fn best_unigram(&self, ids: &Range<WordId>) -> f32 {
        probability_of(self.unigrams.highest(ids.start as usize..ids.end as usize))
    }

    /// The model after `history` as a weighted sum: rows with their weights,
    /// longest context first, and the weight of the unigrams.
    pub fn after(&self, history: &[WordId]) -> (Vec<(f32, Row<'_>)>, f32) {
        let mut context = 0;
        let mut rows = Vec::with_capacity(ORDER - 1);
        for (order, &word) in
            [&self.bigrams, &self.trigrams, &self.fourgrams].into_iter().zip(history.iter().rev())
        {
            let Some((longer, backoff)) = order.contexts.row(context).find(word) else { break };
            rows.insert(0, (backoff, order.successors.row(longer)));
            context = longer;
        }
        let mut weight = 1.0;
        for (factor, _) in &mut rows {
            (*factor, weight) = (weight, weight * *factor);
        }
        (rows, weight)
    }
}
