//! Draws the text that the network is trained on.

use crate::model::Symbol;
use crate::train::Effort;
use crate::train::read::CorpusSource;

/// Bounds the time that training takes.
const MOST_TOKENS: f64 = 18e6;
/// Bounds how often a small source is repeated.
const MOST_PASSES: f64 = 2.5;
/// The share of a corpus that is drawn, so that time grows with its size.
const DRAWN_SHARE: f64 = 0.34;
const FEWEST_TOKENS: f64 = 2e6;
/// A thorough training first reads this many times as much.
const GROUNDWORK: f64 = 3.0;

pub(super) struct Passages {
    pub all: Vec<Vec<u32>>,
    /// How many at the start are groundwork. The small sources run out in it, so the
    /// training ends on passages that keep closer to the shares.
    pub groundwork: usize,
}

pub(super) fn plan(
    sources: &[CorpusSource],
    unit_of_type: &[u32],
    length: usize,
    effort: Effort,
) -> Passages {
    let budget =
        (DRAWN_SHARE * sources.iter().map(size).sum::<f64>()).clamp(FEWEST_TOKENS, MOST_TOKENS);
    let mut all = match effort {
        Effort::Quick => Vec::new(),
        Effort::Thorough => draw(sources, unit_of_type, length, GROUNDWORK * budget),
    };
    let groundwork = all.len();
    all.extend(draw(sources, unit_of_type, length, budget));
    Passages { all, groundwork }
}

fn size(source: &CorpusSource) -> f64 {
    source.tokens.len() as f64
}

/// Passages of units in random order, each from one source and from the start
/// of a sentence. Sources get shares by weight, as far as their size allows.
fn draw(
    sources: &[CorpusSource],
    unit_of_type: &[u32],
    length: usize,
    budget: f64,
) -> Vec<Vec<u32>> {
    let mut tokens_left = budget;
    let mut weight_left: f64 = sources.iter().map(|source| source.weight).sum();
    let mut by_scarcity: Vec<&CorpusSource> = sources.iter().collect();
    by_scarcity.sort_by(|a, b| b.token_weight().total_cmp(&a.token_weight()));

    let mut random = fastrand::Rng::with_seed(2);
    let mut passages = Vec::new();
    for source in by_scarcity {
        let quota = (tokens_left * source.weight / weight_left).min(MOST_PASSES * size(source));
        (tokens_left, weight_left) = (tokens_left - quota, weight_left - source.weight);
        let wanted = quota as usize / length;
        // Even spacing covers more of the source than chance would.
        for number in 0..wanted {
            let near = (number as f64 / wanted as f64 * size(source)) as usize;
            let (before, after) = source.tokens.split_at(near);
            let to_start =
                after.iter().take(length).position(|&token| token == Symbol::SentenceStart.id());
            let tokens = after[to_start.unwrap_or(0)..].iter().chain(before).cycle().take(length);
            passages.push(tokens.map(|&token| unit_of_type[token as usize]).collect());
        }
    }
    random.shuffle(&mut passages);
    passages
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thorough_training_ends_on_the_passages_of_a_quick_one() {
        let source = |unit, size| CorpusSource {
            tokens: vec![unit; size],
            weight: 0.5,
            ..CorpusSource::default()
        };
        let sources = [source(0, 400_000), source(1, 2_000_000)];
        let [quick, thorough] =
            [Effort::Quick, Effort::Thorough].map(|effort| plan(&sources, &[0, 1], 100, effort));
        let (groundwork, last) = thorough.all.split_at(thorough.groundwork);
        let by_source = |passages: &[Vec<u32>]| {
            [0, 1].map(|unit| passages.iter().filter(|passage| passage[0] == unit).count())
        };
        assert_eq!((by_source(groundwork), by_source(last)), ([10_000, 50_000], [10_000, 10_000]));
        assert!(quick.groundwork == 0 && quick.all == last);
    }
}
