//! Two periods side by side.

use super::figures::{self, Figure, SAVINGS, SPEED};
use super::spread::{Difference, Finding, Spread};
use super::trend::plotted;
use super::{History, Period, TextTable};
use crate::locale::{Language, tr};

pub struct BeforeAfter<'a> {
    pub history: &'a History,
    /// Both have their ends.
    pub periods: [Period; 2],
}

impl BeforeAfter<'_> {
    pub fn table(&self, language: Language) -> TextTable {
        let mut table = TextTable::new([
            "",
            tr!(language, "report-before"),
            tr!(language, "report-after"),
            tr!(language, "report-change"),
        ]);
        let days = self.periods.map(|period| self.history.days_of_use(period).to_string());
        table.add(tr!(language, "report-days-of-use"), days.into_iter().chain([String::new()]));
        let totals = self.periods.map(|period| self.history.total(period));
        let rates = figures::HEADLINES.iter().chain(&figures::DETAILS).chain(&figures::LANGUAGE);
        for figure in [&figures::CHARACTERS].into_iter().chain(rates) {
            let [before, after] = totals.each_ref().map(figure.value);
            // Periods differ in length, so their amounts do not compare.
            let change = before.zip(after).filter(|_| figure.unit != figures::Unit::Count);
            let change = change.map(|(before, after)| {
                figure.change(figure.as_shown(after) - figure.as_shown(before), language)
            });
            if before.or(after).is_some() {
                let values = totals.each_ref().map(|total| figure.written(total, language));
                table.add(
                    figure.name(language),
                    values.into_iter().chain([change.unwrap_or_default()]),
                );
            }
        }
        table
    }

    /// Whether the figure has changed by more than it does from day to day.
    pub fn finding(&self, figure: &Figure) -> Finding {
        let days = |period| {
            Spread::of(self.history.days(period).values().filter_map(|day| plotted(figure, day)))
        };
        let spreads = days(self.periods[0]).zip(days(self.periods[1]));
        spreads.map_or(Finding::TooFew, |(before, after)| {
            Difference::unpaired(before, after).finding()
        })
    }

    pub fn findings(&self, language: Language) -> [String; 2] {
        [SAVINGS, SPEED].map(|figure| {
            let name = figure.name(language);
            match self.finding(&figure) {
                Finding::TooFew => tr!(language, "periods-too-few", name),
                Finding::MayBeChance => tr!(language, "periods-chance", name),
                Finding::Higher => tr!(language, "periods-higher", name),
                Finding::Lower => tr!(language, "periods-lower", name),
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;
    use crate::stats::{Counts, Entry};

    #[test]
    fn a_change_counts_only_if_it_is_more_than_the_days_differ() {
        // Of 100 characters a day, 19, 20 and 21 are saved, and then 39, 40 and 41. The speeds
        // are 4, 5 and 10 words a minute, and then 5, 10 and 10.
        let mut history = History::default();
        for (day, (typed, minutes)) in
            (1..).zip([(81, 5), (80, 4), (79, 2), (61, 4), (60, 2), (59, 2)])
        {
            let active_ms = minutes * 60_000;
            let counts = Counts {
                typed,
                needed: 100,
                timed_characters: 100,
                active_ms,
                ..Counts::default()
            };
            history.add(Entry::Day { date: date(2026, 3, day), counts: Box::new(counts) });
        }
        let period = |from, to| Period { from: date(2026, 3, from), to: date(2026, 3, to) };
        let both = BeforeAfter { history: &history, periods: [period(1, 3), period(4, 6)] };
        assert_eq!(
            [&SAVINGS, &SPEED].map(|figure| both.finding(figure)),
            [Finding::Higher, Finding::MayBeChance]
        );
        let rows = both.table(Language::English).rows;
        assert_eq!(rows[2], ["Keystrokes saved", "20.0%", "40.0%", "+20.0\u{a0}points"]);
        // 60 words in 11 minutes, and in 8.
        assert_eq!(rows[3], ["Words a minute", "5.5", "7.5", "+2.0"]);
        let short = BeforeAfter { periods: [period(1, 2), period(4, 6)], ..both };
        assert_eq!(short.finding(&SAVINGS), Finding::TooFew);
    }
}
