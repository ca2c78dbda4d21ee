//! The page on which a model is trained from text files, and chosen.

use std::path::PathBuf;
use std::time::Duration;

use egui::{Button, Context, Label, ProgressBar, RichText, TextEdit, Ui};

use super::{either, wide};
use crate::profile::{Language, ModelChoice};
use crate::train::{Progress, Stage};
use crate::ui::theme;
use crate::ui::work::{Models, Source, Task};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(250);

#[derive(Default)]
pub(super) struct TrainingPage {
    /// Picked or dropped.
    files: Vec<PathBuf>,
    typed_path: String,
    picker: Option<Task<Vec<PathBuf>>>,
    /// The picker gives the same answer when it is cancelled and when the desktop has none.
    picked_nothing: bool,
    /// A training may take some seconds to reach a place where it can stop.
    cancelling: bool,
}

impl TrainingPage {
    /// Takes in the files that were dropped on the window or picked, and says if there were any.
    pub fn collect_files(&mut self, context: &Context) -> bool {
        let mut new: Vec<PathBuf> = context
            .input(|input| input.raw.dropped_files.iter().map(|file| file.path().into()).collect());
        if let Some(picked) = self.picker.as_ref().and_then(Task::poll) {
            self.picker = None;
            new.extend(picked.unwrap_or_default());
            self.picked_nothing = new.is_empty();
        }
        self.files.extend_from_slice(&new);
        self.files.sort();
        self.files.dedup();
        !new.is_empty()
    }

    pub fn show(&mut self, ui: &mut Ui, models: &mut Models, language: Language) {
        ui.label(RichText::new(status(models, language)).font(theme::strong(15.0)));
        if let Some(progress) = models.training() {
            running(ui, progress, &mut self.cancelling, language);
        } else {
            self.cancelling = false;
            model_choice(ui, models, language);
            self.form(ui, models, language);
        }
    }

    fn form(&mut self, ui: &mut Ui, models: &mut Models, language: Language) {
        ui.label(theme::remark(if self.picked_nothing && self.files.is_empty() {
            language.pick(
                "Falls keine Auswahl erschien: Ziehen Sie Dateien ins Fenster oder geben Sie den Pfad ein.",
                "If no picker appeared, drag files into the window or enter their path.",
            )
        } else {
            language.pick(
                "Ein eigenes Modell kennt nur Ihre Texte und braucht viele davon. Dateien lassen sich hierher ziehen.",
                "Your own model knows only your texts, and needs plenty of them. You can drag files here.",
            )
        }));
        self.file_choice(ui, language);

        let name = language.pick("Pfad zu Datei oder Ordner", "Path to a file or folder");
        let name = ui.label(name);
        ui.add_space(-theme::GAP / 2.0);
        let field = TextEdit::singleline(&mut self.typed_path)
            .align(egui::Align2::LEFT_CENTER)
            .margin(egui::Margin::symmetric(10, 4));
        let field = ui.add_sized([ui.available_width(), theme::TARGET], field).labelled_by(name.id);
        if field.clicked_elsewhere() {
            field.surrender_focus();
        }
        let entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));

        let paths: Vec<PathBuf> =
            self.files.iter().cloned().chain(path_of(&self.typed_path)).collect();
        let start = Button::new(language.pick("Training starten", "Start training"));
        let start = ui.add_enabled_ui(!paths.is_empty(), |ui| wide(ui, start)).inner;
        if (start.clicked() || entered) && !paths.is_empty() {
            models.train(paths);
            ui.request_repaint();
        }
    }

    fn file_choice(&mut self, ui: &mut Ui, language: Language) {
        let Some(first) = self.files.first() else {
            let pick = Button::new(language.pick("Textdateien wählen …", "Choose text files …"));
            if ui.add_enabled_ui(self.picker.is_none(), |ui| wide(ui, pick)).inner.clicked() {
                let title = language.pick("Texte für das Training", "Texts to train on");
                let pick = move || rfd::FileDialog::new().set_title(title).pick_files();
                self.picker = Some(Task::start(ui, move || pick().unwrap_or_default()));
            }
            return;
        };
        let chosen = match self.files.len() {
            1 => first.file_name().unwrap_or(first.as_os_str()).display().to_string(),
            count => format!("{count} {}", language.pick("Dateien", "files")),
        };
        ui.columns(2, |columns| {
            let size = [columns[0].available_width(), theme::TARGET];
            columns[0].add_sized(size, Label::new(chosen).truncate());
            if wide(&mut columns[1], Button::new(language.pick("Abwählen", "Deselect"))).clicked()
            {
                self.files.clear();
            }
        });
    }
}

