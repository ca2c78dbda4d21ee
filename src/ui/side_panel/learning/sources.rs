//! The page that lists what was learned from, and takes it back.

use aid::learning::Learning;
use aid::profile::{About, Language};
use aid::say;
use aid::wording::{MESSAGES, PASTED, TEXTS, WORDS, counted};
use egui::Ui;

use crate::ui::controls::{Portion, button_for, button_if, confirm, remark, strong};
use crate::ui::widgets;

#[derive(PartialEq)]
enum Removal {
    Erase,
    /// By the source's fingerprint.
    Remove(String),
}

#[derive(Default)]
pub(super) struct SourcesPage {
    asking: Option<Removal>,
    shown: Portion<20>,
}

impl SourcesPage {
    pub fn show(&mut self, ui: &mut Ui, learning: &mut Learning, language: Language) {
        let learned = learning.learned();
        let mut agreed = widgets::card(ui, |ui| self.messages(ui, learned.messages, language));
        let texts = counted(learned.sources.len() as u64, TEXTS, language);
        let words =
            counted(learned.sources.iter().map(|(source, _)| source.words).sum(), WORDS, language);
        if learned.sources.is_empty() {
            ui.label(language.pick(
                "Noch keine Texte. Unter „Texte lernen“ fügen Sie welche hinzu.",
                "No texts yet. Add some under “Learn texts”.",
            ));
        } else {
            widgets::heading(ui, &format!("{texts}, {words}"));
        }
        for source in learned.sources.iter().take(self.shown.length()) {
            agreed = widgets::card(ui, |ui| self.source(ui, source, language)).or(agreed);
        }
        self.shown.offer_more(ui, learned.sources.len(), language);
        match agreed {
            Some(Removal::Erase) => learning.erase_messages(),
            Some(Removal::Remove(fingerprint)) => learning.remove_source(fingerprint),
            None => {}
        }
    }

    fn messages(&mut self, ui: &mut Ui, count: usize, language: Language) -> Option<Removal> {
        let messages = counted(count as u64, MESSAGES, language);
        strong(ui, &say!(language, "Selbst geschrieben: {messages}", "Written here: {messages}"));
        if self.asking != Some(Removal::Erase) {
            if button_if(ui, count > 0, language.pick("Nachrichten löschen", "Erase the messages"))
            {
                self.asking = Some(Removal::Erase);
            }
            return None;
        }
        let question = language.pick(
            "Alle Nachrichten endgültig löschen, samt dem, was Wortflink daraus gelernt hat?",
            "Erase all messages for good, with what Wortflink has learned from them?",
        );
        let is_meant = confirm(ui, question, language.pick("Ja, löschen", "Yes, erase"), language)?;
        self.asking = None;
        is_meant.then_some(Removal::Erase)
    }

    fn source(
        &mut self,
        ui: &mut Ui,
        (source, start): &(About, String),
        language: Language,
    ) -> Option<Removal> {
        let name = source.name.as_deref().unwrap_or(language.pick(PASTED[0], PASTED[1]));
        let day = language.date(source.added);
        strong(ui, name);
        remark(ui, &format!("{}, {day}", counted(source.words, WORDS, language)));
        remark(ui, start);
        let about_this = Some(Removal::Remove(source.fingerprint.clone()));
        if self.asking != about_this {
            if button_for(ui, language.pick("Entfernen", "Remove"), name) {
                self.asking = about_this;
            }
            return None;
        }
        let question = language.pick(
            "Soll Wortflink diesen Text verlernen? Ihre Datei bleibt, wo sie ist.",
            "Is Wortflink to unlearn this text? Your file stays where it is.",
        );
        let is_meant =
            confirm(ui, question, language.pick("Ja, entfernen", "Yes, remove"), language)?;
        self.asking = None;
        is_meant.then(|| Removal::Remove(source.fingerprint.clone()))
    }
}
