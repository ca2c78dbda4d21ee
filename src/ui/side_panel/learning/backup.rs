//! The part of the profiles page that makes a backup and restores one.

use std::path::PathBuf;

use aid::locale::{Language, tr};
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
            (Way::Save, tr!(language, "backup-tab-back-up")),
            (Way::Restore, tr!(language, "backup-tab-restore")),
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
        let back = tr!(language, "backup-undo-restore");
        if let Some(state) = profiles.earlier_state()
            && button(ui, back)
        {
            job = Some(ProfileJob::GoBack(state.to_owned()));
        }
        job
    }

    fn choose_target(&mut self, ui: &mut Ui, language: Language) -> Option<ProfileJob> {
        remark(ui, tr!(language, "backup-explanation"));
        let picked = self.target.pickers(ui, &[Pick::Folder], language);
        self.target.fill(&picked);
        let entered = self.target.field(ui, tr!(language, "backup-folder"));
        let (target, label) = (self.target.path(), tr!(language, "backup-start"));
        let is_meant = main_button(ui, target.is_some(), label) || entered;
        target.filter(|_| is_meant).map(ProfileJob::BackUp)
    }

    fn choose_backup(&mut self, ui: &mut Ui, proposed: &mut Option<PathBuf>, language: Language) {
        *proposed = self.source.pickers(ui, &[Pick::File], language).pop();
        let entered = self.source.field(ui, tr!(language, "backup-path"));
        if button_if(ui, self.source.path().is_some(), tr!(language, "backup-go-on")) || entered {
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
        ui.label(tr!(language, "backup-restore-warning"));
        let is_meant = main_button(ui, true, tr!(language, "backup-restore-start"));
        if button(ui, tr!(language, "common-cancel")) || is_meant {
            *proposed = None;
        }
        is_meant.then_some(ProfileJob::Restore(file))
    }
}
