//! The page on which a whole base model is trained, and chosen.

use std::path::PathBuf;

use aid::learning::{BaseModels, ModelSource};
use aid::profile::{Language, ModelChoice};
use aid::wording::{WORDS, counted};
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
        remark(ui, language.pick(
            "Für Fortgeschrittene. Ein eigenes Grundmodell ersetzt das eingebaute und braucht Millionen Wörter. Für Briefe und Chats nehmen Sie „Texte lernen“.",
            "For advanced use. Your own base model replaces the built-in one and needs millions of words. For letters and chats, use “Learn texts”.",
        ));
        let picked = self.input.pickers(ui, &[Pick::Files, Pick::Folder], language);
        self.add([picked, claim_dropped(ui)].concat());
        if let Some(first) = self.files.first() {
            let first = first.file_name().unwrap_or(first.as_os_str()).display();
            ui.label(match self.files.len() - 1 {
                0 => first.to_string(),
                more => format!("{first} + {more}"),
            });
            if button(ui, language.pick("Abwählen", "Deselect")) {
                self.files.clear();
            }
        }
        let label = language.pick("Pfad zu Datei oder Ordner", "Path to a file or folder");
        let entered = self.input.field(ui, label);
        let paths: Vec<PathBuf> = self.files.iter().cloned().chain(self.input.path()).collect();
        let start = language.pick("Training starten", "Start training");
        if (main_button(ui, !paths.is_empty(), start) || entered) && !paths.is_empty() {
            models.train(paths);
            ui.request_repaint();
        }
    }

    fn running(&mut self, ui: &mut Ui, progress: &Progress, language: Language) {
        let stage = match progress.stage() {
            _ if self.cancelling => language.pick("Wird abgebrochen", "Cancelling"),
            Stage::Reading => language.pick("Texte lesen", "Reading the texts"),
            Stage::Splitting => language.pick("Wörter zerlegen", "Splitting compounds"),
            Stage::Counting => language.pick("Wortfolgen zählen", "Counting word sequences"),
            Stage::Classes => language.pick("Nomen gruppieren", "Grouping nouns"),
            Stage::Network => language.pick("Zusammenhänge lernen", "Learning contexts"),
        };
        if controls::progress(ui, stage, progress.fraction(), language) {
            self.cancelling = true;
            progress.cancel();
        }
    }
}

fn status(models: &BaseModels, language: Language) -> String {
    let Some((source, words)) = models.active() else {
        return language.pick("Kein Modell in Gebrauch", "No model in use").to_owned();
    };
    let name = match source {
        ModelSource::BuiltIn => language.pick("Eingebautes Modell", "Built-in model").into(),
        ModelSource::Trained | ModelSource::Unsaved => {
            language.pick("Eigenes Modell", "Your own model").into()
        }
        ModelSource::File(path) => path.file_name().unwrap_or_default().to_string_lossy(),
    };
    format!("{name}: {}", counted(*words as u64, WORDS, language))
}

fn model_choice(ui: &mut Ui, models: &mut BaseModels, language: Language) {
    let current = match models.active() {
        Some((ModelSource::BuiltIn, _)) => Some(ModelChoice::BuiltIn),
        Some((ModelSource::Trained, _)) => Some(ModelChoice::Trained),
        _ => None,
    };
    let choice = if models.has_trained() {
        let choices = [
            (ModelChoice::BuiltIn, language.pick("Eingebautes", "Built-in")),
            (ModelChoice::Trained, language.pick("Eigenes", "Your own")),
        ];
        widgets::choice(ui, &choices, current)
    } else {
        let back = language.pick("Eingebautes verwenden", "Use the built-in one");
        (current.is_none() && button(ui, back)).then_some(ModelChoice::BuiltIn)
    };
    if let Some(choice) = choice {
        models.load(choice.into());
    }
}
