//! The caretaker's pages, and everything that the window learns and keeps for its typist.

mod backup;
mod base_model;
pub(super) mod controls;
mod keeper;
mod learn;
mod learner;
mod page;
pub(super) mod paths;
mod profiles;
mod sources;
#[cfg(test)]
pub(super) mod tests;
mod words;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use aid::profile::{
    BACKUP_EXTENSION, Language, ModelChoice, Profile, ProfileList, WordEdit, single_word,
};
use language::model::Model;
use language::personal::Personal;

use base_model::BaseModelPage;
use egui::{Context, Ui};
use keeper::{Keeper, Request};
use learn::LearnPage;
pub(super) use page::Page;
use profiles::ProfilesPage;
use sources::SourcesPage;
use words::WordsPage;

use super::notice::Notice;
use super::work::{Models, Predictor, Source};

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
    window: Context,
    models: Models,
    model: Option<Model>,
    keeper: Keeper,
    /// What was restored is told once it has been read.
    was_restored: bool,
    learn: LearnPage,
    sources: SourcesPage,
    words: WordsPage,
    profiles: ProfilesPage,
    base_model: BaseModelPage,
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
        let folder = profile.folder().map(PathBuf::from);
        Self {
            window: window.clone(),
            models,
            model: None,
            keeper: Keeper::start(window, profile),
            was_restored: profile.was_restored,
            learn: LearnPage::new(window, folder.clone()),
            sources: SourcesPage::default(),
            words: WordsPage::default(),
            profiles: ProfilesPage::new(window, folder, ProfileList::of_user()),
            base_model: BaseModelPage::default(),
        }
    }

    /// Once a frame. Hands the predictor every new model, base or personal.
    pub fn poll(&mut self, predictor: &mut Predictor) -> News {
        let mut news = News { page: self.take_dropped_files(), ..News::default() };
        self.poll_models(predictor, &mut news);
        let messages_before = self.keeper.learned().messages;
        let personal_before = self.personal().map(Arc::as_ptr);
        if self.keeper.poll(&mut news.notices) {
            let learned = self.keeper.learned();
            if learned.messages < messages_before {
                predictor.forget_context();
            }
            if let Some(personal) = &learned.personal
                && Some(Arc::as_ptr(personal)) != personal_before
            {
                predictor.swap_personal(personal.clone());
            }
            if std::mem::take(&mut self.was_restored) {
                news.notices.push(backup::restored(learned));
            }
            self.words.search_again();
        }
        if self.learn.poll(&mut news.notices) {
            self.keeper.ask(Request::Refresh);
            news.trained = true;
        }
        self.words.poll();
        self.profiles.poll(&mut news);
        news
    }

    fn poll_models(&mut self, predictor: &mut Predictor, news: &mut News) {
        let Some(outcome) = self.models.poll() else { return };
        if let Some((_, model)) = outcome.model {
            predictor.swap_model(model.clone());
            self.keeper.ask(Request::Model(model.clone()));
            self.model = Some(model);
        }
        news.remember = outcome.remember;
        news.trained = outcome.notices.iter().any(|new| matches!(new, Notice::Trained { .. }));
        news.notices.extend(outcome.notices);
    }

    /// Returns the page that got them.
    fn take_dropped_files(&mut self) -> Option<Page> {
        let paths = paths::unclaimed_dropped(&self.window);
        let first = paths.first()?;
        Some(if first.extension().is_some_and(|end| end.eq_ignore_ascii_case(BACKUP_EXTENSION)) {
            self.profiles.propose_backup(first.clone());
            Page::Profiles
        } else {
            self.learn.add(paths);
            Page::Learn
        })
    }

    /// Stores and learns a message. `Predictor::finish` is still due: it only keeps the message as
    /// context, and so is all that a private message gets.
    pub fn finished(&mut self, message: &str) {
        self.keeper.keep_message(message);
    }

    /// The word is no longer offered, until `take_back` or the word list says otherwise.
    pub fn forget(&mut self, word: &str) {
        if let Some(word) = single_word(word) {
            self.keeper.ask(Request::WordEdit(WordEdit::Forget { word }));
        }
    }

    pub fn take_back(&mut self, word: &str) {
        if let Some(word) = single_word(word) {
            self.keeper.ask(Request::WordEdit(WordEdit::TakeBack { word }));
        }
    }

    /// The latest finished messages, each once, the newest first.
    pub fn earlier_messages(&self) -> &[String] {
        &self.keeper.learned().earlier
    }

    /// The base model in use.
    pub fn model(&self) -> Option<&Model> {
        self.model.as_ref()
    }

    pub fn model_source(&self) -> Option<&Source> {
        self.models.active().map(|(source, _)| source)
    }

    /// None until the profile is read.
    pub fn personal(&self) -> Option<&Arc<Personal>> {
        self.keeper.learned().personal.as_ref()
    }

    /// Each with its name and its folder.
    pub fn other_profiles(&self, language: Language) -> Vec<(&str, &Path)> {
        self.profiles.others(language).collect()
    }

    /// Whether anything is still being loaded, stored or trained.
    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        let pages = [self.learn.is_busy(), self.words.is_busy(), self.profiles.is_busy()];
        self.models.is_busy() || self.keeper.is_busy() || pages.contains(&true)
    }

    pub fn show(&mut self, ui: &mut Ui, page: Page, language: Language) {
        let learned = self.keeper.learned();
        let mut request = None;
        match page {
            Page::Learn => self.learn.show(ui, self.model.as_ref(), language),
            Page::Sources => request = self.sources.show(ui, learned, language),
            Page::Words => request = self.words.show(ui, learned, language).map(Request::WordEdit),
            Page::Profiles => self.profiles.show(ui, language),
            Page::BaseModel => self.base_model.show(ui, &mut self.models, language),
        }
        if let Some(request) = request {
            self.keeper.ask(request);
        }
    }
}
