//! The pages for learning texts, the word list, profiles and the base model.

mod backup;
mod base_model;
mod learn_texts;
mod profiles;
mod sources;
mod summary;
mod tab;
mod text_list;
mod word_entry;
mod words;

pub(super) use self::tab::LearningTab;

use aid::Aid;
use egui::Ui;

use self::base_model::BaseModelPage;
use self::learn_texts::LearnPage;
use self::profiles::ProfilesPage;
use self::sources::SourcesPage;
use self::words::WordsPage;

#[derive(Default)]
pub(super) struct LearningPages {
    learn: LearnPage,
    sources: SourcesPage,
    words: WordsPage,
    profiles: ProfilesPage,
    base_model: BaseModelPage,
}

impl LearningPages {
    pub fn show(&mut self, ui: &mut Ui, tab: LearningTab, aid: &mut Aid) {
        let (language, learning) = (aid.language(), &mut aid.learning);
        match tab {
            LearningTab::Learn => self.learn.show(ui, learning, aid.ports.desktop, language),
            LearningTab::Sources => self.sources.show(ui, learning, language),
            LearningTab::Words => self.words.show(ui, learning, language),
            LearningTab::Profiles => self.profiles.show(ui, &mut aid.profiles, language),
            LearningTab::BaseModel => self.base_model.show(ui, &mut learning.base_models, language),
        }
    }
}
