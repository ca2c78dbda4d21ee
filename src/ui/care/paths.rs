//! Asking for files: the desktop's picker, and a field for where there is none.

use std::path::PathBuf;

use egui::{Key, Ui};

use super::controls::button_if;
use crate::profile::Language;
use crate::ui::work::Task;
use crate::ui::{theme, widgets};

#[derive(Clone, Copy)]
pub(in crate::ui) enum Pick {
    File,
    Files,
    Folder,
}

impl Pick {
    fn label(self, language: Language) -> &'static str {
        match self {
            Self::File => language.pick("Datei wählen …", "Choose a file …"),
            Self::Files => language.pick("Dateien wählen …", "Choose files …"),
            Self::Folder => language.pick("Ordner wählen …", "Choose a folder …"),
        }
    }

    fn ask(self, title: &str) -> Vec<PathBuf> {
        let dialog = rfd::FileDialog::new().set_title(title);
        match self {
            Self::File => Vec::from_iter(dialog.pick_file()),
            Self::Files => dialog.pick_files().unwrap_or_default(),
            Self::Folder => Vec::from_iter(dialog.pick_folder()),
        }
    }
}

#[derive(Default)]
pub(in crate::ui) struct PathInput {
    pub typed: String,
    picker: Option<Task<Vec<PathBuf>>>,
    /// The picker gives the same answer when it is cancelled and when the desktop has none.
    picked_nothing: bool,
}

impl PathInput {
    /// A row of buttons that open the picker. Returns what was picked, once.
    pub fn pickers(&mut self, ui: &mut Ui, picks: &[Pick], language: Language) -> Vec<PathBuf> {
        ui.columns(picks.len(), |columns| {
            for (ui, &pick) in columns.iter_mut().zip(picks) {
                let label = pick.label(language);
                if button_if(ui, self.picker.is_none(), label) {
                    let title = label.trim_end_matches([' ', '…']);
                    self.picker = Some(Task::start(ui, move || pick.ask(title)));
                }
            }
        });
        let answer = self.picker.as_ref().and_then(Task::poll).map(Result::unwrap_or_default);
        if let Some(paths) = &answer {
            (self.picker, self.picked_nothing) = (None, paths.is_empty());
            ui.request_repaint();
        }
        if self.picked_nothing {
            ui.label(theme::remark(language.pick(
                "Falls keine Auswahl erschien, geben Sie unten den Pfad ein.",
                "If no picker appeared, enter the path below.",
            )));
        }
        answer.unwrap_or_default()
    }

    /// The field for a path. Says whether Enter was pressed in it.
    pub fn field(&mut self, ui: &mut Ui, label: &str) -> bool {
        let field = widgets::text_field(ui, label, &mut self.typed);
        field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
    }

    pub fn path(&self) -> Option<PathBuf> {
        path_of(&self.typed)
    }
}

/// Reads a path as people paste it: in quotes, or starting with `~`.
pub(in crate::ui) fn path_of(typed: &str) -> Option<PathBuf> {
    let path = PathBuf::from(typed.trim().trim_matches(['"', '\'']));
    match (path.strip_prefix("~"), std::env::home_dir()) {
        (Ok(rest), Some(home)) => Some(home.join(rest)),
        _ => (!path.as_os_str().is_empty()).then_some(path),
    }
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
