//! Lays out the files that the next opening of a profile puts in place.

use std::fs;
use std::io;
use std::path::Path;

use language::file_io::rename;

use super::READY;
use crate::profile::backup::{BackupError, BackupFileError, unpack};
use crate::profile::profile_list::NAME;
use crate::profile::{ProfileError, create_private};

const UNPACKING: &str = ".restore-unpacking";
/// The user may have revoked it since the backup was made.
const CONSENT: &str = "statistics/words/consent.log";

/// Has the next opening of the profile restore this backup. A failure changes nothing.
pub fn stage_backup(backup: &Path, folder: &Path) -> Result<(), BackupError> {
    let unwritable = |cause| BackupFileError::Unwritable(cause).at(folder);
    let unpacking = folder.join(UNPACKING);
    fs::remove_dir_all(&unpacking).ok();
    create_private(&unpacking).map_err(unwritable)?;
    unpack(backup, &unpacking)
        .and_then(|()| adapt(&unpacking, folder).map_err(unwritable))
        .and_then(|()| rename(&unpacking, folder.join(READY)).map_err(unwritable))
        .inspect_err(|_| drop(fs::remove_dir_all(&unpacking)))
}

/// A backup gives no consent, and one without a name takes none away.
fn adapt(unpacked: &Path, folder: &Path) -> io::Result<()> {
    if unpacked.join(CONSENT).exists() && !folder.join(CONSENT).exists() {
        fs::remove_file(unpacked.join(CONSENT))?;
    }
    if !unpacked.join(NAME).exists() && folder.join(NAME).exists() {
        fs::copy(folder.join(NAME), unpacked.join(NAME))?;
    }
    Ok(())
}

/// Has the next opening of the profile go back to one of its `earlier_states`.
pub fn stage_earlier(state: &Path, folder: &Path) -> Result<(), ProfileError> {
    rename(state, folder.join(READY)).map_err(ProfileError::unwritable(folder))
}
