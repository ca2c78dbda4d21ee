//! The page on which profiles are created, switched, renamed and deleted.

use std::path::{Path, PathBuf};

use aid::profile::{LONGEST_NAME, Language};
use aid::profile_manager::{ProfileJob, ProfileManager};
use aid::say;
use egui::Ui;

use super::backup::BackupForm;
use crate::ui::controls::{button_for, button_if, confirm, remark, strong};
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
                true => say!(language, "Einen Moment bitte …", "One moment, please …"),
                false => say!(language, "Geöffnet: {name}", "In use: {name}"),
            },
        );
        let job = ui.add_enabled_ui(!profiles.is_busy() && profiles.folder().is_some(), |ui| {
            let backup = self.backup.show(ui, profiles, language);
            widgets::heading(ui, language.pick("Profile", "Profiles"));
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
            remark(
                ui,
                &say!(
                    language,
                    "Dieses Profil liegt in {folder}",
                    "This profile is kept in {folder}"
                ),
            );
        }
    }

    fn naming(&mut self, ui: &mut Ui, language: Language) -> Option<ProfileJob> {
        remark(
            ui,
            language.pick(
                "Jede Person hat ein Profil mit eigenen Wörtern und Einstellungen.",
                "Each person has a profile with their own words and settings.",
            ),
        );
        let label = language
            .pick("Name für dieses oder ein neues Profil", "Name for this profile or a new one");
        widgets::text_field(ui, label, &mut self.typed_name);
        let name: String = self.typed_name.trim().chars().take(LONGEST_NAME).collect();
        let job = ui.columns(2, |columns| {
            let labels = language.pick(
                ["Dieses umbenennen", "Neues anlegen"],
                ["Rename this one", "Create a new one"],
            );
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
            let question = language.pick(
                "Dieses Profil mit allen Nachrichten, Wörtern und Einstellungen endgültig löschen?",
                "Delete this profile for good, with all its messages, words and settings?",
            );
            let is_meant =
                confirm(ui, question, language.pick("Ja, löschen", "Yes, delete"), language)?;
            self.asking = None;
            return is_meant.then_some(ProfileJob::Delete(folder));
        }
        ui.columns(2, |columns| {
            let open = button_for(&mut columns[0], language.pick("Öffnen", "Open"), name);
            if button_for(&mut columns[1], language.pick("Löschen", "Delete"), name) {
                self.asking = Some(folder.clone());
            }
            open.then_some(ProfileJob::Open(folder))
        })
    }
}
