//! Setting a copy task up, watching it, and its results.

use std::path::PathBuf;

use aid::assessment::{Assessment, next_pairs};
use aid::locale::{Language, tr};
use aid::session::BarSettings;
use aid::stats::copy_task::{SentenceSet, about_copy_tasks, condition_name};
use aid::stats::{Comparison, Period};
use egui::{Align, Layout, RichText, Ui};

use super::parts::tight;
use crate::platform::file_picker::Pick;
use crate::ui::controls::{Portion, button, main_button, remark, strong};
use crate::ui::path_input::{PathInput, claim_dropped};
use crate::ui::{theme, widgets};

const MOST_PAIRS: u32 = SentenceSet::PAIRS as u32;

pub(super) struct CopyTaskPage {
    /// With none, the sentences come from a file.
    set: Option<SentenceSet>,
    file: PathInput,

    pairs: u32,
    slots: [u32; 2],
    results: Portion<3>,
}

impl Default for CopyTaskPage {
    fn default() -> Self {
        Self {
            set: Some(SentenceSet::Short),
            file: PathInput::default(),

            pairs: 4,
            slots: [BarSettings::default().slots as u32, 0],
            results: Portion::default(),
        }
    }
}

fn two_columns(ui: &mut Ui, texts: [RichText; 2]) {
    ui.columns(2, |columns| {
        for (ui, text) in columns.iter_mut().zip(texts) {
            ui.with_layout(Layout::top_down(Align::Center), |ui| ui.label(text));
        }
    });
}

fn show_result(ui: &mut Ui, result: &Comparison, is_explained: bool, language: Language) {
    let (accent, conditions) = (theme::palette(ui).accent, result.conditions(language));
    widgets::card(ui, |ui| {
        strong(ui, &result.title(language));
        for row in result.rows(language) {
            tight(ui, |ui| {
                ui.separator();
                ui.label(row.name);
                let large = |value| RichText::new(value).font(theme::strong(20.0)).color(accent);
                two_columns(ui, row.values.map(large));
                two_columns(ui, conditions.clone().map(theme::remark));
                if is_explained {
                    remark(ui, row.explanation);
                }
            });
        }
    });
}

impl CopyTaskPage {
    fn file_choice(&mut self, ui: &mut Ui, language: Language) -> Option<PathBuf> {
        let picked = self.file.pickers(ui, &[Pick::File], language);
        self.file.fill(&picked);
        let label = tr!(language, "task-file");
        self.file.field(ui, label);
        self.file.path()
    }

    fn form(&mut self, ui: &mut Ui, assessment: &mut Assessment, language: Language) {
        remark(ui, about_copy_tasks(language));
        let dropped = claim_dropped(ui);
        self.file.fill(&dropped);
        self.set = self.set.filter(|_| dropped.is_empty());
        let sets = SentenceSet::ALL.map(|set| (Some(set), set.name(language)));
        let sets = [&sets[..], &[(None, tr!(language, "task-own-file"))]].concat();
        self.set = widgets::choice(ui, &sets, Some(self.set)).unwrap_or(self.set);
        let file = self.set.is_none().then(|| self.file_choice(ui, language)).flatten();

        let label = tr!(language, "task-sentences-each");
        widgets::stepper(ui, label, &mut self.pairs, (2..=MOST_PAIRS, 2), |pairs| {
            pairs.to_string()
        });
        for (slots, letter) in self.slots.iter_mut().zip(['A', 'B']) {
            let label = tr!(language, "task-slots", letter);
            let written = |slots| match slots {
                0 => tr!(language, "task-no-slots").to_owned(),
                _ => slots.to_string(),
            };
            widgets::stepper(
                ui,
                &label,
                slots,
                (0..=BarSettings::default().slots as u32, 1),
                written,
            );
        }

        let (count, history) = (self.pairs as usize, &assessment.recorder.writer.state.history);
        let pairs = self.set.map(|set| next_pairs(set, count, history));
        let differ = self.slots[0] != self.slots[1];
        let is_ready =
            differ && !assessment.is_reading_sentences() && (pairs.is_some() || file.is_some());
        if main_button(ui, is_ready, tr!(language, "task-start")) {
            let slots = self.slots.map(|slots| slots as usize);
            file.into_iter().for_each(|file| assessment.start_copy_task_from(file, count, slots));
            pairs.iter().for_each(|pairs| assessment.start_copy_task(pairs.clone(), slots));
        }
        remark(
            ui,
            match (differ, assessment.recorder.private) {
                (false, _) => tr!(language, "task-same-conditions"),
                (_, true) => tr!(language, "task-private"),
                _ => tr!(language, "task-explanation"),
            },
        );
        if let Some(pairs) = pairs {
            widgets::heading(ui, tr!(language, "task-sentences"));
            tight(ui, |ui| pairs.iter().flatten().for_each(|sentence| remark(ui, sentence)));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, assessment: &mut Assessment, language: Language) {
        if assessment.recorder.task().is_some() {
            return show_running(ui, assessment, language);
        }
        if let Some(result) = &assessment.recorder.result {
            show_result(ui, result, true, language);
            if button(ui, tr!(language, "task-another")) {
                assessment.recorder.result = None;
            }
            return;
        }
        self.form(ui, assessment, language);
        let results: Vec<_> =
            assessment.recorder.writer.state.history.copy_tasks(Period::ALL).rev().collect();
        if !results.is_empty() {
            widgets::heading(ui, tr!(language, "task-results"));
        }
        for (index, result) in results.iter().enumerate().take(self.results.length()) {
            show_result(ui, result, index == 0, language);
        }
        self.results.offer_more(ui, results.len(), language);
    }
}

fn show_running(ui: &mut Ui, assessment: &mut Assessment, language: Language) {
    let Some((task, paused)) = assessment.recorder.task() else { return };
    let ((done, total), slots) = (task.progress(), task.step().map_or(0, |(_, slots)| slots));
    let (number, condition) = (done + 1, condition_name(slots, language));
    strong(ui, &tr!(language, "task-position", number, total, condition));
    let label = match paused {
        true => tr!(language, "task-resume"),
        false => tr!(language, "task-pause"),
    };
    if button(ui, label) {
        assessment.copy_pause(!paused);
    }
    if button(ui, tr!(language, "task-end-early")) {
        assessment.copy_stop();
    }
    remark(ui, tr!(language, "task-pause-explanation"));
}
