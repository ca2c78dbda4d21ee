//! The user's consent to the word log.

use aid::assessment::Assessment;
use aid::profile::Language;
use aid::say;
use egui::Ui;

use crate::ui::controls::{button, button_if, confirm, remark, strong};
use crate::ui::widgets;

#[derive(Default)]
pub(super) struct ConsentPage {
    has_agreed: bool,
    is_asking: bool,
}

impl ConsentPage {
    pub fn show(&mut self, ui: &mut Ui, assessment: &mut Assessment, language: Language) {
        let consent = assessment.recorder.writer.state.consent;
        let status = match consent.map(|since| language.date(since.date())) {
            Some(since) => say!(
                language,
                "Das Wortprotokoll ist an, seit dem {since}.",
                "The word log is on, since {since}."
            ),
            None => say!(language, "Das Wortprotokoll ist aus.", "The word log is off."),
        };
        widgets::card(ui, |ui| strong(ui, &status));
        ui.label(language.pick(
            "Die Statistik enthält nur Zahlen. Das Wortprotokoll hält dagegen alles fest, was Sie schreiben, mit Uhrzeit und auch Gelöschtes. Wer dieses Gerät benutzt, kann es lesen.",
            "The statistics hold only numbers. The word log, however, records all that you write, with the time and with what you delete. Anyone who uses this device can read it.",
        ));
        remark(ui, language.pick(
            "Es ist nur für ein LAM-Protokoll und für Wörter im Bericht nötig. Es bleibt auf diesem Gerät, ruht im privaten Modus und lässt sich jederzeit löschen.",
            "It is needed only for a LAM log, and for words in a report. It stays on this device, rests in private mode, and can be deleted at any time.",
        ));
        if consent.is_none() {
            ui.checkbox(
                &mut self.has_agreed,
                language.pick(
                    "Ich schreibe mit diesem Profil und willige ein",
                    "I write with this profile, and I consent",
                ),
            );
            if button_if(
                ui,
                self.has_agreed,
                language.pick("Wortprotokoll einschalten", "Turn the word log on"),
            ) {
                self.has_agreed = false;
                assessment.consent_to_word_log();
            }
        }
        if assessment.recorder.writer.state.has_word_log {
            self.revocation(ui, assessment, language);
        }
    }

    fn revocation(&mut self, ui: &mut Ui, assessment: &mut Assessment, language: Language) {
        if !self.is_asking {
            self.is_asking =
                button(ui, language.pick("Widerrufen und löschen …", "Revoke and delete …"));
            return;
        }
        let question = language.pick(
            "Das ganze Wortprotokoll löschen? Die Zahlen bleiben. Schon gespeicherte Berichte und Sicherungen müssen Sie selbst löschen.",
            "Delete the whole word log? The numbers stay. Reports and backups that were saved earlier are yours to delete.",
        );
        let answer =
            confirm(ui, question, language.pick("Ja, löschen", "Yes, delete it"), language);
        self.is_asking = answer.is_none();
        if answer == Some(true) {
            assessment.revoke_word_log();
        }
    }
}
