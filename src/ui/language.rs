//! The two interface languages. Each text stands with its translation where it is used.

use crate::profile::Language;

/// The language for a locale such as `de-AT`.
pub(super) fn of_locale(locale: &str) -> Language {
    match locale.split(['-', '_', '.']).next() {
        Some("de" | "gsw") => Language::German,
        _ => Language::English,
    }
}

impl Language {
    pub(super) fn pick<T>(self, german: T, english: T) -> T {
        match self {
            Self::German => german,
            Self::English => english,
        }
    }

    /// The number with its thousands set apart.
    pub(super) fn count(self, number: u64) -> String {
        match number {
            0..1000 => number.to_string(),
            _ => {
                format!("{}{}{:03}", self.count(number / 1000), self.pick('.', ','), number % 1000)
            }
        }
    }

    pub(super) fn percent(self, percent: f64) -> String {
        // Adding zero turns a rounded -0 into 0.
        format!("{}{}", percent.round() + 0.0, self.pick("\u{a0}%", "%")).replace('-', "−")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Language::{English, German};

    #[test]
    fn german_locales_get_german_and_all_others_english() {
        for (locale, expected) in
            [("de-AT", German), ("de_CH.UTF-8", German), ("den", English), ("", English)]
        {
            assert_eq!(of_locale(locale), expected, "{locale}");
        }
    }

    #[test]
    fn numbers_follow_the_language() {
        assert_eq!(German.count(1_002_030), "1.002.030");
        assert_eq!(English.count(1000), "1,000");
        assert_eq!(German.percent(57.6), "58\u{a0}%");
        assert_eq!(English.percent(-0.2), "0%");
        assert_eq!(English.percent(-12.0), "−12%");
    }
}
