//! Fills the slots by the keys that each candidate is expected to save.
//!
//! A word that is left out now is mostly offered one letter later, so showing
//! it saves about one key. A modifier saves keys only for the words that are
//! not about to be offered whole.

use language::predict::{Candidate, Candidates, Fit, Predictor, Worth};
use language::text::{first_word, fold, is_head_length};

use super::Kind;
use super::gains::Gains;
use super::passed_bars::PassedBars;

const MOST_PHRASES: usize = 4;
/// With its phrases, its other spelling and its form as a modifier.
const MOST_SLOTS_OF_A_WORD: usize = 2;
/// Near misses never crowd out more than this many exact matches.
const MOST_LOOSE: usize = 3;
/// Only the best words are looked at as the start of a phrase.
const PHRASE_STARTS: usize = 5;

/// Against a word that is typed out already, and for a phrase against the best offer.
const FAR_FETCHED: f32 = 1e-4;
const FAR_FETCHED_PHRASE: f32 = 0.005;

pub(super) struct Offer {
    pub kind: Kind,
    /// From the start of the open word.
    pub text: String,
    fit: Fit,
    keys_saved: f32,
}

/// A candidate, with its probability now that the typist has passed some bars over.
type Open<'a> = (&'a Candidate, f32);

pub(super) struct Filling<'a> {
    pub predictor: &'a Predictor,
    pub gains: &'a Gains,
    pub passed: &'a PassedBars,
    pub typed: &'a str,
    pub slots: usize,
    pub phrases: bool,
    /// The letters that the typist writes of a word before they see it in the bar.
    pub unread_letters: f32,
    /// What other slots hold already.
    pub reserved: &'a [&'a str],
}

