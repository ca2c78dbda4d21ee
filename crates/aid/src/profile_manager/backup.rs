//! Making and staging a backup, and what is told of it.

use std::path::Path;

use crate::notice::Notice;
use crate::profile::{
    BACKUP_EXTENSION, BackupError, BackupFileError, Language, MOST_FILES, MOST_GIB, back_up,
    stage_backup,
};
use crate::say;
use crate::wording::{cause, unwritable};

fn explain(BackupError { path, fault }: &BackupError, language: Language) -> String {
    let reason = match fault {
        BackupFileError::Unreadable(error) => {
            let cause = cause(error, language);
            say!(
                language,
                "ist nicht lesbar ({cause}). Prüfen Sie den Pfad und die Zugriffsrechte.",
                "cannot be read ({cause}). Check the path and the permissions.",
            )
        }
        BackupFileError::Unwritable(error) => unwritable(error, language),
        BackupFileError::Unsound => say!(
            language,
            "ist beschädigt oder keine Sicherung. Wählen Sie eine andere Datei mit der Endung .{BACKUP_EXTENSION}.",
            "is damaged or is no backup. Choose another file that ends in .{BACKUP_EXTENSION}.",
        ),
        BackupFileError::Newer => say!(
            language,
            "stammt von einem neueren Wortflink. Aktualisieren Sie Wortflink.",
            "comes from a newer Wortflink. Update Wortflink.",
        ),
        BackupFileError::TooLarge => say!(
            language,
            "enthält mehr als {MOST_GIB} GiB oder {MOST_FILES} Dateien. Kopieren Sie stattdessen den Ordner des Profils.",
            "holds more than {MOST_GIB} GiB or {MOST_FILES} files. Copy the profile's folder instead.",
        ),
    };
    format!("{} {reason}", path.display())
}

/// Makes a backup, and tells how that went.
pub fn save(folder: &Path, target: &Path) -> Notice {
    let saved = back_up(folder, target);
    Notice::worded(|language| match &saved {
        Ok(file) => (
            language.pick("Das Profil ist gesichert", "The profile is backed up"),
            file.display().to_string(),
        ),
        Err(error) => (
            language.pick("Es wurde nichts gesichert", "Nothing was backed up"),
            explain(error, language),
        ),
    })
}

fn unchanged(language: Language) -> &'static str {
    language.pick("Das Profil bleibt, wie es war", "The profile stays as it was")
}

pub fn stage(file: &Path, folder: &Path) -> Result<(), Notice> {
    let refused =
        |error| Notice::worded(|language| (unchanged(language), explain(&error, language)));
    stage_backup(file, folder).map_err(refused)
}

pub fn died() -> Notice {
    Notice::worded(|language| {
        let details = say!(
            language,
            "Im Programm ist ein Fehler aufgetreten. Versuchen Sie es noch einmal.",
            "The program met an error. Try again.",
        );
        (unchanged(language), details)
    })
}
