//! What keeps speech or typing from working, and what to do, in both languages.

use aid::profile::Language;

use crate::platform::floating::FloatingError;
use crate::platform::speech::SpeechError;
use crate::ui::notice::{Notice, say};

pub(super) fn fault(fault: SpeechError, language: Language) -> (&'static str, String) {
    match fault {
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

pub(super) fn obstacle(obstacle: FloatingError) -> Notice {
    Notice::worded(|language| {
        let cause = match obstacle {
            FloatingError::Forbidden => say!(
                language,
                "Dieses System lässt es nicht zu, so wie Wayland und macOS.",
                "This system does not allow it, as Wayland and macOS do not.",
            ),
            FloatingError::KeyUnheard(key) => {
                let key = key.name();
                say!(
                    language,
                    "Die Taste {key} käme dabei nicht bei Wortflink an. Wählen Sie einen anderen Taster.",
                    "The key {key} would not reach Wortflink meanwhile. Choose another switch.",
                )
            }
            FloatingError::NoTarget => say!(
                language,
                "Kein anderes Programm ist aktiv. Öffnen Sie eines und klicken Sie hinein.",
                "No other program is active. Open one and click into it.",
            ),
            FloatingError::Failed => say!(
                language,
                "Das System hat die Tasten nicht angenommen.",
                "The system did not accept the keys.",
            ),
        };
        (
            language.pick(
                "Wortflink kann nicht in andere Programme schreiben",
                "Wortflink cannot type into other programs",
            ),
            say!(
                language,
                "{cause} Sie können den Text in die Zwischenablage kopieren und dort einfügen.",
                "{cause} You can copy the text to the clipboard and paste it there.",
            ),
        )
    })
}
