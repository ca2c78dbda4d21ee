//! Puts a backup in the place of a profile's files, which are kept in a folder inside it.
//!
//! The backup is unpacked and checked first. The files change places when the profile is next
//! opened, by renaming alone, and an opening that is cut short leaves the rest to the next.

pub(super) mod stage;
#[cfg(test)]
mod tests;

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use jiff::civil::Date;
use language::file_io::{rename, sync_folder};

use super::ProfileError;
use super::folder::{EARLIER, Lock, create_private, entries_starting, is_content};
use super::profile_list::ProfileEntry;

/// The backup's files once they are checked, and while they are moved in.
const READY: &str = ".restore-ready";
const ARRIVING: &str = ".restore-arriving";
/// The present files on their way to an earlier state.
const LEAVING: &str = ".restore-leaving";

fn number_of(state: &Path) -> Option<u32> {
    state.file_name()?.to_str()?.strip_prefix(EARLIER)?.parse().ok()
}

/// The profile as it was before each restore, oldest first.
pub fn earlier_states(folder: &Path) -> Vec<PathBuf> {
    let mut states = entries_starting(folder, EARLIER);
    states.sort_by_key(|state| number_of(state));
    states
}

/// The profile as it was before a restore.
pub struct EarlierState {
    pub folder: PathBuf,
    pub name: Option<String>,
    /// When one of its files was last changed.
    pub used: Option<Date>,
}

impl EarlierState {
    pub fn of(folder: PathBuf) -> Self {
        let changes =
            entries_starting(&folder, "").into_iter().flat_map(|file| file.metadata()?.modified());
        let used = changes.max().and_then(|time| jiff::ZonedDateTime::try_from(time).ok());
        let name = folder.parent().and_then(|profile| ProfileEntry::name_among(&folder, profile));
        Self { name, used: used.map(|time| time.date()), folder }
    }

    /// Only an earlier state of this profile is ever erased.
    pub fn erase(state: &Path, profile: &Path) -> Result<(), ProfileError> {
        let is_ours = earlier_states(profile).iter().any(|known| known == state);
        let erased =
            if is_ours { fs::remove_dir_all(state) } else { Err(io::ErrorKind::NotFound.into()) };
        erased.map_err(ProfileError::unwritable(state))
    }
}

fn move_content(from: &Path, to: &Path) -> io::Result<()> {
    for entry in fs::read_dir(from)? {
        let name = entry?.file_name();
        if is_content(&name) {
            rename(from.join(&name), to.join(&name))?;
        }
    }
    Ok(())
}

fn swap(folder: &Path) -> io::Result<()> {
    let _lock = Lock::take(folder)?;
    let [ready, arriving, leaving] = [READY, ARRIVING, LEAVING].map(|name| folder.join(name));
    if ready.exists() && !arriving.exists() {
        create_private(&leaving)?;
        move_content(folder, &leaving)?;
        rename(&ready, &arriving)?;
    }
    if leaving.exists() {
        let last = earlier_states(folder).last().and_then(|state| number_of(state));
        let number = last.unwrap_or(0).saturating_add(1);
        rename(&leaving, folder.join(format!("{EARLIER}{number}")))?;
    }
    if arriving.exists() {
        move_content(&arriving, folder)?;
        fs::remove_dir_all(&arriving)?;
    }
    sync_folder(folder);
    Ok(())
}

/// Carries out a staged restore, and says whether there was one.
pub fn finish_restore(folder: &Path) -> Result<bool, ProfileError> {
    if [READY, ARRIVING].iter().any(|stage| folder.join(stage).exists()) {
        swap(folder).map(|()| true).map_err(ProfileError::unwritable(folder))
    } else {
        Ok(false)
    }
}
