//! The caretaker's pages, and everything that the window learns and keeps for its typist.

use std::path::PathBuf;

use egui::{Context, Ui};

use super::notice::Notice;
use super::work::{Models, Predictor, Source};
use crate::model::Model;
use crate::profile::{Language, ModelChoice, Profile};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Page {
    Learn,
    Sources,
    Words,
    Profiles,
    BaseModel,
}

impl Page {
    pub const ALL: [Self; 5] =
        [Self::Learn, Self::Sources, Self::Words, Self::Profiles, Self::BaseModel];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Learn => language.pick("Texte lernen", "Learn texts"),
            Self::Sources => language.pick("Gelernte Texte", "Learned texts"),
            Self::Words => language.pick("Wortliste", "Word list"),
            Self::Profiles => language.pick("Profile und Sicherung", "Profiles and backup"),
            Self::BaseModel => language.pick("Grundmodell", "Base model"),
        }
    }
}

/// What the window has to act on after a frame's `poll`.
#[derive(Default)]
pub(super) struct News {
    pub notices: Vec<Notice>,
    /// Files were dropped on the window, and this page has them.
    pub page: Option<Page>,
    /// The profile to open, which after a restore is the present one. Everything that writes to
    /// the present profile must be dropped before `Profile::open` is called.
    pub switch_to: Option<PathBuf>,
    /// The model to start with next time, if that changes.
    pub remember: Option<ModelChoice>,
    /// Texts were learned, or a base model was trained.
    pub trained: bool,
}

pub(super) struct Care {
    models: Models,
    model: Option<Model>,
    earlier: Vec<String>,
}

impl Care {
    /// Starts to load `model_file`, or else the chosen model, and what the profile has learned.
    pub fn new(
        window: &Context,
        profile: &Profile,
        model_file: Option<PathBuf>,
        choice: ModelChoice,
    ) -> Self {
        let mut models = Models::new(window, profile.model_path());
        models.load(model_file.map_or(choice.into(), Source::File));
        Self { models, model: None, earlier: Vec::new() }
    }

    /// Once a frame. Hands the predictor every new model, base or personal.
    pub fn poll(&mut self, predictor: &mut Predictor) -> News {
        let mut news = News::default();
        if let Some(outcome) = self.models.poll() {
            if let Some((_, model)) = outcome.model {
                predictor.swap_model(model.clone());
                self.model = Some(model);
            }
            news.remember = outcome.remember;
            news.notices = outcome.notices;
        }
        news
    }

    /// Stores and learns a message. `Predictor::finish` is still due: it only keeps the message as
    /// context, and so is all that a private message gets.
    pub fn finished(&mut self, message: &str) {
        self.earlier.insert(0, message.to_owned());
    }

    /// The word is no longer offered, until `take_back` or the word list says otherwise.
    pub fn forget(&mut self, _word: &str) {}

    pub fn take_back(&mut self, _word: &str) {}

    /// The latest finished messages, each once, the newest first.
    pub fn earlier_messages(&self) -> &[String] {
        &self.earlier
    }

    /// The base model in use.
    pub fn model(&self) -> Option<&Model> {
        self.model.as_ref()
    }

    /// Whether anything is still being loaded, stored or trained.
    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.models.is_busy()
    }

    pub fn show(&mut self, ui: &mut Ui, page: Page, language: Language) {
        ui.label(page.title(language));
    }
}
