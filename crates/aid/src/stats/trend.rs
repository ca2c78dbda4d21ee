//! A period day by day or week by week, with what was changed during it.

use std::collections::BTreeMap;

use jiff::ToSpan;
use jiff::civil::Date;

use super::figures::{Figure, PERFECT_SAVINGS, SPEED};
use super::period::{Period, days_between};
use super::{Counts, Entry, History};
use crate::locale::{Language, tr};

/// With less text behind it, a figure says more about one slip than about the typist.
const LEAST_CHARACTERS: i64 = 50;
/// Savings have no lower limit, and one day must not take the room of all others.
const LOWEST_PLOTTED: f64 = -100.0;

/// The figure, if enough text stands behind it.
pub(super) fn plotted(figure: &Figure, counts: &Counts) -> Option<f64> {
    let characters = match figure.key {
        key if key == SPEED.key => counts.timed_characters,
        key if key == PERFECT_SAVINGS.key => counts.perfect_needed,
        _ => counts.needed,
    };
    (figure.value)(counts).filter(|_| characters >= LEAST_CHARACTERS)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrendStep {
    Day,
    /// From Monday to Sunday.
    Week,
}

impl TrendStep {
    /// The step at which a plot of the period can still be read.
    pub fn suiting(period: Period) -> Self {
        if period.length() <= 62 { Self::Day } else { Self::Week }
    }
}

/// A day on which settings were changed or texts were learned.
#[derive(Debug, PartialEq, Eq, serde::Serialize)]
pub struct Mark {
    pub date: Date,
    pub changes: Vec<String>,
}

pub struct Trend {
    pub period: Period,
    pub step: TrendStep,
    /// By their first day within the period. Those without use are left out.
    pub steps: BTreeMap<Date, Counts>,
    pub marks: Vec<Mark>,
}

fn marks(history: &History, period: Period, language: Language) -> Vec<Mark> {
    let mut setup = period.from.yesterday().ok().and_then(|day| history.setup_on(day));
    let mut days = BTreeMap::<Date, Vec<String>>::new();
    for entry in history.entries(period) {
        let changes = match entry {
            Entry::Setup { setup: new, .. } => {
                let earlier = setup.replace(new);
                earlier.map(|earlier| new.changes_since(earlier, language)).unwrap_or_default()
            }
            Entry::Training { .. } => vec![tr!(language, "change-texts-learned").into()],
            _ => continue,
        };
        days.entry(entry.date()).or_default().extend(changes);
    }
    let marks = days.into_iter().map(|(date, changes)| Mark { date, changes });
    marks.filter(|mark| !mark.changes.is_empty()).collect()
}

impl Trend {
    /// `period` has both its ends.
    pub fn new(history: &History, period: Period, step: TrendStep, language: Language) -> Self {
        let mut steps = BTreeMap::<Date, Counts>::new();
        for (date, counts) in history.days(period) {
            let back =
                if step == TrendStep::Week { date.weekday().to_monday_zero_offset() } else { 0 };
            *steps.entry(date.saturating_sub(back.days()).max(period.from)).or_default() += counts;
        }
        Self { period, step, steps, marks: marks(history, period, language) }
    }

    /// A plot's x is the days since the start of the period.
    pub fn x(&self, date: Date) -> f64 {
        days_between(self.period.from, date) as f64
    }

    pub fn x_range(&self) -> [f64; 2] {
        let last = self.x(self.period.to);
        let margin = (last * 0.03).max(0.5);
        [-margin, last + margin]
    }

    pub fn points(&self, figure: &Figure) -> Vec<[f64; 2]> {
        let point = |(date, value): (Date, f64)| [self.x(date), value.max(LOWEST_PLOTTED)];
        self.values(figure).map(point).collect()
    }

    pub fn values(&self, figure: &Figure) -> impl DoubleEndedIterator<Item = (Date, f64)> {
        self.steps.iter().filter_map(move |(&date, counts)| Some((date, plotted(figure, counts)?)))
    }

    /// The x of the steps with use, but too little text for a point.
    pub fn left_out(&self, figure: &Figure) -> Vec<f64> {
        let steps = self.steps.iter().filter(|(_, counts)| plotted(figure, counts).is_none());
        steps.map(|(&date, _)| self.x(date)).collect()
    }

    /// The characters behind each step.
    pub fn amounts(&self) -> Vec<[f64; 2]> {
        self.steps
            .iter()
            .map(|(&date, counts)| [self.x(date), counts.needed.max(0) as f64])
            .collect()
    }

    /// In days.
    pub fn bar_width(&self) -> f64 {
        let days = if self.step == TrendStep::Week { 7.0 } else { 1.0 };
        f64::min(0.7 * days, -2.0 * self.x_range()[0])
    }

    /// What the plot of this figure does not show as it is.
    pub fn caveats(&self, figure: &Figure, language: Language) -> Vec<String> {
        let (count, least) = (self.left_out(figure).len(), LEAST_CHARACTERS);
        let left_out = (count > 0).then(|| match self.step {
            TrendStep::Day => tr!(language, "trend-days-left-out", count, least),
            TrendStep::Week => tr!(language, "trend-weeks-left-out", count, least),
        });
        let is_cut = self.values(figure).any(|(_, value)| value < LOWEST_PLOTTED);
        let lowest = figure.tick(LOWEST_PLOTTED, language);
        left_out.into_iter().chain(is_cut.then(|| tr!(language, "trend-cut-off", lowest))).collect()
    }

    /// At most `most` places for the x axis, evenly apart, with their dates.
    pub fn ticks(&self, most: i64, language: Language) -> Vec<(f64, String)> {
        let length = self.period.length().max(1);
        let apart = (length + most - 1) / most;
        let apart = if apart > 4 { (apart + 6) / 7 * 7 } else { apart };
        let form = match length > 366 {
            true => tr!(language, "format-month-and-year"),
            false => tr!(language, "format-day-and-month"),
        };
        let tick = |day: i64| {
            (day as f64, self.period.from.saturating_add(day.days()).strftime(form).to_string())
        };
        (0..length).step_by(apart as usize).map(tick).collect()
    }

    /// The x of the marks with their numbers. Those that stand close share a label, such as `3–5`.
    pub fn mark_labels(&self, most: i64) -> Vec<(f64, String)> {
        let room = self.period.length() as f64 / most as f64;
        let (mut labels, mut done) = (Vec::new(), 0);
        while let Some(first) = self.marks.get(done).map(|mark| self.x(mark.date)) {
            let close =
                self.marks[done..].iter().take_while(|mark| self.x(mark.date) <= first + room);
            let (from, to) = (done + 1, done + close.count());
            labels.push((first, if from == to { to.to_string() } else { format!("{from}–{to}") }));
            done = to;
        }
        labels
    }
}

/// Round values for a y axis that takes in zero and all the points, lowest first.
pub fn y_ticks<'a>(points: impl Iterator<Item = &'a [f64; 2]>) -> Vec<f64> {
    let (low, high) = points.fold((0.0, 1.0), |(low, high), [_, y]| (y.min(low), y.max(high)));
    let rough = (high - low) / 5.0;
    let power = 10f64.powf(rough.log10().floor()).max(1.0);
    let apart =
        [1.0, 2.0, 5.0].map(|factor| factor * power).into_iter().find(|&step| step >= rough);
    let apart = apart.unwrap_or(10.0 * power);
    let steps = (low / apart).floor() as i64..=(high / apart).ceil() as i64;
    steps.map(|step| step as f64 * apart).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_day_with_little_text_is_left_out_and_said_to_be() {
        use crate::stats::figures::SAVINGS;
        let (mut history, day) = (History::default(), |day| jiff::civil::date(2026, 3, day));
        for (date, (typed, needed)) in (2..).zip([(30, 50), (9, 1), (49, 49), (450, 50)]) {
            let counts = Box::new(Counts { typed, needed, ..Counts::default() });
            history.add(Entry::Day { date: day(date), counts });
        }
        let trend = |to, step| {
            Trend::new(&history, Period { from: day(2), to: day(to) }, step, Language::English)
        };
        let days = trend(5, TrendStep::Day);
        assert_eq!(days.points(&SAVINGS), [[0.0, 40.0], [3.0, -100.0]]);
        assert_eq!(days.left_out(&SAVINGS), [1.0, 2.0]);
        assert_eq!(days.amounts(), [[0.0, 50.0], [1.0, 1.0], [2.0, 49.0], [3.0, 50.0]]);
        let caveats = days.caveats(&SAVINGS, Language::English);
        assert!(caveats[0].contains("2 days") && caveats[1].contains("−100%"), "{caveats:?}");
        // Together, the first three have 88 keys for 100 characters.
        let week = trend(4, TrendStep::Week);
        assert_eq!(crate::stats::rounded(week.points(&SAVINGS)[0][1]), 12.0);
        assert!(week.caveats(&SAVINGS, Language::English).is_empty());
    }

    #[test]
    fn an_axis_has_round_steps_and_takes_in_zero() {
        assert_eq!(y_ticks([[0.0, 41.0], [1.0, 63.5]].iter()), [0.0, 20.0, 40.0, 60.0, 80.0]);
        assert_eq!(y_ticks([[0.0, -12.0], [1.0, 8.0]].iter()), [-15., -10., -5., 0., 5., 10.]);
        assert_eq!(y_ticks([].iter()), [0.0, 1.0]);
    }
}
