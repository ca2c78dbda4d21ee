//! Sorted n-gram counts for every order and source, with their discounts.

use rayon::prelude::*;

use crate::model::{ORDER, Symbol, Vocabulary, WordId};
use crate::train::read::CorpusSource;
use crate::train::{Progress, Stage, TrainError};

const ID_BITS: usize = 20;
const COUNT_BITS: usize = 32;
const WORD_SHIFT: usize = COUNT_BITS + u16::BITS as usize;
const CONTEXT_SHIFT: usize = WORD_SHIFT + ID_BITS;
/// Fills a context beyond the start of the sentence.
const PADDING: u64 = Vocabulary::MOST_IDS as u64;

/// Up to three words, the nearest in the highest bits, so that contexts sort
/// right before the longer contexts that end in them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct GramContext(u64);

impl GramContext {
    pub const EMPTY: Self = Self((1 << (3 * ID_BITS)) - 1);

    fn shift(length: usize) -> usize {
        (ORDER - 1 - length) * ID_BITS
    }

    pub fn followed_by(self, word: WordId) -> Self {
        let earlier = if word == Symbol::SentenceStart.id() { Self::EMPTY } else { self };
        Self(u64::from(word) << (2 * ID_BITS) | earlier.0 >> ID_BITS)
    }

    /// The word that stands `distance` before the predicted one, from 1.
    pub fn word(self, distance: usize) -> WordId {
        (self.0 >> Self::shift(distance) & PADDING) as WordId
    }

    pub fn reaches(self, length: usize) -> bool {
        length == 0 || u64::from(self.word(length)) != PADDING
    }

    pub fn shortened(self, length: usize) -> Self {
        Self(self.0 | ((1 << Self::shift(length)) - 1))
    }
}

/// A context, a word, a source and a count, packed to sort in that order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Gram(u128);

impl Gram {
    fn new(context: GramContext, word: WordId, source: usize, count: u32) -> Self {
        let key = u128::from(context.0) << CONTEXT_SHIFT | u128::from(word) << WORD_SHIFT;
        Self(key | u128::from(source as u16) << COUNT_BITS | u128::from(count))
    }

    pub fn context(self) -> GramContext {
        GramContext((self.0 >> CONTEXT_SHIFT) as u64)
    }

    pub fn word(self) -> WordId {
        (self.0 >> WORD_SHIFT) as WordId & PADDING as WordId
    }

    pub fn source(self) -> usize {
        usize::from((self.0 >> COUNT_BITS) as u16)
    }

    pub fn count(self) -> u32 {
        self.0 as u32
    }
}

/// What is taken from counts of 1, 2, and 3 or more (Chen and Goodman 1998).
#[derive(Clone, Copy)]
pub(super) struct Discounts([f64; 3]);

impl Discounts {
    fn from_counts_of_counts(seen: [f64; 4]) -> Self {
        let y = seen[0] / (seen[0] + 2.0 * seen[1]);
        let estimate: [f64; 3] =
            std::array::from_fn(|i| (i + 1) as f64 - (i + 2) as f64 * y * seen[i + 1] / seen[i]);
        let is_sound = (1..)
            .zip(estimate)
            .all(|(count, discount)| discount > 0.0 && discount < f64::from(count));
        // Short or repetitive text has too few rare n-grams to estimate from.
        Self(if is_sound { estimate } else { [0.5, 1.0, 1.5] })
    }

    pub fn of(&self, count: u32) -> f64 {
        self.0[count.clamp(1, 3) as usize - 1]
    }
}

pub(super) struct OrderCounts {
    pub grams: Vec<Gram>,
    /// By source.
    pub discounts: Vec<Discounts>,
}

/// Indexed by the length of the context.
pub(in crate::train) struct Counts(pub(super) Vec<OrderCounts>);

/// Each token but the sentence starts, with its context.
pub(super) fn in_context(
    tokens: impl Iterator<Item = WordId>,
) -> impl Iterator<Item = (GramContext, WordId)> {
    let mut context = GramContext::EMPTY;
    let grams = tokens.map(move |word| {
        let before = context;
        context = context.followed_by(word);
        (before, word)
    });
    grams.filter(|&(_, word)| word != Symbol::SentenceStart.id())
}

fn sum_equal(grams: &mut Vec<Gram>) {
    grams.par_sort_unstable();
    grams.dedup_by(|next, kept| {
        let same = next.0 >> COUNT_BITS == kept.0 >> COUNT_BITS;
        if same {
            *kept = Gram::new(
                kept.context(),
                kept.word(),
                kept.source(),
                kept.count().saturating_add(next.count()),
            );
        }
        same
    });
    grams.shrink_to_fit();
}

impl Counts {
    pub fn new(
        sources: &[CorpusSource],
        ids: &[WordId],
        progress: &Progress,
    ) -> Result<Self, TrainError> {
        let mut grams = Vec::with_capacity(sources.iter().map(|source| source.tokens.len()).sum());
        for (number, source) in sources.iter().enumerate() {
            let completed =
                source.completed.iter().map(|&word| (GramContext::EMPTY, ids[word as usize]));
            let all =
                in_context(source.tokens.iter().map(|&token| ids[token as usize])).chain(completed);
            grams.extend(all.map(|(context, word)| Gram::new(context, word, number, 1)));
        }
        let mut orders = Vec::new();
        for length in (0..ORDER).rev() {
            progress.report(Stage::Counting, 0.1 * orders.len() as f32)?;
            sum_equal(&mut grams);
            // A lower order counts the contexts that a word completes, not its tokens.
            let continuation = |gram: &Gram| {
                let count = if gram.context().reaches(length) { 1 } else { gram.count() };
                Gram::new(gram.context().shortened(length - 1), gram.word(), gram.source(), count)
            };
            let lower =
                if length == 0 { Vec::new() } else { grams.par_iter().map(continuation).collect() };
            grams.retain(|gram| gram.context().reaches(length));
            let mut seen = vec![[0.0; 4]; sources.len()];
            for gram in grams.iter().filter(|gram| gram.count() <= 4) {
                seen[gram.source()][gram.count() as usize - 1] += 1.0;
            }
            let discounts = seen.into_iter().map(Discounts::from_counts_of_counts).collect();
            orders
                .insert(0, OrderCounts { grams: std::mem::replace(&mut grams, lower), discounts });
        }
        Ok(Self(orders))
    }
}
