//! The way of a key press, from top to bottom:
//!
//! 1. `input`: the tremor filter decides whether it counts, and the selector which action it means.
//! 2. `act`: the action is applied. It is counted, spoken and learned on the way.
//! 3. `refresh`: the next bar is asked for, and the tiles are built anew.
//! 4. `save_changes`: what has changed goes to the profile.

use std::time::Duration;

use super::effect::Effect;
use super::state::Aid;
use super::typing::Typing;
use crate::access::SwitchHold;
use crate::access::keyboard::Key;
use crate::action::{Action, CaretTarget, MessageEdit, PhraseUse, View};
use crate::editor::{EditOutcome, too_long};
use crate::floating::Stroke;
use crate::input::{Input, Layout, Point, Press, has_key_switch, switch_press};
use crate::locale::Language;
use crate::profile::ATTENTION;
use crate::session::Motion;
use crate::tiles::cue;

/// Often enough for the progress of a hold to look steady.
const HOLD_FRAME: Duration = Duration::from_millis(50);

impl Aid {
    // 1. Input becomes an action.

    /// Says whether it was a press that counts at once.
    pub fn input(&mut self, input: Input, layout: &mut dyn Layout) -> bool {
        self.watch_other_program();
        let (tremor, now) = (self.settings.access.tremor, self.now);
        while let Some(held) = self.typing.filter.ripe(tremor, now) {
            self.press(held, layout);
        }
        self.follow_hold(&input, layout);
        let filter = &mut self.typing.filter;
        match input {
            Input::Down { source, press, may_repeat } => {
                let counted = filter.press(source, press, may_repeat, tremor, now);
                return counted.map(|press| self.press(press, layout)).is_some();
            }
            Input::Tap(press) => {
                return filter.tap(tremor, now).then(|| self.press(press, layout)).is_some();
            }
            Input::Held(_) => {}
            Input::Up(source) => filter.release(&source, now),
            Input::AllUp => filter.release_all(),
            Input::PointerUp(at) => {
                if let Some(action) = self.typing.selector.pointer_up(at) {
                    self.choose(action, layout);
                }
            }
            Input::Drag(edit) => self.act(edit.into(), layout),
            Input::Window { pointer, has_focus } => {
                self.dwell(pointer, layout);
                self.keep_within_reach(pointer.is_some(), has_focus, layout);
            }
        }
        false
    }

    /// Calls for help once a switch has been held for long enough.
    fn follow_hold(&mut self, input: &Input, layout: &dyn Layout) {
        let typing = &mut self.typing;
        if typing.hold.is_due(&self.settings.access, self.now) {
            // The press that began the hold was not meant to write anything.
            if typing.hold_has_written {
                self.edit(MessageEdit::Undo, layout);
            }
            self.act(Action::Call, layout);
        }
        let typing = &mut self.typing;
        match input {
            Input::Down { source, press: Press::Select | Press::Next, .. } => {
                typing.hold_has_written &= !typing.hold.down(source, self.now);
            }
            Input::Held(source) if switch_press(source, &self.settings.access).is_some() => {
                typing.hold_has_written &= !typing.hold.down(source, self.now);
            }
            Input::Up(source) => typing.hold.up(source, self.now),
            Input::AllUp => typing.hold = SwitchHold::default(),
            _ => {}
        }
    }

    /// The scan stands still for speech, but not for a call, which has to be ended on purpose.
    fn is_held_by_speech(&self) -> bool {
        self.voice.is_speaking() && self.voice.calling().is_none()
    }

    fn press(&mut self, press: Press, layout: &mut dyn Layout) {
        let stops = self.is_held_by_speech() || self.typing.conversation.is_late_switch(self.now);
        let Typing { selector, board, editor, .. } = &mut self.typing;
        let access = &self.settings.access;
        if matches!(press, Press::Select | Press::Next) {
            self.assessment.switch_press();
        }
        let action = match press {
            Press::Key(action) => {
                self.effects.push(Effect::FocusMessage);
                return self.act(action, layout);
            }
            // The scan stands still for speech, so this is how a switch stops it.
            Press::Select | Press::Next if stops && !access.scan.two_switches => Some(Action::Stop),
            Press::Select => {
                let (action, timed) = selector.select(board, access, self.now);
                timed.into_iter().for_each(|press| self.assessment.scan_press(press));
                action
            }
            Press::Next => return selector.next(board, access),
            Press::PointerDown(at) if layout.is_on_message(at) => {
                layout.press_message(at, editor.message()).map(Action::from)
            }
            Press::PointerDown(at) => return selector.pointer_down(at, board, layout),
            Press::Tile(place) => board.get(place).and_then(|tile| tile.action.clone()),
        };
        if let Some(action) = action {
            self.choose(action, layout);
        }
    }

