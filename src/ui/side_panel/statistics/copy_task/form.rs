//! Choosing the sentences and the two set-ups of a copy task.

use std::path::PathBuf;

use aid::Aid;
use aid::access::Method;
use aid::assessment::next_pairs;
use aid::locale::{Language, tr};
use aid::number_setting::NumberSetting;
use aid::profile::Settings;
use aid::stats::copy_task::{Condition, CopyPlan, LETTERS, SentenceSet, about_copy_tasks};
use aid::wording;
use egui::Ui;

use crate::platform::file_picker::Pick;
use crate::ui::controls::{choose, main_button, number_stepper, remark, strong};
use crate::ui::path_input::{PathInput, claim_dropped};
use crate::ui::side_panel::statistics::parts::{side_by_side, tight};
use crate::ui::widgets;

const MOST_PAIRS: u32 = SentenceSet::PAIRS as u32;

pub(super) struct CopyTaskForm {
    /// With none, the sentences come from a file.
    set: Option<SentenceSet>,
    file: PathInput,
    pairs: u32,
    has_practice: bool,
    /// The typist's own set-up, and the two that started from it.
    setups: Option<(Condition, [Settings; 2])>,
}

impl Default for CopyTaskForm {
    fn default() -> Self {
        let file = PathInput::default();
        Self { set: Some(SentenceSet::Short), file, pairs: 4, has_practice: true, setups: None }
    }
}

fn setup(ui: &mut Ui, letter: &str, settings: &mut Settings, language: Language) {
    strong(ui, &format!("{} {letter}", tr!(language, "task-setup")));
    let access = &mut settings.access;
    let mut method = (access.method, access.method == Method::Scan && access.scan.two_switches);
    let methods = [
        ((Method::Direct, false), tr!(language, "access-direct")),
        ((Method::Dwell, false), tr!(language, "access-dwell")),
        ((Method::Scan, false), tr!(language, "access-one-switch")),
        ((Method::Scan, true), tr!(language, "access-two-switches")),
    ];
    choose(ui, &mut method, &methods);
    access.method = method.0;
    if method.0 == Method::Scan {
        access.scan.two_switches = method.1;
    }
    ui.separator();
    access.order =
        widgets::choice(ui, &wording::orders(language), Some(access.order())).or(access.order);
    settings.slots = settings.bar().slots as u32;
    let time = match method {
        (Method::Scan, false) => NumberSetting::Step,
        (Method::Dwell, _) => NumberSetting::DwellTime,
        _ => NumberSetting::Hold,
    };
    for setting in [time, NumberSetting::Slots] {
        number_stepper(ui, setting, settings, language);
    }
}

impl CopyTaskForm {
    /// Returns the file, if the sentences come from one.
    fn sentences(&mut self, ui: &mut Ui, language: Language) -> Option<PathBuf> {
        let dropped = claim_dropped(ui);
        self.file.fill(&dropped);
        self.set = self.set.filter(|_| dropped.is_empty());
        let sets = SentenceSet::ALL.map(|set| (Some(set), set.name(language)));
        choose(ui, &mut self.set, &[&sets[..], &[(None, tr!(language, "task-own-file"))]].concat());
        if self.set.is_none() {
            self.file.field(ui, tr!(language, "task-file"));
            let picked = self.file.pickers(ui, &[Pick::File], language);
            self.file.fill(&picked);
        }
        side_by_side(ui, 2, |ui, column| {
            if column == 0 {
                let label = tr!(language, "task-sentences-each");
                widgets::stepper(ui, label, &mut self.pairs, (2..=MOST_PAIRS, 2), |pairs| {
                    pairs.to_string()
                });
            } else {
                ui.checkbox(&mut self.has_practice, tr!(language, "task-practice"));
            }
        });
        self.file.path().filter(|_| self.set.is_none())
    }

    fn conditions(&mut self, ui: &mut Ui, own: &Settings, language: Language) -> [Condition; 2] {
        self.setups.take_if(|(start, _)| *start != Condition::of(own));
        let start = || (Condition::of(own), [own.clone(), Settings { slots: 0, ..own.clone() }]);
        let (_, setups) = self.setups.get_or_insert_with(start);
        side_by_side(ui, 2, |ui, side| {
            widgets::card(ui, |ui| setup(ui, LETTERS[side], &mut setups[side], language));
        });
        setups.each_ref().map(Condition::of)
    }

    pub fn show(&mut self, ui: &mut Ui, aid: &mut Aid, language: Language) {
        let file = self.sentences(ui, language);
        let conditions = self.conditions(ui, &aid.settings, language);
        let (assessment, count) = (&mut aid.assessment, self.pairs as usize);
        let pairs = self.set.map(|set| next_pairs(set, count, &assessment.recorder));
        let differ = conditions[0] != conditions[1];
        let is_ready =
            differ && !assessment.is_reading_sentences() && (pairs.is_some() || file.is_some());
        if main_button(ui, is_ready, tr!(language, "task-start")) {
            let pairs = pairs.clone().unwrap_or_default();
            let plan =
                CopyPlan { pairs, conditions, has_practice: self.has_practice, replaces: None };
            match file {
                Some(file) => assessment.start_copy_task_from(file, count, plan),
                None => assessment.start_copy_task(plan),
            }
        }
        let state = match (differ, assessment.recorder.private) {
            (false, _) => tr!(language, "task-same-conditions"),
            (_, true) => tr!(language, "task-private"),
            _ => tr!(language, "task-explanation"),
        };
        remark(ui, &[state, about_copy_tasks(language)].join(" "));
        if let Some(pairs) = pairs {
            widgets::heading(ui, tr!(language, "task-sentences"));
            side_by_side(ui, 2, |ui, side| {
                tight(ui, |ui| pairs.iter().for_each(|pair| remark(ui, &pair[side])))
            });
        }
    }
}
