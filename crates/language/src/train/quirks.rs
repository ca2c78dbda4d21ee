//! Keeps the habits of one source out of the user's mouth: formulas, stock
//! names, and the cast of a single play.

use std::hash::BuildHasher;

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::read::{Corpus, CorpusSource, is_word};
use crate::model::Symbol;
use crate::text::{DOCTOR, TITLES, starts_upper};

/// Copies of a sentence beyond this many count by their square root.
const FREE_REPEATS: u32 = 20;
/// Comparing sources or documents takes this much text.
const FEWEST_TOKENS: usize = 100_000;
const FEWEST_DOCUMENTS: usize = 100;
/// A document may use a capitalised word this often more than all the others together.
const DOCUMENT_ALLOWANCE: u32 = 8;
/// A source may use a capitalised word, or a pair that ends in one, this many
/// times as much as the source in third place does.
const OVERUSE: f64 = 12.0;
const ADDRESS_OVERUSE: f64 = 3.0;
/// A word or pair below this share of its source is left alone.
const HARMLESS_RATE: f64 = 2e-5;
/// These open an address as a title does, or stand before any noun, as in `lieber Kaffee`.
#[rustfmt::skip]
const BEFORE_ADDRESSES: [&str; 10] = [
    "Damen", "liebe", "lieber", "geehrte", "geehrter", "geehrten", "verehrte", "verehrter",
    "verehrten", "werte",
];
/// An address that is overused this often is a formula, and its whole sentence goes.
const FORMULA_COUNT: f64 = 30.0;

/// The sources that can be compared. Two may be of one kind, so it takes a third to know what is usual.
fn comparable(sources: &mut [CorpusSource]) -> Vec<&mut CorpusSource> {
    let large: Vec<_> =
        sources.iter_mut().filter(|source| source.tokens.len() >= FEWEST_TOKENS).collect();
    if large.len() > 3 { large } else { Vec::new() }
}

pub(super) fn damp(corpus: &mut Corpus) {
    let capital: Vec<bool> = corpus.types.spellings.iter().map(|word| starts_upper(word)).collect();
    let numbers = |words: &[&str]| -> Vec<u32> {
        words.iter().filter_map(|word| corpus.types.find(word)).collect()
    };
    let (before_names, doctor) = (numbers(&TITLES), numbers(&DOCTOR));
    let addresses = [numbers(&BEFORE_ADDRESSES), before_names.clone()].concat();
    let of_nobility = corpus.types.find("von");
    let pair = |before: u32, word: u32| {
        (is_word(before) && capital[word as usize]).then_some((before, word))
    };
    let person = |before, word| pair(before, word).filter(|_| !doctor.contains(&word));
    let name = |before, word| {
        let is_name = || person(before, word).is_some() || of_nobility == Some(word);
        (before_names.contains(&before) && is_name()).then_some((before, word))
    };
    let address = |before, word| person(before, word).filter(|_| addresses.contains(&before));
    let formula = |before, word| {
        person(before, word).filter(|_| addresses.contains(&before) || addresses.contains(&word))
    };
    let unless = |is_overused: bool, count| if is_overused { 0.0 } else { count };

    mask_overused(&mut comparable(&mut corpus.sources), formula, |count, usual, _| {
        unless(count > (OVERUSE * usual).max(FORMULA_COUNT), count)
    });
    corpus.sources.par_iter_mut().for_each(thin_sentences);
    let counts = corpus.counts();
    if corpus.sources.iter().map(|source| source.document_ends.len()).sum::<usize>()
        >= FEWEST_DOCUMENTS
    {
        let large =
            corpus.sources.par_iter_mut().filter(|source| source.tokens.len() >= FEWEST_TOKENS);
        large.for_each(|source| mask_casts(source, &counts, &capital));
    }
    let mut large = comparable(&mut corpus.sources);
    // Whoever a source names after a title is nobody that the user knows.
    mask_overused(&mut large, name, |_, _, _| 0.0);
    mask_overused(&mut large, address, |count, usual, _| {
        unless(count > ADDRESS_OVERUSE * usual, count)
    });
    mask_overused(&mut large, pair, fair_count);
    mask_overused(&mut large, |_, word| capital[word as usize].then_some((0, word)), fair_count);
}

/// Drops the sentences with a masked word, and most copies of a repeated one.
fn thin_sentences(source: &mut CorpusSource) {
    let mut copies: FxHashMap<u64, u32> = FxHashMap::default();
    source.retain_sentences(|sentence| {
        let seen = copies.entry(FxBuildHasher.hash_one(sentence)).or_default();
        *seen = seen.saturating_add(1);
        let excess = seen.saturating_sub(FREE_REPEATS);
        excess.isqrt().pow(2) == excess && !sentence.contains(&Symbol::Masked.id())
    });
}

/// Keeps a share of occurrences, evenly spread.
pub(super) struct Thinning {
    share: f64,
    credit: f64,
}

impl Thinning {
    pub fn new(allowed: f64, count: u32) -> Self {
        Self { share: allowed / f64::from(count), credit: 0.5 }
    }

    pub fn apply(&mut self, token: &mut u32) {
        self.credit += self.share;
        if self.credit >= 1.0 {
            self.credit -= 1.0;
        } else {
            *token = Symbol::Masked.id();
        }
    }
}

