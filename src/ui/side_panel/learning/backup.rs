//! The part of the profiles page that makes a backup and restores one.

use std::path::PathBuf;

use aid::locale::{Language, tr};
use aid::profile_manager::{BackupOwner, ProfileJob, ProfileManager};
use egui::Ui;

use crate::platform::file_picker::Pick;
use crate::ui::controls::{button, button_for, button_if, confirm, main_button, remark, strong};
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
    /// The earlier state whose erasure waits for a yes.
    asking: Option<PathBuf>,
}

impl Default for BackupForm {
    fn default() -> Self {
        let mut target = PathInput::default();
        target.typed = std::env::home_dir().unwrap_or_default().display().to_string();
        Self { way: None, target, source: PathInput::default(), asking: None }
    }
}

impl BackupForm {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        profiles: &mut ProfileManager,
        language: Language,
    ) -> Option<ProfileJob> {
        if let Some(file) = profiles.proposed_backup.clone() {
            return widgets::card(ui, |ui| Self::confirm_restore(ui, file, profiles, language));
        }
        let proposed = &mut profiles.proposed_backup;
        let ways = [
            (Way::Save, tr!(language, "backup-tab-back-up")),
            (Way::Restore, tr!(language, "backup-tab-restore")),
        ];
        self.way = widgets::choice(ui, &ways, self.way).or(self.way);
        let job = match self.way {
            Some(Way::Save) => widgets::card(ui, |ui| self.choose_target(ui, language)),
            Some(Way::Restore) => {
                widgets::card(ui, |ui| self.choose_backup(ui, proposed, language));
                None
            }
            None => None,
        };
        self.earlier_states(ui, profiles, language).or(job)
    }

    fn earlier_states(
        &mut self,
        ui: &mut Ui,
        profiles: &ProfileManager,
        language: Language,
    ) -> Option<ProfileJob> {
        let (states, mut job) = (profiles.earlier_states(), None);
        let latest = states.first()?;
        widgets::heading(ui, tr!(language, "backup-earlier-heading"));
        if button(ui, tr!(language, "backup-undo-restore")) {
            job = Some(ProfileJob::GoBack(latest.folder.clone()));
        }
        for state in states {
            let name = state.name.as_deref().unwrap_or(tr!(language, "profiles-first"));
            widgets::card(ui, |ui| {
                strong(ui, name);
                if let Some(date) = state.used.map(|date| language.date(date)) {
                    remark(ui, &tr!(language, "backup-earlier-used", date));
                }
                if self.asking.as_ref() == Some(&state.folder) {
                    let (question, yes) = (
                        tr!(language, "backup-earlier-question"),
                        tr!(language, "sources-erase-yes"),
                    );
                    if let Some(is_meant) = confirm(ui, question, yes, language) {
                        job = self.asking.take().filter(|_| is_meant).map(ProfileJob::EraseEarlier);
                    }
                } else if button_for(ui, tr!(language, "backup-earlier-erase"), name) {
                    self.asking = Some(state.folder.clone());
                }
            });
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
        profiles: &mut ProfileManager,
        language: Language,
    ) -> Option<ProfileJob> {
        let (owner, open) = (profiles.proposed_owner(), profiles.name(language));
        let is_known = owner.is_some();
        match owner {
            Some(BackupOwner::Other(owner)) => {
                strong(ui, &tr!(language, "backup-of-other", owner, open))
            }
            Some(BackupOwner::Unnamed) => strong(ui, &tr!(language, "backup-of-nobody", open)),
            Some(BackupOwner::Same) => strong(ui, &tr!(language, "backup-of-same", open)),
            None => ui.request_repaint(),
        }
        remark(ui, &file.file_name().unwrap_or_default().to_string_lossy());
        ui.label(tr!(language, "backup-restore-warning"));
        let is_meant = main_button(ui, is_known, tr!(language, "backup-restore-start"));
        if button(ui, tr!(language, "common-cancel")) || is_meant {
            profiles.proposed_backup = None;
        }
        is_meant.then_some(ProfileJob::Restore(file))
    }
}
