//! What the aid does by itself in a frame: the workers' news, the settings, and speech.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::effect::Effect;
use super::state::{Aid, Launch};
use crate::learning::LearningNews;
use crate::notice::Notice;
use crate::phrases::RecordedPhrases;
use crate::profile::{BACKUP_EXTENSION, Settings};
use crate::session::BarSettings;
use crate::stats::Moment;
use crate::stats::timing::Pace;

/// Who has taken files that were dropped on the window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DroppedAs {
    Backup,
    Texts,
}

impl Aid {
    /// Begins a frame. All input until the next one counts as having come at this time.
    pub fn advance(&mut self, now: Moment) {
        self.now = now.elapsed;
        let LearningNews { mut notices, remember, trained } =
            self.learning.poll(&mut self.prediction);
        self.settings.model = remember.unwrap_or(self.settings.model);
        if trained {
            self.assessment.trained(now);
        }
        if let Some(folder) = self.profiles.poll(&mut notices) {
            self.switch_profile(folder, now);
        }
        self.notices.extend(notices);
        let access = self.typing.own_access.as_ref().unwrap_or(&self.settings.access).clone();
        let settings = Settings { private: self.is_private(), access, ..self.settings.clone() };
        self.assessment.recorder.set_pace(Pace::of(&self.settings.access));
        self.notices.extend(self.assessment.poll(now, &settings, &self.learning));
        self.notices.extend(self.profile.errors().map(Notice::Profile));
        self.notices.extend(self.prediction.take_first_death().then_some(Notice::PredictionFailed));
        self.voice.model = self.learning.model().cloned();
        self.configure_bar();
        self.watch_trial();
        self.watch_task();
        self.typing.conversation.follow(self.voice.is_speaking(), self.now);
    }

    /// Moves speech on, and saves the voice and the phrases. Unlike a frame, this is also due while
    /// the window is hidden, and so goes by a clock of its own. Returns how soon it is due again.
    pub fn keep_speaking(&mut self, now: Instant) -> Option<Duration> {
        self.notices.extend(self.voice.poll(now, &self.profile));
        if self.voice.keep_calling(now) {
            (self.ports.tone)();
        }
        self.phrases.poll(&self.profile);
        Some(self.voice.deadline()?.saturating_duration_since(now))
    }

    pub fn drop_files(&mut self, paths: Vec<PathBuf>) -> Option<DroppedAs> {
        let first = paths.first()?;
        self.settings.looks.panel_folded = false;
        Some(if first.extension().is_some_and(|end| end.eq_ignore_ascii_case(BACKUP_EXTENSION)) {
            self.profiles.proposed_backup = Some(first.clone());
            DroppedAs::Backup
        } else {
            self.learning.texts.add(paths);
            DroppedAs::Texts
        })
    }

    fn switch_profile(&mut self, folder: PathBuf, now: Moment) {
        self.save_changes();
        let is_restore = self.profile.folder() == Some(&folder);
        let is_writing = !self.typing.message().text().is_empty() || !self.saved.message.is_empty();
        let typing = (is_restore && is_writing).then(|| std::mem::take(&mut self.typing));
        let mut effects = self.take_effects();
        effects.extend(self.typing.is_floating().then_some(Effect::Enlarge));
        effects.push(Effect::ProfileOpened);
        let launch = Launch { profile: Some(folder), access: None, ..self.launch.clone() };
        // A restore opens the same folder again, which must be let go of first.
        let nothing = Launch { profile: None, model: None, ..launch.clone() };
        *self = Self::open(nothing, self.ports.clone(), now);
        *self = Self::open(launch, self.ports.clone(), now);
        if let Some(typing) = typing {
            self.typing = typing;
            // The restored settings hold, not those from before a copy task.
            self.typing.own_access = None;
        }
        self.effects = effects;
        (self.ports.wake)();
    }

    /// Passes on what the settings and a copy task ask of the bar.
    fn configure_bar(&mut self) {
        self.prediction.set_settings(BarSettings { slots: self.slots(), ..self.settings.bar() });
        let offered =
            std::mem::replace(&mut self.offers_shortcuts, self.typing.copying().is_none());
        let has_new_phrases = self.phrases.take_shortcuts().is_some();
        if has_new_phrases {
            self.voice.recordings =
                RecordedPhrases::new(self.phrases.book(), self.profile.folder());
        }
        if has_new_phrases || offered != self.offers_shortcuts {
            let shortcuts = self.offers_shortcuts.then(|| self.phrases.book().shortcuts());
            self.prediction.set_shortcuts(shortcuts.unwrap_or_default());
        }
    }
}