impl Filling<'_> {
    fn missing_letters(&self, candidate: &Candidate) -> usize {
        candidate.text.chars().count().saturating_sub(self.typed.chars().count())
    }

    /// What is left of the candidate's probability.
    fn weight(&self, kind: Kind, candidate: &Candidate) -> f32 {
        let (chosen, text) = (self.passed.chosen(), candidate.text.as_str());
        let can_follow = chosen.is_empty() || text.strip_prefix(chosen).is_some_and(is_head_length);
        if can_follow { self.passed.chance_of_missing(&[(kind, text)]) } else { 0.0 }
    }

    fn offer(kind: Kind, candidate: &Candidate, keys_saved: f32) -> Offer {
        Offer { kind, text: candidate.text.clone(), fit: candidate.fit, keys_saved }
    }

    fn word_offer(&self, &(word, probability): &Open) -> Offer {
        let gain = match self.missing_letters(word) {
            1 => self.gains.last_letter_gain,
            missing => 1.0 + self.gains.letter_gain * missing.saturating_sub(2) as f32,
        };
        Self::offer(Kind::Word, word, probability * gain)
    }

    /// Takes modifiers longest first, so that `Arbeit_` gets only what `Arbeits_` leaves.
    fn modifier_offers(&self, candidates: &Candidates, open: &[Open], worst: f32) -> Vec<Offer> {
        let gains = self.gains;
        let mut modifiers: Vec<&Candidate> = candidates.modifiers.iter().collect();
        modifiers.sort_by_key(|modifier| std::cmp::Reverse(modifier.text.len()));
        let mut claimed: Vec<(&str, f32)> = Vec::new();
        let mut offers = Vec::new();
        let cut = open.get(self.slots - 1).map_or(0.0, |word| word.1);
        for modifier in modifiers {
            let is_under =
                |text: &str| text.len() > modifier.text.len() && text.starts_with(&modifier.text);
            let served = |word: &Candidate| {
                let left = word.probability * self.weight(Kind::Word, word);
                let needs_modifier =
                    left < cut && is_head_length(&word.text[modifier.text.len()..]);
                let share =
                    if needs_modifier { 1.0 - gains.modifier_overlap.min(1.0) } else { 0.0 };
                word.probability - left * share
            };
            let words: f32 =
                candidates.words.iter().filter(|word| is_under(&word.text)).map(served).sum();
            let longer: f32 =
                claimed.iter().filter(|(text, _)| is_under(text)).map(|(_, rest)| rest).sum();
            let rest = (modifier.probability - words - longer).max(modifier.probability * 1e-3);
            let gain = match self.missing_letters(modifier) {
                0 | 1 => gains.modifier_gain_one,
                2 => gains.modifier_gain_two,
                _ => gains.modifier_gain,
            };
            let weight = self.weight(Kind::Modifier, modifier);
            let keys_saved = rest * weight * gain;
            let share = if keys_saved > worst { 1.0 } else { 1.0 - weight };
            claimed.push((&modifier.text, rest * share));
            offers.push(Self::offer(Kind::Modifier, modifier, keys_saved));
        }
        offers
    }

    /// The best phrase for each of the best words.
    fn phrase_offers(&self, open: &[Open], worst: f32) -> Vec<Offer> {
        let starts = open.iter().filter(|(word, _)| word.fit == Fit::Exact).take(PHRASE_STARTS);
        let starts = starts.map(|&(word, left)| (word, left * self.gains.phrase_gain));
        let word_keys = 1.0 + self.gains.unread_letter_gain * self.unread_letters;
        let best_phrase = |(word, gain): Open| {
            let continuations = self
                .predictor
                .continuations(word, Worth { least: worst / gain, word_keys })
                .into_iter();
            let phrases = continuations.map(|next| {
                let text = format!("{}{}", word.text, next.text);
                let either = [(Kind::Word, &*word.text), (Kind::Phrase, &text)];
                let probability = word.probability * self.passed.chance_of_missing(&either);
                let keys_saved = probability * self.gains.phrase_gain * next.keys_saved;
                Offer { kind: Kind::Phrase, text, fit: Fit::Exact, keys_saved }
            });
            // An abbreviation reads as a word with a full stop does.
            let phrases =
                phrases.filter(|phrase| open.iter().all(|word| word.0.text != phrase.text));
            phrases.max_by(|a, b| a.keys_saved.total_cmp(&b.keys_saved))
        };
        starts.take_while(|&(_, gain)| gain > worst).filter_map(best_phrase).collect()
    }

    /// Keeps the first offers, as far as their kind and their word have room.
    fn limit(&self, offers: &mut Vec<Offer>) {
        let exact = offers.iter().filter(|offer| offer.fit == Fit::Exact).count();
        let (mut phrases, mut loose) =
            (MOST_PHRASES, MOST_LOOSE.max(self.slots.saturating_sub(exact)));
        let take_one =
            |left: &mut usize| left.checked_sub(1).inspect(|rest| *left = *rest).is_some();
        let word_of = |text: &str| fold(first_word(text));
        let mut words: Vec<String> = self.reserved.iter().map(|text| word_of(text)).collect();
        offers.retain(|offer| {
            if words.len() == self.reserved.len() + self.slots {
                return false;
            }
            let word = word_of(&offer.text);
            let has_room = !self.reserved.contains(&offer.text.as_str())
                && words.iter().filter(|other| **other == word).count() < MOST_SLOTS_OF_A_WORD
                && (offer.kind != Kind::Phrase || take_one(&mut phrases))
                && (offer.fit != Fit::Corrected || take_one(&mut loose));
            words.extend(has_room.then_some(word));
            has_room
        });
    }

    /// The offers from best to worst: exact matches first, then by keys saved.
    pub fn fill(&self, candidates: &Candidates) -> Vec<Offer> {
        let by_keys_saved = |a: &Offer, b: &Offer| b.keys_saved.total_cmp(&a.keys_saved);
        let weighed = |word| (word, self.weight(Kind::Word, word) * word.probability);
        let mut open: Vec<Open> = candidates.words.iter().map(weighed).collect();
        let finished =
            open.iter().find(|word| word.0.text == self.typed).map_or(0.0, |word| word.1);
        open.retain(|(word, left)| *left > 0.0 && word.text != self.typed);
        open.sort_by(|a, b| b.1.total_cmp(&a.1));

        let mut offers: Vec<Offer> = open.iter().map(|word| self.word_offer(word)).collect();
        offers.sort_by(by_keys_saved);
        let worst = offers.get(self.slots - 1).map_or(0.0, |offer| offer.keys_saved);
        offers.extend(self.modifier_offers(candidates, &open, worst));
        if self.phrases {
            let least = worst.max(open.first().map_or(0.0, |best| FAR_FETCHED_PHRASE * best.1));
            offers.extend(
                self.phrase_offers(&open, least)
                    .into_iter()
                    .filter(|phrase| phrase.keys_saved > least),
            );
        }
        offers.sort_by(by_keys_saved);
        // Where the word is as good as finished, empty slots are calmer than far-fetched ones.
        offers.retain(|offer| offer.keys_saved > FAR_FETCHED * finished);
        self.limit(&mut offers);
        // A word stays ahead of the phrases that it starts.
        offers.sort_by_key(|offer| (offer.fit, offer.kind == Kind::Phrase));
        offers
    }
}
