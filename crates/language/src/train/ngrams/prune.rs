//! Keeps the n-grams that are worth most for their bytes, and packs them.

use rayon::prelude::*;

use super::estimate::OrderEstimate;
use crate::model::{NgramOrder, Ngrams};
use crate::store::{RowsBuilder, level_of};

const SUCCESSOR_BYTES: f64 = 3.5;
const CONTEXT_BYTES: f64 = 7.5;

/// The bytes of a context with the successors that pay `price` for each byte;
/// nothing unless together they pay for the context too.
fn bytes_kept(level: &OrderEstimate, context: usize, price: f64) -> f64 {
    let paying = level.successors_of(context).iter().map(|successor| f64::from(successor.worth));
    let (worth, bytes) = paying
        .filter(|&worth| worth >= price * SUCCESSOR_BYTES)
        .fold((0.0, CONTEXT_BYTES), |(sum, bytes), worth| (sum + worth, bytes + SUCCESSOR_BYTES));
    if worth >= price * bytes { bytes } else { 0.0 }
}

/// The lowest price of a byte at which the model fits.
fn price_for(levels: &[OrderEstimate], budget: f64) -> f64 {
    let fits = |price: f64| {
        // Sizes are multiples of a half, so the order of adding does not matter.
        let size = |level: &OrderEstimate| {
            (0..level.contexts.len())
                .into_par_iter()
                .map(|context| bytes_kept(level, context, price))
                .sum::<f64>()
        };
        levels.iter().map(size).sum::<f64>() <= budget
    };
    if fits(f64::NEG_INFINITY) {
        return f64::NEG_INFINITY;
    }
    let (mut low, mut high): (f64, f64) = (1e-14, 1e-5);
    for _ in 0..12 {
        let middle = (low * high).sqrt();
        *(if fits(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}

/// Which contexts of each level stay: those that pay, and those that lead to one.
fn kept_contexts(levels: &[OrderEstimate], price: f64) -> Vec<Vec<bool>> {
    let paying = |level: &OrderEstimate| {
        (0..level.contexts.len()).map(|context| bytes_kept(level, context, price) > 0.0).collect()
    };
    let mut kept: Vec<Vec<bool>> = levels.iter().map(paying).collect();
    for longer in (1..levels.len()).rev() {
        for (number, context) in levels[longer].contexts.iter().enumerate() {
            kept[longer - 1][context.parent as usize] |= kept[longer][number];
        }
    }
    kept
}

pub(super) fn prune(levels: &[OrderEstimate], budget: f64) -> Ngrams {
    let price = price_for(&levels[1..], budget);
    let kept = kept_contexts(&levels[1..], price);
    let mut parent_numbers = vec![0];
    let [bigrams, trigrams, fourgrams] = [1, 2, 3].map(|length| {
        let level = &levels[length];
        let (mut contexts, mut successors) = (RowsBuilder::default(), RowsBuilder::default());
        let mut numbers = vec![0; level.contexts.len()];
        let staying =
            level.contexts.iter().enumerate().filter(|&(number, _)| kept[length - 1][number]);
        for (new_number, (number, entry)) in staying.enumerate() {
            let mut backoff = f64::from(entry.backoff);
            for successor in level.successors_of(number) {
                if f64::from(successor.worth) >= price * SUCCESSOR_BYTES {
                    successors.push(new_number, successor.word, successor.own.into());
                } else {
                    backoff += f64::from(successor.own);
                }
            }
            contexts.push(
                parent_numbers[entry.parent as usize] as usize,
                entry.context.word(length),
                backoff,
            );
            numbers[number] = new_number as u32;
        }
        parent_numbers = numbers;
        NgramOrder { contexts: contexts.finish(), successors: successors.finish() }
    });
    let unigrams =
        levels[0].successors.iter().map(|word| level_of(word.interpolated.into())).collect();
    Ngrams { unigrams, bigrams, trigrams, fourgrams }
}
