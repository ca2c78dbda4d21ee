//! The counting behind the clinician's pages, and their jobs: copy tasks, simulations and reports.

mod copy_task;
mod report;
mod reviews;
mod simulation;
mod word_study;

pub use self::copy_task::{next_pairs, plan_to_redo};
pub use self::report::{SavedReport, not_saved};
pub use self::simulation::{SimulationRequest, SimulationResult};
pub use self::word_study::WordFindings;
pub use crate::stats::copy_task::CopyStep;

use std::path::PathBuf;

use jiff::civil::Date;
use language::corpus::CorpusError;

use self::copy_task::{not_started, read_plan};
use self::reviews::Reviews;
use self::simulation::Simulator;
use self::word_study::WordStudy;
use crate::access::ScanPress;
use crate::learning::{Learning, ModelSource};
use crate::notice::Notice;
use crate::profile::{Profile, Settings};
use crate::session::{Bar, BarSettings, Message};
use crate::stats::copy_task::CopyPlan;
use crate::stats::report::{ReportError, ReportRequest};
use crate::stats::{
    Act, Counts, MeterInput, ModelKind, Moment, Period, Recorder, Setup, StatsChange, StatsWriter,
};
use crate::task::{Task, Wake};

pub struct Assessment {
    wake: Wake,
    folder: Option<PathBuf>,
    now: Moment,
    pub recorder: Recorder,
    reviews: Reviews,
    pub simulator: Simulator,
    /// The file of a copy task that starts once it is read.
    sentences: Option<Task<Result<CopyPlan, CorpusError>>>,
    words: WordStudy,
    report: Option<Task<Result<SavedReport, ReportError>>>,
    /// What came of the last report. The clinician's page tells it, as it is no news for the typist.
    pub saved_report: Option<Result<SavedReport, Option<ReportError>>>,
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
            words: WordStudy::default(),
            report: None,
            saved_report: None,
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
            Some(Ok(Ok(plan))) if !plan.pairs.is_empty() => self.start_copy_task(plan),
            Some(failure) => notices.push(not_started(failure.ok().and_then(Result::err))),
            None => {}
        }
        self.words.poll();
        if let Some(answer) = Task::finish(&mut self.report) {
            self.saved_report =
                Some(answer.map_err(|_| None).and_then(|saved| saved.map_err(Some)));
        }
        notices
    }

    pub fn before_edit(&mut self, message: &Message) {
        self.recorder.before_edit(self.now, message);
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

    /// A press that chooses what is under the highlight.
    pub fn scan_press(&mut self, press: ScanPress) {
        self.recorder.scan_press(self.now, press);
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
        self.recorder.task()?.step()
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

    pub fn start_copy_task(&mut self, plan: CopyPlan) {
        self.recorder.start_task(self.now, plan);
    }

    /// With the file's sentences in place of the plan's.
    pub fn start_copy_task_from(&mut self, file: PathBuf, most_pairs: usize, plan: CopyPlan) {
        self.sentences = Some(Task::start(&self.wake, move || read_plan(file, most_pairs, plan)));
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

    /// What the word log says of the period. Nothing without consent, or until it has been read.
    pub fn word_findings(&mut self, period: Period, learning: &Learning) -> Option<&WordFindings> {
        let writer = &self.recorder.writer;
        if writer.state.consent.is_none() {
            self.words = WordStudy::default();
        } else if !writer.is_busy() && !self.reviews.is_busy() {
            let question = (period, writer.state.history.total(period).words);
            let profile = self.folder.as_deref()?;
            self.words.ask(question, (profile, &self.wake), (learning, self.reviews.bar));
        }
        self.words.findings.as_ref()
    }

    pub fn can_save_report(&self) -> bool {
        self.folder.is_some() && self.report.is_none()
    }

    pub fn save_report(&mut self, request: ReportRequest, folder: PathBuf) {
        let Some(profile) = self.folder.clone() else { return };
        self.saved_report = None;
        self.report =
            Some(Task::start(&self.wake, move || report::save(&request, &profile, &folder)));
    }

    pub fn consent_to_word_log(&mut self) {
        self.recorder.writer.send(StatsChange::Consent(self.now.wall));
    }

    /// Also deletes the log.
    pub fn revoke_word_log(&mut self) {
        self.recorder.revoke_word_log();
    }

    /// Whether anything is still being stored, reviewed or simulated.
    pub fn is_busy(&self) -> bool {
        let has_job = self.sentences.is_some()
            || self.report.is_some()
            || self.words.is_busy()
            || self.simulator.progress().is_some();
        has_job || self.recorder.writer.is_busy() || self.reviews.is_busy()
    }
}
