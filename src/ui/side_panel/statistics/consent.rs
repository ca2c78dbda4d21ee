//! The user's consent to the word log.

use aid::assessment::Assessment;
use aid::locale::{Language, tr};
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
            Some(since) => tr!(language, "consent-on", since),
            None => tr!(language, "consent-off").to_owned(),
        };
        widgets::card(ui, |ui| strong(ui, &status));
        ui.label(tr!(language, "consent-explanation"));
        remark(ui, tr!(language, "consent-purpose"));
        if consent.is_none() {
            ui.checkbox(&mut self.has_agreed, tr!(language, "consent-agree"));
            if button_if(ui, self.has_agreed, tr!(language, "consent-turn-on")) {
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
            self.is_asking = button(ui, tr!(language, "consent-revoke"));
            return;
        }
        let question = tr!(language, "consent-revoke-question");
        let answer = confirm(ui, question, tr!(language, "consent-revoke-yes"), language);
        self.is_asking = answer.is_none();
        if answer == Some(true) {
            assessment.revoke_word_log();
        }
    }
}
