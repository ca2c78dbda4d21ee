//! Draws the text that the network is trained on.

use crate::model::Symbol;
use crate::train::read::Source;

/// Bounds the time that training takes.
const MOST_TOKENS: f64 = 18e6;
/// Bounds how often a small source is repeated.
const MOST_PASSES: f64 = 2.5;
/// The share of a corpus that is drawn, so that time grows with its size.
const DRAWN_SHARE: f64 = 0.34;
const FEWEST_TOKENS: f64 = 2e6;

/// Passages of units in random order, each from one source and from the start
/// of a sentence. Sources get shares by weight, as far as their size allows.
pub(super) fn draw(sources: &[Source], unit_of_type: &[u32], length: usize) -> Vec<Vec<u32>> {
    let size = |source: &Source| source.tokens.len() as f64;
    let budget =
        (DRAWN_SHARE * sources.iter().map(size).sum::<f64>()).clamp(FEWEST_TOKENS, MOST_TOKENS);
    let mut tokens_left = budget;
    let mut weight_left: f64 = sources.iter().map(|source| source.weight).sum();
    let mut by_scarcity: Vec<&Source> = sources.iter().collect();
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
