//! Which of the voices of Windows or macOS are listed, and which one speaks.

use aid::speech::{Fallback, VoiceChoice};

#[derive(Clone)]
pub(super) struct InstalledVoice {
    pub choice: VoiceChoice,
    pub is_german: bool,
    /// A SAPI 5 voice may be the user's own, whatever language it states.
    pub is_sapi: bool,
}

/// The German voices first. Others of the system are left out, unless there is no German one.
pub(super) fn listed(mut voices: Vec<InstalledVoice>) -> Vec<InstalledVoice> {
    if voices.iter().any(|voice| voice.is_german) {
        voices.retain(|voice| voice.is_german || voice.is_sapi);
    }
    // The Eloquence voices of macOS come first in its list, and sound the least natural.
    voices.sort_by_key(|it| (!it.is_german, it.is_sapi, it.choice.id.contains("eloquence")));
    voices
}

/// A foreign accent is better than silence, but it is reported.
pub(super) fn choose<'a>(
    listed: &'a [InstalledVoice],
    id: Option<&str>,
) -> Option<(&'a InstalledVoice, Option<Fallback>)> {
    let chosen = listed.iter().find(|voice| Some(&*voice.choice.id) == id);
    let voice = chosen.or(listed.first())?;
    let fallback = match id {
        _ if chosen.is_some_and(|voice| voice.is_german || voice.is_sapi) => None,
        Some(id) if voice.is_german => Some(Fallback::MissingVoice(id.to_owned())),
        _ => (!voice.is_german).then_some(Fallback::NoGermanVoice),
    };
    Some((voice, fallback))
}

/// SAPI states hexadecimal language ids, as `407;409`, whose low ten bits are the language.
#[cfg(any(windows, test))]
pub(super) fn names_german(language_ids: &str) -> bool {
    let ids = language_ids.split(';').flat_map(|id| u16::from_str_radix(id.trim(), 16));
    ids.into_iter().any(|id| id & 0x3ff == 0x07)
}

/// SAPI's ten steps either way reach three times the usual rate, and a third of it.
#[cfg(any(windows, test))]
pub(super) fn sapi_rate(percent: u32) -> i32 {
    (10.0 * (f64::from(percent) / 100.0).log(3.0)).round() as i32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_banked_voice_is_listed_and_a_missing_german_one_is_reported() {
        let missing = Some(Fallback::MissingVoice("gone".into()));
        for (installed, chosen, shown, speaks, fallback) in [
            ("en sapi-en de sapi-de", None, "de sapi-de sapi-en", "de", None),
            ("en sapi-en de", Some("sapi-en"), "de sapi-en", "sapi-en", None),
            ("en sapi-de", None, "sapi-de", "sapi-de", None),
            ("de-eloquence de", Some("gone"), "de de-eloquence", "de", missing),
            ("en sapi-en", None, "en sapi-en", "en", Some(Fallback::NoGermanVoice)),
            ("en fr", Some("fr"), "en fr", "fr", Some(Fallback::NoGermanVoice)),
        ] {
            let voice = |id: &str| InstalledVoice {
                choice: VoiceChoice { id: id.into(), name: id.into() },
                is_german: id.contains("de"),
                is_sapi: id.contains("sapi"),
            };
            let listed = listed(installed.split(' ').map(voice).collect());
            let ids: Vec<_> = listed.iter().map(|voice| &*voice.choice.id).collect();
            let (voice, told) = choose(&listed, chosen).unwrap();
            assert_eq!((&*ids.join(" "), &*voice.choice.id, told), (shown, speaks, fallback));
        }
        assert!(choose(&[], None).is_none());
    }

    #[test]
    fn sapi_languages_and_rates_are_read_as_it_defines_them() {
        assert_eq!(["407", "409;C07", "409;9", ""].map(names_german), [true, true, false, false]);
        assert_eq!([50, 100, 150, 200].map(sapi_rate), [-6, 0, 4, 6]);
    }
}
