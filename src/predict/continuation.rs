//! The word most likely to follow a candidate, for two words in one press.

use super::mixture::{Best, Mixture};
use crate::model::{ORDER, Symbol, Tables, WordId};

/// After a rarer word the n-grams know too little to suggest a second one.
const RAREST_START: f32 = 1e-5;
const MOST_DIRECT: usize = 2;

pub(crate) struct Continuation {
    pub word: String,
    pub after_comma: bool,
    pub probability: f32,
}

fn extended(tail: &[WordId], word: WordId) -> Vec<WordId> {
    [&tail[tail.len().saturating_sub(ORDER - 2)..], &[word]].concat()
}

fn seen_after<'a>(tables: &'a Tables, tail: &[WordId]) -> Mixture<'a> {
    let mut mixture = Mixture::default();
    tables.ngrams.after(tail).0.into_iter().for_each(|(weight, row)| mixture.add(weight, row));
    mixture
}

/// The likeliest words above `least` after `tail` and `word`, directly and after a comma.
pub(super) fn continuations(
    tables: &Tables,
    tail: &[WordId],
    word: WordId,
    least: f32,
) -> Vec<Continuation> {
    if tables.ngrams.unigram(word) < RAREST_START {
        return Vec::new();
    }
    let best_after = |tail: &[WordId], count, weight, after_comma| {
        let mut best = Best::new(count, least);
        seen_after(tables, tail).search(&tables.vocabulary.words(), weight, |_| 1.0, &mut best);
        let found = best.into_found().into_iter();
        found.map(move |(id, probability)| Continuation {
            word: tables.vocabulary.word(id),
            after_comma,
            probability,
        })
    };
    let tail = extended(tail, word);
    let comma = seen_after(tables, &tail).score(Symbol::Comma.id());
    let mut found: Vec<Continuation> = best_after(&tail, MOST_DIRECT, 1.0, false).collect();
    if comma > least {
        found.extend(best_after(&extended(&tail, Symbol::Comma.id()), 1, comma, true));
    }
    found
}
