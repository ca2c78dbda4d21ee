//! The choice to start at login. The system keeps it, as it holds for all profiles.

use std::io;
use std::path::PathBuf;

use aid::profile::{self, Language};
use egui::{Checkbox, Context, Ui};

use crate::platform::login::LoginEntry;
use crate::ui::notice::{Notice, cause, say};
use crate::ui::work::Task;

pub(in crate::ui) struct Login {
    /// Without one the choice is not offered.
    pub entry: Option<LoginEntry>,
    profile: Option<PathBuf>,
    /// Not known until the page has been opened.
    is_on: Option<bool>,
    /// Ends with how things stand, and with what went wrong.
    task: Option<Task<(bool, io::Result<()>)>>,
}

fn failed(error: &io::Error) -> Notice {
    Notice::worded(|language| {
        let cause = cause(error, language);
        let details = say!(
            language,
            "Die Autostart-Liste ist nicht beschreibbar ({cause}). Ändern Sie sie in den Einstellungen des Systems.",
            "The list of programs that start at login cannot be written ({cause}). Change it in the system's settings.",
        );
        let title = language.pick(
            "Der Start beim Anmelden bleibt, wie er war",
            "The start at login stays as it was",
        );
        (title, details)
    })
}

impl Login {
    pub fn new(entry: Option<LoginEntry>, profile: Option<PathBuf>) -> Self {
        Self { entry, profile, is_on: None, task: None }
    }

    /// Without a wish, it only finds out how things stand.
    fn start(&mut self, window: &Context, wish: Option<bool>) {
        let (Some(entry), folder) = (self.entry.clone(), self.profile.clone()) else { return };
        self.task = Some(Task::start(window, move || {
            let folder = folder.filter(|folder| Some(folder) != profile::default_folder().as_ref());
            let result = match wish {
                Some(true) => entry.add(folder.as_deref()),
                Some(false) => entry.remove(),
                None => Ok(()),
            };
            (entry.exists(), result)
        }));
    }

    #[must_use]
    pub fn show(&mut self, ui: &mut Ui, language: Language) -> Option<Notice> {
        self.entry.as_ref()?;
        let mut notice = None;
        if let Some(outcome) = self.task.as_ref().and_then(Task::poll) {
            let (is_on, result) = outcome.unwrap_or((false, Ok(())));
            (self.is_on, self.task) = (Some(is_on), None);
            notice = result.err().as_ref().map(failed);
            ui.request_repaint();
        }
        if self.is_on.is_none() && self.task.is_none() {
            self.start(ui, None);
        }
        let mut is_on = self.is_on.unwrap_or(false);
        let label = language.pick("Beim Anmelden starten", "Start at login");
        if ui.add_enabled(self.task.is_none(), Checkbox::new(&mut is_on, label)).changed() {
            self.start(ui, Some(is_on));
        }
        notice
    }
}
