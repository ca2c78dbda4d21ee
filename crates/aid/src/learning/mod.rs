//! What the aid learns and keeps for its typist: the base model, messages, texts and words.

mod base_models;
mod free_memory;
mod held_out;
mod memory_worker;
mod personal_model_worker;
mod text_jobs;
mod texts;
mod word_search;

pub use self::base_models::{BaseModels, ModelSource};
pub use self::held_out::LEAST_WORDS;
pub use self::memory_worker::Learned;
pub use self::text_jobs::{Gain, LearnReport, Preview, TextProgress};
pub use self::texts::TextLearning;
pub use self::word_search::FoundWords;

use std::path::PathBuf;
use std::sync::Arc;

use language::model::Model;
use language::personal::Personal;

use self::memory_worker::{MemoryRequest, MemoryWorker};
use self::word_search::WordSearch;
use crate::locale::tr;
use crate::notice::Notice;
use crate::prediction::PredictionWorker;
use crate::profile::{ModelChoice, Profile, WordEdit, list_entry, single_word};
use crate::task::Wake;

/// What the aid has to act on after a `poll`.
#[derive(Default)]
pub struct LearningNews {
    pub notices: Vec<Notice>,
    /// The model to start with next time, if that changes.
    pub remember: Option<ModelChoice>,
    /// Texts were learned, or a base model was trained.
    pub trained: bool,
}

pub struct Learning {
    pub base_models: BaseModels,
    model: Option<Model>,
    memory: MemoryWorker,
    /// What was restored is told once it has been read.
    was_restored: bool,
    pub texts: TextLearning,
    words: WordSearch,
}

impl Learning {
    /// Starts to load `model_file`, or else the chosen model, and what the profile has learned.
    pub fn new(
        wake: &Wake,
        profile: &Profile,
        model_file: Option<PathBuf>,
        choice: ModelChoice,
    ) -> Self {
        let mut base_models = BaseModels::new(wake, profile.model_path());
        base_models.load(model_file.map_or(choice.into(), ModelSource::File));
        let folder = profile.folder().map(PathBuf::from);
        Self {
            base_models,
            model: None,
            memory: MemoryWorker::start(wake, profile),
            was_restored: profile.was_restored,
            texts: TextLearning::new(wake, folder),
            words: WordSearch::new(wake),
        }
    }

    /// Once a frame. Hands the prediction every new model, base or personal.
    pub fn poll(&mut self, prediction: &mut PredictionWorker) -> LearningNews {
        let mut news = LearningNews::default();
        self.poll_models(prediction, &mut news);
        let messages_before = self.memory.learned().messages;
        let personal_before = self.personal().map(Arc::as_ptr);
        if self.memory.poll(&mut news.notices) {
            let learned = self.memory.learned();
            if learned.messages < messages_before {
                prediction.start_over(prediction.attention());
            }
            if let Some(personal) = &learned.personal
                && Some(Arc::as_ptr(personal)) != personal_before
            {
                prediction.swap_personal(personal.clone());
            }
            if std::mem::take(&mut self.was_restored) {
                news.notices.push(restored(learned));
            }
            self.words.outdate();
        }
        if self.texts.poll(&mut news.notices) {
            self.memory.ask(MemoryRequest::Refresh);
            news.trained = true;
        }
        self.words.poll();

        news
    }

    fn poll_models(&mut self, prediction: &mut PredictionWorker, news: &mut LearningNews) {
        let Some(outcome) = self.base_models.poll() else { return };
        if let Some((_, model)) = outcome.model {
            prediction.swap_model(model.clone());
            self.memory.ask(MemoryRequest::Model(model.clone()));
            self.model = Some(model);
        }
        news.remember = outcome.remember;
        news.trained = outcome.notices.iter().any(|new| matches!(new, Notice::Trained { .. }));
        news.notices.extend(outcome.notices);
    }

    /// Stores and learns a message. `PredictionWorker::finish` is still due: it only keeps the
    /// message as context, and so is all that a private message gets.
    pub fn finished(&mut self, message: &str) {
        self.memory.keep_message(message);
    }

    /// The word is no longer offered, until `take_back` or the word list says otherwise.
    pub fn forget(&mut self, word: &str) {
        if let Some(word) = single_word(word) {
            self.memory.ask(MemoryRequest::WordEdit(WordEdit::Forget { word }));
        }
    }

    pub fn take_back(&mut self, word: &str) {
        if let Some(word) = single_word(word) {
            self.memory.ask(MemoryRequest::WordEdit(WordEdit::TakeBack { word }));
        }
    }

    /// The latest finished messages, each once, the newest first.
    pub fn earlier_messages(&self) -> &[String] {
        &self.memory.learned().earlier
    }

    /// The base model in use.
    pub fn model(&self) -> Option<&Model> {
        self.model.as_ref()
    }

    pub fn model_source(&self) -> Option<&ModelSource> {
        self.base_models.active().map(|(source, _)| source)
    }

    /// None until the profile is read.
    pub fn personal(&self) -> Option<&Arc<Personal>> {
        self.memory.learned().personal.as_ref()
    }

    /// Whether anything is still being loaded, stored or trained.
    pub fn is_busy(&self) -> bool {
        self.base_models.is_busy()
            || self.memory.is_busy()
            || self.texts.is_busy()
            || self.words.is_busy()
    }

    pub fn learned(&self) -> &Learned {
        self.memory.learned()
    }

    pub fn edit_word(&mut self, edit: WordEdit) {
        self.memory.ask(MemoryRequest::WordEdit(edit));
    }

    /// Adds the entry in each line, and returns them. The lines without one stay in the list.
    pub fn add_entries(&mut self, list: &mut String) -> Vec<String> {
        let (mut added, mut left) = (Vec::new(), Vec::new());
        for line in list.split(['\n', '\r']).filter(|line| !line.trim().is_empty()) {
            match list_entry(line) {
                Some(entry) => added.push(entry),
                None => left.push(line),
            }
        }
        *list = left.join("\n");
        added.iter().for_each(|word| self.edit_word(WordEdit::Add { word: word.clone() }));
        added
    }

    /// Unlearns the text with this fingerprint.
    pub fn remove_source(&mut self, fingerprint: String) {
        self.memory.ask(MemoryRequest::RemoveSource(fingerprint));
    }

    /// Deletes and unlearns each stored message with this text.
    pub fn remove_message(&mut self, text: String) {
        self.memory.ask(MemoryRequest::RemoveMessage(text));
    }

    pub fn erase_messages(&mut self) {
        self.memory.ask(MemoryRequest::EraseMessages);
    }

    /// Learns the texts of the preview.
    pub fn learn_texts(&mut self) {
        self.texts.learn(self.model.clone());
    }

    /// Looks for at most so many learned words that contain this. They turn up in `found_words`.
    pub fn search_words(&mut self, folded: String, most: usize) {
        if let Some(personal) = &self.memory.learned().personal {
            self.words.ask(personal, folded, most);
        }
    }

    pub fn found_words(&self) -> &FoundWords {
        self.words.found()
    }
}

fn restored(learned: &Learned) -> Notice {
    Notice::worded(|language| {
        let messages = tr!(language, "amount-messages", count = learned.messages);
        let texts = tr!(language, "amount-texts", count = learned.sources.len());
        let words = tr!(language, "amount-words", count = learned.forgotten.len());
        let details = tr!(language, "backup-restored-details", messages, texts, words);
        (tr!(language, "backup-restored"), details)
    })
}
