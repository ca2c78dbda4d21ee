//! Keeping the bar's text and the other program's the same, or knowing that they are not.

use super::state::Aid;
use crate::action::{MessageEdit, View};
use crate::editor::MessageDraft;
use crate::floating::{CaretPlace, OtherProgram, Stroke, Typed, strokes};
use crate::session::Motion;

/// Stands for text that was not seen. After it, no capital comes by itself.
const ELLIPSIS: &str = "… ";
const UNSEEN: CaretPlace = CaretPlace::Unseen { ends_sentence: false };

impl Aid {
    fn caret_place(&self) -> Option<CaretPlace> {
        self.typing.other_program().and(self.typing.floating.as_ref()).map(|it| it.place)
    }

    /// Drops the bar's text, which stays in the other program, so undo must not write it again.
    fn begin_at(&mut self, place: CaretPlace) {
        let text = if place == CaretPlace::AfterSpace { ELLIPSIS } else { "" };
        self.typing.editor.exchange(MessageDraft::resumed(text));
        self.typing.floating.iter_mut().for_each(|floating| floating.place = place);
    }

    fn send(&self, strokes: Vec<Stroke>) {
        self.typing.other_program().into_iter().for_each(|other| other.send(strokes.clone()));
    }

    /// Notes a stroke that is no part of the bar's text.
    fn pass_over(&mut self, stroke: Stroke) {
        let has_ended = self.caret_place() == Some(CaretPlace::Unseen { ends_sentence: true });
        self.begin_at(match stroke {
            Stroke::Enter | Stroke::Tab => CaretPlace::Start,
            Stroke::Letter(' ') if has_ended => CaretPlace::Start,
            Stroke::Letter(' ') => CaretPlace::AfterSpace,
            Stroke::Letter('.' | '!' | '?') => CaretPlace::Unseen { ends_sentence: true },
            _ => UNSEEN,
        });
    }

    pub(super) fn strike(&mut self, stroke: Stroke) {
        if self.caret_place().is_some() {
            if !self.typing.floating.as_ref().is_some_and(|it| it.is_place_unseen()) {
                self.finish(false);
            }
            self.send(vec![stroke]);
            self.pass_over(stroke);
        }
    }

    /// Carries out an edit that reaches beyond the bar's text, and says whether it was one.
    pub(super) fn edit_unseen_text(&mut self, edit: &MessageEdit) -> bool {
        let Some(place) = self.caret_place() else { return false };
        let is_unseen = matches!(place, CaretPlace::Unseen { .. });
        let strokes = match edit {
            MessageEdit::Delete(Motion::Left) if self.typing.message().text().is_empty() => {
                vec![Stroke::Backspace]
            }
            MessageEdit::Move { .. } | MessageEdit::SelectAll => Vec::new(),
            _ if !is_unseen => return false,
            MessageEdit::Type(text) | MessageEdit::Paste(text) => Stroke::of_text(text).collect(),
            MessageEdit::Phrase(text) => Stroke::of_text(&format!("{text} ")).collect(),
            _ => Vec::new(),
        };
        for stroke in strokes {
            self.send(vec![stroke]);
            self.pass_over(stroke);
        }
        true
    }

    /// Sends what has changed since the bar's text read `before`.
    pub(super) fn send_change(&mut self, before: &str) {
        let Some(place) = self.caret_place() else { return };
        let now = self.typing.message().text().to_owned();
        if place == CaretPlace::AfterSpace {
            let seen = |text: &str| text.strip_prefix('…').unwrap_or_default().to_owned();
            self.send(strokes(&seen(before), &seen(&now)));
            if !now.starts_with(ELLIPSIS) {
                self.begin_at(UNSEEN);
            }
            return;
        }
        if place == CaretPlace::AfterMessage && !now.is_empty() {
            if !now.starts_with(|c: char| c.is_whitespace() || ".,;:!?)".contains(c)) {
                self.send(vec![Stroke::Letter(' ')]);
            }
            self.typing.floating.iter_mut().for_each(|it| it.place = CaretPlace::Start);
        }
        self.send(strokes(before, &now));
    }

    /// Finish has emptied the bar, which read `finished`. At an unseen place it vouches for it.
    pub(super) fn begin_next_message(&mut self, finished: &str) {
        let Some(place) = self.caret_place() else { return };
        let needs_space = finished.ends_with(|c: char| !c.is_whitespace())
            || (finished.is_empty() && place == CaretPlace::AfterMessage);
        self.begin_at(if needs_space { CaretPlace::AfterMessage } else { CaretPlace::Start });
    }

    /// Types the message of the large window, which stays there too.
    pub(super) fn send_own_message(&mut self) {
        let own = self.typing.own_text().trim_end().to_owned();
        self.typing.view = View::Writing;
        if self.caret_place().is_some() && !own.is_empty() {
            let text = self.typing.message().text();
            let needs_space = text.ends_with(|c: char| !c.is_whitespace())
                || self.caret_place() == Some(CaretPlace::AfterMessage);
            self.finish(false);
            self.send(needs_space.then_some(Stroke::Letter(' ')).into_iter().collect());
            self.send(Stroke::of_text(&own).collect());
            self.begin_at(CaretPlace::AfterMessage);
        }
    }

    pub(super) fn follow_keyboard(&mut self, follows: bool) {
        let Some(place) = self.caret_place() else { return };
        self.typing.other_program().into_iter().for_each(|other| other.follow(follows));
        self.typing.floating.iter_mut().for_each(|it| it.follows_keyboard = follows);
        self.typing.view = View::Writing;
        if !follows {
            self.voice.forget_last();
            let is_empty = self.typing.message().text().is_empty();
            self.begin_at(if is_empty { place } else { UNSEEN });
        }
    }

    /// Takes in what was typed past the bar. Nothing of it is counted, spoken or kept.
    pub(super) fn watch_other_program(&mut self) {
        for typed in self.typing.other_program().map(OtherProgram::typed).unwrap_or_default() {
            match typed {
                Typed::Stroke(stroke) if self.typing.follows_keyboard() => self.see(stroke),
                _ => self.begin_at(UNSEEN),
            }
        }
    }

    fn see(&mut self, stroke: Stroke) {
        let before = self.typing.message().text().to_owned();
        let (place, editor) = (self.caret_place(), &mut self.typing.editor);
        let mut apply = |edit| drop(editor.edit(edit, true, |_, _, _| {}));
        match (place, stroke) {
            (Some(CaretPlace::Unseen { .. }), _) => self.pass_over(stroke),
            (Some(CaretPlace::AfterMessage), _) => {
                self.begin_at(CaretPlace::Unseen { ends_sentence: true });
                self.pass_over(stroke);
            }
            // A mark takes back the space that came with a slot.
            (_, Stroke::Letter(mark @ ('.' | ',' | ';' | ':' | '!' | '?' | ' '))) => {
                apply(MessageEdit::Type(mark.into()));
                self.send_change(&format!("{before}{mark}"));
            }
            (_, Stroke::Letter(letter)) => apply(MessageEdit::Paste(letter.into())),
            (_, Stroke::Backspace) if !before.is_empty() && before != ELLIPSIS => {
                apply(MessageEdit::Delete(Motion::Left))
            }
            _ => self.pass_over(stroke),
        }
    }
}
