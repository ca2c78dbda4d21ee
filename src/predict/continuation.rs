//! The word most likely to follow a candidate, for two words in one press.

use super::Weights;
use super::mixture::{Entries, Mixture};
use super::outlook::{Outlook, network_share};
use crate::model::{ORDER, Symbol, Tables, WordId};

/// How many of the n-grams' best words the network is asked about.
const SHORTLIST: usize = 3;

pub(crate) struct Continuation {
    pub word: String,
    pub after_comma: bool,
    pub probability: f32,
}

fn extended(tail: &[WordId], word: WordId) -> Vec<WordId> {
    [&tail[tail.len().saturating_sub(ORDER - 2)..], &[word]].concat()
}

fn ngrams_after<'a>(tables: &'a Tables, tail: &[WordId]) -> (Mixture<'a>, usize) {
    let (rows, _) = tables.ngrams.after(tail);
    let (mut mixture, known_context) = (Mixture::default(), rows.len());
    rows.into_iter().for_each(|(weight, row)| mixture.add(weight, row));
    (mixture, known_context)
}

/// The likeliest next words, directly and after a comma, if above `least`.
pub(super) fn continuations(
    tables: &Tables,
    outlook: &Outlook,
    word: WordId,
    least: f32,
    weights: &Weights,
) -> Vec<Continuation> {
    let words = tables.vocabulary.words();
    let tail = extended(&outlook.tail, word);
    let (mut next, known_context) = ngrams_after(tables, &tail);
    let network = tables.network.as_ref().zip(outlook.state());
    let expected = network
        .filter(|_| std::env::var_os("NNP").is_some())
        .map(|(network, state)| network.predict(&network.read(state, word)));
    let common: Vec<WordId> = network
        .filter(|_| expected.is_some())
        .map(|(n, _)| (0..n.common.len()).map(|u| n.common.at(u)).collect())
        .unwrap_or_default();
    if let Some(expected) = &expected {
        let share = network_share(weights, known_context);
        let mut both = Mixture::default();
        for (weight, row) in tables.ngrams.after(&tail).0 {
            both.add(weight * (1.0 - share), row);
        }
        both.add(share, Entries::Listed { ids: &common, values: &expected[..common.len()] });
        next = both;
    }
    let comma = next.score(Symbol::Comma.id());
    let mut found: Vec<_> = next
        .best(&words, SHORTLIST, |_| 1.0)
        .into_iter()
        .map(|(id, score)| (id, false, score))
        .collect();
    if comma > least {
        let after_comma =
            ngrams_after(tables, &extended(&tail, Symbol::Comma.id())).0.best(&words, 1, |_| 1.0);
        found.extend(after_comma.into_iter().map(|(id, score)| (id, true, comma * score)));
    }
    let continuation = |(id, after_comma, probability)| Continuation {
        word: tables.vocabulary.word(id),
        after_comma,
        probability,
    };
    found.into_iter().filter(|found| found.2 > least).map(continuation).collect()
}