    /// A tile has been chosen.
    fn choose(&mut self, action: Action, layout: &dyn Layout) {
        let action = self.typing.conversation.meant(action, &self.settings.access, self.now);
        let repeats = action.repeats();
        self.act(action, layout);
        if repeats {
            self.typing.selector.offer_again();
        }
    }

    fn dwell(&mut self, pointer: Option<Point>, layout: &dyn Layout) {
        let (Typing { selector, board, filter, .. }, access) =
            (&mut self.typing, &self.settings.access);
        let selected = selector.dwell(pointer, board, layout, access, self.now);
        self.effects.extend(selector.next_dwell_frame().map(Effect::WakeWithin));
        if let Some(action) = selected
            && filter.tap(access.tremor, self.now)
        {
            self.assessment.dwell_selection();
            self.choose(action, layout);
        }
    }

    /// A switch that no longer reaches the window cannot ask for anything, so the aid does.
    fn keep_within_reach(&mut self, has_pointer: bool, has_focus: bool, layout: &dyn Layout) {
        if self.must_stop_floating(has_pointer) {
            // The other program may not have got the text, so it joins the typist's own message.
            let written =
                self.typing.other_program().map(|_| self.typing.message().text().to_owned());
            let may_be_kept = !self.typing.follows_keyboard();
            self.act(Action::Float(false), layout);
            if let Some(text) = written.filter(|text| may_be_kept && !text.is_empty()) {
                let gap = if self.typing.message().text().is_empty() { "" } else { "\n" };
                self.typing.editor.draft.message.move_caret(Motion::End);
                self.act(MessageEdit::Paste(format!("{gap}{text}")).into(), layout);
            }
        }
        let needs_focus =
            has_key_switch(&self.settings.access) && self.typing.other_program().is_none();
        if self.typing.focus.watch(needs_focus && !has_focus, self.now) {
            self.effects.push(Effect::FocusWindow);
        }
    }

    // 2. The action is applied.

    fn act(&mut self, action: Action, layout: &dyn Layout) {
        let was_calling = self.voice.calling().is_some();
        if was_calling {
            self.stop_speaking();
        }
        if action != Action::Stop {
            self.typing.conversation.shown = None;
        }
        (self.ports.wake)();
        self.typing.cued = None;
        self.typing.keep_caret_for_writing(&action);
        let (view, is_edit) = (self.typing.view, matches!(action, Action::Edit(_)));
        let repeats = action.repeats();
        if !matches!(action, Action::Edit(_) | Action::Key(_) | Action::ReplaceWord) {
            self.assessment.recorder.not_writing();
        }
        match action {
            Action::Edit(edit) => self.edit(edit, layout),
            Action::Key(Key::Left) if self.typing.other_program().is_some() => {
                self.strike(Stroke::Left)
            }
            Action::Key(Key::Right) if self.typing.other_program().is_some() => {
                self.strike(Stroke::Right)
            }
            Action::Key(key) => {
                if let Some(edit) = self.typing.keyboard.press(key).and_then(MessageEdit::of_key) {
                    self.edit(edit, layout);
                }
            }
            Action::Finish if self.typing.entry.is_some() => self.end_entry(true),
            Action::Finish => self.finish(true),
            Action::Speak => self.speak(false),
            Action::SpeakAll => self.speak(true),
            Action::ReplaceWord => {
                self.edit(MessageEdit::Delete(Motion::WordLeft), layout);
                self.typing.view = View::Writing;
            }
            Action::Say(phrase) => self.say_phrase(phrase),
            Action::UsePhrases(phrase_use) => self.typing.phrase_use = phrase_use,
            Action::Entry(entry, change) => self.change_entry(entry, change),
            Action::EndEntry(stores) => self.end_entry(stores),
            Action::RestoreEntry => self.phrases.take_back(),
            Action::ProposeDeletion(text) => {
                (self.typing.proposed_deletion, self.typing.view) = (text, View::DeleteMessage);
            }
            Action::DeleteMessage(text) => {
                self.learning.remove_message(text);
                self.voice.forget_last();
                self.typing.view = View::Earlier { page: 0 };
            }
            Action::ChooseVoice(id) => {
                self.voice.settings.manner.voice = Some(id);
                self.voice.try_out();
            }
            Action::EndTrial(keeps) => self.end_trial(keeps),
            Action::KeepPhrase => {
                let category = self.phrases.keep_phrase(self.typing.message().text().trim());
                self.typing.view =
                    category.map_or(View::Writing, |category| View::Phrases { category, page: 0 });
            }
            Action::Stop | Action::EndCall => self.stop_speaking(),
            Action::Repeat => self.repeat(),
            Action::Call => {
                self.stop_speaking();
                self.voice.call();
            }
            Action::Show(View::Phrases { .. }) if self.typing.copying().is_some() => {}
            Action::Show(view) => {
                if view == (View::Voices { page: 0 }) {
                    self.voice.look_for_voices();
                }
                if self.typing.other_program().is_some() && self.typing.view == View::Writing {
                    self.typing.phrase_use = PhraseUse::Write;
                }
                self.typing.view = view;
            }
            Action::TurnPages(pages) => self.typing.guide.turn(pages),
            Action::Escape => self.escape(was_calling),
            Action::CloseNotice => self.notices.close(),
            Action::Forget(word) => {
                self.forget(word);
                self.typing.view = View::Writing;
            }
            Action::Remember => {
                self.remember();
                self.typing.view = View::Writing;
            }
            Action::Change(change) => self.change(change),
            Action::PauseDwell(paused) => self.typing.selector.dwell_paused = paused,
            Action::Float(floats) => self.float(floats),
            Action::Strike(stroke) => {
                self.strike(stroke);
                if !repeats {
                    self.typing.view = View::Writing;
                }
            }
            Action::SendOwnMessage => self.send_own_message(),
            Action::FollowKeyboard(follows) => self.follow_keyboard(follows),
            Action::MoveWindow => self.move_window(),
            Action::PauseTask(paused) => self.assessment.copy_pause(paused),
            Action::StopTask => self.assessment.copy_stop(),
        }
        self.follow_task();
        if self.typing.view == View::Writing {
            self.typing.phrase_use = PhraseUse::Say;
        }
        // A letter from a physical keyboard must not pull the highlight from under a switch.
        if !repeats && (!is_edit || self.typing.view != view) {
            self.typing.selector.start_over();
        }
    }

