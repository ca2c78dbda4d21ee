//! Keeps the habits of one source out of the user's mouth: formulas, stock
//! names, and the cast of a single play. Each rule compares counts; none
//! knows a word.

use std::hash::BuildHasher;

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::read::{Corpus, Source, is_word};
use crate::model::Symbol;
use crate::text::starts_upper;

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
/// A word or pair below this share of its source is left alone.
const HARMLESS_RATE: f64 = 2e-5;

pub(super) fn damp(corpus: &mut Corpus) {
    let capital: Vec<bool> = corpus.types.spellings.iter().map(|word| starts_upper(word)).collect();
    corpus.sources.par_iter_mut().for_each(thin_repeated_sentences);
    let counts = corpus.counts();
    if corpus.sources.iter().map(|source| source.document_ends.len()).sum::<usize>()
        >= FEWEST_DOCUMENTS
    {
        (corpus.sources.par_iter_mut().filter(|source| source.tokens.len() >= FEWEST_TOKENS))
            .for_each(|source| mask_casts(source, &counts, &capital));
    }
    let mut large: Vec<&mut Source> =
        corpus.sources.iter_mut().filter(|source| source.tokens.len() >= FEWEST_TOKENS).collect();
    // Two sources may be of one kind, so it takes a third to know what is usual.
    if large.len() > 3 {
        mask_overused(&mut large, |before, word| {
            (is_word(before) && capital[word as usize]).then_some((before, word))
        });
        mask_overused(&mut large, |_, word| capital[word as usize].then_some((0, word)));
    }
}

fn thin_repeated_sentences(source: &mut Source) {
    let mut copies: FxHashMap<u64, u32> = FxHashMap::default();
    let (mut tokens, mut document_ends) = (Vec::with_capacity(source.tokens.len()), Vec::new());
    for document in source.documents() {
        for sentence in document.chunk_by(|_, &next| next != Symbol::SentenceStart.id()) {
            let seen = copies.entry(FxBuildHasher.hash_one(sentence)).or_default();
            *seen = seen.saturating_add(1);
            let excess = seen.saturating_sub(FREE_REPEATS);
            if excess.isqrt().pow(2) == excess {
                tokens.extend(sentence);
            }
        }
        document_ends.push(tokens.len());
    }
    document_ends.dedup();
    (source.tokens, source.document_ends) = (tokens, document_ends);
}

/// Keeps a share of occurrences, evenly spread.
struct Thinning {
    share: f64,
    credit: f64,
}

impl Thinning {
    fn new(allowed: f64, count: u32) -> Self {
        Self { share: allowed / f64::from(count), credit: 0.5 }
    }

    fn apply(&mut self, token: &mut u32) {
        self.credit += self.share;
        if self.credit >= 1.0 {
            self.credit -= 1.0;
        } else {
            *token = Symbol::Masked.id();
        }
    }
}

fn mask_casts(source: &mut Source, counts: &[u32], capital: &[bool]) {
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

fn mask_overused(
    sources: &mut [&mut Source],
    pattern: impl Fn(u32, u32) -> Option<Pattern> + Sync,
) {
    let count = |source: &&mut Source| {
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
        let harmless = (HARMLESS_RATE * size).max(DOCUMENT_ALLOWANCE.into());
        let frequent = counts.iter().filter(|&(_, &count)| f64::from(count) > harmless);
        let overused = frequent.filter_map(|(found, &count)| {
            let usual = usual_rate(found) * size;
            // The further beyond the usual, the more surely a quirk, and the less is kept.
            let allowed = (OVERUSE * usual).max(harmless);
            let kept = allowed * (allowed / f64::from(count)).sqrt();
            (f64::from(count) > allowed)
                .then(|| (*found, Thinning::new(kept.max(DOCUMENT_ALLOWANCE.into()), count)))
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
