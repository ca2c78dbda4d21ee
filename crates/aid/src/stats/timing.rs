//! How well a step time or a dwell time suits the typist.

use std::ops::AddAssign;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::figures::ratio;
use super::{Counts, TextTable};
use crate::access::{Access, Method, ScanPress};
use crate::locale::{Language, tr};

/// Nobody reacts to a new highlight sooner, so such a press may have been meant for the last one.
const FASTEST_REACTION: Duration = Duration::from_millis(250);
/// To see a wrong character and turn to the key that deletes it, besides the dwell on that key.
const TIME_TO_UNDO: Duration = Duration::from_secs(3);

/// The time that an access method gives for a choice. The names are a stored format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Pace {
    StepMs(u32),
    DwellMs(u32),
}

impl Pace {
    /// Direct access and two switches wait for the typist.
    pub fn of(access: &Access) -> Option<Self> {
        match access.method {
            Method::Scan if !access.scan.two_switches => Some(Self::StepMs(access.scan.step_ms)),
            Method::Dwell => Some(Self::DwellMs(access.dwell.time_ms)),
            Method::Scan | Method::Direct => None,
        }
    }

    pub fn ms(self) -> u32 {
        let (Self::StepMs(ms) | Self::DwellMs(ms)) = self;
        ms
    }

    pub fn name(self, language: Language) -> &'static str {
        match self {
            Self::StepMs(_) => tr!(language, "setup-step-time"),
            Self::DwellMs(_) => tr!(language, "setup-dwell-time"),
        }
    }
}

pub(super) fn milliseconds(ms: f64, language: Language) -> String {
    format!("{}\u{a0}ms", language.decimal(ms, 0))
}

/// What happened at one pace. The names are a stored format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct TimingCounts {
    /// Presses on a highlight, or dwell selections that wrote something.
    pub choices: i64,
    /// The presses that were timed, and the sums of their times and of the squares of those.
    pub reactions: i64,
    pub reaction_ms: i64,
    pub reaction_squares: i64,
    pub late: i64,
    pub missed: i64,
    pub undone: i64,
}

impl AddAssign for TimingCounts {
    fn add_assign(&mut self, other: Self) {
        for (own, other) in [
            (&mut self.choices, other.choices),
            (&mut self.reactions, other.reactions),
            (&mut self.reaction_ms, other.reaction_ms),
            (&mut self.reaction_squares, other.reaction_squares),
            (&mut self.late, other.late),
            (&mut self.missed, other.missed),
            (&mut self.undone, other.undone),
        ] {
            *own = own.saturating_add(other);
        }
    }
}

impl TimingCounts {
    fn reaction(time: Duration) -> Self {
        let ms = time.as_millis().min(u16::MAX.into()) as i64;
        Self { reactions: 1, reaction_ms: ms, reaction_squares: ms * ms, ..Self::default() }
    }

    pub fn mean_reaction_ms(&self) -> Option<f64> {
        ratio(self.reaction_ms, self.reactions)
    }

    pub fn reaction_deviation_ms(&self) -> Option<f64> {
        let mean = self.mean_reaction_ms()?;
        let squares = self.reaction_squares as f64 - mean * self.reaction_ms as f64;
        (self.reactions > 1).then(|| (squares.max(0.0) / (self.reactions - 1) as f64).sqrt())
    }

    /// In percent of the choices.
    pub fn share(&self, count: i64) -> Option<f64> {
        Some(ratio(count, self.choices)? * 100.0)
    }

