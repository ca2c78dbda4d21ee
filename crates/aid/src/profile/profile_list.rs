//! The profiles in the user's data folder, and which of them was open last.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use language::file_io::write_atomically;
use serde::{Deserialize, Serialize};

use super::folder::{create_private, entries_starting, first_free};
use super::{ProfileError, document};

const DEFAULT: &str = "default";
const LAST: &str = "last.json";
pub(super) const NAME: &str = "name.json";
pub const LONGEST_NAME: usize = 60;

/// The content of both small files: a profile's name, or that of the last one's folder.
#[derive(Default, Serialize, Deserialize)]
struct Named {
    name: Option<String>,
}

fn read_name(path: &Path) -> Option<String> {
    document::read::<Named>(path).ok()?.name
}

fn write_name(folder: &Path, file: &str, name: &str) -> Result<(), ProfileError> {
    let content = document::encode(&Named { name: Some(name.to_owned()) });
    let write = |()| write_atomically(&folder.join(file), content.as_bytes());
    create_private(folder).and_then(write).map_err(ProfileError::unwritable(folder))
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProfileEntry {
    pub folder: PathBuf,
    /// None for the profile that the first start makes, until it is given a name.
    pub name: Option<String>,
}

impl ProfileEntry {
    pub fn of(folder: &Path) -> Self {
        Self { folder: folder.to_owned(), name: Self::name_among(folder, folder) }
    }

    /// The name that the profile in `folder` has with the files in `state`.
    pub(super) fn name_among(state: &Path, folder: &Path) -> Option<String> {
        let of_folder = || Some(folder.file_name()?.to_string_lossy().into_owned());
        read_name(&state.join(NAME)).or_else(|| of_folder().filter(|name| name != DEFAULT))
    }

    /// The folder keeps its own name, so a program that has it open is not disturbed.
    pub fn rename(folder: &Path, name: &str) -> Result<(), ProfileError> {
        write_name(folder, NAME, name)
    }
}

/// The letters and digits of a name, which every file system accepts.
pub(super) fn plain_name(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").chars().take(LONGEST_NAME / 2).collect()
}

#[derive(Clone, Debug)]
pub struct ProfileList(pub PathBuf);

impl ProfileList {
    /// None where the system names no folder for a user's data.
    pub fn of_user() -> Option<Self> {
        let folders = directories::ProjectDirs::from("", "", "Wortflink")?;
        Some(Self(folders.data_local_dir().join("profiles")))
    }

    /// Sorted by name.
    pub fn list(&self) -> Vec<ProfileEntry> {
        let folders = entries_starting(&self.0, "").into_iter().filter(|path| path.is_dir());
        let mut entries: Vec<ProfileEntry> =
            folders.map(|folder| ProfileEntry::of(&folder)).collect();
        entries.sort_by_key(|entry| entry.name.as_deref().map(str::to_lowercase));
        entries
    }

    /// The profile to open when none is named.
    pub fn last(&self) -> PathBuf {
        let name = read_name(&self.0.join(LAST)).unwrap_or_default();
        let folder = Path::new(&name).file_name().map(|name| self.0.join(name));
        folder.filter(|folder| folder.is_dir()).unwrap_or_else(|| self.0.join(DEFAULT))
    }

    pub fn remember(&self, folder: &Path) -> Result<(), ProfileError> {
        let name = folder.strip_prefix(&self.0).ok().and_then(Path::to_str);
        name.map_or(Ok(()), |name| write_name(&self.0, LAST, name))
    }

    pub fn create(&self, name: &str) -> Result<PathBuf, ProfileError> {
        let folder = first_free(|number| self.0.join(format!("{}-{number}", plain_name(name))));
        let folder = folder.map_err(ProfileError::unwritable(&self.0))?;
        ProfileEntry::rename(&folder, name).map(|()| folder)
    }

    /// Only a folder in the list is ever deleted.
    pub fn delete(&self, folder: &Path) -> Result<(), ProfileError> {
        let is_ours = self.list().iter().any(|entry| entry.folder == folder);
        let deleted =
            if is_ours { fs::remove_dir_all(folder) } else { Err(io::ErrorKind::NotFound.into()) };
        deleted.map_err(ProfileError::unwritable(folder))
    }
}

/// The folder of the profile that was open last.
pub fn default_folder() -> Option<PathBuf> {
    Some(ProfileList::of_user()?.last())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_makes_a_folder_in_the_list_and_comes_back() {
        let home = tempfile::tempdir().unwrap();
        let profiles = ProfileList(home.path().join("profiles"));
        for name in ["Anna", "Anna", "../Jörg", "CON", "🙂"] {
            let folder = profiles.create(name).unwrap();
            assert_eq!(folder.parent(), Some(&*profiles.0));
            assert_eq!(ProfileEntry::of(&folder).name.unwrap(), name);
        }
        assert_eq!(profiles.list().len(), 5);
    }

    #[test]
    fn the_last_profile_opens_until_it_is_deleted() {
        let home = tempfile::tempdir().unwrap();
        let profiles = ProfileList(home.path().join("profiles"));
        let anna = profiles.create("Anna").unwrap();
        profiles.remember(&anna).unwrap();
        profiles.remember(home.path()).unwrap();
        assert_eq!(profiles.last(), anna);
        assert!(profiles.delete(home.path()).is_err() && anna.exists());
        profiles.delete(&anna).unwrap();
        assert_eq!(profiles.last(), profiles.0.join(DEFAULT));
    }
}
