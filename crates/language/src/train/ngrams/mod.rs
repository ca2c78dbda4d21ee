//! Interpolated modified Kneser-Ney n-grams: discounted per source, mixed per
//! context, and pruned to a size.

mod counts;
mod estimate;
mod fit;
mod prune;

pub(super) use counts::Counts;

pub(super) use fit::fit_source_weights;

use super::read::CorpusSource;
use super::words::ChosenWords;
use super::{Progress, Stage, TrainError};
use crate::model::Ngrams;

/// Keeps the shipped model under 48 MiB.
const BUDGET_BYTES: f64 = 16.5e6;

pub(super) fn build(
    counts: Counts,
    sources: &[CorpusSource],
    words: &ChosenWords,
    progress: &Progress,
) -> Result<Ngrams, TrainError> {
    let levels = estimate::estimate(counts, sources, words, progress)?;
    progress.report(Stage::Counting, 0.8)?;
    Ok(prune::prune(&levels, BUDGET_BYTES))
}
