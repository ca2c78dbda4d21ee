//! The bar: what to offer at the caret, given what was offered before.

use language::model::Model;
use language::personal::Personal;
use language::predict::{Candidate, Candidates, Fit, Predictor, Typed, Wanted, Weights};
use language::text::{
    OpenAddress, ends_in_punctuation, first_word, normalize, open_address, open_word,
};

use super::gains::Gains;
use super::passed_bars::{PassedBars, Shown};
use super::placement::{differ_by_a_letter, place};
use super::slots::{Filling, Offer};
use super::{Attention, Bar, BarSettings, Kind, OfferAgain, Shortcuts, Suggestion};
use crate::access::Method;

/// For the corrections of a word that the caret stands in, and for addresses beside words.
const FEW_SLOTS: usize = 2;

pub struct Suggester {
    predictor: Predictor,
    settings: BarSettings,
    shortcuts: Shortcuts,
    pub gains: Gains,
    attention: Attention,
    passed: PassedBars,
    last: Bar,
    /// Whether the last bar is still the answer to its text.
    is_current: bool,
    /// A list cannot hold an empty slot, as the window's bar can.
    pub(super) closes_gaps: bool,
}

impl Suggester {
    pub fn new(model: Model, settings: BarSettings) -> Self {
        Self::with_weights(model, settings, Weights::default())
    }

    pub fn with_weights(model: Model, settings: BarSettings, weights: Weights) -> Self {
        Self {
            predictor: Predictor::new(model, weights),
            settings,
            shortcuts: Shortcuts::default(),
            gains: Gains::default(),
            attention: Attention::default(),
            passed: PassedBars::default(),
            last: Bar::default(),
            is_current: false,
            closes_gaps: false,
        }
    }

    pub fn set_model(&mut self, model: Model) {
        self.is_current = false;
        self.predictor.set_model(model);
    }

    /// Replaces what was learned. It may have been built on another model.
    pub fn set_personal(&mut self, personal: Personal) {
        self.is_current = false;
        self.predictor.set_personal(personal);
    }

    /// For adding, correcting and forgetting words, and for learning many messages at once.
    pub fn personal_mut(&mut self) -> &mut Personal {
        self.is_current = false;
        self.predictor.personal_mut()
    }

    /// Learns a finished message. Without this, [`Self::finish`] teaches nothing.
    pub fn learn(&mut self, message: &str) {
        self.personal_mut().learn(message);
    }

    pub fn set_shortcuts(&mut self, shortcuts: Shortcuts) {
        (self.shortcuts, self.is_current) = (shortcuts, false);
    }

    pub fn set_settings(&mut self, settings: BarSettings) {
        (self.settings, self.is_current) = (settings, false);
    }

    pub fn attention(&self) -> Attention {
        self.attention
    }

    pub fn set_attention(&mut self, attention: Attention) {
        self.attention = attention;
    }

    /// The bar for the caret after `before_caret`. `tail` is the rest of the word behind it.
    pub fn suggest(&mut self, before_caret: &str, tail: &str) -> &Bar {
        let Bar { before_caret: earlier, tail: earlier_tail, .. } = &self.last;
        if self.is_current && earlier == before_caret && earlier_tail == tail {
            return &self.last;
        }
        // Scanning starts at the first slot, so there the best belong in front.
        let keeps_slots =
            self.settings.method != Method::Scan && differ_by_a_letter(earlier, before_caret);
        if earlier_tail != tail {
            // The caret has moved, which passes nothing over.
            self.passed = PassedBars::default();
        } else if let Some(word) = self.passed.typed_out(before_caret, false) {
            self.close_word(word, false);
        }
        let mut ranked = self.ranked(before_caret, tail);
        ranked.iter_mut().for_each(|suggestion| suggestion.delete_after = tail.chars().count());
        let slots = if self.closes_gaps { ranked.len() } else { self.settings.slots };
        let suggestions =
            place(ranked, if keeps_slots { &self.last.suggestions } else { &[] }, slots);
        self.last = Bar { before_caret: before_caret.into(), tail: tail.into(), suggestions };
        self.is_current = true;
        &self.last
    }

    /// The user's addresses that the text may be the start of.
    fn addresses(&self, OpenAddress { text, is_sure }: OpenAddress) -> Vec<Suggestion> {
        let delete = text.chars().count();
        let mut addresses = if delete > 1 { self.predictor.addresses(text) } else { Vec::new() };
        // Until its first part is typed, an address competes like any other word.
        let is_word = text.chars().all(char::is_alphabetic);
        addresses.retain(|address| {
            address != text
                && !(is_word && address.chars().nth(delete).is_some_and(char::is_alphabetic))
        });
        addresses.truncate(if is_sure { usize::MAX } else { FEW_SLOTS });
        let suggestion =
            |address: String| Suggestion::new(Kind::Word, address.clone(), delete, address + " ");
        addresses.into_iter().map(suggestion).collect()
    }

