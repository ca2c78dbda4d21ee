//! What the learning page does on other threads: reading, measuring and storing.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use aid::profile::{Memory, ProfileError, Source, TextImport, count_words};
use aid::session::BarSettings;
use aid::stats::{Cancelled, Progress, Simulation, simulate};
use egui::Context;
use language::corpus::{CorpusError, ReadError, Senders};
use language::model::Model;
use language::personal::Personal;
use parking_lot::Mutex;

use super::held_out::Split;
use crate::ui::care::controls::excerpt;
use crate::ui::work::{Died, Task};

const EXCERPT_CHARS: usize = 180;

/// Shared between a job and the page.
#[derive(Default)]
pub(super) struct Watch {
    read: Mutex<f32>,
    /// The simulations before and after.
    passes: [Progress; 2],
}

impl Watch {
    /// A job either reads or simulates.
    pub fn fraction(&self) -> f32 {
        *self.read.lock() + self.passes.iter().map(Progress::fraction).sum::<f32>() / 2.0
    }

    pub fn cancel(&self) {
        self.passes.iter().for_each(Progress::cancel);
    }

    fn check(&self) -> Result<(), Cancelled> {
        if self.passes[0].is_cancelled() { Err(Cancelled) } else { Ok(()) }
    }
}

/// Dropping it cancels it.
pub(super) struct Job<T> {
    task: Task<T>,
    pub watch: Arc<Watch>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(window: &Context, work: impl FnOnce(&Watch) -> T + Send + 'static) -> Self {
        let watch = Arc::new(Watch::default());
        Self { watch: watch.clone(), task: Task::start(window, move || work(&watch)) }
    }

    /// Takes the result, and the job with it.
    pub fn finish(job: &mut Option<Self>) -> Option<Result<T, Died>> {
        job.as_ref()?.task.poll().inspect(|_| *job = None)
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}

#[derive(Clone, Default)]
pub(super) struct Input {
    pub paths: Vec<PathBuf>,
    pub pasted: String,
    /// Until a choice is made, all are read.
    pub senders: Option<Vec<String>>,
}

/// What was read, before any of it is used.
pub(super) struct Preview {
    /// Those that the profile does not have yet.
    pub sources: Vec<Source>,
    pub learned_before: usize,
    pub words: u64,
    /// The words of `sources` that other texts have taught already.
    pub repeated_words: u64,
    pub excerpt: String,
    pub skipped: Vec<CorpusError>,
    /// With the number of their messages.
    pub senders: Vec<(String, usize)>,
}

fn words_in(lines: &[&str]) -> u64 {
    lines.iter().copied().map(count_words).sum()
}

/// None if it is cancelled.
pub(super) fn read(input: Input, folder: Option<&Path>, watch: &Watch) -> Option<Preview> {
    let senders = input.senders.map(Senders::picked).unwrap_or_default();
    let go_on = |fraction| {
        *watch.read.lock() = fraction;
        watch.check().map_or(ControlFlow::Break(()), ControlFlow::Continue)
    };
    let mut lesson = TextImport::read(&input.paths, &senders, go_on)?;
    lesson.add_pasted(&input.pasted, &senders);
    let TextImport { sources, mut skipped, .. } = lesson;
    // What can be put right comes before what was left out by choice.
    skipped.sort_by_key(|error| matches!(error.fault, ReadError::OtherSenders(_)));
    let (memory, read) =
        (folder.map_or_else(|| Memory::open(None), Memory::look_at), sources.len());
    let sources = memory.unknown(sources);
    let lines = memory.fresh_lines(&sources);
    let words = words_in(&lines);
    Some(Preview {
        learned_before: read - sources.len(),
        words,
        repeated_words: sources.iter().map(|source| source.about.words).sum::<u64>() - words,
        excerpt: excerpt(lines.iter().copied(), EXCERPT_CHARS),
        skipped,
        senders: senders.met(),
        sources,
    })
}

/// Keystroke savings in percent, on text that neither model had seen.
#[derive(Clone, Copy)]
pub(super) struct Gain {
    pub before: f64,
    pub after: f64,
    pub words: u64,
}

pub(super) struct Report {
    pub words: u64,
    /// None if there is too little text to tell.
    pub gain: Option<Gain>,
    /// Those that neither the base model nor the profile had, the most frequent first.
    pub new_words: Vec<String>,
}

pub(super) enum Stop {
    Cancelled,
    Failed(ProfileError),
}

impl From<Cancelled> for Stop {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

fn measure(
    Split { training, held_out }: Split,
    (memory, model, before): (&Memory, &Model, &Personal),
    watch: &Watch,
) -> Result<Option<Gain>, Cancelled> {
    let lines: Vec<String> = held_out.iter().map(|line| line.trim().to_owned()).collect();
    let ksr = |personal, progress| {
        let base = Simulation::new(model.clone(), BarSettings::default());
        let simulation = Simulation { personal: Some(personal), ..base };
        simulate(&simulation, &lines, progress).map(|outcome| outcome.tally.ksr())
    };
    let before = ksr(before.clone(), &watch.passes[0])?;
    let after = ksr(memory.personal_with(model, &training), &watch.passes[1])?;
    Ok(before.zip(after).map(|(before, after)| Gain { before, after, words: words_in(&held_out) }))
}

fn new_words(before: &Personal, after: &Personal) -> Vec<String> {
    let is_new = |text: &str| before.number(text).is_none();
    let mut words: Vec<_> =
        after.words().filter(|word| word.is_new && is_new(&word.text)).collect();
    words.sort_by(|a, b| (b.count, &a.text).cmp(&(a.count, &b.text)));
    words.into_iter().map(|word| word.text).collect()
}

/// Stores the sources last, so that a cancelled training leaves nothing behind.
pub(super) fn learn(
    sources: &[Source],
    folder: Option<&Path>,
    model: Option<&Model>,
    watch: &Watch,
) -> Result<Report, Stop> {
    let mut memory = Memory::open(folder);
    let lines = memory.fresh_lines(sources);
    let mut report = Report { words: words_in(&lines), gain: None, new_words: Vec::new() };
    if let Some(model) = model {
        let before = memory.personal(model);
        report.new_words = new_words(&before, &memory.personal_with(model, &lines));
        if let Some(split) = Split::of(&lines) {
            report.gain = measure(split, (&memory, model, &before), watch)?;
        }
    }
    watch.check()?;
    memory.add_sources(sources.to_vec()).map_err(Stop::Failed)?;
    Ok(report)
}
