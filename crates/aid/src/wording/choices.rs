//! The names of choices that both the side panel and the typist's tiles offer.

use crate::access::{Method, Order, Tremor, Verdict};
use crate::locale::{Language, tr};
use crate::profile::{KeySize, Theme};
use crate::stats::Reading;

pub fn methods(language: Language) -> [(Method, &'static str); 3] {
    [
        (Method::Direct, tr!(language, "access-direct")),
        (Method::Scan, tr!(language, "access-scanning")),
        (Method::Dwell, tr!(language, "access-dwell")),
    ]
}

pub fn orders(language: Language) -> [(Order, &'static str); 4] {
    [
        (Order::Qwertz, "QWERTZ"),
        (Order::Alphabetical, "ABC"),
        (Order::Frequency, tr!(language, "access-frequency")),
        (Order::Large, tr!(language, "access-large-keys")),
    ]
}

pub fn themes(language: Language) -> [(Theme, &'static str); 3] {
    [
        (Theme::Light, tr!(language, "looks-light")),
        (Theme::Dark, tr!(language, "looks-dark")),
        (Theme::HighContrast, tr!(language, "looks-contrast")),
    ]
}

pub fn key_sizes(language: Language) -> [(KeySize, &'static str); 3] {
    [
        (KeySize::Small, tr!(language, "looks-small")),
        (KeySize::Medium, tr!(language, "looks-medium")),
        (KeySize::Large, tr!(language, "looks-large")),
    ]
}

/// What became of the last press, so that the filter never makes a switch seem dead.
pub fn verdict(verdict: Option<Verdict>, tremor: Tremor, language: Language) -> String {
    match verdict {
        None => tr!(language, "press-none").into(),
        Some(Verdict::Counted) => tr!(language, "press-counted").into(),
        Some(Verdict::TooShort(time)) => {
            tr!(language, "press-too-short", time = time.as_millis(), needed = tremor.hold_ms)
        }
        Some(Verdict::TooSoon(time)) => {
            tr!(language, "press-too-soon", time = time.as_millis(), needed = tremor.pause_ms)
        }
    }
}

/// The name and explanation of a simulated typist who is not the perfect one.
pub fn typist(reading: Reading, language: Language) -> Option<[&'static str; 2]> {
    if reading.look_after > 0 {
        Some([
            tr!(language, "simulation-looks-late"),
            tr!(language, "simulation-looks-late-explanation"),
        ])
    } else if reading.notice < 1.0 {
        Some([
            tr!(language, "simulation-misses-bars"),
            tr!(language, "simulation-misses-bars-explanation"),
        ])
    } else {
        None
    }
}
