//! Creating, opening, renaming, deleting, backing up and restoring profiles, one job at a time.

mod backup;

use std::path::{Path, PathBuf};

use crate::locale::{Language, tr};
use crate::notice::Notice;
use crate::profile::{ProfileEntry, ProfileError, ProfileList, earlier_states, stage_earlier};
use crate::task::{Task, Wake, WorkerError};

pub enum ProfileJob {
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
    others: Vec<ProfileEntry>,
    /// The profile as it was before the last restore.
    earlier: Option<PathBuf>,
}

impl ProfileJob {
    /// Ends with the profile to open, if any, or else with something to tell.
    fn run(self, folder: &Path, list: Option<&ProfileList>) -> Result<Option<PathBuf>, Notice> {
        let list = || list.ok_or(ProfileError::NoFolder);
        let open = |other: PathBuf| list()?.remember(&other).map(|()| Some(other));
        let again = |()| Some(folder.to_owned());
        let done = match self {
            Self::List => Ok(None),
            Self::Open(other) => open(other),
            Self::Create(name) => list().and_then(|list| list.create(&name)).and_then(open),
            Self::Rename(name) => ProfileEntry::rename(folder, &name).map(|()| None),
            Self::Delete(other) => list().and_then(|list| list.delete(&other)).map(|()| None),
            Self::GoBack(state) => stage_earlier(&state, folder).map(again),
            Self::BackUp(target) => return Err(backup::save(folder, &target)),
            Self::Restore(file) => return backup::stage(&file, folder).map(again),
        };
        done.map_err(Notice::Profile)
    }
}

type Outcome = (Result<Option<PathBuf>, Notice>, Listing);

fn name_of(name: Option<&str>, language: Language) -> &str {
    name.unwrap_or(tr!(language, "profiles-first"))
}

pub struct ProfileManager {
    wake: Wake,
    folder: Option<PathBuf>,
    list: Option<ProfileList>,
    job: Option<Task<Outcome>>,
    listing: Listing,
    /// A backup that was picked, entered or dropped, and waits for a yes.
    pub proposed_backup: Option<PathBuf>,
}

impl ProfileManager {
    pub fn new(wake: &Wake, folder: Option<PathBuf>, list: Option<ProfileList>) -> Self {
        let mut manager = Self {
            wake: wake.clone(),
            folder,
            list,
            job: None,
            listing: Listing::default(),
            proposed_backup: None,
        };
        manager.start(ProfileJob::List);
        manager
    }

    pub fn start(&mut self, job: ProfileJob) {
        let (Some(folder), list) = (self.folder.clone(), self.list.clone()) else { return };
        self.job = Some(Task::start(&self.wake, move || {
            let outcome = job.run(&folder, list.as_ref());
            let mut others = list.map(|list| list.list()).unwrap_or_default();
            others.retain(|other| other.folder.canonicalize().ok() != folder.canonicalize().ok());
            let (name, earlier) = (ProfileEntry::of(&folder).name, earlier_states(&folder).pop());
            (outcome, Listing { name, others, earlier })
        }));
    }

    /// The other profiles, each with its name and its folder.
    pub fn others(&self, language: Language) -> impl Iterator<Item = (&str, &Path)> {
        let others = self.listing.others.iter();
        others.map(move |other| (name_of(other.name.as_deref(), language), &*other.folder))
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    /// Returns the profile to open, which after a restore is the present one.
    pub fn poll(&mut self, notices: &mut Vec<Notice>) -> Option<PathBuf> {
        let outcome = match Task::finish(&mut self.job)? {
            Ok((outcome, listing)) => {
                self.listing = listing;
                outcome
            }
            Err(WorkerError) => Err(backup::died()),
        };
        outcome.map_err(|notice| notices.push(notice)).ok()?
    }

    /// Of the open profile.
    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    pub fn name(&self, language: Language) -> &str {
        name_of(self.listing.name.as_deref(), language)
    }

    /// The profile as it was before the last restore.
    pub fn earlier_state(&self) -> Option<&Path> {
        self.listing.earlier.as_deref()
    }
}
