//! What can go wrong with a profile's folder. None of it stops the typing.

use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error("it is damaged. Restore the profile from a backup, or go on without the file.")]
    Damaged,
    #[error("it comes from a newer Wortflink. Update Wortflink to use it.")]
    Newer,
    #[error(
        "it is larger than {mebibytes} MiB. Move it away, or restore the profile from a backup."
    )]
    TooLarge { mebibytes: u64 },
    #[error("{0}. Check that you may read it.")]
    Unreadable(#[from] io::Error),
}

/// Refuses to write a file that would not be read again.
pub(super) fn check_room(name: &str, bytes: u64, mebibytes: u64) -> io::Result<()> {
    if bytes <= mebibytes << 20 {
        return Ok(());
    }
    let cause = format!("{name} would be larger than {mebibytes} MiB");
    Err(io::Error::new(io::ErrorKind::FileTooLarge, cause))
}

#[derive(Debug, thiserror::Error)]
pub enum ProfileError {
    /// A file could not be used. It now has the name `kept_as`, or else is left alone.
    #[error("cannot use {}: {cause}{}", path.display(), kept(kept_as.as_deref()))]
    Unusable { path: PathBuf, cause: FileError, kept_as: Option<PathBuf> },
    /// Some records of a journal are unreadable. The others are in use.
    #[error(
        "{} is partly damaged. Its {sound} sound records stay in use; a backup may hold the rest.{}",
        path.display(),
        kept(kept_as.as_deref())
    )]
    PartlyDamaged { path: PathBuf, sound: usize, kept_as: Option<PathBuf> },
    #[error(
        "cannot write to {}: {cause}. Check the folder's permissions and the free space.",
        folder.display()
    )]
    Unwritable { folder: PathBuf, cause: io::Error },
    /// The window's reserve is in use.
    #[error("the disk with {} is almost full. Delete other files from it.", folder.display())]
    NearlyFull { folder: PathBuf },
    #[error("the system names no folder for a user's data. Name one with --profile.")]
    NoFolder,
}

fn kept(name: Option<&Path>) -> String {
    name.map(|name| format!(" The file is kept as {}.", name.display())).unwrap_or_default()
}

impl ProfileError {
    pub fn unwritable(folder: &Path) -> impl Fn(io::Error) -> Self {
        |cause| Self::Unwritable { folder: folder.to_owned(), cause }
    }
}
