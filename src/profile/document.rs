//! Small JSON files with a version, replaced whole or not at all.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

const VERSION: u64 = 1;

#[derive(Debug)]
pub(crate) enum Flaw {
    Damaged,
    Newer,
    Unreadable(io::Error),
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u64,
    #[serde(flatten)]
    content: T,
}

/// Reads the file; one that is not there holds the default.
pub(crate) fn read<T: Default + DeserializeOwned>(path: &Path) -> Result<T, Flaw> {
    let bytes = match fs::read(path) {
        Ok(bytes) => bytes,
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            return Ok(T::default());
        }
        Err(error) => return Err(Flaw::Unreadable(error)),
    };
    let file: Versioned<serde_json::Value> =
        serde_json::from_slice(&bytes).map_err(|_| Flaw::Damaged)?;
    if file.version > VERSION {
        return Err(Flaw::Newer);
    }
    serde_json::from_value(file.content).map_err(|_| Flaw::Damaged)
}

pub(super) fn encode(content: &impl Serialize) -> String {
    format!("{}\n", serde_json::json!(Versioned { version: VERSION, content }))
}

/// Replaces the file in one step, so that a crash leaves the old content or the new.
/// Only its owner may read it.
pub(crate) fn write(folder: &Path, name: &str, content: &[u8]) -> io::Result<()> {
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(content)?;
    file.as_file().sync_all()?;
    file.persist(folder.join(name))?;
    sync_folder(folder);
    Ok(())
}

/// Makes a new name outlast a power cut, where the system lets a folder be opened.
pub(super) fn sync_folder(folder: &Path) {
    fs::File::open(folder).and_then(|folder| folder.sync_all()).ok();
}

/// Gives the file a name that nothing will write to, and returns that name.
pub(crate) fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let free = (1..=u32::MAX)
        .map(|number| path.with_added_extension(format!("kept-{number}")))
        .find(|name| name.symlink_metadata().is_err())
        .ok_or(ErrorKind::AlreadyExists)?;
    fs::rename(path, &free)?;
    Ok(free)
}
