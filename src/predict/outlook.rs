//! The distribution of the next word, before any of it is typed.

use super::Weights;
use super::ellipsis::Ellipsis;
use super::history::History;
use super::mixture::{Entries, Mixture, Scale};
use super::recent::Recent;
use crate::model::{Network, ORDER, State, Tables, WordId};

/// Factors by unit.
struct Factors {
    values: Vec<f32>,
    largest: f32,
}

impl Factors {
    fn new(values: Vec<f32>) -> Self {
        Self {
            largest: values.iter().fold(f32::MIN_POSITIVE, |largest, &value| largest.max(value)),
            values,
        }
    }

    fn scale<'a>(&'a self, network: &'a Network) -> Scale<'a> {
        Scale { units: &network.units, factors: &self.values, largest: self.largest }
    }
}

/// What the network expects.
struct Expectation {
    state: State,
    probabilities: Vec<f32>,
    /// Turns a rare word's unigram into the network's probability of it. Zero for common words.
    rare: Factors,
    /// How well each unit suits the sentence: the root of how much likelier it is here than anywhere.
    fit: Factors,
    /// The mean of `fit` over the heads of compounds.
    head_fit: f32,
}

impl Expectation {
    fn new(network: &Network, state: State) -> Self {
        let probabilities = network.predict(&state);
        let mut rare = vec![0.0; network.common.len()];
        rare.extend(
            probabilities
                .iter()
                .zip(&network.unigram_mass)
                .skip(rare.len())
                .map(|(here, mass)| here / mass),
        );
        let fit: Vec<f32> = probabilities
            .iter()
            .zip(&network.priors)
            .map(|(here, prior)| (here / prior).sqrt())
            .collect();
        let head_fit = fit.iter().zip(&network.head_mass).map(|(fit, mass)| fit * mass).sum();
        Self { state, probabilities, rare: Factors::new(rare), fit: Factors::new(fit), head_fit }
    }
}

pub(super) struct Outlook {
    /// The n-gram context, oldest first.
    pub tail: Vec<WordId>,
    pub recent: Recent,
    pub ellipsis: Ellipsis,
    expectation: Option<Expectation>,
}

/// The parts of an outlook that a mixture can borrow.
pub(super) struct Scales<'a> {
    rare: Option<Scale<'a>>,
    pub fit: Option<Scale<'a>>,
    pub head_fit: f32,
}

/// How the network and the n-grams share the probability.
pub(super) fn network_share(weights: &Weights, known_context: usize) -> f32 {
    let odds = if known_context > 1 { weights.network_in_known_context } else { weights.network };
    odds / (1.0 + odds)
}

impl Outlook {
    pub fn new(tables: &Tables, history: &mut History, weights: &Weights) -> Self {
        let network = tables.network.as_ref().filter(|_| weights.network > 0.0);
        let expectation =
            network.and_then(|network| Some(Expectation::new(network, history.state(tables)?)));
        let fit = |id| {
            network
                .zip(expectation.as_ref())
                .map_or(1.0, |(network, expected)| expected.fit.values[network.unit(id)])
        };
        Self {
            tail: history.tail(ORDER - 1),
            recent: Recent::new(tables, history, weights, fit),
            ellipsis: Ellipsis::new(tables, history),
            expectation,
        }
    }

    pub fn state(&self) -> Option<&State> {
        self.expectation.as_ref().map(|expected| &expected.state)
    }

    pub fn scales<'a>(&'a self, tables: &'a Tables) -> Scales<'a> {
        let both = tables.network.as_ref().zip(self.expectation.as_ref());
        Scales {
            rare: both.map(|(network, expected)| expected.rare.scale(network)),
            fit: both.map(|(network, expected)| expected.fit.scale(network)),
            head_fit: both.map_or(1.0, |(_, expected)| expected.head_fit),
        }
    }

    /// The probability of each whole word and symbol. `common` lists the network's own words.
    pub fn words<'a>(
        &'a self,
        tables: &'a Tables,
        scales: &'a Scales,
        common: &'a [WordId],
        weights: &Weights,
    ) -> Mixture<'a> {
        let (rows, unigram_weight) = tables.ngrams.after(&self.tail);
        let share =
            if self.expectation.is_some() { network_share(weights, rows.len()) } else { 0.0 };
        let unigrams = Entries::Dense { first: 0, levels: &tables.ngrams.unigrams };
        let mut mixture = Mixture::default();
        mixture.add(1.0, &self.recent.words);
        mixture.add_scaled(
            weights.ellipsis / scales.head_fit,
            &self.ellipsis.compounds,
            scales.fit.as_ref(),
        );
        if let Some(expected) = &self.expectation {
            mixture.add(
                share,
                Entries::Listed { ids: common, values: &expected.probabilities[..common.len()] },
            );
        }
        for (weight, row) in rows {
            mixture.add((1.0 - share) * weight, row);
        }
        mixture.add((1.0 - share) * unigram_weight, unigrams);
        mixture.add_scaled(share, unigrams, scales.rare.as_ref());
        mixture
    }
}
