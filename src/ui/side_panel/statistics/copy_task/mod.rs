//! The page of the copy task: its form, the task under way, and its results.

mod form;
mod results;

use aid::Aid;
use aid::locale::{Language, tr};
use aid::stats::copy_task::{CopyStep, LETTERS, condition_name};
use egui::Ui;

use self::form::CopyTaskForm;
use self::results::CopyTaskResults;
use crate::ui::controls::{button, button_if, choose, remark, strong};

#[derive(Default)]
pub(super) struct CopyTaskPage {
    shows_results: bool,
    form: CopyTaskForm,
    results: CopyTaskResults,
}

impl CopyTaskPage {
    pub fn show(&mut self, ui: &mut Ui, aid: &mut Aid, language: Language) {
        let count = aid.assessment.recorder.runs().len();
        self.shows_results &= count > 0;
        if count > 0 {
            let results = tr!(language, "task-results", count);
            choose(
                ui,
                &mut self.shows_results,
                &[(false, tr!(language, "task-another")), (true, &results)],
            );
        }
        match self.shows_results {
            true => self.results.show(ui, aid, language),
            false => self.form.show(ui, aid, language),
        }
    }

    /// It fits the narrow panel, so that the typist is measured on keys of their usual size.
    pub fn show_running(&mut self, ui: &mut Ui, step: &CopyStep, aid: &mut Aid) {
        (self.shows_results, self.results) = (true, CopyTaskResults::default());
        let (language, assessment) = (aid.language(), &mut aid.assessment);
        strong(
            ui,
            &match step.number {
                Some(number) => tr!(language, "banner-task-position", number, total = step.total),
                None => tr!(language, "banner-task-practice").to_owned(),
            },
        );
        let (letter, condition) = (LETTERS[step.side], condition_name(step.slots, language));
        ui.label(tr!(language, "task-position", letter, condition));
        let label = match step.paused {
            true => tr!(language, "task-resume"),
            false => tr!(language, "task-pause"),
        };
        if button(ui, label) {
            assessment.copy_pause(!step.paused);
        }
        if button(ui, tr!(language, "task-restart-sentence")) {
            assessment.recorder.redo_sentence(false);
        }
        let can_go_back = assessment.recorder.task().is_some_and(|task| task.can_go_back());
        if button_if(ui, can_go_back, tr!(language, "task-previous-sentence")) {
            assessment.recorder.redo_sentence(true);
        }
        if button(ui, tr!(language, "task-end-early")) {
            assessment.copy_stop();
        }
        remark(ui, tr!(language, "task-pause-explanation"));
    }
}
