//! Creating, opening, renaming, deleting, backing up and restoring profiles, one job at a time.

mod backup;

use std::path::{Path, PathBuf};

use jiff::civil::Date;

use crate::locale::{Language, tr};
use crate::notice::Notice;
use crate::profile::{
    EarlierState, ProfileEntry, ProfileError, ProfileList, backup_owner, earlier_states,
    last_backup, stage_earlier,
};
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
    EraseEarlier(PathBuf),
}

/// Whose a backup is, seen from the open profile.
pub enum BackupOwner<'a> {
    Same,
    Other(&'a str),
    Unnamed,
}

#[derive(Default)]
struct Listing {
    name: Option<String>,
    others: Vec<ProfileEntry>,
    /// The latest first.
    earlier: Vec<EarlierState>,
    last_backup: Option<Date>,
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
            Self::EraseEarlier(state) => EarlierState::erase(&state, folder).map(|()| None),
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
    /// The proposed backup and the name in it, once that is read.
    owner: Option<(PathBuf, Option<String>)>,
    owner_task: Option<Task<(PathBuf, Option<String>)>>,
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
            owner: None,
            owner_task: None,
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
            let earlier = earlier_states(&folder).into_iter().rev().map(EarlierState::of).collect();
            let (name, last_backup) = (ProfileEntry::of(&folder).name, last_backup(&folder));
            (outcome, Listing { name, others, earlier, last_backup })
        }));
    }

    /// The other profiles, each with its name and its folder.
    pub fn others(&self, language: Language) -> impl Iterator<Item = (&str, &Path)> {
        let others = self.listing.others.iter();
        others.map(move |other| (name_of(other.name.as_deref(), language), &*other.folder))
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some() || self.owner_task.is_some()
    }

    /// Whose the proposed backup is. None until that has been read.
    pub fn proposed_owner(&self) -> Option<BackupOwner<'_>> {
        let (_, name) =
            self.owner.as_ref().filter(|(file, _)| Some(file) == self.proposed_backup.as_ref())?;
        Some(match name {
            None => BackupOwner::Unnamed,
            Some(_) if *name == self.listing.name => BackupOwner::Same,
            Some(name) => BackupOwner::Other(name),
        })
    }

    fn read_owner(&mut self) {
        if let Some(read) = Task::finish(&mut self.owner_task) {
            self.owner = read.ok().or_else(|| Some((self.proposed_backup.clone()?, None)));
        }
        match self.proposed_backup.clone() {
            None => self.owner = None,
            Some(file) if self.proposed_owner().is_none() && self.owner_task.is_none() => {
                self.owner_task =
                    Some(Task::start(&self.wake, move || (file.clone(), backup_owner(&file))));
            }
            Some(_) => {}
        }
    }

    /// Returns the profile to open, which after a restore is the present one.
    pub fn poll(&mut self, notices: &mut Vec<Notice>) -> Option<PathBuf> {
        self.read_owner();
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

    /// The profile as it was before each restore, the latest first.
    pub fn earlier_states(&self) -> &[EarlierState] {
        &self.listing.earlier
    }

    pub fn last_backup(&self) -> Option<Date> {
        self.listing.last_backup
    }
}
