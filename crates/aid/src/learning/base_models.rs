//! Which model is in use, and loading or training the next, one job at a time.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use language::model::Model;
use language::train;
use language::train::{Plan, Progress, TrainError, Trained};

use crate::notice::Notice;
use crate::profile::{self, ModelChoice};
use crate::task::{Task, Wake, WorkerError};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ModelSource {
    BuiltIn,
    /// The one in the profile.
    Trained,
    /// Trained in this run, but it could not be saved.
    Unsaved,
    /// Named on the command line.
    File(PathBuf),
}

/// What a job leaves for the aid.
#[derive(Default)]
pub struct Outcome {
    /// Without a new model, the earlier one stays.
    pub model: Option<(ModelSource, Model)>,
    /// The model to start with next time, if that changes.
    pub remember: Option<ModelChoice>,
    pub notices: Vec<Notice>,
    has_trained: bool,
}

struct Job {
    task: Task<Outcome>,
    training: Option<Arc<Progress>>,
}

pub struct BaseModels {
    wake: Wake,
    /// Where the profile keeps a trained model.
    stored: Option<PathBuf>,
    has_trained: bool,
    /// With the number of its words.
    active: Option<(ModelSource, usize)>,
    job: Option<Job>,
}

impl From<ModelChoice> for ModelSource {
    fn from(choice: ModelChoice) -> Self {
        match choice {
            ModelChoice::BuiltIn => Self::BuiltIn,
            ModelChoice::Trained => Self::Trained,
        }
    }
}

impl BaseModels {
    pub fn new(wake: &Wake, stored: Option<PathBuf>) -> Self {
        Self { wake: wake.clone(), stored, has_trained: false, active: None, job: None }
    }

    pub fn active(&self) -> Option<&(ModelSource, usize)> {
        self.active.as_ref()
    }

    pub fn has_trained(&self) -> bool {
        self.has_trained
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    pub fn training(&self) -> Option<&Progress> {
        self.job.as_ref()?.training.as_deref()
    }

    /// Loads this model, or the built-in one if it is refused.
    pub fn load(&mut self, source: ModelSource) {
        self.start(None, |stored| load(source, stored));
    }

    pub fn train(&mut self, paths: Vec<PathBuf>) {
        let progress = Arc::new(Progress::default());
        self.start(Some(progress.clone()), move |stored| train(paths, &progress, stored));
    }

    /// The outcome of the job, once.
    pub fn poll(&mut self) -> Option<Outcome> {
        let result = self.job.as_ref()?.task.poll()?;
        self.job = None;
        let outcome = result.unwrap_or_else(|WorkerError| Outcome {
            has_trained: self.has_trained,
            ..Outcome::telling(Notice::ModelJobFailed)
        });
        self.has_trained = outcome.has_trained;
        if let Some((source, model)) = &outcome.model {
            self.active = Some((source.clone(), model.word_count()));
        }
        Some(outcome)
    }

    fn start(
        &mut self,
        training: Option<Arc<Progress>>,
        work: impl FnOnce(Option<&Path>) -> Outcome + Send + 'static,
    ) {
        if self.is_busy() {
            return;
        }
        let stored = self.stored.clone();
        let task = Task::start(&self.wake, move || {
            let outcome = work(stored.as_deref());
            Outcome { has_trained: stored.is_some_and(|path| path.is_file()), ..outcome }
        });
        self.job = Some(Job { task, training });
    }
}

impl Drop for Job {
    /// A training must not outlive its profile's time in the window.
    fn drop(&mut self) {
        self.training.iter().for_each(|progress| progress.cancel());
    }
}

impl Outcome {
    fn telling(notice: Notice) -> Self {
        Self { notices: vec![notice], ..Self::default() }
    }
}

fn load(source: ModelSource, stored: Option<&Path>) -> Outcome {
    let mut outcome = Outcome::default();
    let (path, choice) = match &source {
        ModelSource::File(path) => (Some(path.as_path()), None),
        ModelSource::Trained => (stored, Some(ModelChoice::Trained)),
        ModelSource::BuiltIn | ModelSource::Unsaved => (None, Some(ModelChoice::BuiltIn)),
    };
    outcome.remember = choice;
    if let Some(path) = path {
        match Model::open(path) {
            Ok(model) => return Outcome { model: Some((source, model)), ..outcome },
            Err(error) => {
                // The next training would overwrite it, and a later release may read it.
                let is_stored = source == ModelSource::Trained;
                let kept_as = is_stored.then(|| profile::set_aside(path).ok()).flatten();
                outcome.remember = choice.and(Some(ModelChoice::BuiltIn));
                outcome.notices.push(Notice::ModelRefused { error, kept_as });
            }
        }
    }
    match Model::built_in() {
        Ok(model) => outcome.model = Some((ModelSource::BuiltIn, model)),
        Err(_) => outcome.notices.push(Notice::BuiltInDamaged),
    }
    outcome
}

fn train(paths: Vec<PathBuf>, progress: &Progress, stored: Option<&Path>) -> Outcome {
    let run = || train::train(&Plan::new(paths), progress);
    // One core is left to the typist.
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let result = match rayon::ThreadPoolBuilder::new().num_threads((cores - 1).max(1)).build() {
        Ok(pool) => pool.install(run),
        Err(_) => run(),
    };
    let Trained { model, words, skipped, .. } = match result {
        Ok(trained) => trained,
        Err(TrainError::Cancelled) => return Outcome::telling(Notice::TrainingCancelled),
        Err(error) => return Outcome::telling(Notice::TrainingFailed(error)),
    };
    let mut outcome = Outcome::telling(Notice::Trained { words, skipped });
    let mut source = ModelSource::Unsaved;
    match stored.map(|path| model.save(path)) {
        Some(Ok(())) => {
            (source, outcome.remember) = (ModelSource::Trained, Some(ModelChoice::Trained))
        }
        Some(Err(error)) => outcome.notices.push(Notice::ModelNotSaved(error)),
        None => {}
    }
    Outcome { model: Some((source, model)), ..outcome }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    #[test]
    fn a_cancelled_training_leaves_the_stored_model() {
        let folder = tempfile::tempdir().unwrap();
        let (text, stored) = (folder.path().join("text.txt"), folder.path().join("stored.wfm"));
        fs::write(&text, "Das ist ein Satz.\n".repeat(20)).unwrap();
        fs::write(&stored, "earlier").unwrap();
        let progress = Progress::default();
        progress.cancel();
        let outcome = train(vec![text], &progress, Some(&stored));
        assert!(matches!(outcome.notices[..], [Notice::TrainingCancelled]));
        assert!(outcome.model.is_none() && outcome.remember.is_none());
        assert_eq!(fs::read(stored).unwrap(), b"earlier");
    }

    #[test]
    fn a_model_that_cannot_be_saved_is_used_but_not_remembered() {
        let folder = tempfile::tempdir().unwrap();
        let text = folder.path().join("text.txt");
        fs::write(&text, "Das ist ein Satz.\n".repeat(20)).unwrap();
        let outcome = train(vec![text.clone()], &Progress::default(), Some(&text.join("below")));
        assert!(matches!(outcome.notices[..], [Notice::Trained { .. }, Notice::ModelNotSaved(_)]));
        assert!(matches!(outcome.model, Some((ModelSource::Unsaved, _))));
        assert_eq!(outcome.remember, None);
    }
}
