//! The clinician's pages, and the counting behind them.

mod consent;
mod copy_task;
mod figures;
mod page;
mod parts;
mod report;
mod reviews;
mod simulation;
mod trend;

use std::time::Instant;

use aid::profile::{Language, Profile, Settings};
use aid::session::{Bar, BarSettings, Message};
use aid::stats::{self, Input, ModelKind, Moment, Recorder, Setup, StatsWriter};

use consent::ConsentPage;
use copy_task::CopyTaskPage;
use egui::{Context, Ui};
pub(super) use page::Page;
use parts::PeriodChoice;
use report::ReportPage;
use reviews::Reviews;
use simulation::SimulationPage;
use trend::TrendPage;

use super::care::Care;
use super::notice::Notice;
use super::work::Source;
pub(super) use aid::stats::Act;

/// What the typist's surface shows of a running copy task.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct CopyStep {
    pub sentence: String,
    /// Counted from 1. Each number is written into an empty `Message` of its own.
    pub number: usize,
    pub total: usize,
    /// With none, there is no prediction.
    pub slots: usize,
    /// While paused, the typist has their own message and settings back.
    pub paused: bool,
}

pub(super) struct Clinic {
    opened: Instant,
    recorder: Recorder,
    reviews: Reviews,
    scope: figures::Scope,
    period: PeriodChoice,
    trend: TrendPage,
    copy_task: CopyTaskPage,
    simulation: SimulationPage,
    report: ReportPage,
    consent: ConsentPage,
}

/// There is none until the model is loaded.
fn setup(settings: &Settings, care: &Care) -> Option<Setup> {
    let BarSettings { slots, offer_again, phrases } = settings.bar();
    let model = match care.model_source()? {
        Source::BuiltIn => ModelKind::BuiltIn,
        Source::Trained | Source::Unsaved => ModelKind::Trained,
        Source::File(_) => ModelKind::File,
    };
    let model_words = care.model()?.word_count() as u64;
    Some(Setup { access: settings.access.clone(), slots, offer_again, phrases, model, model_words })
}

impl Clinic {
    pub fn new(window: &Context, profile: &Profile) -> Self {
        let (folder, woken) = (profile.folder().map(ToOwned::to_owned), window.clone());
        Self {
            opened: Instant::now(),
            recorder: Recorder::new(StatsWriter::start(folder.clone(), move || {
                woken.request_repaint()
            })),
            reviews: Reviews::new(window),
            scope: figures::Scope::default(),
            period: PeriodChoice::default(),
            trend: TrendPage::default(),
            copy_task: CopyTaskPage::default(),
            simulation: SimulationPage::default(),
            report: ReportPage::new(folder),
            consent: ConsentPage::default(),
        }
    }

    fn now(&self) -> Moment {
        Moment { wall: stats::wall_clock(), elapsed: self.opened.elapsed() }
    }

    /// Once a frame, before that frame's acts. Notes private mode and changes of the settings.
    pub fn poll(&mut self, settings: &Settings, care: &Care) -> Vec<Notice> {
        let now = self.now();
        self.recorder.private = settings.private;
        if let Some(setup) = setup(settings, care) {
            self.recorder.set_setup(now, setup);
        }
        self.reviews.bar = settings.bar();
        self.reviews.poll(&mut self.recorder);
        self.simulation.poll();
        let problems = self.recorder.writer.poll().into_iter().map(Notice::Profile);
        problems
            .chain(self.copy_task.poll(&mut self.recorder, now))
            .chain(self.report.poll())
            .collect()
    }

    /// Right after each act, with the message that it changed and the bar that was on screen.
    pub fn act(&mut self, act: Act, message: &mut Message, seen: &Bar) {
        self.recorder.act(self.now(), act, message, seen);
    }

    /// The message is finished or spoken. Due before `Message::clear` and `Care::finished`.
    /// A second call for the same text counts nothing.
    pub fn finish(&mut self, message: &mut Message, care: &Care) {
        let (written, receipt) = self.recorder.finish(self.now(), message);
        self.reviews.finished(written, receipt, care);
    }

    /// A stored phrase or an earlier message was said without going through the message.
    pub fn phrase_said(&mut self, phrase: &str) {
        self.recorder.phrase_said(self.now(), phrase);
    }

    /// Every accepted press of a switch while scanning, before the act that it may cause.
    pub fn switch_press(&mut self) {
        self.recorder.input(self.now(), Input::SwitchPress);
    }

    /// Every selection by dwelling, before the act that it causes.
    pub fn dwell_selection(&mut self) {
        self.recorder.input(self.now(), Input::DwellSelection);
    }

    /// Texts were learned, or a base model was trained.
    pub fn trained(&mut self) {
        self.recorder.trained(self.now());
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

    /// Whether anything is still being stored, reviewed or simulated.
    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        let pages = [self.copy_task.is_busy(), self.simulation.is_busy(), self.report.is_busy()];
        self.recorder.writer.is_busy() || self.reviews.is_busy() || pages.contains(&true)
    }

    /// The savings of this message and of today, and a line while the word log is on.
    pub fn show_live(&mut self, ui: &mut Ui, language: Language) {
        figures::show_live(ui, &self.recorder, self.now().wall.date(), language);
    }

    /// `message` is the one on the typist's surface.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        page: Page,
        message: &Message,
        care: &Care,
        language: Language,
    ) {
        let now = self.now();
        let (today, state) = (now.wall.date(), &self.recorder.writer.state);
        match page {
            Page::Figures => {
                let is_own = self.copy_step().is_none_or(|step| step.paused);
                let preview = || {
                    if is_own {
                        self.reviews.preview(message.written(), care);
                    }
                    self.reviews.preview
                };
                self.scope.show(ui, (&self.recorder, today), &mut self.period, preview, language);
            }
            Page::Trend => {
                if let Some(period) = self.period.show(ui, today, language) {
                    self.trend.show(
                        ui,
                        &state.history,
                        period.closed(&state.history, today),
                        language,
                    );
                }
            }
            Page::CopyTask => self.copy_task.show(ui, &mut self.recorder, now, language),
            Page::Simulation => self.simulation.show(ui, care, self.reviews.bar, language),
            Page::Report => {
                let period = self.period.show(ui, today, language);
                self.report.show(ui, (period, today), state.consent.is_some(), language);
            }
            Page::Consent => self.consent.show(ui, &mut self.recorder.writer, now.wall, language),
        }
    }
}
