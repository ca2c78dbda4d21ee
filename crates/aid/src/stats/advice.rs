//! Settings that the typist's own figures speak for.

use jiff::ToSpan;
use jiff::civil::Date;

use super::figures::{PASSED_OVER, ratio};
use super::timing::{Pace, TimingCounts, milliseconds};
use super::{Counts, History, Period};
use crate::locale::{Language, tr};
use crate::number_setting::NumberSetting;
use crate::profile::Settings;
use crate::session::OfferAgain;

const DAYS: i64 = 30;
/// Of the step time, this share should go by until the press (Simpson et al., RESNA 2006).
const REACTION_SHARE: f64 = 0.65;
const LEAST_REACTIONS: i64 = 30;
const LEAST_DWELLS: i64 = 50;
/// It takes more to be sure that errors are rare than that they are common.
const DWELLS_TO_SHORTEN: i64 = 200;
const LEAST_OFFERS: i64 = 50;
/// In percent.
const MANY_ERRORS: f64 = 10.0;
const FEW_ERRORS: f64 = 2.0;
const MANY_PASSED_OVER: f64 = 30.0;
/// No shorter time is ever suggested.
const SHORTEST_MS: u32 = 400;
const MORE_READING_MS: u32 = 300;
const MOST_READING_MS: u32 = 1800;
const FEWER_SLOTS: usize = 4;

/// A setting with a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Adjustment {
    Number(NumberSetting, u32),
    OfferAgain(OfferAgain),
}

impl Adjustment {
    pub fn is_of_pace(self) -> bool {
        matches!(self, Self::Number(NumberSetting::Step | NumberSetting::DwellTime, _))
    }

    /// Returns the adjustment that takes it back.
    pub fn apply(self, settings: &mut Settings) -> Self {
        match self {
            Self::Number(setting, value) => {
                Self::Number(setting, std::mem::replace(setting.value(settings), value))
            }
            Self::OfferAgain(again) => {
                Self::OfferAgain(std::mem::replace(&mut settings.offer_again, again))
            }
        }
    }

