//! The numbers that can be adjusted, with their limits. The side panel and the typist's own
//! tiles change the same ones.

use std::ops::RangeInclusive;

use crate::locale::{Language, tr};
use crate::profile::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberSetting {
    Step,
    FirstStep,
    BarStep,
    Rounds,
    DwellTime,
    Grace,
    Hold,
    CallHold,
    Pause,
    TextSize,
    Slots,
}

impl NumberSetting {
    /// Settings from a file may be beyond what anybody can use, or change back.
    pub fn limit_all(settings: &mut Settings) {
        use NumberSetting::*;
        for setting in [
            Step, FirstStep, BarStep, Rounds, DwellTime, Grace, Hold, CallHold, Pause, TextSize,
            Slots,
        ] {
            setting.turn(settings, 0);
        }
    }

    pub fn value(self, settings: &mut Settings) -> &mut u32 {
        let access = &mut settings.access;
        match self {
            Self::Step => &mut access.scan.step_ms,
            Self::FirstStep => &mut access.scan.first_ms,
            Self::BarStep => &mut access.scan.bar_ms,
            Self::Rounds => &mut access.scan.rounds,
            Self::DwellTime => &mut access.dwell.time_ms,
            Self::Grace => &mut access.dwell.grace_ms,
            Self::Hold => &mut access.tremor.hold_ms,
            Self::CallHold => &mut access.scan.call_hold_ms,
            Self::Pause => &mut access.tremor.pause_ms,
            Self::TextSize => &mut settings.looks.text_percent,
            Self::Slots => &mut settings.slots,
        }
    }

    /// The limits, and the size of one turn from `value`.
    pub fn scale(self, value: u32) -> (RangeInclusive<u32>, u32) {
        let time_step = if value > 2000 { 250 } else { 100 };
        match self {
            Self::Step | Self::DwellTime => (200..=10_000, time_step),
            Self::FirstStep | Self::BarStep | Self::Grace => (0..=5000, 150),
            Self::Rounds => (1..=10, 1),
            Self::Hold => (0..=3000, 50),
            Self::CallHold => (0..=15_000, 1000),
            Self::Pause => (0..=5000, time_step),
            Self::TextSize => (80..=160, 10),
            Self::Slots => (0..=Settings::default().slots, 1),
        }
    }

    pub fn turn(self, settings: &mut Settings, turns: i32) {
        let value = self.value(settings);
        let (limits, step) = self.scale(*value);
        let turned = value.saturating_add_signed(turns * step.cast_signed());
        *value = turned.clamp(*limits.start(), *limits.end());
    }

    pub fn name(self, language: Language) -> &'static str {
        match self {
            Self::Step => tr!(language, "adjust-step-time"),
            Self::FirstStep => tr!(language, "adjust-first-item-time"),
            Self::BarStep => tr!(language, "adjust-suggestions-time"),
            Self::Rounds => tr!(language, "adjust-rounds"),
            Self::DwellTime => tr!(language, "adjust-dwell-time"),
            Self::Grace => tr!(language, "adjust-grace-time"),
            Self::Hold => tr!(language, "adjust-hold-time"),
            Self::CallHold => tr!(language, "adjust-call-hold"),
            Self::Pause => tr!(language, "adjust-pause-time"),
            Self::TextSize => tr!(language, "adjust-text-size"),
            Self::Slots => tr!(language, "adjust-slots"),
        }
    }

    pub fn written(self, value: u32, language: Language) -> String {
        match self {
            Self::Rounds | Self::Slots => value.to_string(),
            Self::CallHold if value == 0 => tr!(language, "adjust-off").to_owned(),
            Self::TextSize => language.percent(value.into()),
            _ => format!("{value}\u{a0}ms"),
        }
    }
}