    /// Decides what an edit means in this view, and passes it on to another program.
    fn edit(&mut self, edit: MessageEdit, layout: &dyn Layout) {
        let view = self.typing.view;
        if let (View::Guide(_), MessageEdit::Move { to, .. }) = (view, &edit) {
            let is_onward = matches!(
                to,
                CaretTarget::RowBelow
                    | CaretTarget::RowEnd
                    | CaretTarget::Text(Motion::End | Motion::Right)
            );
            return self.typing.guide.turn(if is_onward { 1 } else { -1 });
        }
        let writes = matches!(edit, MessageEdit::Type(_) | MessageEdit::Phrase(_));
        if view != View::Partner && (view != View::Editing || writes) {
            self.typing.view = View::Writing;
        }
        if self.edit_unseen_text(&edit) {
            return;
        }
        let before = self.typing.message().text().to_owned();
        let (editor, is_undo) = (&self.typing.editor, edit == MessageEdit::Undo);
        match edit {
            MessageEdit::Take(slot) if view == View::Forget => {
                editor.bar().word_in(slot).into_iter().for_each(|word| self.forget(word))
            }
            // A slot that is not on screen is not taken.
            MessageEdit::Take(_) if !matches!(view, View::Writing | View::Editing) => {
                self.typing.view = View::Writing
            }
            MessageEdit::Take(slot) if slot >= self.slots() => {}
            MessageEdit::Paste(_) if self.typing.copying().is_some() => {}
            MessageEdit::Paste(text) if !editor.has_room_for(&text) => {
                self.notices.push(too_long())
            }
            MessageEdit::Undo if editor.has_just_forgotten() => self.remember(),
            MessageEdit::Move { to, select } => {
                let to = CaretTarget::Text(layout.motion_to(to, editor.message()));
                self.write(MessageEdit::Move { to, select });
            }
            edit => self.write(edit),
        }
        self.typing.hold_has_written = !is_undo && self.typing.message().text() != before;
        self.send_change(&before);
    }

    /// Changes the message, counts that, and speaks the word or sentence that it has ended.
    fn write(&mut self, edit: MessageEdit) {
        let private = self.is_private();
        let adds_text = matches!(edit, MessageEdit::Type(_) | MessageEdit::Take(_));
        let before_caret = self.typing.message().before_caret().to_owned();
        self.assessment.before_edit(self.typing.message());
        let outcome = self.typing.editor.edit(edit, private, |act, message, seen| {
            self.assessment.count(act, message, seen);
        });
        match outcome {
            Some(EditOutcome::Taken(suggestion)) => {
                self.typing.keyboard.shift = false;
                self.prediction.taken(suggestion);
            }
            Some(EditOutcome::Copied(text)) => self.effects.push(Effect::CopyToClipboard(text)),
            None => {}
        }
        if self.typing.message().before_caret() != before_caret {
            self.note_writing(adds_text);
        }
        if adds_text {
            self.voice.edited(&before_caret, self.typing.message().before_caret());
        }
    }

