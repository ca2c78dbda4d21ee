//! The date and time, from the system and as people type them.

use jiff::civil::{Date, DateTime};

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
