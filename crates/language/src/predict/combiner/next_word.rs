//! The distribution of the next word, before any of it is typed.

use std::ops::Range;

use crate::model::{ORDER, Tables, WordId};
use crate::personal::Personal;
use crate::predict::Weights;
use crate::predict::context::history::History;
use crate::predict::phrase_completion::lookahead::Lookahead;
use crate::predict::predictors::cache::Cache;
use crate::predict::predictors::classes::{ClassContext, Expected};
use crate::predict::predictors::ellipsis::Ellipsis;
use crate::predict::predictors::network::{BEST_FIT, Expectation};
use crate::predict::predictors::personal::PersonalPrediction;
use crate::predict::search::entries::Entries;
use crate::predict::search::mixture::{Mixture, Scale};

pub struct NextWord {
    /// The n-gram context, oldest first.
    pub tail: Vec<WordId>,
    pub cache: Cache,
    pub personal: PersonalPrediction,
    pub ellipsis: Ellipsis,
    pub lookahead: Option<Lookahead>,
    pub classes: Option<ClassContext>,
    expectation: Option<Expectation>,
}

/// The parts of an outlook that a mixture can borrow.
pub struct Scales<'a> {
    lift: Option<Scale<'a>>,
    pub fit: Option<Scale<'a>>,
    pub head_fit: f32,
}

/// How the network and the n-grams share the probability.
fn network_share(weights: &Weights, known_context: usize) -> f32 {
    let odds = if known_context > 1 { weights.network_in_known_context } else { weights.network };
    odds / (1.0 + odds)
}

impl NextWord {
    pub fn new(
        tables: &Tables,
        personal: &Personal,
        history: &mut History,
        weights: &Weights,
        outdated: Option<Self>,
    ) -> Self {
        let network = tables.network.as_ref().filter(|_| weights.network > 0.0);
        let state = network.and_then(|_| history.state(tables));
        let expectation = network.zip(state.as_ref()).map(|(network, state)| {
            let mut expectation =
                outdated.and_then(|next_word| next_word.expectation).unwrap_or_default();
            expectation.renew(network, state);
            expectation
        });
        let fit = |id| {
            network
                .zip(expectation.as_ref())
                .map_or(1.0, |(network, expected)| expected.fit[network.unit(id)])
        };
        let fits = expectation.as_ref().map_or(&[][..], |expected| &expected.fit);
        Self {
            tail: history.tail(ORDER - 1),
            cache: Cache::new(tables, history, personal, weights, fits),
            personal: PersonalPrediction::new(personal, history, weights, fit),
            ellipsis: Ellipsis::new(tables, history),
            classes: (tables.classes.as_ref())
                .map(|classes| ClassContext::new(classes, history, personal, weights)),
            lookahead: state.map(Lookahead::new),
            expectation,
        }
    }

    /// How well a word suits the sentence, with 1 for no opinion.
    pub fn fit(&self, tables: &Tables, id: WordId) -> f32 {
        let both = tables.network.as_ref().zip(self.expectation.as_ref());
        both.map_or(1.0, |(network, expected)| expected.fit[network.unit(id)])
    }

    /// The words in a range, by the topic and by how well each suits the sentence.
    pub fn by_topic<'a>(&self, tables: &'a Tables, range: &Range<WordId>) -> Expected<'a> {
        let both = tables.classes.as_ref().zip(self.classes.as_ref());
        let mut words =
            both.map(|(classes, context)| context.words(classes, range)).unwrap_or_default();
        if let Some((network, expected)) = tables.network.as_ref().zip(self.expectation.as_ref()) {
            for (value, &id) in words.values.iter_mut().zip(words.ids) {
                *value *= expected.lift[network.unit(id)];
            }
        }
        // A word suits the topic that it has set better than any other, but is seldom said twice.
        for at in self.cache.in_sentence.iter().flat_map(|id| words.ids.binary_search(id)) {
            words.values[at] = 0.0;
        }
        words
    }

    pub fn scales<'a>(&'a self, tables: &'a Tables) -> Scales<'a> {
        let both = tables.network.as_ref().zip(self.expectation.as_ref());
        Scales {
            lift: both.map(|(network, expected)| Scale {
                units: &network.units,
                factors: &expected.lift,
                largest: expected.best_rare_lift,
            }),
            fit: both.map(|(network, expected)| Scale {
                units: &network.units,
                factors: &expected.fit,
                largest: BEST_FIT,
            }),
            head_fit: both.map_or(1.0, |(_, expected)| expected.head_fit),
        }
    }

    /// The probability of each whole word and symbol. `common` lists the network's own words.
    pub fn words<'a>(
        &'a self,
        tables: &'a Tables,
        personal: &'a Personal,
        scales: &'a Scales,
        common: &'a [WordId],
        weights: &Weights,
    ) -> Mixture<'a> {
        let (rows, unigram_weight) = tables.ngrams.after(&self.tail);
        let share =
            if self.expectation.is_some() { network_share(weights, rows.len()) } else { 0.0 };
        let mut mixture = Mixture::default();
        if let Some(expected) = &self.expectation {
            mixture.add(
                share,
                Entries::Listed { ids: common, values: &expected.probabilities[..common.len()] },
            );
        }
        for (weight, row) in rows {
            mixture.add((1.0 - share) * weight, row);
        }
        self.personal.add_followers(&mut mixture);
        mixture.add(weights.recent_word, &self.cache.words);
        self.personal.add_shares(
            &mut mixture,
            weights.personal_word,
            &personal.known,
            scales.fit.as_ref(),
        );

        mixture.add_scaled(
            weights.ellipsis / scales.head_fit,
            &self.ellipsis.compounds,
            scales.fit.as_ref(),
        );
        mixture.add((1.0 - share) * unigram_weight, &tables.ngrams.unigrams);
        if let Some(network) = &tables.network {
            mixture.add_scaled(share, &network.rare_priors, scales.lift.as_ref());
        }
        mixture
    }
}
