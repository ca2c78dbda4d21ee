//! What the user's own earlier text makes likely here.

use crate::model::WordId;
use crate::personal::{ContextMatch, Number, Personal, Shares, Word};
use crate::predict::Weights;
use crate::predict::context::history::History;
use crate::predict::search::entries::{Entries, List};
use crate::predict::search::mixture::{Mixture, Scale};

/// A match of more tokens says no more.
const CONTEXT_TOKENS: usize = 6;
/// The probability of a word that was added and never written, for the latest so many.
const ADDED: f32 = 2e-4;
const MOST_ADDED: usize = 500;
/// A new word stands in the network for its head or for all unknown words, which says little.
const BEST_NEW_FIT: f32 = 4.0;

#[derive(Default)]
pub struct PersonalPrediction {
    /// The last tokens, by the user's numbers.
    pub context: Vec<Number>,
    /// What came next in earlier places like this one: the base model's words, and new ones.
    followers: List,
    followers_weight: f32,
    pub new_followers: Vec<(Number, f32)>,
    /// What the personal shares are divided by. It is more than their sum while there is little text.
    divisor: f32,
}

fn context(personal: &Personal, history: &History) -> Vec<Number> {
    let message = &history.mentions[history.finished..];
    let last = &message[message.len().saturating_sub(CONTEXT_TOKENS)..];
    let numbers = last.iter().map(|mention| match mention.text.as_str() {
        "" => mention.related.stand_in,
        text => personal.number(text).unwrap_or(Number::MAX),
    });
    numbers.collect()
}

impl PersonalPrediction {
    /// `fit` says how well a word suits the sentence, with 1 for no opinion.
    pub fn new(
        personal: &Personal,
        history: &History,
        weights: &Weights,
        fit: impl Fn(WordId) -> f32,
    ) -> Self {
        let context = context(personal, history);
        let weighed = personal
            .context_matches(&context)
            .into_iter()
            .map(|earlier| (earlier, weights.of_match(&earlier)));
        let mut context_matches: Vec<(ContextMatch, f32)> = weighed.collect();
        context_matches.sort_unstable_by_key(|(earlier, _)| earlier.next);
        let is_long = |earlier: &&(ContextMatch, f32)| earlier.0.length > 1;
        let long: f32 = context_matches.iter().filter(is_long).map(|earlier| earlier.1).sum();
        let per_short =
            weights.personal_context / (context_matches.len() as f32 + weights.personal_doubt);
        let per_long = weights.personal_long / (long + weights.personal_long_doubt);
        let mut votes = Vec::new();
        for same in context_matches.chunk_by(|a, b| a.0.next == b.0.next) {
            let discount = if same.len() == 1 { weights.personal_single } else { 1.0 };
            let long: f32 = same.iter().filter(is_long).map(|earlier| earlier.1).sum();
            let suits =
                personal.word(same[0].0.next).id.map_or(1.0, &fit).powf(weights.personal_fit);
            let vote = same.len() as f32 * per_short + long * per_long;
            votes.push((same[0].0.next, discount * suits * vote));
        }
        let followers_weight = ADDED + votes.iter().map(|vote| vote.1).sum::<f32>();
        votes.extend(personal.added().iter().rev().take(MOST_ADDED).map(|&word| (word, ADDED)));
        let (mut known, mut new_followers) = (Vec::new(), Vec::new());
        for (number, vote) in votes {
            match personal.word(number) {
                Word { id: Some(id), .. } => known.push((*id, vote / followers_weight)),
                word if word.is_trusted() => new_followers.push((number, vote)),
                _ => {}
            }
        }
        new_followers.sort_unstable_by_key(|follower| follower.0);
        new_followers.dedup_by(|next, kept| {
            kept.1 += if next.0 == kept.0 { next.1 } else { 0.0 };
            next.0 == kept.0
        });
        let (all, latest) = personal.weights();
        Self {
            context,
            followers: List::from_iter(known),
            followers_weight,
            new_followers,
            divisor: all + latest * weights.personal_prior,
        }
    }

    /// Adds one of the personal model's tables to a mixture.
    pub fn add_shares<'a>(
        &self,
        mixture: &mut Mixture<'a>,
        weight: f32,
        shares: &'a Shares<WordId>,
        scale: Option<&'a Scale<'a>>,
    ) {
        let entries = Entries::Listed { ids: &shares.keys, values: &shares.weights };
        mixture.add_counts(weight, self.divisor, entries, scale);
    }

    pub fn add_followers<'a>(&'a self, mixture: &mut Mixture<'a>) {
        mixture.add(self.followers_weight, &self.followers);
    }

    /// The likeliest words that only the user knows and that start with `folded`, by their use alone.
    pub fn new_words(
        &self,
        personal: &Personal,
        folded: &str,
        weights: &Weights,
        (count, floor): (usize, f32),
        fit: impl Fn(&Word) -> f32,
    ) -> Vec<(Number, f32)> {
        let Shares { keys, weights: uses } = &personal.new;
        let start = keys.partition_point(|(key, _)| **key < *folded);
        let end = start + keys[start..].partition_point(|(key, _)| key.starts_with(folded));
        let weight = weights.personal_new / self.divisor;
        let least = floor / weight / BEST_NEW_FIT;
        let mut found: Vec<(Number, f32)> = (start..end)
            .filter(|&at| uses[at] > least)
            .map(|at| {
                let word = personal.word(keys[at].1);
                let trust = if word.is_trusted() { 1.0 } else { weights.personal_once };
                (keys[at].1, weight * uses[at] * trust * fit(word).min(BEST_NEW_FIT))
            })
            .filter(|&(_, probability)| probability > floor)
            .collect();
        found.sort_by(|a, b| b.1.total_cmp(&a.1));
        found.truncate(count);
        found
    }
}
