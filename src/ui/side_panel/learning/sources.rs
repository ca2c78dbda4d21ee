//! The page that lists what was learned from, and takes it back.

use aid::learning::Learning;
use aid::locale::{Language, tr};
use aid::profile::About;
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
        let texts = tr!(language, "amount-texts", count = learned.sources.len());
        let words = tr!(
            language,
            "amount-words",
            count = learned.sources.iter().map(|(source, _)| source.words).sum::<u64>()
        );
        if learned.sources.is_empty() {
            ui.label(tr!(language, "sources-none"));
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
        let messages = tr!(language, "amount-messages", count);
        strong(ui, &tr!(language, "sources-messages", messages));
        if self.asking != Some(Removal::Erase) {
            if button_if(ui, count > 0, tr!(language, "sources-erase")) {
                self.asking = Some(Removal::Erase);
            }
            return None;
        }
        let question = tr!(language, "sources-erase-question");
        let is_meant = confirm(ui, question, tr!(language, "sources-erase-yes"), language)?;
        self.asking = None;
        is_meant.then_some(Removal::Erase)
    }

    fn source(
        &mut self,
        ui: &mut Ui,
        (source, start): &(About, String),
        language: Language,
    ) -> Option<Removal> {
        let name = source.name.as_deref().unwrap_or(tr!(language, "learn-pasted"));
        let day = language.date(source.added);
        strong(ui, name);
        remark(ui, &format!("{}, {day}", tr!(language, "amount-words", count = source.words)));
        remark(ui, start);
        let about_this = Some(Removal::Remove(source.fingerprint.clone()));
        if self.asking != about_this {
            if button_for(ui, tr!(language, "sources-remove"), name) {
                self.asking = about_this;
            }
            return None;
        }
        let question = tr!(language, "sources-remove-question");
        let is_meant = confirm(ui, question, tr!(language, "sources-remove-yes"), language)?;
        self.asking = None;
        is_meant.then(|| Removal::Remove(source.fingerprint.clone()))
    }
}
