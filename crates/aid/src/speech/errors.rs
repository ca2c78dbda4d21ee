//! What keeps speech from working, and what to do, in both languages.

use super::engine::SpeechError;
use crate::profile::Language;
use crate::say;

pub fn speech_error(error: SpeechError, language: Language) -> (&'static str, String) {
    match error {
        SpeechError::NoVoice => (
            language.pick("Es ist keine Stimme installiert", "No voice is installed"),
            install(language),
        ),
        SpeechError::NoSound => (
            language.pick("Es ist nichts zu hören", "Nothing can be heard"),
            say!(
                language,
                "Es wurde kein Lautsprecher gefunden. Schließen Sie einen an und wählen Sie ihn in den Toneinstellungen des Systems.",
                "No loudspeaker was found. Connect one, and choose it in the system's sound settings.",
            ),
        ),
        SpeechError::Failed => (
            language.pick("Die Stimme ist ausgefallen", "The voice has failed"),
            say!(
                language,
                "Versuchen Sie es noch einmal. Hilft das nicht, prüfen Sie den Lautsprecher oder wählen Sie eine andere Stimme.",
                "Try once more. If that does not help, check the loudspeaker or choose another voice.",
            ),
        ),
    }
}

fn install(language: Language) -> String {
    if cfg!(windows) {
        say!(
            language,
            "Fügen Sie in den Windows-Einstellungen unter „Zeit und Sprache“ eine deutsche Stimme hinzu.",
            "Add a German voice in the Windows settings, under “Time & language”.",
        )
    } else if cfg!(target_os = "macos") {
        say!(
            language,
            "Laden Sie in den Systemeinstellungen unter „Bedienungshilfen“ eine deutsche Stimme.",
            "Download a German voice in System Settings, under “Accessibility”.",
        )
    } else {
        say!(
            language,
            "Installieren Sie das Paket espeak-ng, etwa mit „sudo apt install espeak-ng“. Ein Neustart ist nicht nötig.",
            "Install the package espeak-ng, for instance with “sudo apt install espeak-ng”. No restart is needed.",
        )
    }
}
