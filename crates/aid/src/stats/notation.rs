//! Numbers and dates as German and English readers write them.

use jiff::civil::{Date, DateTime};

use crate::profile::Language;

impl Language {
    /// With so many places after the point, and the thousands set apart.
    pub fn decimal(self, number: f64, places: u32) -> String {
        let unit = 10u64.pow(places);
        let scaled = (number.abs() * unit as f64).round() as u64;
        let sign = if number < 0.0 && scaled > 0 { "−" } else { "" };
        let whole = format!("{sign}{}", self.count(scaled / unit));
        match places as usize {
            0 => whole,
            places => format!("{whole}{}{:0places$}", self.pick(',', '.'), scaled % unit),
        }
    }

    /// Like `percent`, with one place after the point.
    pub fn fine_percent(self, percent: f64) -> String {
        self.decimal(percent, 1) + self.pick("\u{a0}%", "%")
    }

    pub fn date(self, date: Date) -> String {
        date.strftime(self.pick("%d.%m.%Y", "%-d %b %Y")).to_string()
    }
}

/// The local date and time, to the second.
pub fn wall_clock() -> DateTime {
    let now = jiff::ZonedDateTime::now();
    now.date().at(now.hour(), now.minute(), now.second(), 0)
}

/// Reads `24.12.2026` and `2026-12-24`. Forms with a slash could mean two days, and are refused.
pub fn parse_date(text: &str) -> Option<Date> {
    let text = text.replace(' ', "");
    let date = ["%d.%m.%Y", "%Y-%m-%d"].iter().find_map(|form| Date::strptime(form, &text).ok())?;
    match date.year() {
        // `24.12.26`
        year @ 0..100 if text.contains('.') => date.with().year(2000 + year).build().ok(),
        year => (year >= 1000).then_some(date),
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;
    use Language::{English, German};

    #[test]
    fn decimals_follow_the_language() {
        assert_eq!(German.decimal(-1234.06, 1), "−1.234,1");
        assert_eq!(English.decimal(0.996, 2), "1.00");
        assert_eq!(English.decimal(-0.04, 1), "0.0");
        assert_eq!(English.decimal(2.05, 0), "2");
    }

    #[test]
    fn dates_are_read_as_people_write_them() {
        for text in ["04.02.2026", "4.2.2026", " 4. 2. 26", "2026-02-04"] {
            assert_eq!(parse_date(text), Some(date(2026, 2, 4)), "{text}");
        }
        for text in ["", "30.02.2026", "02/04/2026", "04-02-26", "4.2.202"] {
            assert_eq!(parse_date(text), None, "{text}");
        }
    }
}
