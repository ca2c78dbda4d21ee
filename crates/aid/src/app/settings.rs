//! The settings that the typist changes, and the trial of those that could lock them out.

use std::time::Duration;

use super::effect::Effect;
use super::state::Aid;
use crate::access::Trial;
use crate::action::{SettingChange, View};
use crate::profile::Settings;

/// How often the time that is left of a trial is drawn.
const COUNTDOWN: Duration = Duration::from_secs(1);

impl Aid {
    pub(super) fn change(&mut self, change: SettingChange) {
        // The change is to their own access, not to the set-up of a copy task.
        self.assessment.copy_pause(true);
        self.follow_task();
        let before = self.settings.access.clone();
        let settings = &mut self.settings;
        match change {
            SettingChange::Turn(setting, turns) => setting.turn(settings, turns),
            SettingChange::SpeechRate(turns) => self.voice.turn_rate(turns),
            SettingChange::Volume(turns) => self.voice.turn_volume(turns),
            SettingChange::Theme(theme) => settings.looks.theme = theme,
            SettingChange::KeySize(size) => settings.looks.key_size = size,
            SettingChange::Private => settings.private ^= true,
            SettingChange::Panel => settings.looks.panel_folded ^= true,
            SettingChange::FullScreen => settings.looks.full_screen ^= true,
            SettingChange::Keyboard => settings.access.hide_keyboard ^= true,
            SettingChange::PhrasesStayOpen => settings.phrases_stay_open ^= true,
            SettingChange::Method(method) => settings.access.method = method,
            SettingChange::Order(order) => settings.access.order = Some(order),
            SettingChange::TwoSwitches(two) => settings.access.scan.two_switches = two,
            SettingChange::SpokenCues => settings.access.scan.spoken_cues ^= true,
            SettingChange::KeyboardAsGroup => settings.access.scan.keyboard_as_group ^= true,
        }
        if settings.access != before && change != SettingChange::Keyboard {
            self.typing.applied_advice.clear();
            let before = self.typing.trial.take().map_or(before, |trial| trial.before);
            let trial = Trial::new(before, settings.access.clone(), self.now);
            self.typing.trial = Some(trial).filter(|trial| trial.before != trial.tried);
        }
        if self.typing.view == View::Menu {
            self.typing.view = View::Writing;
        }
    }

    pub(super) fn end_trial(&mut self, keeps: bool) {
        match self.typing.trial.take() {
            Some(trial) if !keeps => self.settings.access = trial.before,
            _ => self.typing.view = View::Writing,
        }
        self.typing.selector.start_over();
    }

    /// Once a frame.
    pub(super) fn watch_trial(&mut self) {
        // A helper who changes the access in the side panel has taken over.
        self.typing.trial.take_if(|trial| trial.tried != self.settings.access);
        match &self.typing.trial {
            Some(trial) if self.now >= trial.until => self.end_trial(false),
            Some(_) => self.effects.push(Effect::WakeWithin(COUNTDOWN)),
            None => {}
        }
    }

    /// Without what is on trial or set by a copy task, so that a restart cannot make it last.
    pub(super) fn lasting_settings(&self) -> Settings {
        let own = self.typing.own_access.as_ref().unwrap_or(&self.settings.access);
        let access = self.typing.trial.as_ref().map_or(own, |trial| &trial.before);
        Settings { access: access.clone(), ..self.settings.clone() }
    }
}
