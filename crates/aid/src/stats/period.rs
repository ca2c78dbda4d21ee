//! A stretch of days.

use jiff::civil::Date;

use crate::locale::{Language, tr};

/// Both days belong to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Period {
    pub from: Date,
    pub to: Date,
}

impl Period {
    pub const ALL: Self = Self { from: Date::MIN, to: Date::MAX };

    pub fn length(self) -> i64 {
        days_between(self.from, self.to) + 1
    }

    pub fn written(self, language: Language) -> String {
        let [from, to] = [self.from, self.to].map(|day| language.date(day));
        if from == to { to } else { tr!(language, "period-range", from, to) }
    }
}

pub(super) fn days_between(first: Date, last: Date) -> i64 {
    last.duration_since(first).as_hours() / 24
}
