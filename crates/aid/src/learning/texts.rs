//! Learning texts in three steps: choose, look at what was read, see what it brought.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use language::model::Model;

use super::text_jobs::{
    LearnError, LearnReport, Preview, TextChoice, TextJob, TextProgress, learn_texts, preview_of,
    read_texts,
};
use crate::locale::tr;
use crate::notice::Notice;
use crate::task::{Wake, WorkerError};

pub struct TextLearning {
    wake: Wake,
    folder: Option<PathBuf>,
    pub input: TextChoice,
    /// Dropped while a training ran, and read after it.
    waiting: Vec<PathBuf>,
    reading: Option<TextJob<Option<Preview>>>,
    /// The reading only counts again, so the list of texts stays as it is.
    is_recounting: bool,
    preview: Option<Arc<Preview>>,
    learning: Option<TextJob<Result<LearnReport, LearnError>>>,
    pub report: Option<LearnReport>,
    times_learned: u32,
}

impl TextLearning {
    pub fn new(wake: &Wake, folder: Option<PathBuf>) -> Self {
        Self {
            wake: wake.clone(),
            folder,
            input: TextChoice::default(),
            waiting: Vec::new(),
            reading: None,
            is_recounting: false,
            preview: None,
            learning: None,
            report: None,
            times_learned: 0,
        }
    }

    pub fn add(&mut self, paths: Vec<PathBuf>) {
        self.waiting.extend(paths);
        if self.learning.is_none() && !self.waiting.is_empty() {
            self.input.paths.append(&mut self.waiting);
            // The new files may have other senders.
            (self.preview, self.report, self.input.senders) = (None, None, None);
            self.read();
        }
    }

    pub fn read(&mut self) {
        let (input, folder) = (self.input.clone(), self.folder.clone());
        let read = move |progress: &_| read_texts(input, folder.as_deref(), progress);
        (self.reading, self.is_recounting) = (Some(TextJob::start(&self.wake, read)), false);
        (self.wake)();
    }

    pub fn is_ticked(&self, path: &Path) -> bool {
        !self.input.unticked.iter().any(|unticked| unticked == path)
    }

    pub fn tick(&mut self, path: &Path, is_ticked: bool) {
        let Some(found) = self.preview.as_ref().map(|preview| preview.found.clone()) else {
            return;
        };
        self.input.unticked.retain(|unticked| unticked != path);
        self.input.unticked.extend((!is_ticked).then(|| path.to_owned()));
        let (unticked, folder) = (self.input.unticked.clone(), self.folder.clone());
        let count = move |_: &_| Some(preview_of(found, &unticked, folder.as_deref()));
        (self.reading, self.is_recounting) = (Some(TextJob::start(&self.wake, count)), true);
    }

    /// Leaves what was typed or pasted, as it may only need a small change.
    pub fn go_back(&mut self) {
        (self.reading, self.preview) = (None, None);
        self.input.paths.clear();
        self.input.unticked.clear();
        self.input.senders = None;
    }

    /// Says whether texts were learned.
    pub fn poll(&mut self, notices: &mut Vec<Notice>) -> bool {
        match TextJob::finish(&mut self.reading) {
            Some(Ok(preview)) => self.preview = preview.map(Arc::new),
            Some(Err(WorkerError)) => {
                self.go_back();
                notices.push(died());
            }
            None => {}
        }
        let mut has_learned = false;
        match TextJob::finish(&mut self.learning) {
            Some(Ok(Ok(report))) => {
                notices.push(learned(&report));
                (self.input, self.reading, self.preview) = Default::default();
                self.report = Some(report);
                self.times_learned += 1;
                has_learned = true;
            }
            Some(Ok(Err(LearnError::Failed(error)))) => notices.push(Notice::Profile(error)),
            Some(Err(WorkerError)) => notices.push(died()),
            Some(Ok(Err(LearnError::Cancelled))) | None => {}
        }
        self.add(Vec::new());
        has_learned
    }

    pub fn is_busy(&self) -> bool {
        self.reading.is_some() || self.learning.is_some()
    }

    pub fn reading(&self) -> Option<&TextProgress> {
        Some(&self.reading.as_ref().filter(|_| !self.is_recounting)?.progress)
    }

    pub fn learning(&self) -> Option<&TextProgress> {
        Some(&self.learning.as_ref()?.progress)
    }

    pub fn preview(&self) -> Option<&Arc<Preview>> {
        self.preview.as_ref()
    }

    /// Grows each time that the choice is used up, so that a form can start afresh.
    pub fn times_learned(&self) -> u32 {
        self.times_learned
    }

    /// The senders whose messages are learned, once that is known. A lone one needs no choosing.
    pub fn chosen_senders(&self) -> Option<Vec<String>> {
        self.input.senders.clone().or_else(|| match &self.preview.as_ref()?.found.senders[..] {
            [] => Some(Vec::new()),
            [(lone, _)] => Some(vec![lone.clone()]),
            _ => None,
        })
    }

    pub fn choose_senders(&mut self, senders: Vec<String>) {
        self.input.senders = Some(senders);
        self.read();
    }

    pub fn can_learn(&self) -> bool {
        self.reading.is_none()
            && self.chosen_senders().is_some()
            && self.preview.as_ref().is_some_and(|preview| !preview.sources.is_empty())
    }

    /// Learns what the preview shows. With a model, the gain is measured too.
    pub fn learn(&mut self, model: Option<Model>) {
        let (Some(preview), folder) = (self.preview.clone(), self.folder.clone()) else { return };
        self.learning = Some(TextJob::start(&self.wake, move |progress| {
            learn_texts(&preview.sources, folder.as_deref(), model.as_ref(), progress)
        }));
    }
}

/// For when the page is no longer open.
fn learned(report: &LearnReport) -> Notice {
    Notice::worded(|language| {
        let words = tr!(language, "amount-words", count = report.words);
        let details = tr!(language, "learn-done-details", words);
        (tr!(language, "learn-done"), details)
    })
}

fn died() -> Notice {
    Notice::worded(|language| {
        let details = tr!(language, "learn-crashed").to_owned();
        (tr!(language, "learn-failed"), details)
    })
}
