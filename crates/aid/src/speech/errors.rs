//! What keeps speech from working, and what to do, in both languages.

use super::engine::SpeechError;
use crate::locale::{Language, tr};

pub fn speech_error(error: SpeechError, language: Language) -> (&'static str, String) {
    match error {
        SpeechError::NoVoice => (tr!(language, "speech-no-voice"), install(language)),
        SpeechError::NoSound => {
            (tr!(language, "speech-no-sound"), tr!(language, "speech-no-sound-details").to_owned())
        }
        SpeechError::Failed => {
            (tr!(language, "speech-failed"), tr!(language, "speech-failed-details").to_owned())
        }
    }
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
