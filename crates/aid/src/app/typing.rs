//! The typist's side of the aid: the message, the view, and how tiles are being chosen.

use std::time::Duration;

use super::clinician::AppliedAdvice;
use super::conversation::Conversation;
use super::entries::EntryEdit;
use crate::access::keyboard::Keyboard;
use crate::access::{Access, Board, Filter, Highlight, Switch, SwitchHold, Trial, Verdict};
use crate::action::{Action, CaretTarget, MessageEdit, PhraseUse, View};
use crate::assessment::CopyStep;
use crate::editor::{Editor, MessageDraft};
use crate::floating::{Floating, OtherProgram};
use crate::guide::GuidePosition;
use crate::input::{FocusWatch, Press, Selector};
use crate::session::{Message, Motion};
use crate::tiles::Tile;

#[derive(Default)]
pub struct Typing {
    pub editor: Editor,
    pub view: View,
    pub phrase_use: PhraseUse,
    pub(super) conversation: Conversation,
    /// The phrase or abbreviation whose text the editor holds.
    pub(super) entry: Option<EntryEdit>,
    /// The stored message that the typist is asked about.
    pub(super) proposed_deletion: String,
    /// Where the caret was, in characters, before the partner view was scrolled.
    caret_before_scrolling: Option<usize>,
    pub(super) trial: Option<Trial>,
    pub(super) hold: SwitchHold,
    /// The press that began the hold has changed the message.
    pub(super) hold_has_written: bool,
    pub keyboard: Keyboard,
    pub guide: GuidePosition,
    pub filter: Filter<Switch, Press>,
    pub focus: FocusWatch,
    pub selector: Selector,
    /// The tiles as they were last drawn, which is what presses refer to.
    pub board: Board<Tile>,
    /// The typist's own message, while a copy task, an entry or another program has the editor.
    own: Option<MessageDraft>,
    pub task: Option<CopyStep>,
    /// The half-copied sentence of a paused task.
    paused_copy: Option<MessageDraft>,
    /// The typist's own access, while a copy task has set another.
    pub(super) own_access: Option<Access>,
    /// When the text last changed, or a step of a copy task began.
    pub(super) last_written: Duration,
    /// The latest is the last.
    pub(super) applied_advice: Vec<AppliedAdvice>,
    pub floating: Option<Floating>,
    pub cued: Option<Highlight>,
}

impl Typing {
    pub fn resume(text: &str) -> Self {
        Self { editor: Editor::resumed(text), ..Self::default() }
    }

    pub fn message(&self) -> &Message {
        self.editor.message()
    }

    /// What is to come back after a restart.
    pub fn unfinished(&self) -> &str {
        self.own.as_ref().unwrap_or(&self.editor.draft).unfinished()
    }

    /// The sentence being copied, unless the task is paused.
    pub fn copying(&self) -> Option<&CopyStep> {
        self.task.as_ref().filter(|task| !task.paused)
    }

    pub fn view(&self) -> View {
        self.view
    }

    pub fn selector(&self) -> &Selector {
        &self.selector
    }

    pub fn last_verdict(&self) -> Option<Verdict> {
        self.filter.last_verdict()
    }

    pub fn is_floating(&self) -> bool {
        self.floating.is_some()
    }

    pub fn other_program(&self) -> Option<&dyn OtherProgram> {
        self.floating.as_ref()?.other_program.as_deref()
    }

    pub fn follows_keyboard(&self) -> bool {
        self.floating.as_ref().is_some_and(|floating| floating.follows_keyboard)
    }

    /// The typist's own message, while it is put aside.
    pub(super) fn own_text(&self) -> &str {
        self.own.as_ref().map_or("", |own| own.message.text())
    }

    /// For the side panel, which does not get in the way of a copy task, whose clock is running.
    pub fn open(&mut self, view: View) {
        if self.copying().is_none() {
            self.view = view;
            self.selector.start_over();
        }
    }

    /// Scrolling moves the caret. After doing so for a partner, writing goes on where it was.
    pub(super) fn keep_caret_for_writing(&mut self, action: &Action) {
        let scrolls = matches!(
            action,
            Action::Edit(MessageEdit::Move {
                to: CaretTarget::PageAbove | CaretTarget::PageBelow,
                ..
            })
        );
        if scrolls && self.view == View::Partner {
            let caret = self.message().before_caret().chars().count();
            self.caret_before_scrolling.get_or_insert(caret);
        } else if let Some(caret) = self.caret_before_scrolling.take() {
            self.editor.draft.message.move_caret(Motion::To(caret));
        }
    }

    pub(super) fn put_own_aside(&mut self, other: MessageDraft) {
        self.own = Some(self.editor.exchange(other));
    }

    /// Returns the draft that had its place.
    pub(super) fn take_own_back(&mut self) -> Option<MessageDraft> {
        self.own.take().map(|own| self.editor.exchange(own))
    }

    /// Gives each sentence of a copy task a draft of its own, and a pause the typist's.
    /// Says whether the step has changed.
    pub(super) fn follow_task(&mut self, step: Option<CopyStep>) -> bool {
        if step == self.task {
            return false;
        }
        if self.entry.take().is_some() {
            self.take_own_back();
        }
        let copy = self.take_own_back().or(self.paused_copy.take());
        let attempt = |step: &Option<CopyStep>| step.as_ref().map(|step| step.attempt);
        let copy = copy.filter(|_| attempt(&step) == attempt(&self.task));
        self.task = step;
        if self.copying().is_some() {
            self.put_own_aside(copy.unwrap_or_default());
        } else {
            self.paused_copy = copy;
        }
        self.view = View::Writing;
        self.selector.start_over();
        true
    }
}
