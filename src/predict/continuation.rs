//! The word or mark most likely to follow a candidate, for both in one press.

use super::Weights;
use super::mixture::{Best, Mixture};
use crate::model::{ORDER, Symbol, Tables, WordId};

/// After a rarer word the n-grams know too little to suggest a second one.
const RAREST_START: f32 = 1e-5;
const MOST_DIRECT: usize = 2;

/// Each with the keys that it saves: itself and, unless the message ends there, a space.
pub(super) const MARKS: [(Symbol, &str, f32); 4] = [
    (Symbol::Comma, ",", 2.0),
    (Symbol::FullStop, ".", 1.5),
    (Symbol::Question, "?", 1.3),
    (Symbol::Exclamation, "!", 1.3),
];

#[derive(Clone)]
pub(crate) struct Continuation {
    /// With the separator before it.
    pub text: String,
    /// What it is expected to save once the candidate is the right one.
    pub keys_saved: f32,
}

impl Continuation {
    /// The comma itself, and the space after it.
    pub const KEYS_OF_COMMA: f32 = 2.0;
}

fn extended(tail: &[WordId], word: WordId) -> Vec<WordId> {
    [&tail[tail.len().saturating_sub(ORDER - 2)..], &[word]].concat()
}

fn seen_after<'a>(tables: &'a Tables, tail: &[WordId]) -> Mixture<'a> {
    let mut mixture = Mixture::default();
    tables.ngrams.after(tail).0.into_iter().for_each(|(weight, row)| mixture.add(weight, row));
    mixture
}

/// The marks that are likely to follow `word`, which is a symbol if the vocabulary lacks it.
pub(super) fn marks(
    tables: &Tables,
    tail: &[WordId],
    word: WordId,
    weights: &Weights,
) -> Vec<Continuation> {
    let (rows, unigram_weight) = tables.ngrams.after(&extended(tail, word));
    let offer = |(symbol, text, keys): (Symbol, &str, f32)| {
        let seen: f32 =
            rows.iter().map(|(weight, row)| weight * row.probability(symbol.id())).sum();
        let probability = seen + unigram_weight * tables.ngrams.unigram(symbol.id());
        let keys_saved = probability * keys;
        (probability > weights.mark_least)
            .then(|| Continuation { text: text.to_owned(), keys_saved })
    };
    MARKS.into_iter().filter_map(offer).collect()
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
    let best_after = |tail: &[WordId], count, weight, separator, keys: f32| {
        let mut best = Best::new(count, least);
        seen_after(tables, tail).search(&tables.vocabulary.words(), weight, |_| 1.0, &mut best);
        let found = best.into_found().into_iter();
        found.map(move |(id, probability)| Continuation {
            text: format!("{separator}{}", tables.vocabulary.word(id)),
            keys_saved: probability * keys,
        })
    };
    let tail = extended(tail, word);
    let comma = seen_after(tables, &tail).score(Symbol::Comma.id());
    let mut found: Vec<Continuation> = best_after(&tail, MOST_DIRECT, 1.0, " ", 1.0).collect();
    if comma > least {
        found.extend(best_after(
            &extended(&tail, Symbol::Comma.id()),
            1,
            comma,
            ", ",
            1.0 + Continuation::KEYS_OF_COMMA,
        ));
    }
    found
}
