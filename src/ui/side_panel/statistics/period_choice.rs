//! Choosing the days that a page is about.

use aid::locale::{Language, tr};
use aid::stats::{Period, parse_date};
use egui::Ui;
use jiff::ToSpan;
use jiff::civil::Date;

use crate::ui::controls::remark;
use crate::ui::widgets;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Reach {
    Week,
    #[default]
    Month,
    Quarter,
    Year,
    All,
    Dates,
}

/// The period that the figures, the plots and the report share.
#[derive(Default)]
pub(super) struct PeriodChoice {
    reach: Reach,
    dates: DateFields,
}

impl PeriodChoice {
    /// Returns nothing while the dates make no period. Its ends may be open.
    pub fn show(&mut self, ui: &mut Ui, today: Date, language: Language) -> Option<Period> {
        let reaches = [
            (Reach::Week, tr!(language, "range-week")),
            (Reach::Month, tr!(language, "range-month")),
            (Reach::Quarter, tr!(language, "range-quarter")),
            (Reach::Year, tr!(language, "range-year")),
            (Reach::All, tr!(language, "range-all")),
            (Reach::Dates, tr!(language, "range-custom")),
        ];
        self.reach = widgets::choice(ui, &reaches, Some(self.reach)).unwrap_or(self.reach);
        let days = match self.reach {
            Reach::Week => 7,
            Reach::Month => 30,
            Reach::Quarter => 90,
            Reach::Year => 365,
            Reach::All => return Some(Period::ALL),
            Reach::Dates => {
                let labels = [tr!(language, "range-first-day"), tr!(language, "range-last-day")];
                return self.dates.show(ui, labels, language);
            }
        };
        Some(Period { from: today.saturating_sub((days - 1).days()), to: today })
    }
}

/// A first and a last day, as they are typed.
#[derive(Default)]
pub(super) struct DateFields {
    typed: [String; 2],
}

impl DateFields {
    /// Returns nothing while the dates make no period. Its ends may be open.
    pub fn show(&mut self, ui: &mut Ui, labels: [&str; 2], language: Language) -> Option<Period> {
        ui.columns(2, |columns| {
            for ((ui, label), typed) in columns.iter_mut().zip(labels).zip(&mut self.typed) {
                widgets::text_field(ui, label, typed);
            }
        });
        let end = |typed: &str, open| {
            if typed.trim().is_empty() { Some(open) } else { parse_date(typed) }
        };
        let ends = end(&self.typed[0], Date::MIN).zip(end(&self.typed[1], Date::MAX));
        let period = ends.filter(|(from, to)| from <= to).map(|(from, to)| Period { from, to });
        remark(
            ui,
            match (ends, period) {
                (Some(_), None) => tr!(language, "range-reversed"),
                _ => tr!(language, "range-date-hint"),
            },
        );
        period
    }
}