    /// The names and values that belong to this kind of pace.
    pub fn rows(&self, pace: Pace, language: Language) -> Vec<(&'static str, String)> {
        let share =
            |count| self.share(count).map_or("–".into(), |part| language.fine_percent(part));
        let choices = language.decimal(self.choices as f64, 0);
        let reaction = match (self.mean_reaction_ms(), self.reaction_deviation_ms()) {
            (Some(mean), Some(deviation)) => {
                format!("{} ± {}", language.decimal(mean, 0), milliseconds(deviation, language))
            }
            (mean, _) => mean.map_or("–".into(), |mean| milliseconds(mean, language)),
        };
        match pace {
            Pace::StepMs(_) => vec![
                (tr!(language, "timing-presses"), choices),
                (tr!(language, "timing-reaction"), reaction),
                (tr!(language, "timing-late"), share(self.late)),
                (tr!(language, "timing-missed"), share(self.missed)),
            ],
            Pace::DwellMs(_) => vec![
                (tr!(language, "timing-selections"), choices),
                (tr!(language, "timing-undone"), share(self.undone)),
            ],
        }
    }
}

/// A table for step times and one for dwell times, with a row for each that was used.
pub fn timing_tables(timings: &[(Pace, TimingCounts)], language: Language) -> Vec<TextTable> {
    let table = |timings: &[(Pace, TimingCounts)]| {
        let mut table = TextTable::new([timings[0].0.name(language)]);
        for (pace, counts) in timings {
            let (names, values): (Vec<_>, Vec<_>) =
                counts.rows(*pace, language).into_iter().unzip();
            table.head.splice(1.., names.into_iter().map(String::from));
            table.add(&milliseconds(pace.ms().into(), language), values);
        }
        table
    };
    timings.chunk_by(|a, b| a.0.name(language) == b.0.name(language)).map(table).collect()
}

/// Tells late presses and unmeant dwells by what the typist does next.
#[derive(Default)]
pub(super) struct TimingWatch {
    /// A press right after the highlight moved on, and when it came.
    doubtful: Option<(ScanPress, Duration)>,
    /// When a dwell wrote something, if that was the last act.
    dwelt: Option<Duration>,
}

/// A press that was taken back was a slow reaction to the highlight before.
fn judged(press: ScanPress, is_taken_back: bool, step: Duration) -> TimingCounts {
    match is_taken_back {
        true => TimingCounts { late: 1, ..TimingCounts::reaction(step + press.after) },
        false => TimingCounts::reaction(press.after),
    }
}

impl TimingWatch {
    pub fn press(&mut self, now: Duration, press: ScanPress, pace: Pace) -> TimingCounts {
        let step = Duration::from_millis(pace.ms().into());
        let missed = (press.is_in_later_round && !press.is_way_out).into();
        let mut counts = TimingCounts { choices: 1, missed, ..TimingCounts::default() };
        if let Some((earlier, _)) = self.doubtful.take_if(|(earlier, _)| !earlier.chooses_key) {
            counts += judged(earlier, press.is_way_out || press.depth <= earlier.depth, step);
        }
        // The first step of a round includes reading and deciding, and speech can hold any step.
        if press.is_first || press.is_way_out || press.after > step {
            return counts;
        }
        if press.after < FASTEST_REACTION && self.doubtful.is_none() {
            self.doubtful = Some((press, now));
        } else {
            counts += TimingCounts::reaction(press.after);
        }
        counts
    }

    /// An act that had an effect, with its counts.
    pub fn act(&mut self, now: Duration, act: &Counts, pace: Pace) -> TimingCounts {
        let time = Duration::from_millis(pace.ms().into());
        let deletes = act.corrections > 0 && act.needed + act.shortcut_characters < 0;
        if let Some((press, _)) =
            self.doubtful.take_if(|(press, at)| press.chooses_key && now > *at)
        {
            return judged(press, deletes, time);
        }
        let writes = act.corrections == 0 && act.dwell_characters > 0;
        let dwelt = std::mem::replace(&mut self.dwelt, writes.then_some(now));
        let is_undone = deletes && dwelt.is_some_and(|at| now <= at + time + TIME_TO_UNDO);
        TimingCounts { choices: writes.into(), undone: is_undone.into(), ..TimingCounts::default() }
    }
}
