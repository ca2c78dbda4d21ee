//! Asking for files: the desktop's picker, and a field for where there is none.

use std::path::PathBuf;

use aid::locale::{Language, tr};
use aid::task::Task;
use egui::{Context, Id, Key, Ui};
use percent_encoding::percent_decode_str;

use super::clock::waker;
use super::controls::button_if;
use super::{theme, widgets};
use crate::platform::file_picker::Pick;

fn picker_label(pick: Pick, language: Language) -> &'static str {
    match pick {
        Pick::File => tr!(language, "picker-file"),
        Pick::Files => tr!(language, "picker-files"),
        Pick::Folder => tr!(language, "picker-folder"),
    }
}

fn dropped_files(window: &Context) -> Vec<PathBuf> {
    window.input(|input| input.raw.dropped_files.iter().map(|file| file.path().into()).collect())
}

fn claim() -> Id {
    Id::unique("claim on dropped files")
}

/// The files that were dropped on the window. A page that asks for them in every frame keeps them
/// from being taken for texts to learn.
pub(super) fn claim_dropped(window: &Context) -> Vec<PathBuf> {
    window.data_mut(|data| data.insert_temp(claim(), true));
    dropped_files(window)
}

/// The dropped files that no page of the last frame has claimed. Due once a frame.
pub(super) fn unclaimed_dropped(window: &Context) -> Vec<PathBuf> {
    let is_claimed = window.data_mut(|data| data.remove_temp::<bool>(claim())).is_some();
    if is_claimed { Vec::new() } else { dropped_files(window) }
}

#[derive(Default)]
pub(super) struct PathInput {
    pub typed: String,
    picker: Option<Task<Vec<PathBuf>>>,
    /// The picker gives the same answer when it is cancelled and when the desktop has none.
    picked_nothing: bool,
}

impl PathInput {
    /// A row of buttons that open the picker. Returns what was picked, once.
    pub fn pickers(&mut self, ui: &mut Ui, picks: &[Pick], language: Language) -> Vec<PathBuf> {
        // There the picker is a sheet that blocks the typist's window until somebody closes it.
        if cfg!(target_os = "macos") {
            return Vec::new();
        }
        ui.columns(picks.len(), |columns| {
            for (ui, &pick) in columns.iter_mut().zip(picks) {
                let label = picker_label(pick, language);
                if button_if(ui, self.picker.is_none(), label) {
                    let title = label.trim_end_matches([' ', '…']);
                    self.picker = Some(pick.ask(&waker(ui), title));
                }
            }
        });
        let answer = Task::finish(&mut self.picker).map(Result::unwrap_or_default);
        if let Some(paths) = &answer {
            self.picked_nothing = paths.is_empty();
            ui.request_repaint();
        }
        if self.picked_nothing {
            ui.label(theme::remark(tr!(language, "picker-missing")));
        }
        answer.unwrap_or_default()
    }

    /// The field for a path. Says whether Enter was pressed in it.
    pub fn field(&mut self, ui: &mut Ui, label: &str) -> bool {
        let field = widgets::text_field(ui, label, &mut self.typed);
        field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
    }

    /// Puts the first of the paths into the field.
    pub fn fill(&mut self, paths: &[PathBuf]) {
        if let Some(path) = paths.first() {
            self.typed = path.display().to_string();
        }
    }

    pub fn path(&self) -> Option<PathBuf> {
        path_of(&self.typed)
    }
}

/// Reads a path as people paste it: in quotes, starting with `~`, or as a file manager's address.
fn path_of(typed: &str) -> Option<PathBuf> {
    let typed = typed.trim().trim_matches(['"', '\'']);
    let address = typed.strip_prefix(if cfg!(windows) { "file:///" } else { "file://" });
    let decoded = address.map(|path| percent_decode_str(path).decode_utf8_lossy());
    let path = PathBuf::from(decoded.as_deref().unwrap_or(typed));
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
        assert!(path_of("file:///Gr%C3%BC%C3%9Fe/a%20b.txt").unwrap().ends_with("Grüße/a b.txt"));
        assert_eq!(path_of("~a.txt"), Some("~a.txt".into()));
        assert_eq!(path_of("  "), None);
    }
}
