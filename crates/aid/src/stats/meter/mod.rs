//! Turns the acts of a real typist into counts. Time is an argument, from a clock that never
//! goes back.

mod offers;
mod review;
mod stopwatch;
mod utterances;

use std::time::Duration;

use language::text::open_word;

use offers::{Offers, WordEnding};
pub use review::{Review, Reviewer};
use stopwatch::Stopwatch;
use utterances::Utterances;
pub use utterances::words_of;

use super::Counts;
use crate::session::message::Written;
use crate::session::{Bar, Kind, Message};

/// What the typist has just done to the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act<'a> {
    /// `Message::type_char`, once for each character.
    Letter(char),
    /// `Message::take`, with this slot of the bar that was seen.
    Slot(usize),
    /// `Message::add_phrase`.
    Phrase(&'a str),
    /// A deletion, an undo, a discard, or a move of the caret.
    Correction,
    Paste,
}

/// A step toward an act, for those who cannot press its key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeterInput {
    SwitchPress,
    DwellSelection,
}

/// Each call returns the counts that it adds.
#[derive(Default)]
pub struct Meter {
    stopwatch: Stopwatch,
    offers: Offers,
    utterances: Utterances,
    /// What is about to cause an act.
    input: Option<MeterInput>,
}

/// What has changed in the message since it was last looked at.
fn news(message: &mut Message) -> Counts {
    let [before, now] = message.report_keys();
    Counts {
        typed: now.typed - before.typed,
        selections: now.selections - before.selections,
        corrections: now.corrections - before.corrections,
        phrases: now.phrases - before.phrases,
        needed: now.needed - before.needed,
        shortcut_characters: now.shortcut_characters - before.shortcut_characters,
        shortcut_keys: now.shortcut_keys - before.shortcut_keys,
        ..Counts::default()
    }
}

impl Meter {
    pub fn input(&mut self, now: Duration, input: MeterInput) -> Counts {
        self.stopwatch.input(now);
        self.input = Some(input);
        match input {
            MeterInput::SwitchPress => Counts { switch_presses: 1, ..Counts::default() },
            MeterInput::DwellSelection => Counts { dwell_selections: 1, ..Counts::default() },
        }
    }

    /// What the typist has chosen was nothing that writes.
    pub fn not_writing(&mut self) {
        self.stopwatch.forget_inputs();
    }

    /// Returns nothing for an act without an effect, which neither starts nor extends the time.
    pub fn act(
        &mut self,
        now: Duration,
        act: Act,
        message: &mut Message,
        seen: &Bar,
    ) -> Option<Counts> {
        let mut counts = news(message);
        if counts == Counts::default() && act != Act::Paste {
            self.input = None;
            self.not_writing();
            return None;
        }
        let before_caret = message.before_caret();
        match act {
            Act::Letter(_) if counts.typed == 0 => {}
            Act::Letter(letter) if open_word(before_caret).is_empty() => {
                let text = before_caret.strip_suffix(letter).unwrap_or(before_caret);
                self.offers.close_typed(text, Some(letter), &mut counts);
            }
            Act::Letter(_) => self.offers.pass(before_caret, seen),
            Act::Slot(slot) if counts.selections > 0 => self.take(slot, seen, &mut counts),
            Act::Phrase(_) => counts.shortcuts = counts.phrases,
            Act::Slot(_) | Act::Correction | Act::Paste => {}
        }
        let is_writing = act != Act::Paste && counts.shortcuts == 0;
        if let Some(time) = self.stopwatch.act(now).filter(|_| is_writing) {
            counts.active_ms = time.as_millis().try_into().unwrap_or(i64::MAX);
            counts.timed_characters = counts.needed;
        }
        Some(self.credit_input(counts))
    }

    fn take(&mut self, slot: usize, seen: &Bar, counts: &mut Counts) {
        if let Some(count) = counts.slots.get_mut(slot) {
            *count += 1;
        }
        let kind = seen.get(slot).map(|offer| offer.kind);
        counts.shortcuts = matches!(kind, Some(Kind::Abbreviation | Kind::Sentence)).into();
        if let Some((start, word)) = offers::word_of(seen, slot) {
            self.offers.close((start, &word), WordEnding::Slot, counts);
        }
    }

    fn credit_input(&mut self, mut counts: Counts) -> Counts {
        let characters = counts.needed + counts.shortcut_characters;
        match self.input.take() {
            Some(MeterInput::SwitchPress) => counts.switch_characters = characters,
            Some(MeterInput::DwellSelection) => counts.dwell_characters = characters,
            None => {}
        }
        counts
    }

    /// A stored phrase was said without going through the message.
    pub fn phrase_said(&mut self, phrase: &str) -> Counts {
        self.stopwatch.stop();
        let shortcut_characters = phrase.chars().count() as i64;
        let said = Counts { phrases: 1, shortcuts: 1, shortcut_keys: 1, ..Counts::default() };
        let words = words_of(phrase).len() as i64;
        self.credit_input(Counts { shortcut_characters, words, phrase_words: words, ..said })
    }

    /// The counts of language, and the new words. Due before `finish`.
    pub fn utterances(&mut self, message: &Message) -> (Counts, Vec<String>) {
        let mut counts = Counts::default();
        let words = self.utterances.finish(message, &mut counts);
        (counts, words)
    }

    /// Another message takes this one's place.
    pub fn interrupt(&mut self) {
        *self = Self { utterances: std::mem::take(&mut self.utterances), ..Self::default() };
    }

    /// Also returns what there is to review. Text that was finished before counts no more.
    pub fn finish(&mut self, message: &mut Message) -> (Counts, Written) {
        let (mut counts, written) = (news(message), message.written());
        self.offers.close_typed(message.before_caret(), None, &mut counts);
        counts.messages = message.has_unsettled_text().into();
        message.settle();
        self.stopwatch.stop();
        (self.credit_input(counts), written)
    }

    /// Leaves all that has happened to the message uncounted, now and later.
    pub fn overlook(&mut self, message: &mut Message) {
        message.settle();
        message.report_keys();
        self.interrupt();
    }
}
