//! The names of choices that both the side panel and the typist's tiles offer.

use crate::access::{Tremor, Verdict};
use crate::profile::{KeySize, Language, Theme};

pub fn themes(language: Language) -> [(Theme, &'static str); 3] {
    [
        (Theme::Light, language.pick("Hell", "Light")),
        (Theme::Dark, language.pick("Dunkel", "Dark")),
        (Theme::HighContrast, language.pick("Kontrast", "Contrast")),
    ]
}

pub fn key_sizes(language: Language) -> [(KeySize, &'static str); 3] {
    [
        (KeySize::Small, language.pick("Klein", "Small")),
        (KeySize::Medium, language.pick("Mittel", "Medium")),
        (KeySize::Large, language.pick("Groß", "Large")),
    ]
}

/// What became of the last press, so that the filter never makes a switch seem dead.
pub fn verdict(verdict: Option<Verdict>, tremor: Tremor, language: Language) -> String {
    let (german, english, time, needed) = match verdict {
        None => return language.pick("Noch kein Druck", "No press yet").into(),
        Some(Verdict::Counted) => {
            return language.pick("Der letzte Druck zählte", "The last press counted").into();
        }
        Some(Verdict::TooShort(time)) => ("Zu kurz", "Too short", time, tremor.hold_ms),
        Some(Verdict::TooSoon(time)) => ("Zu früh", "Too soon", time, tremor.pause_ms),
    };
    let (reason, of) = (language.pick(german, english), language.pick("von", "of"));
    format!("{reason}: {} {of} {needed}\u{a0}ms", time.as_millis())
}
