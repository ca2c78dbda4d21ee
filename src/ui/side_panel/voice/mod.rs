//! The pages for the voice and the phrases.

mod phrase_files;
mod phrase_form;
mod phrase_list;
mod phrase_preview;
mod phrase_recording;
mod phrases;
mod pronunciations;
mod settings;
mod tab;

pub(super) use self::tab::VoiceTab;

use aid::Aid;
use egui::Ui;

use self::phrases::PhrasesPage;
use self::pronunciations::PronunciationsPage;
use self::settings::SettingsPage;

#[derive(Default)]
pub(super) struct VoicePages {
    settings: SettingsPage,
    pronunciations: PronunciationsPage,
    phrases: PhrasesPage,
}

impl VoicePages {
    pub fn show(&mut self, ui: &mut Ui, tab: VoiceTab, aid: &mut Aid) {
        let language = aid.language();
        match tab {
            VoiceTab::Voice => self.settings.show(ui, &mut aid.voice, language),
            VoiceTab::Pronunciations => self.pronunciations.show(ui, &mut aid.voice, language),
            VoiceTab::Phrases => self.phrases.show(ui, &mut aid.phrases, &mut aid.voice, language),
        }
    }
}
