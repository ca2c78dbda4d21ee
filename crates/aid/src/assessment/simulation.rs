//! One simulation, from its files to its result.

use std::path::PathBuf;
use std::sync::Arc;

use language::corpus::CorpusError;
use language::model::{Model, ModelError};
use language::personal::Personal;

use super::word_study::WORDS_LISTED;
use crate::learning::Learning;
use crate::locale::{Language, tr};
use crate::profile::Snapshot;
use crate::session::BarSettings;
use crate::stats::{self, CancelledError, Extras, Progress, Simulation, Study, TeachableWord};
use crate::task::{Task, Wake};
use crate::wording::{corpus_error, model_error};

pub enum SimulationError {
    Text(CorpusError),
    Model(ModelError),
    NoProfile(PathBuf),
    Cancelled,
    Crashed,
}

pub struct SimulationResult {
    pub study: Study,
    pub teachable: Vec<TeachableWord>,
    pub skipped: usize,
}

pub struct SimulationRequest {
    pub text: PathBuf,
    pub most_words: u64,
    /// A profile's folder or a model's file, in place of the open profile.
    pub elsewhere: Option<PathBuf>,
}

struct Job {
    request: SimulationRequest,
    model: Model,
    personal: Option<Arc<Personal>>,
    bar: BarSettings,
}

impl Job {
    fn simulation(&self) -> Result<Simulation, SimulationError> {
        let Some(path) = &self.request.elsewhere else {
            let personal = self.personal.as_deref().cloned();
            return Ok(Simulation { personal, ..Simulation::new(self.model.clone(), self.bar) });
        };
        if !path.is_dir() {
            return Ok(Simulation::new(
                Model::open(path).map_err(SimulationError::Model)?,
                self.bar,
            ));
        }
        let Snapshot { settings, model_path, memory, .. } = Snapshot::read(path);
        let model = model_path.map_or_else(Model::built_in, |path| Model::open(&path));
        let model = model.map_err(SimulationError::Model)?;
        let personal = memory.personal(&model);
        if personal.word_count() == 0 && !path.join("settings.json").exists() {
            return Err(SimulationError::NoProfile(path.clone()));
        }
        Ok(Simulation { personal: Some(personal), ..Simulation::new(model, settings.bar()) })
    }

    fn run(self, progress: &Progress) -> Result<SimulationResult, SimulationError> {
        let read = stats::read_first_words(
            std::slice::from_ref(&self.request.text),
            self.request.most_words,
        );
        let (lines, skipped) = read.map_err(SimulationError::Text)?;
        let extras = Extras { typists: true, curve: true, comparisons: true };
        let simulation = self.simulation()?;
        let study = stats::study(&simulation, &lines, extras, progress);
        let study = study.map_err(|CancelledError| SimulationError::Cancelled)?;
        let teachable = stats::worth_teaching(&simulation, &study.outcome.costs, WORDS_LISTED);
        Ok(SimulationResult { study, teachable, skipped: skipped.len() })
    }
}

impl SimulationError {
    pub fn words(&self, language: Language) -> String {
        match self {
            Self::Text(error) => corpus_error(error, language),
            Self::Model(error) => model_error(error, language),
            Self::NoProfile(path) => {
                let path = path.display();
                tr!(language, "simulation-no-profile", path)
            }
            Self::Cancelled => tr!(language, "simulation-cancelled").to_owned(),
            Self::Crashed => tr!(language, "simulation-crashed").to_owned(),
        }
    }
}

/// The simulation that is running, or what came of the last. Dropping it cancels it.
#[derive(Default)]
pub struct Simulator {
    running: Option<(Task<Result<SimulationResult, SimulationError>>, Progress)>,
    pub outcome: Option<Result<SimulationResult, SimulationError>>,
}

impl Simulator {
    pub fn start(
        &mut self,
        wake: &Wake,
        request: SimulationRequest,
        learning: &Learning,
        bar: BarSettings,
    ) {
        let Some(model) = learning.model().cloned() else { return };
        let job = Job { request, model, personal: learning.personal().cloned(), bar };
        let progress = Progress::default();
        let watched = progress.clone();
        (self.running, self.outcome) =
            (Some((Task::start(wake, move || job.run(&progress)), watched)), None);
    }

    pub fn poll(&mut self) {
        if let Some(answer) = self.running.as_ref().and_then(|(task, _)| task.poll()) {
            (self.running, self.outcome) =
                (None, Some(answer.unwrap_or(Err(SimulationError::Crashed))));
        }
    }

    /// From 0 to 1, while it is running.
    pub fn progress(&self) -> Option<f32> {
        Some(self.running.as_ref()?.1.fraction())
    }

    /// Reading a large file cannot be stopped, and need not be waited for.
    pub fn cancel(&mut self) {
        if let Some((_, progress)) = self.running.take() {
            progress.cancel();
            self.outcome = Some(Err(SimulationError::Cancelled));
        }
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        self.cancel();
    }
}