    /// Counts and learns what is new in the message, or ends the sentence of a copy task.
    pub(super) fn finish(&mut self, clear: bool) {
        let (private, is_copying) = (self.settings.private, self.typing.copying().is_some());
        let (keeps_nothing, editor) = (self.typing.follows_keyboard(), &mut self.typing.editor);
        let finished = editor.message().text().to_owned();
        let has_text = !finished.is_empty();
        if has_text && is_copying && clear {
            self.assessment.copy_done(&mut editor.draft.message);
        } else if has_text && !is_copying {
            self.assessment.finish(&mut editor.draft.message, &self.learning);
            if let Some(new) = editor.finish().filter(|_| !keeps_nothing) {
                if !private && !editor.draft.is_secret() {
                    self.learning.finished(&new);
                }
                // The conversation is forgotten when private mode ends, and must not get it back.
                if private || !editor.draft.is_secret() {
                    self.prediction.finish(&new);
                }
            }
            if clear {
                editor.clear(private);
                self.typing.hold_has_written = true;
            }
        }
        if clear {
            self.begin_next_message(&finished);
        }
    }

    fn forget(&mut self, word: String) {
        self.learning.forget(&word);
        self.typing.editor.forget(word);
    }

    fn remember(&mut self) {
        if let Some(word) = self.typing.editor.remember() {
            self.learning.take_back(&word);
        }
    }

    fn escape(&mut self, was_calling: bool) {
        if was_calling || self.voice.is_speaking() {
            self.stop_speaking();
        } else if self.notice().is_some() {
            self.notices.close();
        } else if self.typing.view != View::Writing {
            self.typing.view = View::Writing;
        } else if self.typing.entry.is_some() {
            self.end_entry(false);
        } else if self.typing.is_floating() {
            self.float(false);
        } else {
            self.effects.push(Effect::FocusCall);
        }
    }

    // 3. The bar and the tiles follow.

    /// Due after a frame's input, and before it is drawn.
    pub fn refresh(&mut self) {
        if self.follow_task() {
            (self.ports.wake)();
        }
        let held_until = self.typing.filter.deadline(self.settings.access.tremor);
        self.refresh_bar(held_until.is_some());
        self.typing.board = self.build_board(self.language());

        let is_held =
            self.is_held_by_speech() || held_until.is_some() || self.call_progress().is_some();
        let (typing, now) = (&mut self.typing, self.now);
        let hold = typing.hold.progress(&self.settings.access, now);
        self.effects.extend(hold.map(|_| Effect::WakeWithin(HOLD_FRAME)));
        let next_step = typing.selector.scan(&typing.board, &self.settings.access, is_held, now);
        self.effects.extend(next_step.map(|at| Effect::WakeAfter(at.saturating_sub(now))));
        let deadlines = [held_until, typing.focus.deadline(), self.prediction.deadline()];
        let first = deadlines.into_iter().flatten().min();
        self.effects.extend(first.map(|at| Effect::WakeWithin(at.saturating_sub(now))));
        self.speak_cue();
    }

    fn refresh_bar(&mut self, is_pressing: bool) {
        let Typing { editor, selector, view, keyboard, .. } = &mut self.typing;
        let shows_slots = matches!(view, View::Writing | View::Forget | View::Editing);
        let must_wait = |fits| shows_slots && (selector.holds_slots(fits) || (fits && is_pressing));
        if editor.refresh_bar(&mut self.prediction, self.now, must_wait) && shows_slots {
            selector.slots_changed();
        }
        editor.follow_shift(keyboard.shift && *view == View::Writing);
    }

    fn speak_cue(&mut self) {
        let highlight = self.typing.selector.highlight().filter(|_| !self.voice.is_speaking());
        if std::mem::replace(&mut self.typing.cued, highlight) != highlight
            && self.settings.access.scan.spoken_cues
        {
            // The voice is German, whatever the language of the window.
            let board = self.build_board(Language::German);
            if let Some(cue) = highlight.and_then(|highlight| cue(&board, highlight)) {
                self.voice.cue(cue);
            }
        }
    }

    // 4. What has changed is saved.

    /// Ends a frame.
    pub fn save_changes(&mut self) {
        if self.saved.settings.private && !self.settings.private {
            self.prediction.start_over(self.saved_attention);
            self.voice.forget_last();
        }
        if self.saved_attention != self.prediction.attention() && !self.settings.private {
            self.saved_attention = self.prediction.attention();
            self.profile.save(ATTENTION, &self.saved_attention);
        }
        let settings = self.lasting_settings();
        if self.saved.settings != settings {
            self.profile.save_settings(&settings);
            self.saved.settings = settings;
        }
        let text = if self.settings.private { "" } else { self.typing.unfinished() };
        if self.saved.message != text {
            text.clone_into(&mut self.saved.message);
            self.profile.save_message(text);
        }
    }
}
