//! The page on which profiles are created, switched, renamed and deleted.

use std::path::{Path, PathBuf};

use aid::locale::{Language, tr};
use aid::profile::LONGEST_NAME;
use aid::profile_manager::{ProfileJob, ProfileManager};
use egui::Ui;

use super::backup::BackupForm;
use crate::ui::controls::{button_for, button_if, confirm, remark, strong};
use crate::ui::side_panel::identity::last_backup;
use crate::ui::widgets;

#[derive(Default)]
pub(super) struct ProfilesPage {
    typed_name: String,
    /// The profile whose deletion waits for a yes.
    asking: Option<PathBuf>,
    backup: BackupForm,
}

impl ProfilesPage {
    pub fn show(&mut self, ui: &mut Ui, profiles: &mut ProfileManager, language: Language) {
        let name = profiles.name(language);
        strong(
            ui,
            &match profiles.is_busy() {
                true => tr!(language, "profiles-busy").to_owned(),
                false => tr!(language, "profiles-in-use", name),
            },
        );
        remark(ui, &last_backup(profiles, language));
        let job = ui.add_enabled_ui(!profiles.is_busy() && profiles.folder().is_some(), |ui| {
            let backup = self.backup.show(ui, profiles, language);
            widgets::heading(ui, tr!(language, "profiles-heading"));
            let mut job = self.naming(ui, language).or(backup);
            for other in profiles.others(language) {
                job = widgets::card(ui, |ui| self.other(ui, other, language)).or(job);
            }
            job
        });
        if let Some(job) = job.inner {
            profiles.start(job);
        }
        if let Some(folder) = profiles.folder().map(|folder| folder.display()) {
            remark(ui, &tr!(language, "profiles-folder", folder));
        }
    }

    fn naming(&mut self, ui: &mut Ui, language: Language) -> Option<ProfileJob> {
        remark(ui, tr!(language, "profiles-explanation"));
        let label = tr!(language, "profiles-name");
        widgets::text_field(ui, label, &mut self.typed_name);
        let name: String = self.typed_name.trim().chars().take(LONGEST_NAME).collect();
        let job = ui.columns(2, |columns| {
            let labels = [tr!(language, "profiles-rename"), tr!(language, "profiles-create")];
            let rename = button_if(&mut columns[0], !name.is_empty(), labels[0]);
            let create = button_if(&mut columns[1], !name.is_empty(), labels[1]);
            if rename {
                Some(ProfileJob::Rename(name))
            } else {
                create.then_some(ProfileJob::Create(name))
            }
        });
        job.inspect(|_| self.typed_name.clear())
    }

    fn other(
        &mut self,
        ui: &mut Ui,
        (name, folder): (&str, &Path),
        language: Language,
    ) -> Option<ProfileJob> {
        let folder = folder.to_owned();
        strong(ui, name);
        if self.asking.as_ref() == Some(&folder) {
            let question = tr!(language, "profiles-delete-question");
            let is_meant = confirm(ui, question, tr!(language, "profiles-delete-yes"), language)?;
            self.asking = None;
            return is_meant.then_some(ProfileJob::Delete(folder));
        }
        ui.columns(2, |columns| {
            let open = button_for(&mut columns[0], tr!(language, "profiles-open"), name);
            if button_for(&mut columns[1], tr!(language, "profiles-delete"), name) {
                self.asking = Some(folder.clone());
            }
            open.then_some(ProfileJob::Open(folder))
        })
    }
}
