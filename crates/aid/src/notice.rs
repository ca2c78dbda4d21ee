//! What the aid has to tell, in every language: the file, the cause and the remedy.

use std::path::PathBuf;

use language::corpus::CorpusError;
use language::model::ModelError;
use language::train::TrainError;

use crate::locale::{Language, tr};
use crate::profile::ProfileError;
use crate::wording::{corpus_error, kept, model_error, profile_error};

/// More skipped files than this are only counted.
const SKIPPED_BY_NAME: usize = 20;

#[derive(Debug)]
pub enum Notice {
    ModelRefused {
        error: ModelError,
        kept_as: Option<PathBuf>,
    },
    ModelNotSaved(ModelError),
    BuiltInDamaged,
    PredictionFailed,
    ModelJobFailed,
    Trained {
        words: u64,
        skipped: Vec<CorpusError>,
    },
    TrainingCancelled,
    TrainingFailed(TrainError),
    Profile(ProfileError),
    /// The title and the details in each of [`Language::ALL`].
    Worded([(&'static str, String); Language::ALL.len()]),
}

impl Notice {
    /// Any notice: `words` gives its title and its details in a language.
    pub fn worded(words: impl Fn(Language) -> (&'static str, String)) -> Self {
        Self::Worded(Language::ALL.map(words))
    }

    fn ends_training(&self) -> bool {
        matches!(self, Self::Trained { .. } | Self::TrainingCancelled | Self::TrainingFailed(_))
    }

    /// Whether the earlier notice has nothing left to tell after this one.
    pub fn outdates(&self, earlier: &Self) -> bool {
        use ProfileError::{NearlyFull, Unwritable};
        let is_unsaved = matches!(self, Self::Profile(Unwritable { .. }));
        (self.ends_training() && earlier.ends_training())
            || (is_unsaved
                && matches!(earlier, Self::Profile(Unwritable { .. } | NearlyFull { .. })))
            || self.words(Language::English) == earlier.words(Language::English)
    }

    /// A line that says how things stand, and the details.
    pub fn words(&self, language: Language) -> (&'static str, String) {
        let earlier_stays = tr!(language, "model-earlier-stays");
        match self {
            Self::ModelRefused { error, kept_as } => (
                tr!(language, "model-refused"),
                model_error(error, language) + &kept(kept_as.as_deref(), language),
            ),
            Self::ModelNotSaved(error) => {
                (tr!(language, "model-not-saved"), model_error(error, language))
            }
            Self::BuiltInDamaged => (
                tr!(language, "model-built-in-damaged"),
                tr!(language, "model-built-in-damaged-details").to_owned(),
            ),
            Self::PredictionFailed => (
                tr!(language, "predictor-died"),
                tr!(language, "predictor-died-details").to_owned(),
            ),
            Self::ModelJobFailed => {
                (tr!(language, "training-died"), tr!(language, "training-died-details").to_owned())
            }
            Self::Trained { words, skipped } => {
                (tr!(language, "training-done"), trained(*words, skipped, language))
            }
            Self::TrainingCancelled => {
                (tr!(language, "training-cancelled"), earlier_stays.to_owned())
            }
            Self::TrainingFailed(error) => {
                let cause = match error {
                    TrainError::Corpus(error) => corpus_error(error, language),
                    other => other.to_string(),
                };
                let title = tr!(language, "training-failed");
                (title, format!("{cause} {earlier_stays}"))
            }
            Self::Profile(error) => profile_error(error, language),
            Self::Worded(words) => words[language as usize].clone(),
        }
    }
}

fn trained(words: u64, skipped: &[CorpusError], language: Language) -> String {
    let mut text = match skipped.len() {
        0 => tr!(language, "training-words", count = words),
        files => tr!(language, "training-words-and-skipped", count = words, files),
    };
    for error in skipped.iter().take(SKIPPED_BY_NAME) {
        text = text + "\n" + &corpus_error(error, language);
    }
    text
}

/// The notices that are still open.
#[derive(Default)]
pub struct Notices {
    /// The last one is shown; closing it brings up the one before.
    open: Vec<Notice>,
}

impl Notices {
    pub fn push(&mut self, notice: Notice) {
        // Each closing costs the typist presses, so nothing is told twice.
        self.open.retain(|earlier| !notice.outdates(earlier));
        self.open.push(notice);
    }

    pub fn close(&mut self) {
        self.open.pop();
    }

    pub fn shown(&self) -> Option<&Notice> {
        self.open.last()
    }
}

impl Extend<Notice> for Notices {
    fn extend<I: IntoIterator<Item = Notice>>(&mut self, notices: I) {
        notices.into_iter().for_each(|notice| self.push(notice));
    }
}
