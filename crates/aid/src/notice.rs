//! What the aid has to tell, in both languages: the file, the cause and the remedy.

use std::path::PathBuf;

use language::corpus::CorpusError;
use language::model::ModelError;
use language::train::TrainError;

use crate::profile::{Language, ProfileError};
use crate::say;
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
    /// See [`Notice::worded`].
    Worded {
        german: (&'static str, String),
        english: (&'static str, String),
    },
}

impl Notice {
    /// Any notice: `words` gives its title and its details in a language.
    pub fn worded(words: impl Fn(Language) -> (&'static str, String)) -> Self {
        Self::Worded { german: words(Language::German), english: words(Language::English) }
    }

    fn ends_training(&self) -> bool {
        matches!(self, Self::Trained { .. } | Self::TrainingCancelled | Self::TrainingFailed(_))
    }

    /// Whether the earlier notice has nothing left to tell after this one.
    pub fn outdates(&self, earlier: &Self) -> bool {
        let is_unsaved =
            |notice: &Self| matches!(notice, Self::Profile(ProfileError::Unwritable { .. }));
        (self.ends_training() && earlier.ends_training())
            || (is_unsaved(self) && is_unsaved(earlier))
            || self.words(Language::English) == earlier.words(Language::English)
    }

    /// A line that says how things stand, and the details.
    pub fn words(&self, language: Language) -> (&'static str, String) {
        let earlier_stays =
            language.pick("Das bisherige Modell bleibt.", "The earlier model stays in use.");
        match self {
            Self::ModelRefused { error, kept_as } => (
                language.pick(
                    "Es geht mit dem eingebauten Modell weiter",
                    "Going on with the built-in model",
                ),
                model_error(error, language) + &kept(kept_as.as_deref(), language),
            ),
            Self::ModelNotSaved(error) => (
                language.pick(
                    "Das neue Modell gilt nur bis zum Schließen",
                    "The new model lasts only until you close the window",
                ),
                model_error(error, language),
            ),
            Self::BuiltInDamaged => (
                language
                    .pick("Das eingebaute Modell ist beschädigt", "The built-in model is damaged"),
                say!(
                    language,
                    "Sie können weiterschreiben. Installieren Sie Wortflink neu.",
                    "You can go on typing. Install Wortflink again.",
                ),
            ),
            Self::PredictionFailed => (
                language.pick("Die Vorschläge sind ausgefallen", "The suggestions have failed"),
                say!(
                    language,
                    "Ihr Text bleibt erhalten. Mit der nächsten Taste starten sie neu.",
                    "Your text is safe. They start again with the next key.",
                ),
            ),
            Self::ModelJobFailed => (
                language.pick("Das Modell wurde nicht fertig", "The model was not finished"),
                say!(
                    language,
                    "Im Programm ist ein Fehler aufgetreten. {earlier_stays} Versuchen Sie es mit anderen Dateien.",
                    "The program met an error. {earlier_stays} Try other files.",
                ),
            ),
            Self::Trained { words, skipped } => (
                language.pick("Das neue Modell ist in Gebrauch", "The new model is in use"),
                trained(*words, skipped, language),
            ),
            Self::TrainingCancelled => (
                language.pick("Training abgebrochen", "Training cancelled"),
                earlier_stays.to_owned(),
            ),
            Self::TrainingFailed(error) => {
                let cause = match error {
                    TrainError::Corpus(error) => corpus_error(error, language),
                    other => other.to_string(),
                };
                let title = language.pick("Training nicht möglich", "Training was not possible");
                (title, format!("{cause} {earlier_stays}"))
            }
            Self::Profile(error) => profile_error(error, language),
            Self::Worded { german, english } => language.pick(german, english).clone(),
        }
    }
}

fn trained(words: u64, skipped: &[CorpusError], language: Language) -> String {
    let (words, count) = (language.count(words), skipped.len());
    let mut text = say!(language, "Gelesene Wörter: {words}.", "Words read: {words}.");
    if count > 0 {
        text += &say!(language, " Ausgelassene Dateien: {count}.", " Files left out: {count}.");
    }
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
