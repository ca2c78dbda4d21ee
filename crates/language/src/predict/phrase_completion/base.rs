//! The word or mark most likely to follow a candidate, for both in one press.

use crate::model::{ORDER, Symbol, Tables, WordId};
use crate::predict::Weights;
use crate::predict::search::entries::List;
use crate::predict::search::mixture::{Best, Mixture};

/// After a rarer word the n-grams know too little to suggest a second one.
const RAREST_START: f32 = 1e-5;
const MOST_DIRECT: usize = 2;
/// A second word is never offered below this probability.
const LEAST_SECOND_WORD: f32 = 0.03;

/// Each with the keys that it saves: itself and, unless the message ends there, a space.
pub const MARKS: [(Symbol, &str, f32); 4] = [
    (Symbol::Comma, ",", KEYS_OF_COMMA),
    (Symbol::FullStop, ".", 1.5),
    (Symbol::Question, "?", 1.3),
    (Symbol::Exclamation, "!", 1.3),
];
const KEYS_OF_COMMA: f32 = 2.0;

#[derive(Clone)]
pub struct Continuation {
    /// With the separator before it.
    pub text: String,
    /// What it is expected to save once the candidate is the right one.
    pub keys_saved: f32,
}

/// What a continuation is measured by.
#[derive(Clone, Copy)]
pub struct Worth {
    /// One that is expected to save fewer keys is not wanted.
    pub least: f32,
    /// The keys that a likely word costs this typist by itself.
    pub word_keys: f32,
}

fn extended(tail: &[WordId], word: WordId) -> Vec<WordId> {
    [&tail[tail.len().saturating_sub(ORDER - 2)..], &[word]].concat()
}

/// The n-grams after `tail` with a share of the probability, and the weight that is left for their unigrams.
fn seen_after<'a>(tables: &'a Tables, tail: &[WordId], share: f32) -> (Mixture<'a>, f32) {
    let (mut mixture, (rows, unigram_weight)) = (Mixture::default(), tables.ngrams.after(tail));
    rows.into_iter().for_each(|(weight, row)| mixture.add(share * weight, row));
    (mixture, share * unigram_weight)
}

/// The likely marks after `tail` and `word`, and the likeliest words that save more than `least`
/// keys, directly and after a comma. `word` is a symbol if the vocabulary lacks it.
pub fn continuations(
    tables: &Tables,
    (tail, word): (&[WordId], WordId),
    by_network: Option<&List>,
    Worth { least, word_keys }: Worth,
    weights: &Weights,
) -> Vec<Continuation> {
    let tail = extended(tail, word);
    let share = by_network.map_or(0.0, |_| weights.ahead / (1.0 + weights.ahead));
    let (mut next, unigram_weight) = seen_after(tables, &tail, 1.0 - share);
    if let Some(followers) = by_network {
        next.add(share * weights.ahead_coverage, followers);
    }
    let chance =
        |mark: Symbol| next.score(mark.id()) + unigram_weight * tables.ngrams.unigram(mark.id());
    let offer = |(mark, text, keys): (Symbol, &str, f32)| {
        let probability = Some(chance(mark)).filter(|&chance| chance > weights.mark_least)?;
        Some(Continuation {
            text: text.to_owned(),
            keys_saved: probability * keys * weights.mark_gain,
        })
    };
    let mut found: Vec<Continuation> = MARKS.into_iter().filter_map(offer).collect();

    let mut add_best = |next: &Mixture, count, separator, keys: f32| {
        let mut best = Best::new(count, (least / keys).max(LEAST_SECOND_WORD));
        next.search(&tables.vocabulary.words(), 1.0, |_| 1.0, &mut best);
        found.extend(best.into_found().into_iter().map(|(id, probability)| Continuation {
            text: format!("{separator}{}", tables.vocabulary.word(id)),
            keys_saved: probability * keys,
        }));
    };
    if by_network.is_some() || tables.ngrams.unigram(word) >= RAREST_START {
        add_best(&next, MOST_DIRECT, " ", word_keys);
        let after_comma = extended(&tail, Symbol::Comma.id());
        let next = seen_after(tables, &after_comma, chance(Symbol::Comma)).0;
        add_best(&next, 1, ", ", word_keys + KEYS_OF_COMMA);
    }
    found
}
