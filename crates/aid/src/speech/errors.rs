//! What keeps speech from working, and what to do, in both languages.

use super::engine::{Fallback, SpeechError};
use crate::locale::{Language, tr};

pub fn speech_error(error: SpeechError, language: Language) -> (&'static str, String) {
    match error {
        SpeechError::NoVoice => (tr!(language, "speech-no-voice"), install(language)),
        SpeechError::NotStarted => (
            tr!(language, "speech-not-started"),
            tr!(language, "speech-not-started-details").to_owned(),
        ),
        SpeechError::NoSound => {
            (tr!(language, "speech-no-sound"), tr!(language, "speech-no-sound-details").to_owned())
        }
        SpeechError::Failed => {
            (tr!(language, "speech-failed"), tr!(language, "speech-failed-details").to_owned())
        }
    }
}

pub fn fallback_notice(fallback: &Fallback, language: Language) -> (&'static str, String) {
    let details = match fallback {
        Fallback::MissingVoice(name) => tr!(language, "speech-voice-missing", name),
        Fallback::DamagedVoice(file) => {
            tr!(language, "speech-voice-damaged", path = file.display())
        }
        Fallback::NoEspeak => tr!(language, "speech-no-espeak").to_owned(),
        Fallback::SlowVoice => tr!(language, "speech-voice-slow").to_owned(),
        Fallback::DamagedRecording(file) => {
            tr!(language, "speech-recording-damaged", path = file.display())
        }
        Fallback::NoFileOutput => tr!(language, "speech-no-file-output").to_owned(),
        Fallback::NoGermanVoice => return (tr!(language, "speech-no-german"), install(language)),
    };
    (tr!(language, "speech-stand-in"), details)
}

fn install(language: Language) -> String {
    if cfg!(windows) {
        tr!(language, "speech-install-windows").to_owned()
    } else if cfg!(target_os = "macos") {
        tr!(language, "speech-install-macos").to_owned()
    } else {
        tr!(language, "speech-install-linux").to_owned()
    }
}
