//! What learning texts does on other threads: reading, measuring and storing.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use language::corpus::{CorpusError, ReadError, Senders};
use language::model::Model;
use language::personal::Personal;
use parking_lot::Mutex;

use super::held_out::Split;
use crate::profile::{Memory, ProfileError, ReadText, Source, TextImport, count_words};
use crate::session::BarSettings;
use crate::stats::{CancelledError, Progress, Reading, Simulation, simulate};
use crate::task::{Task, Wake, WorkerError};

/// Shared between a job and the page.
#[derive(Default)]
pub struct TextProgress {
    read: Mutex<f32>,
    /// The simulations before and after.
    /// For each typist, before and after.
    passes: [[Progress; 2]; 3],
}

impl TextProgress {
    /// A job either reads or simulates.
    pub fn fraction(&self) -> f32 {
        *self.read.lock() + self.passes.iter().flatten().map(Progress::fraction).sum::<f32>() / 6.0
    }

    pub fn cancel(&self) {
        self.passes.iter().flatten().for_each(Progress::cancel);
    }

    fn check(&self) -> Result<(), CancelledError> {
        if self.passes[0][0].is_cancelled() { Err(CancelledError) } else { Ok(()) }
    }
}

/// Dropping it cancels it.
pub struct TextJob<T> {
    task: Task<T>,
    pub progress: Arc<TextProgress>,
}

impl<T: Send + 'static> TextJob<T> {
    pub fn start(wake: &Wake, work: impl FnOnce(&TextProgress) -> T + Send + 'static) -> Self {
        let progress = Arc::new(TextProgress::default());
        Self { progress: progress.clone(), task: Task::start(wake, move || work(&progress)) }
    }

    /// Takes the result, and the job with it.
    pub fn finish(job: &mut Option<Self>) -> Option<Result<T, WorkerError>> {
        job.as_ref()?.task.poll().inspect(|_| *job = None)
    }
}

impl<T> Drop for TextJob<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

#[derive(Clone, Default)]
pub struct TextChoice {
    pub paths: Vec<PathBuf>,
    pub pasted: String,
    /// Until a choice is made, all are read.
    pub senders: Option<Vec<String>>,
    /// The texts that are read but not to be learned, by their paths.
    pub unticked: Vec<PathBuf>,
}

/// What the files and the pasted text hold.
pub struct Found {
    /// Each with a few of its lines.
    pub texts: Vec<(ReadText, Vec<String>)>,
    pub skipped: Vec<CorpusError>,
    /// With the number of their messages.
    pub senders: Vec<(String, usize)>,
}

/// What was read, and what the ticked texts would add.
pub struct Preview {
    pub found: Arc<Found>,
    /// Those that the profile does not have yet.
    pub sources: Vec<Source>,
    pub learned_before: usize,
    pub words: u64,
    /// The words of `sources` that other texts have taught already.
    pub repeated_words: u64,
}

fn words_in(lines: &[&str]) -> u64 {
    lines.iter().copied().map(count_words).sum()
}

/// None if it is cancelled.
pub fn read_texts(
    input: TextChoice,
    folder: Option<&Path>,
    progress: &TextProgress,
) -> Option<Preview> {
    let senders = input.senders.map(Senders::picked).unwrap_or_default();
    let go_on = |fraction| {
        *progress.read.lock() = fraction;
        progress.check().map_or(ControlFlow::Break(()), ControlFlow::Continue)
    };
    let mut import = TextImport::read(&input.paths, &senders, go_on)?;
    import.add_pasted(&input.pasted, &senders);
    let TextImport { texts, mut skipped, .. } = import;
    // What can be put right comes before what was left out by choice.
    skipped.sort_by_key(|error| matches!(error.cause, ReadError::OtherSenders(_)));
    let samples: Vec<_> = texts.iter().map(ReadText::sample).collect();
    let found =
        Found { texts: texts.into_iter().zip(samples).collect(), skipped, senders: senders.met() };
    Some(preview_of(Arc::new(found), &input.unticked, folder))
}

pub fn preview_of(found: Arc<Found>, unticked: &[PathBuf], folder: Option<&Path>) -> Preview {
    let ticked = found.texts.iter().filter(|(text, _)| !unticked.contains(&text.path));
    let sources: Vec<Source> = ticked.map(|(text, _)| text.source.clone()).collect();
    let (memory, read) =
        (folder.map_or_else(|| Memory::open(None), Memory::look_at), sources.len());
    let sources = memory.unknown(sources);
    let words = words_in(&memory.fresh_lines(&sources));
    Preview {
        found,
        learned_before: read - sources.len(),
        words,
        repeated_words: sources.iter().map(|source| source.about.words).sum::<u64>() - words,
        sources,
    }
}

/// Keystroke savings in percent, on text that neither model had seen.
#[derive(Clone, Copy)]
pub struct Gain {
    /// Before and after, for each of [`Reading::TYPISTS`].
    pub savings: [[f64; 2]; 3],
    pub words: u64,
}

pub struct LearnReport {
    pub words: u64,
    /// None if there is too little text to tell.
    pub gain: Option<Gain>,
    /// Those that neither the base model nor the profile had, the most frequent first.
    pub new_words: Vec<String>,
}

pub enum LearnError {
    Cancelled,
    Failed(ProfileError),
}

impl From<CancelledError> for LearnError {
    fn from(_: CancelledError) -> Self {
        Self::Cancelled
    }
}

fn measure(
    Split { training, held_out }: Split,
    (memory, model, before): (&Memory, &Model, &Personal),
    progress: &TextProgress,
) -> Result<Option<Gain>, CancelledError> {
    let lines: Vec<String> = held_out.iter().map(|line| line.trim().to_owned()).collect();
    let (after, mut savings) = (memory.personal_with(model, &training), [[0.0; 2]; 3]);
    for (typist, reading) in Reading::TYPISTS.into_iter().enumerate() {
        for (when, personal) in [before, &after].into_iter().enumerate() {
            let base = Simulation::new(model.clone(), BarSettings::default());
            let simulation = Simulation { personal: Some(personal.clone()), reading, ..base };
            let outcome = simulate(&simulation, &lines, &progress.passes[typist][when])?;
            let Some(ksr) = outcome.tally.ksr() else { return Ok(None) };
            savings[typist][when] = ksr;
        }
    }
    Ok(Some(Gain { savings, words: words_in(&held_out) }))
}

fn new_words(before: &Personal, after: &Personal) -> Vec<String> {
    let is_new = |text: &str| before.number(text).is_none();
    let mut words: Vec<_> =
        after.words().filter(|word| word.is_new && is_new(&word.text)).collect();
    words.sort_by(|a, b| (b.count, &a.text).cmp(&(a.count, &b.text)));
    words.into_iter().map(|word| word.text).collect()
}

/// Stores the sources last, so that a cancelled training leaves nothing behind.
pub fn learn_texts(
    sources: &[Source],
    folder: Option<&Path>,
    model: Option<&Model>,
    progress: &TextProgress,
) -> Result<LearnReport, LearnError> {
    let mut memory = Memory::open(folder);
    let lines = memory.fresh_lines(sources);
    let mut report = LearnReport { words: words_in(&lines), gain: None, new_words: Vec::new() };
    if let Some(model) = model {
        let before = memory.personal(model);
        report.new_words = new_words(&before, &memory.personal_with(model, &lines));
        if let Some(split) = Split::of(&lines) {
            report.gain = measure(split, (&memory, model, &before), progress)?;
        }
    }
    progress.check()?;
    memory.add_sources(sources.to_vec()).map_err(LearnError::Failed)?;
    Ok(report)
}
