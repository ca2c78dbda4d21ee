//! Counts to probabilities, with what each n-gram is worth.

use super::counts::{Counts, Gram, GramContext, OrderCounts};
use crate::model::WordId;
use crate::train::read::CorpusSource;
use crate::train::words::ChosenWords;
use crate::train::{Progress, Stage, TrainError};

/// A context seen once overstates how often it will come again.
const CONTEXT_DISCOUNT: f64 = 0.6;

/// What one source has seen after one context.
#[derive(Clone, Copy)]
pub(super) struct Seen {
    pub source: usize,
    pub total: f64,
    pub discounted: f64,
}

impl Seen {
    /// Of the sources that have seen the context, in their order.
    pub fn by_source(grams: &[Gram], counts: &OrderCounts) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for gram in grams {
            let source = gram.source();
            let at = all.binary_search_by_key(&source, |seen| seen.source).unwrap_or_else(|at| {
                all.insert(at, Self { source, total: 0.0, discounted: 0.0 });
                at
            });
            all[at].total += f64::from(gram.count());
            all[at].discounted += counts.discounts[source].of(gram.count());
        }
        all
    }

    /// How much the source has to say here, before its weight. The root lies
    /// between mixing by fixed weights and merging counts, and beats both.
    pub fn evidence(&self, sources: &[CorpusSource]) -> f64 {
        (self.total / sources[self.source].tokens.len() as f64).sqrt()
    }
}

pub(super) struct ContextEntry {
    pub context: GramContext,
    /// The number of the context that is one word shorter.
    pub parent: u32,
    /// Where its successors end.
    pub end: u32,
    pub backoff: f32,
}

pub(super) struct Successor {
    pub word: WordId,
    /// Its probability without what the shorter context adds.
    pub own: f32,
    pub interpolated: f32,
    /// The cross-entropy that the model would gain without it. Each bit that
    /// a word loses must be made up by typing, so this stands for keys saved.
    pub worth: f32,
}

/// The contexts of one length.
#[derive(Default)]
pub(super) struct OrderEstimate {
    pub contexts: Vec<ContextEntry>,
    pub successors: Vec<Successor>,
}

impl OrderEstimate {
    pub fn successors_of(&self, context: usize) -> &[Successor] {
        let start = context.checked_sub(1).map_or(0, |previous| self.contexts[previous].end);
        &self.successors[start as usize..self.contexts[context].end as usize]
    }

    fn new(counts: &OrderCounts, length: usize, shorter: &Self, sources: &[CorpusSource]) -> Self {
        let mut level = Self::default();
        let mut parent = 0;
        // The probability that one discounted count of each source stands for in a context.
        let mut values = vec![0.0; sources.len()];
        for grams in counts.grams.chunk_by(|a, b| a.context() == b.context()) {
            let context = grams[0].context();
            while shorter.contexts[parent].context < context.shortened(length.saturating_sub(1)) {
                parent += 1;
            }
            let lower = shorter.successors_of(parent);
            let all_seen = Seen::by_source(grams, counts);
            let say = |seen: &Seen| sources[seen.source].weight * seen.evidence(sources);
            let all_say: f64 = all_seen.iter().map(say).sum();
            let (mut backoff, mut recurrence) = (0.0, 0.0);
            for seen in &all_seen {
                values[seen.source] = say(seen) / all_say / seen.total;
                backoff += values[seen.source] * seen.discounted;
                recurrence += sources[seen.source].token_weight() * (seen.total - CONTEXT_DISCOUNT);
            }
            for grams in grams.chunk_by(|a, b| a.word() == b.word()) {
                let word = grams[0].word();
                let kept = |gram: &Gram| {
                    f64::from(gram.count()) - counts.discounts[gram.source()].of(gram.count())
                };
                let own: f64 = grams.iter().map(|gram| values[gram.source()] * kept(gram)).sum();
                let found = lower.binary_search_by_key(&word, |successor| successor.word);
                let below = found.map_or(0.0, |position| f64::from(lower[position].interpolated));
                let (with, without) = (own + backoff * below, (own + backoff) * below);
                let worth = recurrence * (with * (with / without).ln() - (with - without));
                level.successors.push(Successor {
                    word,
                    own: own as f32,
                    interpolated: with as f32,
                    worth: worth as f32,
                });
            }
            let end = level.successors.len() as u32;
            level.contexts.push(ContextEntry {
                context,
                parent: parent as u32,
                end,
                backoff: backoff as f32,
            });
        }
        level
    }

    fn single_context(probabilities: impl Iterator<Item = f32>) -> Self {
        let successor = |(word, own)| Successor { word, own, interpolated: own, worth: 0.0 };
        let successors: Vec<Successor> = (0..).zip(probabilities).map(successor).collect();
        let end = successors.len() as u32;
        Self {
            contexts: vec![ContextEntry {
                context: GramContext::EMPTY,
                parent: 0,
                end,
                backoff: 0.0,
            }],
            successors,
        }
    }
}

/// The distribution below the unigrams: even over all whole words, so that
/// the lexicon's forms have a chance although no text used them.
pub(super) fn floor(words: &ChosenWords) -> Vec<f32> {
    let mut floor = vec![0.0; words.id_count()];
    for (number, id) in words.whole_words() {
        floor[id as usize] = if words.types[number].count > 0 { 1.0 } else { 0.25 };
    }
    let sum: f32 = floor.iter().sum();
    floor.iter().map(|share| share / sum).collect()
}

/// One level for each length of context. The first lists every id.
pub(super) fn estimate(
    counts: Counts,
    sources: &[CorpusSource],
    words: &ChosenWords,
    progress: &Progress,
) -> Result<Vec<OrderEstimate>, TrainError> {
    let mut levels: Vec<OrderEstimate> = Vec::new();
    for (length, counts) in counts.0.into_iter().enumerate() {
        progress.report(Stage::Counting, 0.4 + 0.1 * length as f32)?;
        let level = match levels.last() {
            Some(shorter) => OrderEstimate::new(&counts, length, shorter, sources),
            None => {
                let floor = floor(words);
                let seen = OrderEstimate::new(
                    &counts,
                    0,
                    &OrderEstimate::single_context(floor.iter().copied()),
                    sources,
                );
                let backoff = seen.contexts.first().map_or(1.0, |context| context.backoff);
                let mut unigrams: Vec<f32> = floor.iter().map(|share| share * backoff).collect();
                seen.successors.iter().for_each(|successor| {
                    unigrams[successor.word as usize] = successor.interpolated
                });
                let from_text = 1.0 - words.listed_shares.iter().sum::<f32>();
                let both = unigrams.iter().zip(&words.listed_shares);
                OrderEstimate::single_context(both.map(|(seen, listed)| from_text * seen + listed))
            }
        };
        levels.push(level);
    }
    Ok(levels)
}