    pub fn written(self, language: Language) -> String {
        let (name, value) = match self {
            Self::Number(setting @ NumberSetting::Slots, slots) => {
                (setting.name(language), slots.to_string())
            }
            Self::Number(setting, ms) => {
                (setting.name(language), milliseconds(ms.into(), language))
            }
            Self::OfferAgain(again) => (
                tr!(language, "setup-again"),
                super::setup::offer_again_name(again, language).into(),
            ),
        };
        format!("{name}: {value}")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advice {
    /// So many observations there are, and so many it takes.
    TooLittle {
        have: i64,
        need: i64,
    },
    Keep,
    /// The reactions would allow a faster scan, but too many presses go wrong.
    KeepForErrors,
    Change(Adjustment),
}

impl Advice {
    pub fn written(self, language: Language) -> String {
        match self {
            Self::TooLittle { have, need } => tr!(language, "advice-too-little", have, need),
            Self::Keep => tr!(language, "advice-keep").to_owned(),
            Self::KeepForErrors => tr!(language, "advice-keep-for-errors").to_owned(),
            Self::Change(change) => {
                tr!(language, "advice-change", change = change.written(language))
            }
        }
    }
}

/// The days that advice goes by.
pub fn recent(today: Date) -> Period {
    Period { from: today.saturating_sub((DAYS - 1).days()), to: today }
}

fn change_time(setting: NumberSetting, now: u32, wanted: f64) -> Advice {
    let rounded = ((wanted / 50.0).round() * 50.0) as u32;
    let longest = *setting.scale(now).0.end();
    match rounded.clamp(SHORTEST_MS.min(now).min(longest), longest) {
        time if time == now => Advice::Keep,
        time => Advice::Change(Adjustment::Number(setting, time)),
    }
}

fn step_time(now: u32, counts: &TimingCounts) -> Advice {
    let Some(reaction) = counts.mean_reaction_ms().filter(|_| counts.reactions >= LEAST_REACTIONS)
    else {
        return Advice::TooLittle { have: counts.reactions, need: LEAST_REACTIONS };
    };
    let (wanted, present) = (reaction / REACTION_SHARE, f64::from(now));
    if (wanted - present).abs() < present / 10.0 {
        Advice::Keep
    } else if wanted < present
        && counts.share(counts.late.saturating_add(counts.missed)) > Some(MANY_ERRORS)
    {
        Advice::KeepForErrors
    } else {
        // Somebody who presses in rhythm seems to react in no time.
        change_time(NumberSetting::Step, now, wanted.max(present / 2.0))
    }
}

fn dwell_time(now: u32, counts: &TimingCounts) -> Advice {
    let factor = match counts.share(counts.undone).filter(|_| counts.choices >= LEAST_DWELLS) {
        None => return Advice::TooLittle { have: counts.choices, need: LEAST_DWELLS },
        Some(undone) if undone > MANY_ERRORS => 1.2,
        Some(undone) if undone < FEW_ERRORS && counts.choices >= DWELLS_TO_SHORTEN => 0.9,
        Some(_) => return Advice::Keep,
    };
    change_time(NumberSetting::DwellTime, now, f64::from(now) * factor)
}

/// `counts` are those at this very pace.
pub fn on_pace(pace: Pace, counts: &TimingCounts) -> Advice {
    match pace {
        Pace::StepMs(ms) => step_time(ms, counts),
        Pace::DwellMs(ms) => dwell_time(ms, counts),
    }
}

/// `counts` are those under these settings.
pub fn on_overlooking(counts: &Counts, settings: &Settings) -> Advice {
    if counts.offered < LEAST_OFFERS {
        return Advice::TooLittle { have: counts.offered, need: LEAST_OFFERS };
    }
    let from_last_slots =
        counts.slots[FEWER_SLOTS..].iter().map(|&taken| taken as f64).sum::<f64>();
    let bar_ms = settings.access.scan.bar_ms.saturating_add(MORE_READING_MS);
    Advice::Change(if (PASSED_OVER.value)(counts) < Some(MANY_PASSED_OVER) {
        return Advice::Keep;
    } else if settings.offer_again == OfferAgain::Never {
        Adjustment::OfferAgain(OfferAgain::Overlooked)
    } else if matches!(Pace::of(&settings.access), Some(Pace::StepMs(_)))
        && bar_ms <= MOST_READING_MS
    {
        Adjustment::Number(NumberSetting::BarStep, bar_ms)
    } else if settings.bar().slots > FEWER_SLOTS
        && from_last_slots * 10.0 < counts.selections as f64
    {
        Adjustment::Number(NumberSetting::Slots, FEWER_SLOTS as u32)
    } else {
        return Advice::Keep;
    })
}

/// The counts of the recent days after the last change of a setting.
pub fn under_present_settings(history: &History, today: Date) -> Counts {
    let mut period = recent(today);
    if let Some(changed) = history.last_change(period) {
        period.from = changed.saturating_add(1.day());
    }
    history.total(period)
}

/// What the keys that went into passed-over words took, at the typist's usual time for a key.
pub fn minutes_overlooking(counts: &Counts) -> Option<f64> {
    let minutes = ratio(counts.active_ms, 60_000).filter(|_| counts.keys() > 0.0)?;
    Some(minutes * counts.passed_over_keys as f64 / counts.keys())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::access::Method;

    fn change(setting: NumberSetting, value: u32) -> Advice {
        Advice::Change(Adjustment::Number(setting, value))
    }

    #[test]
    fn the_step_time_is_the_reaction_time_over_065() {
        let step = |ms| change(NumberSetting::Step, ms);
        for (reactions, mean, errors, expected) in [
            (29, 520, 0, Advice::TooLittle { have: 29, need: 30 }),
            (30, 520, 3, step(800)),
            (30, 520, 4, Advice::KeepForErrors),
            (30, 1040, 9, step(1600)),
            // 1,123 ms is within a tenth of 1,200.
            (30, 730, 0, Advice::Keep),
            (30, 100, 0, step(600)),
            (30, 60_000, 0, step(10_000)),
        ] {
            let reaction_ms = reactions * mean;
            let counts = TimingCounts {
                choices: 30,
                reactions,
                reaction_ms,
                late: errors,
                ..Default::default()
            };
            assert_eq!(on_pace(Pace::StepMs(1200), &counts), expected, "{mean} ms");
        }
    }

    #[test]
    fn the_dwell_time_follows_the_selections_that_were_undone() {
        let dwell = |ms| change(NumberSetting::DwellTime, ms);
        for (now, choices, undone, expected) in [
            (1000, 49, 20, Advice::TooLittle { have: 49, need: 50 }),
            (1000, 50, 6, dwell(1200)),
            (1000, 50, 5, Advice::Keep),
            (1000, 199, 0, Advice::Keep),
            (1000, 200, 3, dwell(900)),
            (400, 200, 0, Advice::Keep),
        ] {
            let counts = TimingCounts { choices, undone, ..TimingCounts::default() };
            assert_eq!(on_pace(Pace::DwellMs(now), &counts), expected, "{undone} of {choices}");
        }
    }

    #[test]
    fn overlooked_words_have_a_cost_and_a_remedy_that_suits_the_settings() {
        let counts = Counts {
            typed: 160,
            selections: 40,
            slots: [20, 10, 5, 2, 1, 1, 1],
            offered: 50,
            passed_over: 15,
            passed_over_keys: 50,
            active_ms: 480_000,
            ..Counts::default()
        };
        // A quarter of the 200 keys, and so of the 8 minutes.
        assert_eq!(minutes_overlooking(&counts), Some(2.0));
        let mut settings = Settings::default();
        assert_eq!(on_overlooking(&Counts { passed_over: 14, ..counts }, &settings), Advice::Keep);
        assert_eq!(on_overlooking(&counts, &settings), change(NumberSetting::Slots, 4));
        settings.access.method = Method::Scan;
        assert_eq!(on_overlooking(&counts, &settings), change(NumberSetting::BarStep, 900));
        settings.offer_again = OfferAgain::Never;
        let again = Adjustment::OfferAgain(OfferAgain::Overlooked);
        assert_eq!(on_overlooking(&counts, &settings), Advice::Change(again));
    }
}
