//! The bar: what to offer for the text before the caret, given what was offered before.

use language::model::Model;
use language::personal::Personal;
use language::predict::{Candidate, Predictor, Typed, Wanted, Weights, is_head_length};
use language::text::{ends_in_punctuation, fold, normalize, open_word};

use super::slots::{Filling, Offer};
use super::{BarSettings, Kind, OfferAgain, Shortcuts, Suggestion};

/// A word counts as overlooked when it holds this share of all candidates,
const OVERLOOKED_SHARE: f32 = 0.7;
/// this many bars have gone by since it was first shown,
const OVERLOOKED_BARS: usize = 3;
/// and taking it still saves typing this many letters.
const OVERLOOKED_LETTERS: usize = 3;

/// A bar that was shown for the open word.
struct Shown {
    typed: String,
    offers: Vec<Offer>,
}

pub struct Suggester {
    predictor: Predictor,
    settings: BarSettings,
    shortcuts: Shortcuts,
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
        Self {
            predictor,
            settings,
            shortcuts: Shortcuts::default(),
            before: String::new(),
            shown: Vec::new(),
            chosen: Vec::new(),
        }
    }

    pub fn set_model(&mut self, model: Model) {
        self.predictor.set_model(model);
    }

    /// Replaces what was learned. It may have been built on another model.
    pub fn set_personal(&mut self, personal: Personal) {
        self.predictor.set_personal(personal);
    }

    /// For adding, correcting and forgetting words, and for learning many messages at once.
    pub fn personal_mut(&mut self) -> &mut Personal {
        self.predictor.personal_mut()
    }

    /// Learns a finished message. Without this, [`Self::finish`] teaches nothing.
    pub fn learn(&mut self, message: &str) {
        self.personal_mut().learn(message);
    }

    pub fn set_shortcuts(&mut self, shortcuts: Shortcuts) {
        self.shortcuts = shortcuts;
    }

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
        // Only a letter passes a bar over. A jump means that the text was replaced.
        let is_step = self
            .shown
            .last()
            .is_some_and(|bar| typed.chars().count() == bar.typed.chars().count() + 1);
        if !is_step || self.settings.offer_again == OfferAgain::Always {
            self.shown.clear();
        }
    }

    fn overlooked<'a>(&self, words: &'a [Candidate], typed: &str) -> Option<&'a str> {
        let best = words.first().filter(|_| self.settings.offer_again == OfferAgain::Overlooked)?;
        let first_shown = self
            .shown
            .iter()
            .position(|bar| bar.offers.iter().any(|offer| offer.text == best.text))?;
        let is_overlooked = best.probability
            > OVERLOOKED_SHARE * words.iter().map(|word| word.probability).sum::<f32>()
            && first_shown + OVERLOOKED_BARS <= self.shown.len()
            && best.text.chars().count() >= typed.chars().count() + OVERLOOKED_LETTERS;
        is_overlooked.then_some(&best.text)
    }

    fn offers(&mut self, before: &str, typed: &str, slots: usize) -> Vec<Offer> {
        if slots == 0 {
            return Vec::new();
        }
        let phrases = self.settings.phrases;
        let (chosen, folded) = (self.chosen.last().map_or("", String::as_str), fold(typed));
        let passed: Vec<&Offer> = self.shown.iter().flat_map(|bar| &bar.offers).collect();
        let still_matching =
            passed.iter().filter(|offer| fold(&offer.text).starts_with(&folded)).count();
        let wanted = Wanted { barred: still_matching, count: slots };
        let candidates =
            self.predictor.candidates(before, Typed { text: typed, chosen: chosen.len() }, wanted);

        let overlooked = self.overlooked(&candidates.words, typed);
        let is_barred = |kind, text: &str| {
            let was_passed = passed.iter().any(|offer| offer.kind == kind && offer.text == text);
            let can_follow =
                chosen.is_empty() || text.strip_prefix(chosen).is_some_and(is_head_length);
            !can_follow || (was_passed && overlooked != Some(text))
        };
        Filling { predictor: &self.predictor, typed, slots, phrases, is_barred: &is_barred }
            .fill(&candidates)
    }

    pub fn suggest(&mut self, before_caret: &str) -> Vec<Suggestion> {
        let written = open_word(before_caret);
        let (before, typed) =
            (&before_caret[..before_caret.len() - written.len()], &*normalize(written));
        self.follow(before, typed);
        let mut room = self.settings.slots;
        let [expansion, completion] =
            [Shortcuts::expansion, Shortcuts::completion].map(|shortcut| {
                let found = shortcut(&self.shortcuts, before_caret).filter(|_| room > 0);
                found.inspect(|_| room -= 1)
            });
        let offers = self.offers(before, typed, room);

        // What was taken from the bar stays, unless it was typed with combining marks.
        let kept = self
            .chosen
            .last()
            .map(String::as_str)
            .filter(|chosen| written.starts_with(chosen))
            .unwrap_or_default();
        let delete = written[kept.len()..].chars().count();
        let gap = if written.is_empty() && ends_in_punctuation(before) { " " } else { "" };
        let suggestion = |offer: &Offer| {
            let text = offer.text.strip_prefix(kept).unwrap_or(&offer.text);
            let (label, insert) = match offer.kind {
                Kind::Modifier => (format!("{text}_"), format!("{gap}{text}")),
                _ => (text.to_owned(), format!("{gap}{text} ")),
            };
            Suggestion { kind: offer.kind, label, delete, insert }
        };
        let suggestions =
            expansion.into_iter().chain(offers.iter().map(suggestion)).chain(completion).collect();
        self.shown.push(Shown { typed: typed.to_owned(), offers });
        suggestions
    }

    /// Notes that a suggestion of the last bar was taken.
    pub fn taken(&mut self, suggestion: &Suggestion) {
        let Some(bar) = self.shown.last() else { return };
        let kept = bar.typed.chars().count().saturating_sub(suggestion.delete);
        if kept == 0 && !matches!(suggestion.kind, Kind::Abbreviation | Kind::Sentence) {
            self.predictor.observe_choice(&bar.typed, &suggestion.insert);
        }
        if suggestion.kind == Kind::Modifier {
            self.chosen
                .push(bar.typed.chars().take(kept).chain(suggestion.insert.chars()).collect());
            // The typist may have meant one of the whole words, and now looks for its head.
            self.shown.clear();
        }
    }

    /// The message is finished. It stays context for the conversation.
    pub fn finish(&mut self, message: &str) {
        self.predictor.finish(message);
        self.shown.clear();
        self.chosen.clear();
    }
}
