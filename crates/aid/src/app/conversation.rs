//! Speaking the message and phrases, and what a press means around the end of the speech.

use std::time::Duration;

use super::state::Aid;
use crate::access::{Access, Method};
use crate::action::{Action, View};

/// For this long after the voice has ended, a tile may still be chosen for the Stop that lay there.
const LATE_STOP: Duration = Duration::from_secs(1);
/// The same for a single switch. It is shorter, as the scan has begun by then.
const LATE_SWITCH: Duration = Duration::from_millis(500);

#[derive(Default)]
pub(super) struct Conversation {
    /// The phrase that was said, until the typist does something else.
    pub shown: Option<String>,
    /// Speech that the typist has asked for is under way.
    is_speaking: bool,
    /// When that ended by itself.
    ended: Option<Duration>,
}

impl Conversation {
    /// Once a frame.
    pub fn follow(&mut self, voice_is_speaking: bool, now: Duration) {
        if self.is_speaking && !voice_is_speaking {
            (self.is_speaking, self.ended) = (false, Some(now));
        }
    }

    /// Whether a single switch is still meant to stop the voice.
    pub fn is_late_switch(&self, now: Duration) -> bool {
        self.ended.is_some_and(|ended| now < ended + LATE_SWITCH)
    }

    /// What was meant by choosing a tile with this action.
    pub fn meant(&self, action: Action, access: &Access, now: Duration) -> Action {
        let (has_replaced_stop, time) = match access.method {
            Method::Dwell => (action == Action::Speak, access.dwell.time_ms),
            Method::Direct | Method::Scan => (action == Action::Repeat, access.tremor.hold_ms),
        };
        let late = LATE_STOP + Duration::from_millis(time.into());
        let is_late = self.ended.is_some_and(|ended| now < ended + late);
        if has_replaced_stop && is_late { Action::Stop } else { action }
    }
}

impl Aid {
    pub(super) fn speak(&mut self, all: bool) {
        let text = self.typing.message().text().trim().to_owned();
        if text.is_empty() || self.typing.copying().is_some() {
            return;
        }
        // What a failing voice was given has not been heard.
        let all = all || self.voice.speaker().error().is_some();
        let new = self.typing.editor.draft.take_unspoken().filter(|_| !all);
        self.voice.say(&new.unwrap_or(text));
        self.typing.conversation.is_speaking = true;
        if self.typing.view == View::Menu {
            self.typing.view = View::Writing;
        }
        if self.typing.entry.is_none() {
            self.finish(self.settings.clear_after_speaking && self.typing.view != View::Partner);
        }
    }

    pub(super) fn say_phrase(&mut self, phrase: String) {
        self.voice.say(&phrase);
        self.assessment.phrase_said(&phrase);
        self.typing.conversation.is_speaking = true;
        self.typing.conversation.shown = Some(phrase);
        if !self.settings.phrases_stay_open {
            self.typing.view = View::Writing;
        }
    }

    pub(super) fn repeat(&mut self) {
        self.voice.repeat();
        self.typing.conversation.is_speaking = true;
        let said = self.voice.last_said();
        let is_in_sight = |said: &&str| self.typing.message().text().contains(said);
        self.typing.conversation.shown = said.filter(|said| !is_in_sight(said)).map(String::from);
    }

    pub(super) fn stop_speaking(&mut self) {
        self.voice.stop();
        (self.typing.conversation.is_speaking, self.typing.conversation.ended) = (false, None);
    }
}
