//! The page on which profiles are created, switched, renamed and deleted.

use std::path::{Path, PathBuf};

use aid::profile::{
    Entry, LONGEST_NAME, Language, ProfileError, ProfileList, earlier_states, stage_earlier,
};
use egui::{Context, Ui};

use super::News;
use super::backup::{self, BackupForm};
use super::controls::{button_for, button_if, confirm, remark, strong};
use crate::ui::notice::{Notice, say};
use crate::ui::widgets;
use crate::ui::work::Task;

pub(super) enum Chore {
    List,
    Open(PathBuf),
    Create(String),
    Rename(String),
    Delete(PathBuf),
    /// Into this folder.
    BackUp(PathBuf),
    Restore(PathBuf),
    /// To this earlier state.
    GoBack(PathBuf),
}

#[derive(Default)]
struct Listing {
    name: Option<String>,
    others: Vec<Entry>,
    /// The profile as it was before the last restore.
    earlier: Option<PathBuf>,
}

impl Chore {
    /// Ends with the profile to open, if any, or else with something to tell.
    fn run(self, folder: &Path, shelf: Option<&ProfileList>) -> Result<Option<PathBuf>, Notice> {
        let shelf = || shelf.ok_or(ProfileError::NoFolder);
        let open = |other: PathBuf| shelf()?.remember(&other).map(|()| Some(other));
        let again = |()| Some(folder.to_owned());
        let done = match self {
            Self::List => Ok(None),
            Self::Open(other) => open(other),
            Self::Create(name) => shelf().and_then(|shelf| shelf.create(&name)).and_then(open),
            Self::Rename(name) => Entry::rename(folder, &name).map(|()| None),
            Self::Delete(other) => shelf().and_then(|shelf| shelf.delete(&other)).map(|()| None),
            Self::GoBack(state) => stage_earlier(&state, folder).map(again),
            Self::BackUp(target) => return Err(backup::save(folder, &target)),
            Self::Restore(file) => return backup::stage(&file, folder).map(again),
        };
        done.map_err(Notice::Profile)
    }
}

type Outcome = (Result<Option<PathBuf>, Notice>, Listing);

pub(super) struct ProfilesPage {
    folder: Option<PathBuf>,
    shelf: Option<ProfileList>,
    chore: Option<Task<Outcome>>,
    listing: Listing,
    typed_name: String,
    /// The profile whose deletion waits for a yes.
    asking: Option<PathBuf>,
    backup: BackupForm,
}

fn name_of(name: Option<&str>, language: Language) -> &str {
    name.unwrap_or(language.pick("Erstes Profil", "First profile"))
}

impl ProfilesPage {
    pub fn new(window: &Context, folder: Option<PathBuf>, shelf: Option<ProfileList>) -> Self {
        let mut page = Self {
            folder,
            shelf,
            chore: None,
            listing: Listing::default(),
            typed_name: String::new(),
            asking: None,
            backup: BackupForm::new(),
        };
        page.start(window, Chore::List);
        page
    }

    fn start(&mut self, window: &Context, chore: Chore) {
        let (Some(folder), shelf) = (self.folder.clone(), self.shelf.clone()) else { return };
        self.chore = Some(Task::start(window, move || {
            let outcome = chore.run(&folder, shelf.as_ref());
            let mut others = shelf.map(|shelf| shelf.list()).unwrap_or_default();
            others.retain(|other| other.folder.canonicalize().ok() != folder.canonicalize().ok());
            let (name, earlier) = (Entry::of(&folder).name, earlier_states(&folder).pop());
            (outcome, Listing { name, others, earlier })
        }));
    }

    pub fn propose_backup(&mut self, file: PathBuf) {
        self.backup.proposed = Some(file);
    }

    pub fn poll(&mut self, news: &mut News) {
        let Some(result) = self.chore.as_ref().and_then(Task::poll) else { return };
        self.chore = None;
        let Ok((outcome, listing)) = result else { return news.notices.push(backup::died()) };
        self.listing = listing;
        match outcome {
            Ok(folder) => news.switch_to = folder,
            Err(notice) => news.notices.push(notice),
        }
    }

    /// The other profiles, each with its name and its folder.
    pub fn others(&self, language: Language) -> impl Iterator<Item = (&str, &Path)> {
        let others = self.listing.others.iter();
        others.map(move |other| (name_of(other.name.as_deref(), language), &*other.folder))
    }

    pub fn is_busy(&self) -> bool {
        self.chore.is_some()
    }

    pub fn show(&mut self, ui: &mut Ui, language: Language) {
        let name = name_of(self.listing.name.as_deref(), language);
        strong(
            ui,
            &match self.is_busy() {
                true => say!(language, "Einen Moment bitte …", "One moment, please …"),
                false => say!(language, "Geöffnet: {name}", "In use: {name}"),
            },
        );
        let chore = ui.add_enabled_ui(!self.is_busy() && self.folder.is_some(), |ui| {
            let backup = self.backup.show(ui, self.listing.earlier.as_deref(), language);
            widgets::heading(ui, language.pick("Profile", "Profiles"));
            let mut chore = self.naming(ui, language).or(backup);
            for other in self.listing.others.clone() {
                chore = widgets::card(ui, |ui| self.other(ui, other, language)).or(chore);
            }
            chore
        });
        if let Some(chore) = chore.inner {
            self.start(ui, chore);
        }
        if let Some(folder) = self.folder.as_ref().map(|folder| folder.display()) {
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

    fn naming(&mut self, ui: &mut Ui, language: Language) -> Option<Chore> {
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
        let chore = ui.columns(2, |columns| {
            let labels = language.pick(
                ["Dieses umbenennen", "Neues anlegen"],
                ["Rename this one", "Create a new one"],
            );
            let rename = button_if(&mut columns[0], !name.is_empty(), labels[0]);
            let create = button_if(&mut columns[1], !name.is_empty(), labels[1]);
            if rename { Some(Chore::Rename(name)) } else { create.then_some(Chore::Create(name)) }
        });
        chore.inspect(|_| self.typed_name.clear())
    }

    fn other(
        &mut self,
        ui: &mut Ui,
        Entry { folder, name }: Entry,
        language: Language,
    ) -> Option<Chore> {
        let name = name_of(name.as_deref(), language);
        strong(ui, name);
        if self.asking.as_ref() == Some(&folder) {
            let question = language.pick(
                "Dieses Profil mit allen Nachrichten, Wörtern und Einstellungen endgültig löschen?",
                "Delete this profile for good, with all its messages, words and settings?",
            );
            let is_meant =
                confirm(ui, question, language.pick("Ja, löschen", "Yes, delete"), language)?;
            self.asking = None;
            return is_meant.then_some(Chore::Delete(folder));
        }
        ui.columns(2, |columns| {
            let open = button_for(&mut columns[0], language.pick("Öffnen", "Open"), name);
            if button_for(&mut columns[1], language.pick("Löschen", "Delete"), name) {
                self.asking = Some(folder.clone());
            }
            open.then_some(Chore::Open(folder))
        })
    }
}
