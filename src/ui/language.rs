//! The interface language that suits the system.

use aid::locale::Language;

/// The language for a locale such as `de-AT`.
pub(super) fn of_locale(locale: &str) -> Language {
    match locale.split(['-', '_', '.']).next() {
        Some("de" | "gsw") => Language::German,
        _ => Language::English,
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
}
