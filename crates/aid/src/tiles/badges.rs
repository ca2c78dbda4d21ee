//! The modes that are on, as the badges beside the message name them.

use std::time::Duration;

use crate::assessment::CopyStep;
use crate::locale::{Language, tr};

/// What is on, in words.
#[derive(Clone, Copy)]
pub struct Modes<'a> {
    pub private: bool,
    /// The message was written in private mode, which is off by now.
    pub stays_private: bool,
    pub follows_keyboard: bool,
    pub logs_words: bool,
    pub task: Option<&'a CopyStep>,
    pub dwell_paused: bool,
    pub scan_rests: bool,
    /// Another program has the keyboard.
    pub switch_is_unheard: bool,
    /// Until a change of access goes back.
    pub trial_left: Option<Duration>,
    pub edits_entry: bool,
    pub forgotten: Option<&'a str>,
}

impl Modes<'_> {
    pub fn badges(self, language: Language) -> Vec<String> {
        let fixed = [
            (self.private, tr!(language, "banner-private")),
            (self.stays_private, tr!(language, "banner-stays-private")),
            (self.logs_words && !self.private, tr!(language, "banner-word-log")),
            (self.follows_keyboard, tr!(language, "banner-follows-keyboard")),
            (self.edits_entry, tr!(language, "banner-entry")),
            (self.dwell_paused, tr!(language, "banner-dwell-paused")),
            (self.scan_rests && !self.switch_is_unheard, tr!(language, "banner-switch-starts")),
            (self.switch_is_unheard, tr!(language, "banner-click-for-switch")),
        ];
        let fixed = fixed.into_iter().filter(|badge| badge.0);
        let task = self.task.map(|CopyStep { number, total, paused, .. }| match (paused, number) {
            (true, _) => tr!(language, "banner-task-paused").to_owned(),
            (false, None) => tr!(language, "banner-task-practice").to_owned(),
            (false, Some(number)) => tr!(language, "banner-task-position", number, total),
        });
        let forgotten = self.forgotten.map(|word| tr!(language, "banner-forgotten", word));
        let trial =
            self.trial_left.map(|left| tr!(language, "banner-trial", seconds = left.as_secs()));
        fixed.map(|(_, label)| label.to_owned()).chain(task).chain(forgotten).chain(trial).collect()
    }
}
