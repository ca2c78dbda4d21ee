//! What the user's own earlier text makes likely here.

use super::Weights;
use super::continuation::Continuation;
use super::entries::{Entries, List};
use super::history::History;
use super::mixture::{Mixture, Scale};
use crate::model::{Symbol, WordId};
use crate::personal::{Echo, Number, Personal, Shares, Word};
use crate::text::starts_upper;

/// A match of more tokens says no more.
const CONTEXT_TOKENS: usize = 6;
/// The probability of a word that was added and never written, for the latest so many.
const ADDED: f32 = 2e-4;
const MOST_ADDED: usize = 500;
const LONGEST_PHRASE_WORDS: usize = 8;

#[derive(Default)]
pub(super) struct Familiar {
    /// Earlier places like this one, each with its weight, sorted by what came next.
    echoes: Vec<(Echo, f32)>,
    /// What came next there: the base model's words, and new ones.
    followers: List,
    followers_weight: f32,
    pub new_followers: Vec<(Number, f32)>,
    /// What the personal shares are divided by. It is more than their sum while there is little text.
    divisor: f32,
}

/// What a new word is to the base model.
pub(super) fn stand_in(word: &Word) -> WordId {
    word.head.unwrap_or(Symbol::for_unknown(&word.text).id())
}

fn context(personal: &Personal, history: &History) -> Vec<Number> {
    let message = &history.mentions[history.finished..];
    let last = &message[message.len().saturating_sub(CONTEXT_TOKENS)..];
    let numbers = last.iter().map(|mention| match mention.text.as_str() {
        "" => mention.context_id,
        text => personal.number(text).unwrap_or(Number::MAX),
    });
    numbers.collect()
}

impl Familiar {
    /// `fit` says how well a word suits the sentence, with 1 for no opinion.
    pub fn new(
        personal: &Personal,
        history: &History,
        weights: &Weights,
        fit: impl Fn(WordId) -> f32,
    ) -> Self {
        let weigh = |echo: Echo| {
            let fading = 1.0 + echo.age as f32 / weights.personal_span;
            (echo, weights.personal_match.powi(echo.length as i32 - 1) / fading.sqrt())
        };
        let echoes = personal.echoes(&context(personal, history));
        let mut echoes: Vec<(Echo, f32)> = echoes.into_iter().map(weigh).collect();
        echoes.sort_unstable_by_key(|(echo, _)| echo.next);
        let evidence: f32 = echoes.iter().map(|echo| echo.1).sum();
        let followers_weight =
            weights.personal_context * evidence / (evidence + weights.personal_doubt);

        let (mut known, mut new_followers) = (Vec::new(), Vec::new());
        for same in echoes.chunk_by(|a, b| a.0.next == b.0.next) {
            let (number, word) = (same[0].0.next, personal.word(same[0].0.next));
            let discount = if same.len() == 1 { weights.personal_single } else { 1.0 };
            let share = discount * same.iter().map(|echo| echo.1).sum::<f32>() / evidence;
            match word.id {
                Some(id) => known.push((id, share * fit(id).powf(weights.personal_fit))),
                None if word.is_trusted() => new_followers.push((number, share * followers_weight)),
                None => {}
            }
        }
        let followers_weight = followers_weight.max(ADDED);
        for &number in personal.added().iter().rev().take(MOST_ADDED) {
            match personal.word(number).id {
                Some(id) => known.push((id, ADDED / followers_weight)),
                None => new_followers.push((number, ADDED)),
            }
        }
        let (all, latest) = personal.weights();
        Self {
            echoes,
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
        let least = floor / weight / Self::BEST_NEW_FIT;
        let mut found: Vec<(Number, f32)> = (start..end)
            .filter(|&at| uses[at] > least)
            .map(|at| {
                let word = personal.word(keys[at].1);
                let trust = if word.is_trusted() { 1.0 } else { weights.personal_once };
                (keys[at].1, weight * uses[at] * trust * fit(word).min(Self::BEST_NEW_FIT))
            })
            .filter(|&(_, probability)| probability > floor)
            .collect();
        found.sort_by(|a, b| b.1.total_cmp(&a.1));
        found.truncate(count);
        found
    }

    const BEST_NEW_FIT: f32 = 4.0;

    /// How the user went on after `word` in places like this one, if they did so more than once.
    pub fn continuation(
        &self,
        personal: &Personal,
        word: Number,
        weights: &Weights,
    ) -> Option<Continuation> {
        let mut agreeing: Vec<(u32, f32)> = (self.echoes.iter())
            .filter(|(echo, _)| echo.next == word)
            .map(|(echo, weight)| (echo.position, *weight))
            .collect();
        let all = agreeing.iter().map(|echo| echo.1).sum::<f32>() + weights.personal_phrase_doubt;
        let (mut text, mut keys, mut words) = (String::new(), 0.0, 0);
        let mut best: Option<Continuation> = None;
        while agreeing.len() > 1 && words < LONGEST_PHRASE_WORDS {
            agreeing.iter_mut().for_each(|echo| echo.0 += 1);
            agreeing.sort_by_key(|echo| personal.at(echo.0));
            let support = |same: &[(u32, f32)]| same.iter().map(|echo| echo.1).sum::<f32>();
            let groups = agreeing.chunk_by(|a, b| personal.at(a.0) == personal.at(b.0));
            let Some(same) = groups.max_by(|a, b| support(a).total_cmp(&support(b))) else { break };
            let Some(next) = personal.at(same[0].0).filter(|_| same.len() > 1) else { break };
            let probability = support(same) / all;
            agreeing = same.to_vec();
            if next == Symbol::Comma.id() {
                text.push(',');
                keys += Continuation::KEYS_OF_COMMA;
                continue;
            }
            let next = personal.word(next);
            if !next.is_trusted() {
                break;
            }
            text.extend([" ", &next.text]);
            // A noun is seldom in the bar before its first letter.
            keys += if starts_upper(&next.text) { 1.5 } else { 1.0 };
            words += 1;
            if best.as_ref().is_none_or(|best| probability * keys > best.keys_saved) {
                best = Some(Continuation { text: text.clone(), keys_saved: probability * keys });
            }
        }
        best
    }
}
