//! The message on screen and its bar: editing, finishing and forgetting, and who is told of it.

use aid::profile::single_word;
use aid::session::{Bar, Kind, Message, Motion};
use egui::{Context, Pos2, Ui};
use language::text::open_word;

use super::Around;
use super::action::Edit;
use super::draft::Draft;
use super::message_view::{Look, MessageView};
use crate::ui::clinic::Act;
use crate::ui::notice::{Notice, say};
use crate::ui::work::Predictor;

/// The characters up to which text is pasted. Every key costs time in the message's length.
const LONGEST_MESSAGE: usize = 100_000;

pub(super) fn too_long() -> Notice {
    Notice::worded(|language| {
        let limit = language.count(LONGEST_MESSAGE as u64);
        let details = say!(
            language,
            "Eine Nachricht fasst {limit} Zeichen. Fügen Sie einen kürzeren Text ein.",
            "A message holds {limit} characters. Paste a shorter text.",
        );
        (language.pick("Der Text ist zu lang", "The text is too long"), details)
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

#[derive(Default)]
pub(super) struct Editor {
    pub draft: Draft,
    /// The bar on screen. Presses refer to it, never to one that has yet to be drawn.
    bar: Bar,
    /// The next one, while the typist is choosing from that.
    next_bar: Option<Bar>,
    /// The typist has done something that changes the bar, though not the text.
    bar_is_outdated: bool,
    view: MessageView,
    last: Last,
    forgotten: Vec<String>,
}

impl Editor {
    pub fn resumed(text: &str) -> Self {
        Self { draft: Draft::resumed(text), ..Self::default() }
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
    pub fn exchange(&mut self, draft: Draft) -> Draft {
        (self.bar_is_outdated, self.last) = (true, Last::Other);
        std::mem::replace(&mut self.draft, draft)
    }

    /// Asks for the bar, and says whether a new one is on screen now. `must_wait` is told
    /// whether the present one still fits.
    pub fn refresh_bar(
        &mut self,
        predictor: &mut Predictor,
        must_wait: impl Fn(bool) -> bool,
    ) -> bool {
        let text = self.draft.message.before_caret();
        predictor.ask(text);
        let waiting = self.next_bar.take().filter(|bar| bar.before_caret == text);
        self.next_bar = predictor.reply().or(waiting);
        let fits = self.bar.before_caret == text
            && !self.bar.suggestions.is_empty()
            && !self.bar_is_outdated;
        let Some(bar) = self.next_bar.take_if(|_| !must_wait(fits)) else { return false };
        self.bar_is_outdated = false;
        std::mem::replace(&mut self.bar, bar).suggestions != self.bar.suggestions
    }

    pub fn show(&mut self, ui: &mut Ui, look: Look) {
        self.view.show(ui, &self.draft.message, look);
    }

    /// The move of the caret that the pointer asks for, by going down `at` a place or by dragging.
    pub fn pointer_edit(&mut self, context: &Context, at: Option<Pos2>) -> Option<Edit> {
        match at {
            Some(at) => self.view.press(context, at, &self.draft.message),
            None => self.view.drag(context, &self.draft.message),
        }
    }

    pub fn edit(&mut self, edit: Edit, around: &mut Around) {
        if edit == Edit::Undo && self.last == Last::Forgot {
            return self.remember(around);
        }
        self.last = Last::Other;
        let before = self.message().text().to_owned();
        let (is_undo, writes) = (edit == Edit::Undo, matches!(edit, Edit::Type(_) | Edit::Take(_)));
        let before_caret = self.message().before_caret().to_owned();
        if let Some(act) = self.change(edit, around) {
            around.clinic.act(act, &mut self.draft.message, &self.bar);
        }
        self.draft.changed(&before, is_undo, around.settings.private);
        if writes {
            around.voice.edited(&before_caret, self.message().before_caret());
        }
    }

    /// Returns the act that is still to be counted.
    fn change(&mut self, edit: Edit, around: &mut Around) -> Option<Act<'static>> {
        let message = &mut self.draft.message;
        match edit {
            Edit::Type(text) => {
                for letter in text.chars() {
                    message.type_char(letter);
                    around.clinic.act(Act::Letter(letter), message, &self.bar);
                }
                return None;
            }
            Edit::Paste(text) => {
                message.paste(&text);
                return Some(Act::Paste);
            }
            Edit::Phrase(text) => {
                message.add_phrase(&text);
                around.clinic.act(Act::Phrase(&text), message, &self.bar);
                return None;
            }
            Edit::Take(slot) => {
                message.take(&self.bar.edit_for(slot, message.before_caret())?);
                around.predictor.taken(self.bar.suggestions[slot].clone());
                self.bar_is_outdated = true;
                return Some(Act::Slot(slot));
            }
            Edit::Copy => {
                let selected = &message.text()[message.selection()];
                let text = if selected.is_empty() { message.text().trim_end() } else { selected };
                if !text.is_empty() {
                    around.context.copy_text(text.to_owned());
                    self.last = Last::Copied;
                }
                return None;
            }
            Edit::Cut if message.selection().is_empty() => return None,
            Edit::Cut => {
                around.context.copy_text(message.text()[message.selection()].to_owned());
                message.delete(Motion::Left);
            }
            Edit::Delete(reach) => message.delete(reach),
            Edit::Move { to, select } => {
                let motion = self.view.motion_to(to, around.context, message);
                if select { message.select(motion) } else { message.move_caret(motion) }
            }
            Edit::SelectAll => message.select_all(),
            Edit::Undo => message.undo(),
            Edit::Discard => message.discard(),
        }
        Some(Act::Correction)
    }

    /// Counts and learns what is new in the message.
    pub fn finish(&mut self, clear: bool, around: &mut Around) {
        let text = self.message().text().to_owned();
        if text.is_empty() {
            return;
        }
        self.last = Last::Other;
        around.clinic.finish(&mut self.draft.message, around.care);
        if let Some(new) = self.draft.finish() {
            if !around.settings.private && !self.draft.is_secret() {
                around.care.finished(&new);
            }
            // The conversation is forgotten when private mode ends, and must not get it back.
            if around.settings.private || !self.draft.is_secret() {
                around.predictor.finish(&new);
            }
            self.bar_is_outdated = true;
        }
        if clear {
            self.draft.message.clear();
            self.draft.changed(&text, false, around.settings.private);
        }
    }

    /// The whole word that this slot would write or begin with, if it offers a word.
    pub fn word_in(&self, slot: usize) -> Option<String> {
        let offer = self.bar.suggestions.get(slot)?;
        let open = open_word(&self.bar.before_caret);
        let kept = open.chars().take(open.chars().count().saturating_sub(offer.delete));
        let word: String = kept.chain(offer.insert.split_whitespace().next()?.chars()).collect();
        single_word(&word)
            .filter(|_| matches!(offer.kind, Kind::Word | Kind::Modifier | Kind::Phrase))
    }

    pub fn forget(&mut self, word: String, around: &mut Around) {
        around.care.forget(&word);
        self.forgotten.push(word);
        (self.bar_is_outdated, self.last) = (true, Last::Forgot);
    }

    pub fn remember(&mut self, around: &mut Around) {
        if let Some(word) = self.forgotten.pop() {
            around.care.take_back(&word);
        }
        (self.bar_is_outdated, self.last) = (true, Last::Other);
    }
}
