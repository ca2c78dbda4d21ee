//! The message on screen and its bar. What an edit means for the rest of the aid is handed back.

mod draft;

pub use self::draft::MessageDraft;

use std::time::Duration;

use crate::action::{CaretTarget, MessageEdit};
use crate::locale::tr;
use crate::notice::Notice;
use crate::prediction::PredictionWorker;
use crate::session::{Bar, Message, Motion, Suggestion};
use crate::stats::Act;

/// The characters up to which text is pasted. Every key costs time in the message's length.
const LONGEST_MESSAGE: usize = 100_000;

pub fn too_long() -> Notice {
    Notice::worded(|language| {
        let limit = language.count(LONGEST_MESSAGE as u64);
        let details = tr!(language, "message-too-long-details", limit);
        (tr!(language, "message-too-long"), details)
    })
}

/// What the last act was, where that shows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Last {
    #[default]
    Other,
    Copied,
    /// Undo takes it back.
    Forgot,
}

/// What an edit leaves for others to do.
pub enum EditOutcome {
    Taken(Suggestion),
    Copied(String),
}

#[derive(Default)]
pub struct Editor {
    pub draft: MessageDraft,
    /// The bar on screen. Presses refer to it, never to one that has yet to be drawn.
    bar: Bar,
    /// That bar as it was predicted, while Shift recases it.
    unshifted: Option<Bar>,
    /// The next one, while the typist is choosing from that.
    next_bar: Option<Bar>,
    /// The typist has done something that changes the bar, though not the text.
    bar_is_outdated: bool,

    last: Last,
    forgotten: Vec<String>,
}

impl Editor {
    pub fn resumed(text: &str) -> Self {
        Self { draft: MessageDraft::resumed(text), ..Self::default() }
    }

    pub fn message(&self) -> &Message {
        &self.draft.message
    }

    pub fn bar(&self) -> &Bar {
        &self.bar
    }

    pub fn can_undo(&self) -> bool {
        self.last == Last::Forgot || self.message().can_undo()
    }

    pub fn has_room_for(&self, pasted: &str) -> bool {
        let (text, selection) = (self.message().text(), self.message().selection());
        let parts = [&text[..selection.start], pasted, &text[selection.end..]];
        parts.into_iter().flat_map(str::chars).nth(LONGEST_MESSAGE).is_none()
    }

    pub fn has_copied(&self) -> bool {
        self.last == Last::Copied
    }

    pub fn last_forgotten(&self) -> Option<&str> {
        self.forgotten.last().map(String::as_str)
    }

    pub fn just_forgotten(&self) -> Option<&str> {
        self.last_forgotten().filter(|_| self.last == Last::Forgot)
    }

    /// Shows another draft, and returns the one that was shown.
    pub fn exchange(&mut self, draft: MessageDraft) -> MessageDraft {
        (self.bar_is_outdated, self.last) = (true, Last::Other);
        std::mem::replace(&mut self.draft, draft)
    }

    /// Asks for the bar, and says whether a new one is on screen now. `must_wait` is told
    /// whether the present one still fits.
    pub fn refresh_bar(
        &mut self,
        prediction: &mut PredictionWorker,
        now: Duration,
        must_wait: impl Fn(bool) -> bool,
    ) -> bool {
        let (text, tail) = (self.draft.message.before_caret(), self.draft.message.tail());
        prediction.ask(text, tail, now);
        let waiting = self.next_bar.take().filter(|bar| bar.before_caret == text);
        self.next_bar = prediction.reply(now).or(waiting);
        let fits = self.bar.before_caret == text
            && self.bar.offers().next().is_some()
            && !self.bar_is_outdated;
        let Some(bar) = self.next_bar.take_if(|_| !must_wait(fits)) else { return false };
        self.bar_is_outdated = false;
        let earlier = std::mem::replace(&mut self.bar, bar);
        self.unshifted.take().unwrap_or(earlier).suggestions != self.bar.suggestions
    }

