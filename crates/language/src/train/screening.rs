//! Takes the names and the rudeness out of a source that has made-up names and quarrels.

use rustc_hash::FxHashMap;

use super::quirks::Thinning;
use super::read::{Corpus, CorpusSource};
use crate::morphology::Morphology;
use crate::text::{fold, starts_upper, uncapitalized};

const RUDE_WORDS: [&str; 2] = [
    include_str!("../../../../assets/slurs.txt"),
    include_str!("../../../../assets/rude-words.txt"),
];
/// A name may occur this many times as often as the other sources lead one to expect.
const NAME_ALLOWANCE: f64 = 1.5;
/// Capitals that are a matter of taste. They would take a second slot wherever the word is likely.
#[rustfmt::skip]
const POLITE_CAPITALS: [&str; 16] = [
    "Du", "Dich", "Dir", "Dein", "Deine", "Deinem", "Deinen", "Deiner", "Deines", "Euch", "Euer",
    "Eure", "Eurem", "Euren", "Eurer", "Eures",
];

/// An entry is the start of words or, after `=`, a word that may have a short ending.
fn rude_entries() -> Vec<&'static str> {
    let lines = RUDE_WORDS.iter().flat_map(|list| list.lines());
    lines.filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace).collect()
}

fn is_rude(word: &str, entries: &[&str]) -> bool {
    let word = fold(word);
    entries.iter().any(|entry| match entry.strip_prefix('=') {
        Some(whole) => word
            .strip_prefix(whole)
            .is_some_and(|ending| ["", "e", "en", "n", "s", "er", "es", "em"].contains(&ending)),
        None => word.starts_with(entry),
    })
}

fn counts_in(source: &CorpusSource) -> FxHashMap<u32, u32> {
    let mut counts = FxHashMap::default();
    source.tokens.iter().for_each(|&token| *counts.entry(token).or_default() += 1);
    counts
}

/// Leaves out the rude sentences, and writes `Du` small.
pub(super) fn tidy(corpus: &mut Corpus) {
    let (entries, types) = (rude_entries(), &mut corpus.types);
    for source in corpus.sources.iter_mut().filter(|source| source.is_screened) {
        let mut verdicts: FxHashMap<u32, bool> = FxHashMap::default();
        source.retain_sentences(|sentence| {
            !sentence.iter().any(|&token| {
                *verdicts
                    .entry(token)
                    .or_insert_with(|| is_rude(&types.spellings[token as usize], &entries))
            })
        });
        let lowered = |word: &&str| Some((types.find(word)?, types.number(&uncapitalized(word))));
        let lowered: FxHashMap<u32, u32> = POLITE_CAPITALS.iter().filter_map(lowered).collect();
        for token in &mut source.tokens {
            *token = lowered.get(token).copied().unwrap_or(*token);
        }
    }
}

/// Masks what is capitalised and no common noun, as far as the other sources do not vouch for it.
pub(super) fn mask_names(corpus: &mut Corpus, morphology: &Morphology) {
    let (screened, others): (Vec<_>, Vec<_>) =
        corpus.sources.iter_mut().partition(|source| source.is_screened);
    let others_size: usize = others.iter().map(|source| source.tokens.len()).sum();
    let others: Vec<_> =
        others.iter().filter(|_| !screened.is_empty()).map(|source| counts_in(source)).collect();
    for source in screened {
        let scale = NAME_ALLOWANCE * source.tokens.len() as f64 / others_size.max(1) as f64;
        let overused = counts_in(source).into_iter().filter_map(|(token, count)| {
            let word = &corpus.types.spellings[token as usize];
            let elsewhere: u32 = others.iter().filter_map(|counts| counts.get(&token)).sum();
            let allowed = scale * f64::from(elsewhere);
            let is_name = || {
                starts_upper(word)
                    && !word.starts_with("Ihr")
                    && !["Sie", "Ihnen"].contains(&&**word)
                    && !morphology.is_noun(word)
            };
            (f64::from(count) > allowed && is_name())
                .then(|| (token, Thinning::new(allowed, count)))
        });
        let mut overused: FxHashMap<u32, Thinning> = overused.collect();
        for token in &mut source.tokens {
            if let Some(thinning) = overused.get_mut(token) {
                thinning.apply(token);
            }
        }
    }
}
