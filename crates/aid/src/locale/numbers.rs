//! Numbers and dates as the readers of each language write them.

use jiff::civil::Date;

use super::{Language, tr};

impl Language {
    /// The number with its thousands set apart.
    pub fn count(self, number: u64) -> String {
        if number < 1000 {
            return number.to_string();
        }
        let separator = tr!(self, "format-thousands-separator");
        format!("{}{separator}{:03}", self.count(number / 1000), number % 1000)
    }

    /// With so many places after the point, and the thousands set apart.
    pub fn decimal(self, number: f64, places: u32) -> String {
        let unit = 10u64.pow(places);
        let scaled = (number.abs() * unit as f64).round() as u64;
        let sign = if number < 0.0 && scaled > 0 { "−" } else { "" };
        let whole = format!("{sign}{}", self.count(scaled / unit));
        let point = tr!(self, "format-decimal-point");
        match places as usize {
            0 => whole,
            places => format!("{whole}{point}{:0places$}", scaled % unit),
        }
    }

    pub fn percent(self, percent: f64) -> String {
        // Adding zero turns a rounded -0 into 0.
        tr!(self, "format-percent", number = percent.round() + 0.0).replace('-', "−")
    }

    /// Like `percent`, with one place after the point.
    pub fn fine_percent(self, percent: f64) -> String {
        tr!(self, "format-percent", number = self.decimal(percent, 1))
    }

    pub fn date(self, date: Date) -> String {
        date.strftime(tr!(self, "format-date")).to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::Language::{English, German};

    #[test]
    fn numbers_follow_the_language() {
        assert_eq!(German.count(1_002_030), "1.002.030");
        assert_eq!(English.count(1000), "1,000");
        assert_eq!(German.percent(57.6), "58\u{a0}%");
        assert_eq!(English.percent(-0.2), "0%");
        assert_eq!(English.percent(-12.0), "−12%");
    }

    #[test]
    fn decimals_follow_the_language() {
        assert_eq!(German.decimal(-1234.06, 1), "−1.234,1");
        assert_eq!(English.decimal(0.996, 2), "1.00");
        assert_eq!(English.decimal(-0.04, 1), "0.0");
        assert_eq!(English.decimal(2.05, 0), "2");
    }

    #[test]
    fn dates_follow_the_language() {
        let day = jiff::civil::date(2026, 2, 4);
        assert_eq!([German.date(day), English.date(day)], ["04.02.2026", "4 Feb 2026"]);
    }
}