fn mask_casts(source: &mut CorpusSource, counts: &[u32], capital: &[bool]) {
    let mut start = 0;
    for &end in &source.document_ends {
        let document = &mut source.tokens[std::mem::replace(&mut start, end)..end];
        // Text without empty lines is one huge document, which says nothing about a cast.
        if document.len() > FEWEST_TOKENS {
            continue;
        }
        let mut here: FxHashMap<u32, u32> = FxHashMap::default();
        document
            .iter()
            .filter(|&&word| capital[word as usize])
            .for_each(|&word| *here.entry(word).or_default() += 1);
        let overused = here.into_iter().filter_map(|(word, count)| {
            let allowed = counts[word as usize].saturating_sub(count) / 2 + DOCUMENT_ALLOWANCE;
            (count > allowed).then(|| (word, Thinning::new(allowed.into(), count)))
        });
        let mut overused: FxHashMap<u32, Thinning> = overused.collect();
        for token in document {
            if let Some(thinning) = overused.get_mut(token) {
                thinning.apply(token);
            }
        }
    }
}

type Pattern = (u32, u32);

/// How many of its uses a source of `size` tokens keeps, where `usual` would be expected.
fn fair_count(count: f64, usual: f64, size: f64) -> f64 {
    let least = usual.max(DOCUMENT_ALLOWANCE.into());
    let allowed = (OVERUSE * usual).max(HARMLESS_RATE * size).max(least);
    // The further beyond the usual, the more surely a quirk, and the less is kept.
    (allowed * (allowed / count).powi(2)).max(least).min(count)
}

fn mask_overused(
    sources: &mut [&mut CorpusSource],
    pattern: impl Fn(u32, u32) -> Option<Pattern> + Sync,
    keep: impl Fn(f64, f64, f64) -> f64 + Sync,
) {
    let count = |source: &&mut CorpusSource| {
        let mut counts: FxHashMap<Pattern, u32> = FxHashMap::default();
        let patterns = source.tokens.windows(2).filter_map(|pair| pattern(pair[0], pair[1]));
        patterns.for_each(|found| *counts.entry(found).or_default() += 1);
        (counts, source.tokens.len() as f64)
    };
    let counted: Vec<_> = sources.par_iter().map(count).collect();
    let usual_rate = |found: &Pattern| {
        let mut rates: Vec<f64> = counted
            .iter()
            .map(|(counts, size)| counts.get(found).map_or(0.0, |&count| f64::from(count) / size))
            .collect();
        rates.sort_by(|a, b| b.total_cmp(a));
        rates[2]
    };
    sources.par_iter_mut().zip(&counted).for_each(|(source, (counts, size))| {
        let at_risk =
            counts.iter().filter(|&(_, &count)| keep(count.into(), 0.0, *size) < count.into());
        let overused = at_risk.filter_map(|(found, &count)| {
            let kept = keep(count.into(), usual_rate(found) * size, *size);
            (kept < count.into()).then(|| (*found, Thinning::new(kept, count)))
        });
        let mut overused: FxHashMap<Pattern, Thinning> = overused.collect();
        let mut before = Symbol::SentenceStart.id();
        for token in &mut source.tokens {
            let found = pattern(std::mem::replace(&mut before, *token), *token);
            if let Some(thinning) = found.and_then(|found| overused.get_mut(&found)) {
                thinning.apply(token);
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A source of varied filler sentences in short documents, and then `extra` as one document.
    fn source(corpus: &mut Corpus, extra: &[(usize, &str)]) -> CorpusSource {
        let mut source = CorpusSource::default();
        let mut random = fastrand::Rng::with_seed(1);
        let fillers = std::iter::repeat_n("{} der Tisch {}", FEWEST_TOKENS / 5);
        for (number, sentence) in fillers
            .chain(extra.iter().flat_map(|&(times, text)| std::iter::repeat_n(text, times)))
            .enumerate()
        {
            source.tokens.push(Symbol::SentenceStart.id());
            for word in sentence.split(' ') {
                let word = word.replace("{}", &format!("w{}", random.u16(..1000)));
                source.tokens.push(corpus.types.number(&word));
            }
            if number < FEWEST_TOKENS / 5 && number % 100 == 99 {
                source.document_ends.push(source.tokens.len());
            }
        }
        source.document_ends.push(source.tokens.len());
        source
    }

    #[test]
    fn only_what_one_source_overuses_is_thinned() {
        let mut corpus = Corpus::default();
        let quirks = [
            (900, "{} Tom {}"),
            (5, "{} Frau Meier {}"),
            (120, "vielen dank"),
            (5, "{} Oma"),
            (40, "{} hochverehrt Herr Rat"),
        ];
        for extra in [&quirks[..], &[], &[], &[]] {
            let source = source(&mut corpus, extra);
            corpus.sources.push(source);
        }
        damp(&mut corpus);
        let counts = corpus.counts();
        let count = |word| counts[corpus.types.find(word).unwrap() as usize];
        assert_eq!(
            ["Tom", "Meier", "dank", "Oma", "hochverehrt", "Tisch"].map(count),
            [8, 0, 30, 5, 0, 80_000]
        );
    }

    #[test]
    fn a_name_goes_even_where_all_sources_agree_but_one_users_letters_keep_theirs() {
        let shared = [(5, "{} Herr Rat"), (5, "{} Frau von Stein"), (5, "{} Frau Doktor")];
        for (sources, expected) in [(4, [0, 0, 20]), (1, [5, 5, 5])] {
            let mut corpus = Corpus::default();
            for _ in 0..sources {
                let source = source(&mut corpus, &shared);
                corpus.sources.push(source);
            }
            damp(&mut corpus);
            let counts = corpus.counts();
            let count = |word| counts[corpus.types.find(word).unwrap() as usize];
            assert_eq!(["Rat", "von", "Doktor"].map(count), expected, "{sources} sources");
        }
    }
}