    /// From best to worst.
    fn ranked(&mut self, before_caret: &str, tail: &str) -> Vec<Suggestion> {
        let written = open_word(before_caret);
        let (before, typed) =
            (&before_caret[..before_caret.len() - written.len()], &*normalize(written));
        self.passed.follow(before, typed);
        let (address, slots) = (open_address(before_caret), self.settings.slots);
        let mut addresses = self.addresses(address);
        if address.is_sure {
            addresses.truncate(slots);
            return addresses;
        }
        let mut ranked = Vec::from_iter(self.shortcuts.expansion(before_caret));
        ranked.append(&mut addresses);
        let first_offer = ranked.len().min(slots);
        ranked.extend(self.shortcuts.completion(before_caret));
        ranked.truncate(slots);
        let reserved: Vec<&str> = ranked.iter().map(|suggestion| &*suggestion.label).collect();
        let offers = self.offers([before, typed, tail], &reserved);

        // What was taken from the bar stays, unless it was typed with combining marks.
        let kept = Some(self.passed.chosen()).filter(|chosen| written.starts_with(chosen));
        let kept = kept.unwrap_or_default();
        let delete = written[kept.len()..].chars().count();
        let gap = if written.is_empty() && ends_in_punctuation(before) { " " } else { "" };
        let suggestion = |offer: &Offer| {
            let text = offer.text.strip_prefix(kept).unwrap_or(&offer.text);
            let (label, insert) = match offer.kind {
                Kind::Modifier => (format!("{text}_"), format!("{gap}{text}")),
                _ => (text.to_owned(), format!("{gap}{text} ")),
            };
            Suggestion::new(offer.kind, label, delete, insert)
        };
        ranked.splice(first_offer..first_offer, offers.iter().map(suggestion));
        let miss_rate = match self.settings.offer_again {
            OfferAgain::Never => 0.0,
            OfferAgain::Always => 1.0,
            OfferAgain::Overlooked => {
                self.attention.miss_rate(self.settings.method, typed.chars().count())
            }
        };
        let offers = offers.into_iter().map(|offer| (offer.kind, offer.text)).collect();
        self.passed.push(Shown { typed: typed.to_owned(), offers, miss_rate });
        ranked
    }

    fn candidates(&mut self, [before, typed, tail]: [&str; 3], count: usize) -> Candidates {
        self.predictor.holds_back_grave_words = self.settings.hold_back_grave_words;
        let mut corrections = match tail {
            "" => Vec::new(),
            _ => self.predictor.corrections(before, &normalize(&[typed, tail].concat()), count),
        };
        let wanted = Wanted { unwanted: self.passed.refused_words(typed), count };
        let typed = Typed { text: typed, chosen: self.passed.chosen().len() };
        let mut found = self.predictor.candidates(before, typed, wanted);
        // The whole word says more than its start, so its corrections lead.
        corrections.truncate(FEW_SLOTS);
        for correction in corrections.into_iter().rev() {
            found.words.retain(|word| word.text != correction.text);
            let best = found.words.first().map_or(correction.probability, |word| word.probability);
            found
                .words
                .insert(0, Candidate { probability: 2.0 * best, fit: Fit::Exact, ..correction });
        }
        found
    }

    fn offers(&mut self, around: [&str; 3], reserved: &[&str]) -> Vec<Offer> {
        let slots = self.settings.slots - reserved.len();
        if slots == 0 {
            return Vec::new();
        }
        let candidates = self.candidates(around, slots);
        let unread_letters = match self.settings.offer_again {
            OfferAgain::Overlooked => self.attention.unread_letters(self.settings.method),
            OfferAgain::Never | OfferAgain::Always => 0.0,
        };
        let filling = Filling {
            predictor: &self.predictor,
            gains: &self.gains,
            passed: &self.passed,
            typed: around[1],
            slots,
            phrases: self.settings.phrases,
            unread_letters,
            reserved,
        };
        filling.fill(&candidates)
    }

    /// Learns from the bars that held the word how attentive the typist is.
    fn close_word(&mut self, word: &str, was_taken: bool) {
        for (letters, was_missed) in self.passed.close(word, was_taken) {
            self.attention.observe(self.settings.method, letters, was_missed);
        }
    }

    /// Notes that a suggestion of the last bar was taken.
    pub fn taken(&mut self, suggestion: &Suggestion) {
        (self.last, self.is_current) = (Bar::default(), false);
        let Some(typed) = self.passed.last_typed() else { return };
        let kept = typed.chars().count().saturating_sub(suggestion.delete);
        let written: String = typed.chars().take(kept).chain(suggestion.insert.chars()).collect();
        if kept == 0 && !matches!(suggestion.kind, Kind::Abbreviation | Kind::Sentence) {
            self.predictor.observe_choice(typed, &suggestion.insert);
        }
        match suggestion.kind {
            Kind::Modifier => self.passed.choose(written),
            _ => self.close_word(first_word(written.trim_start()), true),
        }
    }

    /// The message is finished. It stays context for the conversation.
    pub fn finish(&mut self, message: &str) {
        let last = std::mem::take(&mut self.last).before_caret;
        // The window finishes only the sentences that are new.
        let text = if message.starts_with(&last) { message } else { &last };
        if let Some(word) = self.passed.typed_out(text, true) {
            self.close_word(word, false);
        }
        self.predictor.finish(message);
        (self.passed, self.is_current) = (PassedBars::default(), false);
    }
}