    /// Has the bar show what would be written with the on-screen Shift on, or off.
    pub fn follow_shift(&mut self, shift: bool) {
        if shift && self.unshifted.is_none() {
            let shifted = self.bar.shifted();
            self.unshifted = Some(std::mem::replace(&mut self.bar, shifted));
        } else if let Some(bar) = self.unshifted.take_if(|_| !shift) {
            self.bar = bar;
        }
    }

    /// Whether undo would take a forgetting back, rather than an edit.
    pub fn has_just_forgotten(&self) -> bool {
        self.last == Last::Forgot
    }

    /// `count` gets each act right after it, with the message and the bar that was on screen.
    pub fn edit(
        &mut self,
        edit: MessageEdit,
        private: bool,
        count: impl FnMut(Act, &mut Message, &Bar),
    ) -> Option<EditOutcome> {
        self.last = Last::Other;
        let (before, is_undo) = (self.message().text().to_owned(), edit == MessageEdit::Undo);
        let outcome = self.change(edit, count);
        self.draft.changed(&before, is_undo, private);
        outcome
    }

    fn change(
        &mut self,
        edit: MessageEdit,
        mut count: impl FnMut(Act, &mut Message, &Bar),
    ) -> Option<EditOutcome> {
        let (message, mut act, mut outcome) = (&mut self.draft.message, Act::Correction, None);
        match &edit {
            MessageEdit::Type(text) => {
                for letter in text.chars() {
                    message.type_char(letter);
                    count(Act::Letter(letter), message, &self.bar);
                }
                return None;
            }
            MessageEdit::Paste(text) => {
                let before = (message.text().len(), message.selection());
                message.paste(text);
                if (message.text().len(), message.selection()) == before {
                    return None;
                }
                act = Act::Paste;
            }
            MessageEdit::Phrase(text) => {
                message.add_phrase(text);
                act = Act::Phrase(text);
            }
            &MessageEdit::Take(slot) => {
                message.take(&self.bar.edit_for(slot, message.before_caret())?);
                outcome = self.bar.get(slot).cloned().map(EditOutcome::Taken);
                (act, self.bar_is_outdated) = (Act::Slot(slot), true);
            }
            MessageEdit::Copy => {
                let selected = &message.text()[message.selection()];
                let text = if selected.is_empty() { message.text().trim_end() } else { selected };
                if text.is_empty() {
                    return None;
                }
                self.last = Last::Copied;
                return Some(EditOutcome::Copied(text.to_owned()));
            }
            MessageEdit::Cut if message.selection().is_empty() => return None,
            MessageEdit::Cut => {
                outcome = Some(EditOutcome::Copied(message.text()[message.selection()].to_owned()));
                message.delete(Motion::Left);
            }
            MessageEdit::Delete(reach) => message.delete(*reach),
            MessageEdit::DeleteSentence => message.delete_sentence(),
            MessageEdit::Move { to: CaretTarget::Text(motion), select: true } => {
                message.select(*motion)
            }
            MessageEdit::Move { to: CaretTarget::Text(motion), select: false } => {
                message.move_caret(*motion)
            }
            // Only a layout knows the rows, and turns these into places in the text.
            MessageEdit::Move { .. } => return None,
            MessageEdit::SelectAll => message.select_all(),
            MessageEdit::Undo => message.undo(),
            MessageEdit::Discard => message.discard(),
        }
        count(act, message, &self.bar);
        outcome
    }

    /// Marks the message as finished, and returns the sentences that were not so before.
    pub fn finish(&mut self) -> Option<String> {
        self.last = Last::Other;
        self.draft.finish().inspect(|_| self.bar_is_outdated = true)
    }

    pub fn clear(&mut self, private: bool) {
        let text = self.message().text().to_owned();
        self.draft.message.clear();
        self.draft.changed(&text, false, private);
    }

    pub fn forget(&mut self, word: String) {
        self.forgotten.push(word);
        (self.bar_is_outdated, self.last) = (true, Last::Forgot);
    }

    /// Takes the last forgetting back, and returns its word.
    pub fn remember(&mut self) -> Option<String> {
        (self.bar_is_outdated, self.last) = (true, Last::Other);
        self.forgotten.pop()
    }
}
