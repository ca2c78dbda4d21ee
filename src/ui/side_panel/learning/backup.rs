//! The part of the profiles page that makes a backup and restores one.

use std::path::PathBuf;

use aid::profile::Language;
use aid::profile_manager::{ProfileJob, ProfileManager};
use egui::Ui;

use crate::platform::file_picker::Pick;
use crate::ui::controls::{button, button_if, main_button, remark, strong};
use crate::ui::path_input::PathInput;
use crate::ui::widgets;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Save,
    Restore,
}

pub(super) struct BackupForm {
    way: Option<Way>,
    target: PathInput,
    source: PathInput,
}

impl Default for BackupForm {
    fn default() -> Self {
        let mut target = PathInput::default();
        target.typed = std::env::home_dir().unwrap_or_default().display().to_string();
        Self { way: None, target, source: PathInput::default() }
    }
}

impl BackupForm {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        profiles: &mut ProfileManager,
        language: Language,
    ) -> Option<ProfileJob> {
        let proposed = &mut profiles.proposed_backup;
        if let Some(file) = proposed.clone() {
            return widgets::card(ui, |ui| Self::confirm_restore(ui, file, proposed, language));
        }
        let ways = [
            (Way::Save, language.pick("Sichern", "Back up")),
            (Way::Restore, language.pick("Wiederherstellen", "Restore")),
        ];
        self.way = widgets::choice(ui, &ways, self.way).or(self.way);
        let mut job = match self.way {
            Some(Way::Save) => widgets::card(ui, |ui| self.choose_target(ui, language)),
            Some(Way::Restore) => {
                widgets::card(ui, |ui| self.choose_backup(ui, proposed, language));
                None
            }
            None => None,
        };
        let back =
            language.pick("Zum Stand vor der Wiederherstellung", "Back to before the restore");
        if let Some(state) = profiles.earlier_state()
            && button(ui, back)
        {
            job = Some(ProfileJob::GoBack(state.to_owned()));
        }
        job
    }

    fn choose_target(&mut self, ui: &mut Ui, language: Language) -> Option<ProfileJob> {
        remark(ui, language.pick(
            "Das ganze Profil kommt in eine Datei, am besten auf einen USB-Stick. Wer sie hat, kann die Nachrichten lesen.",
            "The whole profile goes into one file, best on a USB stick. Whoever has it can read the messages.",
        ));
        let picked = self.target.pickers(ui, &[Pick::Folder], language);
        self.target.fill(&picked);
        let entered = self.target.field(ui, language.pick("In diesen Ordner", "Into this folder"));
        let (target, label) = (self.target.path(), language.pick("Jetzt sichern", "Back up now"));
        let is_meant = main_button(ui, target.is_some(), label) || entered;
        target.filter(|_| is_meant).map(ProfileJob::BackUp)
    }

    fn choose_backup(&mut self, ui: &mut Ui, proposed: &mut Option<PathBuf>, language: Language) {
        *proposed = self.source.pickers(ui, &[Pick::File], language).pop();
        let entered = self
            .source
            .field(ui, language.pick("Oder Pfad zur Sicherung", "Or the path to the backup"));
        if button_if(ui, self.source.path().is_some(), language.pick("Weiter", "Go on")) || entered
        {
            *proposed = self.source.path();
            ui.request_repaint();
        }
    }

    fn confirm_restore(
        ui: &mut Ui,
        file: PathBuf,
        proposed: &mut Option<PathBuf>,
        language: Language,
    ) -> Option<ProfileJob> {
        strong(ui, &file.file_name().unwrap_or_default().to_string_lossy());
        ui.label(language.pick(
            "Diese Sicherung ersetzt das geöffnete Profil. Sein jetziger Stand wird aufbewahrt, und Sie können zu ihm zurück.",
            "This backup replaces the open profile. Its present state is kept, and you can go back to it.",
        ));
        let is_meant =
            main_button(ui, true, language.pick("Jetzt wiederherstellen", "Restore now"));
        if button(ui, language.pick("Abbrechen", "Cancel")) || is_meant {
            *proposed = None;
        }
        is_meant.then_some(ProfileJob::Restore(file))
    }
}
