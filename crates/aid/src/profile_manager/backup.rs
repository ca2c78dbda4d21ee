//! Making and staging a backup, and what is told of it.

use std::path::Path;

use crate::locale::{Language, tr};
use crate::notice::Notice;
use crate::profile::{
    BACKUP_EXTENSION, BackupError, BackupFileError, MOST_FILES, MOST_GIB, back_up, stage_backup,
};
use crate::wording::{cause, unwritable};

fn explain(BackupError { path: file, cause: error }: &BackupError, language: Language) -> String {
    let path = file.display();
    match error {
        BackupFileError::Unreadable(error) => {
            let cause = cause(error, language);
            tr!(language, "backup-unreadable", path, cause)
        }
        BackupFileError::Unwritable(error) => unwritable(file, error, language),
        BackupFileError::Unsound => {
            tr!(language, "backup-damaged", path, extension = BACKUP_EXTENSION)
        }
        BackupFileError::Newer => tr!(language, "backup-newer", path),
        BackupFileError::TooLarge => {
            tr!(language, "backup-too-large", path, gibibytes = MOST_GIB, files = MOST_FILES)
        }
    }
}

/// Makes a backup, and tells how that went.
pub fn save(folder: &Path, target: &Path) -> Notice {
    let saved = back_up(folder, target);
    Notice::worded(|language| match &saved {
        Ok(file) => (tr!(language, "backup-done"), file.display().to_string()),
        Err(error) => (tr!(language, "backup-failed"), explain(error, language)),
    })
}

fn unchanged(language: Language) -> &'static str {
    tr!(language, "backup-not-restored")
}

pub fn stage(file: &Path, folder: &Path) -> Result<(), Notice> {
    let refused =
        |error| Notice::worded(|language| (unchanged(language), explain(&error, language)));
    stage_backup(file, folder).map_err(refused)
}

pub fn died() -> Notice {
    Notice::worded(|language| {
        let details = tr!(language, "backup-crashed").to_owned();
        (unchanged(language), details)
    })
}
