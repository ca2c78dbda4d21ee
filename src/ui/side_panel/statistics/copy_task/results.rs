//! One run with its tables, what can be done with it, and the list of the others.

use aid::Aid;
use aid::assessment::plan_to_redo;
use aid::locale::{Language, tr};
use aid::stats::{Comparison, Recorder};
use egui::Ui;
use jiff::civil::DateTime;

use crate::ui::controls::{Portion, button, confirm, remark, strong};
use crate::ui::side_panel::statistics::parts::{side_by_side, tight};
use crate::ui::side_panel::statistics::table::table;
use crate::ui::widgets;

#[derive(Default)]
pub(super) struct CopyTaskResults {
    /// Until one is chosen, the latest is shown.
    chosen: Option<DateTime>,
    is_asking: bool,
    list: Portion<5>,
}

fn title(run: &Comparison, language: Language) -> String {
    let title = run.title(language);
    if run.excluded { tr!(language, "task-excluded", title) } else { title }
}

fn sentences(ui: &mut Ui, run: &Comparison, recorder: &mut Recorder, language: Language) {
    widgets::heading(ui, tr!(language, "task-each-sentence"));
    table(ui, &run.sentences(language));
    remark(ui, tr!(language, "task-pairs-explanation"));
    ui.horizontal_wrapped(|ui| {
        for [first, _] in run.pairs() {
            let mut is_counted = !run.excluded_pairs.contains(&first.pair);
            let label = tr!(language, "task-pair", number = first.pair.saturating_add(1));
            if ui.checkbox(&mut is_counted, label).changed() {
                recorder.change_run(run.at, |run| run.toggle_pair(first.pair));
                ui.request_repaint();
            }
        }
    });
}

impl CopyTaskResults {
    fn actions(&mut self, ui: &mut Ui, run: &Comparison, aid: &mut Aid, language: Language) {
        let assessment = &mut aid.assessment;
        if self.is_asking {
            let question = tr!(language, "task-delete-question");
            let answer = confirm(ui, question, tr!(language, "task-delete-yes"), language);
            self.is_asking = answer.is_none();
            if answer == Some(true) {
                assessment.recorder.delete_run(run.at);
            }
            return;
        }
        let exclusion = match run.excluded {
            true => tr!(language, "task-include"),
            false => tr!(language, "task-exclude"),
        };
        side_by_side(ui, 3, |ui, column| match column {
            0 if button(ui, tr!(language, "task-redo")) => {
                assessment.start_copy_task(plan_to_redo(
                    run,
                    &assessment.recorder,
                    &aid.settings.access,
                ));
            }
            1 if button(ui, exclusion) => {
                assessment.recorder.change_run(run.at, |run| run.excluded ^= true)
            }
            2 if button(ui, tr!(language, "task-delete")) => self.is_asking = true,
            _ => {}
        });
    }

    pub fn show(&mut self, ui: &mut Ui, aid: &mut Aid, language: Language) {
        let runs = aid.assessment.recorder.runs();
        let chosen = runs.iter().find(|run| Some(run.at) == self.chosen).or(runs.first());
        let Some(run) = chosen.map(|&run| run.clone()) else { return };
        let others = runs.iter().filter(|other| other.at != run.at);
        let others: Vec<_> = others.map(|other| (other.at, title(other, language))).collect();

        let top = widgets::heading(ui, &title(&run, language));
        widgets::card(ui, |ui| {
            tight(ui, |ui| run.findings(language).iter().for_each(|line| strong(ui, line)))
        });
        table(ui, &run.setups(language));
        table(ui, &run.summary(language));
        self.actions(ui, &run, aid, language);
        remark(ui, tr!(language, "comparison-how-to-read"));
        if !run.copies.is_empty() {
            sentences(ui, &run, &mut aid.assessment.recorder, language);
        }
        if !others.is_empty() {
            widgets::heading(ui, tr!(language, "task-other-runs"));
        }
        for (at, title) in others.iter().take(self.list.length()) {
            if button(ui, title) {
                (self.chosen, self.is_asking) = (Some(*at), false);
                top.scroll_to_me(Some(egui::Align::TOP));
            }
        }
        self.list.offer_more(ui, others.len(), language);
    }
}
