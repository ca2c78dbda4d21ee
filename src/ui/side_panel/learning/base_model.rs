//! The page on which a whole base model is trained, and chosen.

use std::path::PathBuf;

use aid::learning::{BaseModels, ModelSource};
use aid::locale::{Language, tr};
use aid::profile::ModelChoice;
use egui::Ui;
use language::train::{Progress, Stage};

use crate::platform::file_picker::Pick;
use crate::ui::controls::{self, button, main_button, remark, strong};
use crate::ui::path_input::{PathInput, claim_dropped};
use crate::ui::widgets;

#[derive(Default)]
pub(super) struct BaseModelPage {
    /// Picked or dropped.
    files: Vec<PathBuf>,
    input: PathInput,
    /// A training may take some seconds to reach a place where it can stop.
    cancelling: bool,
}

impl BaseModelPage {
    fn add(&mut self, paths: Vec<PathBuf>) {
        self.files.extend(paths);
        self.files.sort();
        self.files.dedup();
    }

    pub fn show(&mut self, ui: &mut Ui, models: &mut BaseModels, language: Language) {
        strong(ui, &status(models, language));
        if let Some(progress) = models.training() {
            self.running(ui, progress, language);
        } else {
            self.cancelling = false;
            model_choice(ui, models, language);
            self.form(ui, models, language);
        }
    }

    fn form(&mut self, ui: &mut Ui, models: &mut BaseModels, language: Language) {
        remark(ui, tr!(language, "training-explanation"));
        let picked = self.input.pickers(ui, &[Pick::Files, Pick::Folder], language);
        self.add([picked, claim_dropped(ui)].concat());
        if let Some(first) = self.files.first() {
            let first = first.file_name().unwrap_or(first.as_os_str()).display();
            ui.label(match self.files.len() - 1 {
                0 => first.to_string(),
                more => format!("{first} + {more}"),
            });
            if button(ui, tr!(language, "training-deselect")) {
                self.files.clear();
            }
        }
        let label = tr!(language, "training-path");
        let entered = self.input.field(ui, label);
        let paths: Vec<PathBuf> = self.files.iter().cloned().chain(self.input.path()).collect();
        let start = tr!(language, "training-start");
        if (main_button(ui, !paths.is_empty(), start) || entered) && !paths.is_empty() {
            models.train(paths);
            ui.request_repaint();
        }
    }

    fn running(&mut self, ui: &mut Ui, progress: &Progress, language: Language) {
        let stage = match progress.stage() {
            _ if self.cancelling => tr!(language, "training-cancelling"),
            Stage::Reading => tr!(language, "training-reading"),
            Stage::Splitting => tr!(language, "training-splitting"),
            Stage::Counting => tr!(language, "training-counting"),
            Stage::Classes => tr!(language, "training-classes"),
            Stage::Network => tr!(language, "training-network"),
        };
        if controls::progress(ui, stage, progress.fraction(), language) {
            self.cancelling = true;
            progress.cancel();
        }
    }
}

fn status(models: &BaseModels, language: Language) -> String {
    let Some((source, words)) = models.active() else {
        return tr!(language, "model-none").to_owned();
    };
    let name = match source {
        ModelSource::BuiltIn => tr!(language, "model-built-in").into(),
        ModelSource::Trained | ModelSource::Unsaved => tr!(language, "model-trained").into(),
        ModelSource::File(path) => path.file_name().unwrap_or_default().to_string_lossy(),
    };
    format!("{name}: {}", tr!(language, "amount-words", count = *words))
}

fn model_choice(ui: &mut Ui, models: &mut BaseModels, language: Language) {
    let current = match models.active() {
        Some((ModelSource::BuiltIn, _)) => Some(ModelChoice::BuiltIn),
        Some((ModelSource::Trained, _)) => Some(ModelChoice::Trained),
        _ => None,
    };
    let choice = if models.has_trained() {
        let choices = [
            (ModelChoice::BuiltIn, tr!(language, "model-choice-built-in")),
            (ModelChoice::Trained, tr!(language, "model-choice-trained")),
        ];
        widgets::choice(ui, &choices, current)
    } else {
        let back = tr!(language, "model-use-built-in");
        (current.is_none() && button(ui, back)).then_some(ModelChoice::BuiltIn)
    };
    if let Some(choice) = choice {
        models.load(choice.into());
    }
}
