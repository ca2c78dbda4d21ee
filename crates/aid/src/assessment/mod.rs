//! The counting behind the clinician's pages, and their jobs: copy tasks, simulations and reports.

mod copy_task;
mod report;
mod reviews;
mod simulation;

pub use self::copy_task::{CopyStep, next_pairs};
pub use self::simulation::{SimulationRequest, SimulationResult};

use std::path::PathBuf;

use jiff::civil::Date;
use language::corpus::CorpusError;

use self::copy_task::{not_started, read_pairs};
use self::reviews::Reviews;
use self::simulation::Simulator;
use crate::learning::{Learning, ModelSource};
use crate::notice::Notice;
use crate::profile::{Profile, Settings};
use crate::session::{Bar, BarSettings, Message};
use crate::stats::copy_task::Pair;
use crate::stats::report::{ReportError, ReportRequest};
use crate::stats::{
    Act, Counts, MeterInput, ModelKind, Moment, Recorder, Setup, StatsChange, StatsWriter,
};
use crate::task::{Task, Wake};

pub struct Assessment {
    wake: Wake,
    folder: Option<PathBuf>,
    now: Moment,
    pub recorder: Recorder,
    reviews: Reviews,
    pub simulator: Simulator,
    /// The file of a copy task that starts once it is read, and the slots of its conditions.
    sentences: Option<Task<Result<Vec<Pair>, CorpusError>>>,
    slots: [usize; 2],
    report: Option<Task<Result<PathBuf, ReportError>>>,
}

/// There is none until the model is loaded.
fn setup(settings: &Settings, learning: &Learning) -> Option<Setup> {
    let BarSettings { slots, offer_again, phrases, .. } = settings.bar();
    let model = match learning.model_source()? {
        ModelSource::BuiltIn => ModelKind::BuiltIn,
        ModelSource::Trained | ModelSource::Unsaved => ModelKind::Trained,
        ModelSource::File(_) => ModelKind::File,
    };
    let model_words = learning.model()?.word_count() as u64;
    Some(Setup { access: settings.access.clone(), slots, offer_again, phrases, model, model_words })
}

impl Assessment {
    pub fn new(wake: &Wake, profile: &Profile, now: Moment) -> Self {
        let (folder, woken) = (profile.folder().map(ToOwned::to_owned), wake.clone());
        Self {
            wake: wake.clone(),
            now,
            recorder: Recorder::new(StatsWriter::start(folder.clone(), move || woken())),
            folder,
            reviews: Reviews::new(wake),
            simulator: Simulator::default(),
            sentences: None,
            slots: [0; 2],
            report: None,
        }
    }

    pub fn today(&self) -> Date {
        self.now.wall.date()
    }

    /// Once a frame, before that frame's acts. Notes private mode and changes of the settings.
    pub fn poll(&mut self, now: Moment, settings: &Settings, learning: &Learning) -> Vec<Notice> {
        self.now = now;
        self.recorder.private = settings.private;
        if let Some(setup) = setup(settings, learning) {
            self.recorder.set_setup(now, setup);
        }
        self.reviews.bar = settings.bar();
        self.reviews.poll(&mut self.recorder);
        self.simulator.poll();
        let mut notices =
            Vec::from_iter(self.recorder.writer.poll().into_iter().map(Notice::Profile));
        match Task::finish(&mut self.sentences) {
            Some(Ok(Ok(pairs))) if !pairs.is_empty() => self.start_copy_task(pairs, self.slots),
            Some(failure) => notices.push(not_started(failure.ok().and_then(Result::err))),
            None => {}
        }
        notices.extend(Task::finish(&mut self.report).map(|saved| report::told(saved.ok())));
        notices
    }

    /// Right after each act, with the message that it changed and the bar that was on screen.
    pub fn count(&mut self, act: Act, message: &mut Message, seen: &Bar) {
        self.recorder.act(self.now, act, message, seen);
    }

    /// The message is finished or spoken. Due before `Message::clear` and `Learning::finished`.
    /// A second call for the same text counts nothing.
    pub fn finish(&mut self, message: &mut Message, learning: &Learning) {
        let (written, receipt) = self.recorder.finish(self.now, message);
        self.reviews.finished(written, receipt, learning);
    }

    /// A stored phrase or an earlier message was said without going through the message.
    pub fn phrase_said(&mut self, phrase: &str) {
        self.recorder.phrase_said(self.now, phrase);
    }

    /// Every accepted press of a switch while scanning, before the act that it may cause.
    pub fn switch_press(&mut self) {
        self.recorder.input(self.now, MeterInput::SwitchPress);
    }

    /// Every selection by dwelling, before the act that it causes.
    pub fn dwell_selection(&mut self) {
        self.recorder.input(self.now, MeterInput::DwellSelection);
    }

    /// Texts were learned, or a base model was trained.
    pub fn trained(&mut self, now: Moment) {
        self.recorder.trained(now);
    }

    pub fn is_logging_words(&self) -> bool {
        self.recorder.is_logging_words()
    }

    pub fn copy_step(&self) -> Option<CopyStep> {
        let (task, paused) = self.recorder.task()?;
        let ((sentence, slots), (done, total)) = (task.step()?, task.progress());
        Some(CopyStep { sentence: sentence.to_owned(), number: done + 1, total, slots, paused })
    }

    /// The typist is done with the sentence. Due in place of `finish`. An empty one is ignored.
    pub fn copy_done(&mut self, message: &mut Message) {
        self.recorder.sentence_done(message);
    }

    pub fn copy_pause(&mut self, paused: bool) {
        self.recorder.pause_task(paused);
    }

    pub fn copy_stop(&mut self) {
        self.recorder.stop_task();
    }

    /// `slots` are those of the two conditions.
    pub fn start_copy_task(&mut self, pairs: Vec<Pair>, slots: [usize; 2]) {
        self.recorder.start_task(self.now, pairs, slots);
    }

    pub fn start_copy_task_from(&mut self, file: PathBuf, most_pairs: usize, slots: [usize; 2]) {
        self.sentences = Some(Task::start(&self.wake, move || read_pairs(file, most_pairs)));
        self.slots = slots;
    }

    pub fn is_reading_sentences(&self) -> bool {
        self.sentences.is_some()
    }

    /// What the review of the typist's unfinished message adds, as far as it has come.
    pub fn preview(&mut self, message: &Message, learning: &Learning) -> Counts {
        if self.copy_step().is_none_or(|step| step.paused) {
            self.reviews.preview(message.written(), learning);
        }
        self.reviews.preview
    }

    pub fn simulate(&mut self, request: SimulationRequest, learning: &Learning) {
        self.simulator.start(&self.wake, request, learning, self.reviews.bar);
    }

    pub fn can_save_report(&self) -> bool {
        self.folder.is_some() && self.report.is_none()
    }

    pub fn save_report(&mut self, request: ReportRequest, folder: PathBuf) {
        let Some(profile) = self.folder.clone() else { return };
        self.report =
            Some(Task::start(&self.wake, move || report::save(&request, &profile, &folder)));
    }

    pub fn consent_to_word_log(&mut self) {
        self.recorder.writer.send(StatsChange::Consent(self.now.wall));
    }

    /// Also deletes the log.
    pub fn revoke_word_log(&mut self) {
        self.recorder.writer.send(StatsChange::Revoke);
    }

    /// Whether anything is still being stored, reviewed or simulated.
    pub fn is_busy(&self) -> bool {
        let has_job = self.sentences.is_some()
            || self.report.is_some()
            || self.simulator.progress().is_some();
        has_job || self.recorder.writer.is_busy() || self.reviews.is_busy()
    }
}