/// Reads a path as people paste it: in quotes, or starting with `~`.
fn path_of(typed: &str) -> Option<PathBuf> {
    let path = PathBuf::from(typed.trim().trim_matches(['"', '\'']));
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => Some(home.join(rest)),
        _ => (!path.as_os_str().is_empty()).then_some(path),
    }
}

fn status(models: &Models, language: Language) -> String {
    let Some((source, words)) = models.active() else {
        return language.pick("Kein Modell in Gebrauch", "No model in use").to_owned();
    };
    let name = match source {
        Source::BuiltIn => language.pick("Eingebautes Modell", "Built-in model").into(),
        Source::Trained | Source::Unsaved => {
            language.pick("Eigenes Modell", "Your own model").into()
        }
        Source::File(path) => path.file_name().unwrap_or_default().to_string_lossy(),
    };
    format!("{name}: {} {}", language.count(*words as u64), language.pick("Wörter", "words"))
}

fn model_choice(ui: &mut Ui, models: &mut Models, language: Language) {
    let current = match models.active() {
        Some((Source::BuiltIn, _)) => Some(ModelChoice::BuiltIn),
        Some((Source::Trained, _)) => Some(ModelChoice::Trained),
        _ => None,
    };
    let choice = if models.has_trained() {
        let choices = [
            (ModelChoice::BuiltIn, language.pick("Eingebautes", "Built-in")),
            (ModelChoice::Trained, language.pick("Eigenes", "Your own")),
        ];
        either(ui, choices, current)
    } else {
        let back = Button::new(language.pick("Eingebautes verwenden", "Use the built-in one"));
        (current.is_none() && wide(ui, back).clicked()).then_some(ModelChoice::BuiltIn)
    };
    if let Some(choice) = choice {
        models.load(choice.into());
    }
}

fn running(ui: &mut Ui, progress: &Progress, cancelling: &mut bool, language: Language) {
    let stage = match progress.stage() {
        Stage::Reading => language.pick("Texte lesen", "Reading the texts"),
        Stage::Splitting => language.pick("Wörter zerlegen", "Splitting compounds"),
        Stage::Counting => language.pick("Wortfolgen zählen", "Counting word sequences"),
        Stage::Classes => language.pick("Nomen gruppieren", "Grouping nouns"),
        Stage::Network => language.pick("Zusammenhänge lernen", "Learning contexts"),
    };
    let fraction = progress.fraction();
    ui.label(format!("{stage}: {}", language.percent(f64::from(fraction) * 100.0)));
    ui.add(ProgressBar::new(fraction).desired_height(16.0).fill(theme::ACCENT))
        .accessible_name(language.pick("Fortschritt", "Progress"));
    ui.label(theme::remark(language.pick("Sie können weiterschreiben.", "You can go on typing.")));
    if *cancelling {
        ui.label(language.pick("Wird abgebrochen …", "Cancelling …"));
    } else if wide(ui, Button::new(language.pick("Training abbrechen", "Cancel training")))
        .clicked()
    {
        *cancelling = true;
        progress.cancel();
    }
    ui.request_repaint_after(PROGRESS_INTERVAL);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pasted_paths_lose_their_quotes_and_tilde() {
        assert_eq!(path_of(" \"Meine Briefe/a.txt\" "), Some("Meine Briefe/a.txt".into()));
        assert_eq!(path_of("~/Briefe"), std::env::home_dir().map(|home| home.join("Briefe")));
        assert_eq!(path_of("~a.txt"), Some("~a.txt".into()));
        assert_eq!(path_of("  "), None);
    }
}
