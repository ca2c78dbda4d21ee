//! One simulation, from its files to its result.

use std::path::PathBuf;
use std::sync::Arc;

use aid::profile::{Language, Snapshot};
use aid::session::BarSettings;
use aid::stats::{self, Cancelled, CostlyWord, Extras, Progress, Simulation, Study};
use language::corpus::CorpusError;
use language::model::{Model, ModelError};
use language::personal::Personal;

use crate::ui::notice::{corpus_error, model_error, say};

const WORDS_LISTED: usize = 10;

pub(super) enum Failure {
    Text(CorpusError),
    Model(ModelError),
    NoProfile(PathBuf),
    Cancelled,
    Died,
}

pub(super) struct Finding {
    pub study: Study,
    pub costliest: Vec<CostlyWord>,
    pub skipped: usize,
}

pub(super) struct Job {
    pub text: PathBuf,
    pub most_words: u64,
    /// A profile's folder or a model's file, in place of the rest.
    pub elsewhere: Option<PathBuf>,
    pub model: Model,
    pub personal: Option<Arc<Personal>>,
    pub bar: BarSettings,
}

impl Job {
    fn simulation(&self) -> Result<Simulation, Failure> {
        let Some(path) = &self.elsewhere else {
            let personal = self.personal.as_deref().cloned();
            return Ok(Simulation { personal, ..Simulation::new(self.model.clone(), self.bar) });
        };
        if !path.is_dir() {
            return Ok(Simulation::new(Model::open(path).map_err(Failure::Model)?, self.bar));
        }
        let Snapshot { settings, model_path, memory, .. } = Snapshot::read(path);
        let model = model_path.map_or_else(Model::built_in, |path| Model::open(&path));
        let model = model.map_err(Failure::Model)?;
        let personal = memory.personal(&model);
        if personal.word_count() == 0 && !path.join("settings.json").exists() {
            return Err(Failure::NoProfile(path.clone()));
        }
        Ok(Simulation { personal: Some(personal), ..Simulation::new(model, settings.bar()) })
    }

    pub fn run(self, progress: &Progress) -> Result<Finding, Failure> {
        let read = stats::read_first_words(std::slice::from_ref(&self.text), self.most_words);
        let (lines, skipped) = read.map_err(Failure::Text)?;
        let extras = Extras { curve: true, comparisons: true };
        let study = stats::study(&self.simulation()?, &lines, extras, progress);
        let study = study.map_err(|Cancelled| Failure::Cancelled)?;
        let costliest = stats::costliest(&study.outcome.costs, WORDS_LISTED);
        Ok(Finding { study, costliest, skipped: skipped.len() })
    }
}

impl Failure {
    pub fn words(&self, language: Language) -> String {
        match self {
            Self::Text(error) => corpus_error(error, language),
            Self::Model(error) => model_error(error, language),
            Self::NoProfile(path) => {
                let path = path.display();
                say!(
                    language,
                    "{path} enthält kein Profil. Wählen Sie den Ordner eines Profils oder eine Modelldatei.",
                    "{path} holds no profile. Choose a profile's folder or a model's file.",
                )
            }
            Self::Cancelled => {
                say!(language, "Die Simulation wurde abgebrochen.", "The simulation was cancelled.")
            }
            Self::Died => say!(
                language,
                "Im Programm ist ein Fehler aufgetreten. Versuchen Sie es mit einem anderen Text.",
                "The program met an error. Try another text.",
            ),
        }
    }
}
