//! Carrying out the typist's actions.

use aid::access::keyboard::Key;
use aid::session::Motion;

use super::action::{Action, Change, Edit, Goal};
use super::compact::Compact;
use super::draft::Draft;
use super::views::View;
use super::{Around, Typing, editor};
use crate::ui::clinic::CopyStep;
use crate::ui::voice::Floating;

impl Typing {
    pub(super) fn act(&mut self, action: Action, around: &mut Around) {
        let was_calling = around.voice.calling().is_some();
        around.voice.end_call();
        around.context.request_repaint();
        self.cued = None;
        let view = self.view;
        let is_edit = matches!(action, Action::Edit(_));
        match action {
            Action::Edit(edit) => self.edit(edit, around),
            Action::Key(key) => {
                if let Some(edit) = self.keyboard.press(key).and_then(edit_of) {
                    self.edit(edit, around);
                }
            }
            Action::Finish => self.finish(true, around),
            Action::Speak => self.speak(around),
            Action::Say(phrase) => {
                around.voice.say(&phrase);
                around.clinic.phrase_said(&phrase);
                self.view = View::Writing;
            }
            Action::WritePhrases(writes) => self.writes_phrases = writes,
            Action::KeepPhrase => {
                around.voice.keep_phrase(self.message().text().trim());
                let category = around.voice.phrasebook().categories.iter().rposition(|category| {
                    category
                        .phrases
                        .iter()
                        .any(|phrase| phrase.text == self.message().text().trim())
                });
                self.view =
                    category.map_or(View::Writing, |category| View::Phrases { category, page: 0 });
            }
            Action::Stop => around.voice.stop(),
            Action::Repeat => around.voice.repeat(),
            Action::Call => around.voice.call(),
            Action::Show(view) => self.view = view,
            Action::TurnPages(pages) => self.reader.turn(pages),
            Action::Escape => self.escape(was_calling, around),
            Action::CloseNotice => around.notices.close(),
            Action::Forget(word) => {
                self.editor.forget(word, around);
                self.view = View::Writing;
            }
            Action::Remember => {
                self.editor.remember(around);
                self.view = View::Writing;
            }
            Action::Change(change) => self.change(change, around),
            Action::PauseDwell(paused) => self.selector.dwell_paused = paused,
            Action::Float(floats) => self.float(floats, around),
            Action::MoveWindow => {
                self.compact.iter_mut().for_each(|compact| compact.change_sides(around.context))
            }
            Action::PauseTask(paused) => around.clinic.copy_pause(paused),
            Action::StopTask => around.clinic.copy_stop(),
        }
        self.follow_task(around);
        self.writes_phrases &= self.view != View::Writing;
        // A letter from a physical keyboard must not pull the highlight from under a switch.
        if !is_edit || self.view != view {
            self.selector.start_over();
        }
    }

    pub fn floating(&self) -> Option<&Floating> {
        self.compact.as_ref()?.floating.as_ref()
    }

    fn escape(&mut self, was_calling: bool, around: &mut Around) {
        if was_calling || around.voice.is_speaking() {
            around.voice.stop();
        } else if self.shows_notice(around) {
            around.notices.close();
        } else if self.view != View::Writing {
            self.view = View::Writing;
        } else if self.is_compact() {
            self.float(false, around);
        } else {
            Self::focus_call(around.context);
        }
    }

    fn edit(&mut self, edit: Edit, around: &mut Around) {
        let view = self.view;
        if let (View::Guide(_), Edit::Move { to, .. }) = (view, &edit) {
            let is_onward = matches!(
                to,
                Goal::RowBelow | Goal::RowEnd | Goal::Text(Motion::End | Motion::Right)
            );
            return self.reader.turn(if is_onward { 1 } else { -1 });
        }
        if view != View::Partner {
            self.view = View::Writing;
        }
        match (&edit, view, self.copying()) {
            (&Edit::Take(slot), View::Forget, _) => {
                return self
                    .editor
                    .word_in(slot)
                    .into_iter()
                    .for_each(|word| self.editor.forget(word, around));
            }
            // A slot that is not on screen is not taken.
            (Edit::Take(_), ..) if view != View::Writing => return self.view = View::Writing,
            (&Edit::Take(slot), _, task)
                if slot >= task.map_or(around.settings.bar().slots, |task| task.slots) =>
            {
                return;
            }
            (Edit::Paste(_), _, Some(_)) => return,
            (Edit::Paste(text), ..) if !self.editor.has_room_for(text) => {
                return around.notices.push(editor::too_long());
            }
            _ => {}
        }
        let before = self.message().text().to_owned();
        let reaches_further = before.is_empty() && edit == Edit::Delete(Motion::Left);
        self.editor.edit(edit, around);
        match self.compact.as_mut().and_then(|compact| compact.floating.as_mut()) {
            Some(floating) if reaches_further => floating.edit(1, ""),
            Some(floating) => floating.retype(&before, self.editor.message().text()),
            None => {}
        }
    }

