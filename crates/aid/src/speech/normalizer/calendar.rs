//! The names of months and weekdays.

use super::written::Written;

#[rustfmt::skip]
pub(super) const MONTHS: [(&str, &str); 12] = [
    ("Januar", "januar jänner jan"), ("Februar", "februar feb febr"), ("März", "märz mär mrz"),
    ("April", "april apr"), ("Mai", "mai"), ("Juni", "juni jun"), ("Juli", "juli jul"),
    ("August", "august aug"), ("September", "september sep sept"), ("Oktober", "oktober okt"),
    ("November", "november nov"), ("Dezember", "dezember dez"),
];
const WEEKDAYS: [&str; 8] =
    ["Montag", "Dienstag", "Mittwoch", "Donnerstag", "Freitag", "Samstag", "Sonntag", "Sonnabend"];

/// The month that a word names, in full or short.
pub(super) fn month(text: &Written, at: usize) -> Option<&'static str> {
    MONTHS.iter().find(|(_, spellings)| text.is(at, spellings)).map(|(name, _)| *name)
}

/// The day that a word names, in full or by its first two letters.
pub(super) fn weekday(text: &Written, at: usize) -> Option<&'static str> {
    let names = |day: &&str| day.eq_ignore_ascii_case(text.text(at)) || day[..2] == *text.text(at);
    WEEKDAYS.into_iter().find(names)
}
