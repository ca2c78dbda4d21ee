//! Takes back the capitals that words owe to their place in the sentence.

use super::read::{CASE_UNSURE, Corpus};
use crate::text::{fold, is_all_capitals, uncapitalized};

/// Words that may open every sentence they occur in, if the text is short.
#[rustfmt::skip]
const FUNCTION_WORDS: &[&str] = &[
    "aber", "alle", "als", "also", "am", "an", "auch", "auf", "aus", "bei", "bitte", "da", "danke",
    "dann", "das", "dein", "deine", "dem", "den", "der", "die", "diese", "dieser", "dieses", "doch",
    "dort", "du", "ein", "eine", "einen", "er", "es", "für", "gestern", "heute", "hier", "ich", "ihr",
    "im", "in", "ja", "jetzt", "kein", "keine", "man", "mein", "meine", "mir", "mit", "nach", "nein",
    "nicht", "noch", "nun", "nur", "sein", "seine", "sie", "so", "um", "und", "unser", "unsere", "von",
    "vor", "wann", "warum", "was", "wenn", "wer", "wie", "wir", "wo", "zu",
];

/// Gives each word at the start of a sentence the spelling that is more
/// common inside sentences.
pub(super) fn truecase(corpus: &mut Corpus) {
    let types = &mut corpus.types;
    let mut inside = vec![0u32; types.spellings.len()];
    for &token in corpus.sources.iter().flat_map(|source| &source.tokens) {
        if token & CASE_UNSURE == 0 {
            inside[token as usize] = inside[token as usize].saturating_add(1);
        }
    }
    let mut settled: Vec<Option<u32>> = vec![None; inside.len()];
    for token in corpus.sources.iter_mut().flat_map(|source| &mut source.tokens) {
        if *token & CASE_UNSURE == 0 {
            continue;
        }
        let written = *token & !CASE_UNSURE;
        *token = *settled[written as usize].get_or_insert_with(|| {
            let word = &types.spellings[written as usize];
            let small = if is_all_capitals(word) { fold(word) } else { uncapitalized(word) };
            let small_count = types
                .find(&small)
                .and_then(|small| inside.get(small as usize))
                .map_or(0, |&count| count);
            let is_small = match (small_count, inside[written as usize]) {
                (0, 0) => FUNCTION_WORDS.contains(&small.as_str()),
                (small, capital) => small >= capital || word == "Sie",
            };
            if is_small { types.number(&small) } else { written }
        });
    }
}