    fn finish(&mut self, clear: bool, around: &mut Around) {
        if self.copying().is_none() {
            self.editor.finish(clear, around);
        } else if clear && !self.message().text().is_empty() {
            around.clinic.copy_done(&mut self.editor.draft.message);
        }
        // The text stays in the other program, so undo must not write it there again.
        if clear && self.floating().is_some() {
            self.editor.exchange(Draft::default());
        }
    }

    fn speak(&mut self, around: &mut Around) {
        let text = self.message().text().trim();
        if !text.is_empty() && self.copying().is_none() {
            around.voice.say(text);
            self.finish(around.settings.clear_after_speaking && self.view != View::Partner, around);
        }
    }

    fn change(&mut self, change: Change, around: &mut Around) {
        let settings = &mut *around.settings;
        match change {
            Change::Turn(knob, turns) => knob.turn(settings, turns),
            Change::SpeechRate(turns) => around.voice.turn_rate(turns),
            Change::Volume(turns) => around.voice.turn_volume(turns),
            Change::Theme(theme) => settings.looks.theme = theme,
            Change::KeySize(size) => settings.looks.key_size = size,
            Change::Private => settings.private ^= true,
            Change::Panel => settings.looks.panel_folded ^= true,
            Change::FullScreen => settings.looks.full_screen ^= true,
            Change::Keyboard => settings.access.hide_keyboard ^= true,
        }
        if self.view == View::Menu {
            self.view = View::Writing;
        }
    }

    fn float(&mut self, floats: bool, around: &mut Around) {
        self.view = View::Writing;
        if let Some(compact) = self.compact.take() {
            compact.end(around.context);
            self.take_own_back();
        }
        if floats {
            self.shrink(Compact::start(around));
        }
    }

    /// The other program may not have got the text, so it joins the typist's own message.
    pub(super) fn stop_floating_and_keep_text(&mut self, around: &mut Around) {
        let written = self.floating().map(|_| self.message().text().to_owned());
        self.act(Action::Float(false), around);
        if let Some(text) = written.filter(|text| !text.is_empty()) {
            let gap = if self.message().text().is_empty() { "" } else { "\n" };
            self.editor.draft.message.move_caret(Motion::End);
            self.act(Edit::Paste(format!("{gap}{text}")).into(), around);
        }
    }

    fn shrink(&mut self, compact: Compact) {
        if compact.floating.is_some() {
            self.put_own_aside(Draft::default());
        }
        self.compact = Some(compact);
    }

    /// Floats above a program that only the test sees.
    #[cfg(test)]
    pub fn pretend_floating(&mut self, context: &egui::Context) {
        self.shrink(Compact::new(context, Some(Floating::pretend(context))));
    }

    fn put_own_aside(&mut self, other: Draft) {
        self.own = Some(self.editor.exchange(other));
    }

    /// Returns the draft that had its place.
    fn take_own_back(&mut self) -> Option<Draft> {
        self.own.take().map(|own| self.editor.exchange(own))
    }

    /// Gives each sentence of a copy task a draft of its own, and a pause the typist's.
    pub(super) fn follow_task(&mut self, around: &mut Around) {
        let step = around.clinic.copy_step();
        if step == self.task {
            return;
        }
        let copy = self.take_own_back().or(self.paused_copy.take());
        let number = |step: &Option<CopyStep>| step.as_ref().map(|step| step.number);
        let copy = copy.filter(|_| number(&step) == number(&self.task));
        self.task = step;
        if self.copying().is_some() {
            self.put_own_aside(copy.unwrap_or_default());
        } else {
            self.paused_copy = copy;
        }
        self.view = View::Writing;
        self.selector.start_over();
        around.context.request_repaint();
    }
}

fn edit_of(key: Key) -> Option<Edit> {
    let move_by = |motion| Edit::Move { to: Goal::Text(motion), select: false };
    match key {
        Key::Char(sign) => Some(Edit::Type(sign.into())),
        Key::Backspace => Some(Edit::Delete(Motion::Left)),
        Key::Left => Some(move_by(Motion::Left)),
        Key::Right => Some(move_by(Motion::Right)),
        Key::Shift | Key::Page => None,
    }
}
