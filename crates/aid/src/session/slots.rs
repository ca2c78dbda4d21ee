//! Fills the slots by the keys that each candidate is expected to save.
//!
//! A word that is left out now is mostly offered one letter later, so showing
//! it saves about one key. A modifier saves keys only for the words that are
//! not about to be offered whole.

use language::predict::{Candidate, Candidates, Predictor, is_head_length};

use super::Kind;

const MOST_PHRASES: usize = 3;
/// Near misses never crowd out more than this many exact matches.
const MOST_LOOSE: usize = 3;
/// Only the best words are looked at as the start of a phrase.
const PHRASE_STARTS: usize = 3;

const FAR_FETCHED: f32 = 1e-4;

#[derive(Clone)]
pub(super) struct Offer {
    pub kind: Kind,
    /// From the start of the open word.
    pub text: String,
    is_exact: bool,
    keys_saved: f32,
}

pub(super) struct Filling<'a> {
    pub predictor: &'a Predictor,
    pub typed: &'a str,
    pub slots: usize,
    pub phrases: bool,
    /// Whether something must not be offered.
    pub is_barred: &'a dyn Fn(Kind, &str) -> bool,
}

impl Filling<'_> {
    fn missing_letters(&self, candidate: &Candidate) -> usize {
        candidate.text.chars().count().saturating_sub(self.typed.chars().count())
    }

    fn offer(kind: Kind, candidate: &Candidate, keys_saved: f32) -> Offer {
        Offer { kind, text: candidate.text.clone(), is_exact: candidate.is_exact, keys_saved }
    }

    fn word_offer(&self, word: &Candidate) -> Offer {
        let weights = self.predictor.weights();
        let gain = match self.missing_letters(word) {
            1 => weights.last_letter_gain,
            missing => 1.0 + weights.letter_gain * missing.saturating_sub(2) as f32,
        };
        Self::offer(Kind::Word, word, word.probability * gain)
    }

    /// Takes modifiers longest first, so that `Arbeit_` gets only what `Arbeits_` leaves.
    fn modifier_offers(
        &self,
        candidates: &Candidates,
        open_words: &[&Candidate],
        worst: f32,
    ) -> Vec<Offer> {
        let weights = self.predictor.weights();
        let mut modifiers: Vec<&Candidate> = candidates.modifiers.iter().collect();
        modifiers.sort_by_key(|modifier| std::cmp::Reverse(modifier.text.len()));
        let mut claimed: Vec<(&str, f32)> = Vec::new();
        let mut offers = Vec::new();
        let cut = open_words.get(self.slots - 1).map_or(0.0, |word| word.probability);
        for modifier in modifiers {
            let is_under =
                |text: &str| text.len() > modifier.text.len() && text.starts_with(&modifier.text);
            let served = |word: &Candidate| {
                let is_inflection = !is_head_length(&word.text[modifier.text.len()..]);
                let is_lost = is_inflection
                    || word.probability >= cut
                    || (self.is_barred)(Kind::Word, &word.text);
                word.probability * if is_lost { 1.0 } else { weights.modifier_overlap.min(1.0) }
            };
            let words: f32 =
                candidates.words.iter().filter(|word| is_under(&word.text)).map(served).sum();
            let longer: f32 =
                claimed.iter().filter(|(text, _)| is_under(text)).map(|(_, rest)| rest).sum();
            let rest = (modifier.probability - words - longer).max(modifier.probability * 1e-3);
            let gain = match self.missing_letters(modifier) {
                0 | 1 => weights.modifier_gain_one,
                2 => weights.modifier_gain_two,
                _ => weights.modifier_gain,
            };
            let is_barred = (self.is_barred)(Kind::Modifier, &modifier.text);
            if is_barred || rest * gain > worst {
                claimed.push((&modifier.text, rest));
            }
            if !is_barred {
                offers.push(Self::offer(Kind::Modifier, modifier, rest * gain));
            }
        }
        offers
    }

    fn phrase_offers(&self, open_words: &[&Candidate], worst: f32) -> Vec<Offer> {
        let mut offers = Vec::new();
        for word in open_words.iter().filter(|word| word.is_exact).take(PHRASE_STARTS) {
            let gain = word.probability * self.predictor.weights().phrase_gain;
            if gain <= worst {
                break;
            }
            for next in self.predictor.continuations(word, worst / gain) {
                let text = format!("{}{}", word.text, next.text);
                // An abbreviation reads as a word with a full stop does.
                if open_words.iter().any(|other| other.text == text) {
                    continue;
                }
                offers.push(Offer {
                    kind: Kind::Phrase,
                    text,
                    is_exact: true,
                    keys_saved: gain * next.keys_saved,
                });
            }
        }
        offers
    }

    /// The offers in the order of the slots: exact matches first, then by keys saved.
    pub fn fill(&self, candidates: &Candidates) -> Vec<Offer> {
        let by_keys_saved = |a: &Offer, b: &Offer| b.keys_saved.total_cmp(&a.keys_saved);
        let is_open = |word: &&Candidate| {
            word.text != self.typed && !(self.is_barred)(Kind::Word, &word.text)
        };
        let open_words: Vec<&Candidate> = candidates.words.iter().filter(is_open).collect();
        let mut offers: Vec<Offer> = open_words.iter().map(|word| self.word_offer(word)).collect();
        offers.sort_by(by_keys_saved);
        let worst = offers.get(self.slots - 1).map_or(0.0, |offer| offer.keys_saved);
        offers.extend(self.modifier_offers(candidates, &open_words, worst));
        if self.phrases {
            offers.extend(self.phrase_offers(&open_words, worst));
        }
        offers.sort_by(by_keys_saved);

        // Where the word is as good as finished, empty slots are calmer than far-fetched ones.
        let is_finished = |word: &&Candidate| {
            word.text == self.typed && !(self.is_barred)(Kind::Word, &word.text)
        };
        let finished =
            candidates.words.iter().find(is_finished).map_or(0.0, |word| word.probability);
        offers.retain(|offer| offer.keys_saved >= FAR_FETCHED * finished);
        let exact = offers.iter().filter(|offer| offer.is_exact).count();
        let (mut phrases, mut loose) =
            (MOST_PHRASES, MOST_LOOSE.max(self.slots.saturating_sub(exact)));
        let take_one =
            |left: &mut usize| left.checked_sub(1).inspect(|rest| *left = *rest).is_some();
        offers.retain(|offer| match offer {
            Offer { kind: Kind::Phrase, .. } => take_one(&mut phrases),
            Offer { is_exact: false, .. } => take_one(&mut loose),
            _ => true,
        });
        offers.truncate(self.slots);
        // A word stays ahead of the phrases that it starts.
        offers.sort_by_key(|offer| (!offer.is_exact, offer.kind == Kind::Phrase));
        offers
    }
}
