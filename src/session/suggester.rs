//! The bar: what to offer for the text before the caret, given what was offered before.

use super::slots::{Filling, Offer, SHORTEST_HEAD};
use super::{Kind, Suggestion};
use crate::model::Model;
use crate::predict::{Predictor, Typed, Weights};
use crate::text::{fold, normalize, open_word};

/// Candidates beyond the slots: they tell what a modifier would add.
const SPARE_CANDIDATES: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BarSettings {
    pub slots: usize,
    /// Whether a word that was passed over may be offered again within the same word.
    pub repeat_passed_over: bool,
    /// Whether a slot may hold two words.
    pub phrases: bool,
}

impl Default for BarSettings {
    fn default() -> Self {
        Self { slots: 7, repeat_passed_over: false, phrases: true }
    }
}

/// A bar that was shown for the open word.
struct Shown {
    typed: String,
    offers: Vec<Offer>,
}

pub(crate) struct Suggester {
    predictor: Predictor,
    settings: BarSettings,
    /// The text before the open word.
    before: String,
    /// The bars that the typist has passed over in this word, and last the present one.
    shown: Vec<Shown>,
    /// The open word as it stood after each modifier that was taken.
    chosen: Vec<String>,
}

impl Suggester {
    pub fn new(model: Model, settings: BarSettings) -> Self {
        Self::with_weights(model, settings, Weights::default())
    }

    pub fn with_weights(model: Model, settings: BarSettings, weights: Weights) -> Self {
        let predictor = Predictor::new(model, weights);
        Self { predictor, settings, before: String::new(), shown: Vec::new(), chosen: Vec::new() }
    }

    #[cfg(feature = "window")]
    pub fn set_model(&mut self, model: Model) {
        self.predictor = Predictor::new(model, *self.predictor.weights());
    }

    #[cfg(feature = "window")]
    pub fn set_settings(&mut self, settings: BarSettings) {
        self.settings = settings;
    }

    /// Drops what no longer leads up to the open word.
    fn follow(&mut self, before: &str, typed: &str) {
        if self.before != before {
            before.clone_into(&mut self.before);
            self.shown.clear();
            self.chosen.clear();
        }
        self.chosen.retain(|chosen| typed.starts_with(chosen));
        let folded = fold(typed);
        self.shown.retain(|bar| {
            folded.strip_prefix(&fold(&bar.typed)).is_some_and(|added| !added.is_empty())
        });
        // After a jump of several letters nobody can have read the last bar.
        let is_step = |bar: &Shown| typed.chars().count() == bar.typed.chars().count() + 1;
        if self.chosen.last().is_none_or(|chosen| chosen != typed) {
            self.shown.pop_if(|bar| !is_step(bar));
        }
    }

    pub fn suggest(&mut self, before_caret: &str) -> Vec<Suggestion> {
        let written = open_word(before_caret);
        let (before, typed) =
            (&before_caret[..before_caret.len() - written.len()], &*normalize(written));
        self.follow(before, typed);
        let BarSettings { slots, repeat_passed_over, phrases } = self.settings;
        let chosen = self.chosen.last().map_or("", String::as_str);
        let folded = fold(typed);
        let passed = self.shown.iter().filter(|_| !repeat_passed_over).flat_map(|bar| &bar.offers);
        let passed: Vec<&Offer> = passed.collect();
        let still_matching =
            passed.iter().filter(|offer| fold(&offer.text).starts_with(&folded)).count();
        let count = slots + SPARE_CANDIDATES + still_matching;
        let candidates =
            self.predictor.candidates(before, Typed { text: typed, chosen: chosen.len() }, count);

        let is_barred = |kind, text: &str| {
            let is_no_head = text.strip_prefix(chosen).is_none_or(|head| {
                head.chars().count() < SHORTEST_HEAD && !matches!(head, "ei" | "öl")
            });
            (!chosen.is_empty() && is_no_head)
                || passed.iter().any(|offer| offer.kind == kind && offer.text == text)
        };
        let offers = Filling {
            predictor: &self.predictor,
            typed,
            slots: slots.max(1),
            phrases,
            is_barred: &is_barred,
        }
        .fill(&candidates);
        let delete = written.chars().count().saturating_sub(chosen.chars().count());
        let suggestion = |offer: &Offer| {
            let text = offer.text.strip_prefix(chosen).unwrap_or(&offer.text);
            let (label, insert) = match offer.kind {
                Kind::Modifier => (format!("{text}_"), text.to_owned()),
                Kind::Word | Kind::Phrase => (text.to_owned(), format!("{text} ")),
            };
            Suggestion { kind: offer.kind, label, delete, insert }
        };
        let suggestions = offers.iter().map(suggestion).collect();
        self.shown.push(Shown { typed: typed.to_owned(), offers });
        suggestions
    }

    /// Notes that a suggestion of the last bar was taken.
    pub fn taken(&mut self, suggestion: &Suggestion) {
        let Some(bar) = self.shown.last() else { return };
        let chosen = self.chosen.last().map_or("", String::as_str);
        if chosen.is_empty() {
            self.predictor.observe_choice(&bar.typed, &suggestion.insert);
        }
        if suggestion.kind == Kind::Modifier {
            self.chosen.push(format!("{chosen}{}", suggestion.insert));
        }
    }

    /// The message is finished. It stays context for the conversation.
    pub fn finish(&mut self, message: &str) {
        self.predictor.finish(message);
        self.shown.clear();
        self.chosen.clear();
    }
}
