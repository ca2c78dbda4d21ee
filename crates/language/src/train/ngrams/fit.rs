//! Finds the source weights under which held-out text is most likely.

use rustc_hash::FxHashMap;

use super::counts::{Counts, GramContext, in_context};
use super::estimate::{Seen, floor};
use crate::model::WordId;
use crate::train::read::{CorpusSource, is_word};
use crate::train::words::ChosenWords;

/// What one source says of one held-out word at one order.
struct Opinion {
    source: usize,
    evidence: f64,
    own: f64,
    backoff: f64,
}

struct Observation {
    floor: f64,
    /// For each length of context, the sources that have seen it.
    orders: Vec<Vec<Opinion>>,
}

fn log_likelihood(observations: &[Observation], weights: &[f64]) -> f64 {
    let mix = |below: f64, opinions: &Vec<Opinion>| {
        let say = |opinion: &Opinion| weights[opinion.source] * opinion.evidence;
        let total: f64 = opinions.iter().map(say).sum();
        let mixed: f64 = opinions
            .iter()
            .map(|opinion| say(opinion) * (opinion.own + opinion.backoff * below))
            .sum();
        if total > 0.0 { mixed / total } else { below }
    };
    observations.iter().map(|seen| seen.orders.iter().fold(seen.floor, mix).ln()).sum()
}

fn observe(
    counts: &Counts,
    sources: &[CorpusSource],
    words: &ChosenWords,
    held_out: &[WordId],
) -> Vec<Observation> {
    let floor = floor(words);
    let mut seen_after: Vec<FxHashMap<GramContext, Vec<Seen>>> =
        vec![FxHashMap::default(); counts.0.len()];
    let observe_word = |(context, word): (GramContext, WordId)| {
        let orders = counts.0.iter().enumerate().filter(|&(length, _)| context.reaches(length));
        let orders = orders.map(|(length, order)| {
            let context = context.shortened(length);
            let grams =
                &order.grams[order.grams.partition_point(|gram| gram.context() < context)..];
            let grams = &grams[..grams.partition_point(|gram| gram.context() == context)];
            let all_seen =
                seen_after[length].entry(context).or_insert_with(|| Seen::by_source(grams, order));
            let of_word = grams[grams.partition_point(|gram| gram.word() < word)..]
                .iter()
                .take_while(|gram| gram.word() == word);
            let opinion = |seen: &Seen| {
                let Seen { source, total, discounted } = *seen;
                let count =
                    of_word.clone().find(|gram| gram.source() == source).map(|gram| gram.count());
                let kept =
                    count.map_or(0.0, |count| f64::from(count) - order.discounts[source].of(count));
                let evidence = seen.evidence(sources);
                Opinion { source, evidence, own: kept / total, backoff: discounted / total }
            };
            all_seen.iter().map(opinion).collect()
        });
        Observation { floor: floor[word as usize].into(), orders: orders.collect() }
    };
    in_context(held_out.iter().copied())
        .filter(|&(_, word)| is_word(word))
        .map(observe_word)
        .collect()
}

/// Climbs one weight at a time, in ever smaller steps.
pub(in crate::train) fn fit_source_weights(
    counts: &Counts,
    sources: &[CorpusSource],
    words: &ChosenWords,
    held_out: &[WordId],
) -> Vec<f64> {
    let observations = observe(counts, sources, words, held_out);
    let mut weights: Vec<f64> = sources.iter().map(|source| source.weight).collect();
    let mut best = log_likelihood(&observations, &weights);
    for step in [2.0, 2.0, 2.0, 1.4, 1.4, 1.2, 1.2, 1.1, 1.1] {
        for (source, factor) in
            (0..weights.len()).flat_map(|source| [(source, step), (source, 1.0 / step)])
        {
            let mut tried = weights.clone();
            tried[source] *= factor;
            let likelihood = log_likelihood(&observations, &tried);
            if likelihood > best {
                (weights, best) = (tried, likelihood);
            }
        }
    }
    let sum: f64 = weights.iter().sum();
    weights.iter().map(|weight| weight / sum).collect()
}
