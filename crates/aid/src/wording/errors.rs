//! Errors in plain words: the file, the cause and the remedy.

use std::io::{self, ErrorKind};
use std::path::Path;

use language::corpus::{CorpusError, ReadError};
use language::model::{ModelError, ModelFileError};
use language::store::ArchiveError;

use crate::profile::{FileError, Language, ProfileError};
use crate::say;

pub fn kept(name: Option<&Path>, language: Language) -> String {
    let Some(name) = name.and_then(Path::file_name) else { return String::new() };
    let name = name.display();
    say!(language, " Die Datei ist als {name} aufbewahrt.", " The file is kept as {name}.")
}

/// The system words its errors in English, so the common ones are translated.
pub fn cause(error: &io::Error, language: Language) -> String {
    match error.kind() {
        ErrorKind::NotFound => language.pick("nicht gefunden", "not found"),
        ErrorKind::PermissionDenied => language.pick("keine Berechtigung", "no permission"),
        ErrorKind::ReadOnlyFilesystem => language.pick("schreibgeschützt", "read-only"),
        ErrorKind::StorageFull => language.pick("kein Platz mehr", "no space left"),
        ErrorKind::FileTooLarge => language.pick("Datei zu groß", "file too large"),
        ErrorKind::ResourceBusy => {
            language.pick("ein anderes Programm hält ihn fest", "another program is holding it")
        }
        ErrorKind::IsADirectory => language.pick("es ist ein Ordner", "it is a folder"),
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => {
            language.pick("eine Datei steht im Weg", "a file is in the way")
        }
        _ => return error.to_string(),
    }
    .to_owned()
}

pub fn model_error(error: &ModelError, language: Language) -> String {
    let reason = match &error.cause {
        ModelFileError::Unreadable(error) => {
            let cause = cause(error, language);
            say!(
                language,
                "ist nicht lesbar ({cause}). Prüfen Sie Namen und Zugriffsrechte.",
                "cannot be read ({cause}). Check its name and its permissions.",
            )
        }
        ModelFileError::Unwritable(error) => unwritable(error, language),
        ModelFileError::Invalid(ArchiveError::Foreign) => say!(
            language,
            "ist kein Wortflink-Modell. Wählen Sie eine andere Datei oder trainieren Sie neu.",
            "is not a Wortflink model. Choose another file, or train again.",
        ),
        ModelFileError::Invalid(ArchiveError::Newer { .. }) => say!(
            language,
            "stammt von einem neueren Wortflink. Aktualisieren Sie Wortflink oder trainieren Sie neu.",
            "comes from a newer Wortflink. Update Wortflink, or train again.",
        ),
        ModelFileError::Invalid(ArchiveError::Truncated { .. }) => say!(
            language,
            "ist unvollständig. Kopieren Sie die Datei noch einmal oder trainieren Sie neu.",
            "is cut short. Copy the file once more, or train again.",
        ),
        ModelFileError::Invalid(ArchiveError::Damaged(_)) => say!(
            language,
            "ist beschädigt. Verwenden Sie eine Sicherung oder trainieren Sie neu.",
            "is damaged. Restore it from a copy, or train again.",
        ),
    };
    format!("{} {reason}", error.path.display())
}

/// What follows the name of a file or folder that cannot be written.
pub fn unwritable(error: &io::Error, language: Language) -> String {
    let cause = cause(error, language);
    say!(
        language,
        "ist nicht beschreibbar ({cause}). Prüfen Sie Zugriffsrechte und freien Platz.",
        "cannot be written ({cause}). Check its permissions and the free space.",
    )
}

pub fn corpus_error(CorpusError { path, fault }: &CorpusError, language: Language) -> String {
    format!("{}: {}", path.display(), read_error(fault, language))
}

pub fn read_error(error: &ReadError, language: Language) -> String {
    if language == Language::English {
        return error.to_string();
    }
    match error {
        ReadError::Missing => "Die Datei gibt es nicht. Prüfen Sie Namen und Ordner.".into(),
        ReadError::Unreadable(error) => format!(
            "Die Datei ist nicht lesbar ({}). Kopieren Sie sie in einen eigenen Ordner.",
            cause(error, language)
        ),
        ReadError::Empty => "Die Datei enthält keine Wörter. Wählen Sie eine Datei mit Text.".into(),
        ReadError::EmptyFolder => "Der Ordner ist leer. Wählen Sie einen mit Textdateien.".into(),
        ReadError::Binary => {
            "Das ist kein reiner Text. Speichern Sie den Text als .txt-Datei in UTF-8.".into()
        }
        ReadError::Encoding { line } => {
            format!("Zeile {line} ist kein gültiges UTF-8. Speichern Sie die Datei als UTF-8.")
        }
        ReadError::LongLine { line, mebibytes } => {
            format!("Zeile {line} ist länger als {mebibytes} MiB. Teilen Sie den Text in Absätze.")
        }
        ReadError::Compression(_) => {
            "Die gepackte Datei ist beschädigt. Kopieren oder packen Sie sie neu.".into()
        }
        ReadError::Damaged => "Die Datei ist beschädigt oder unvollständig. Kopieren Sie sie noch einmal \
            oder speichern Sie sie unter neuem Namen.".into(),
        ReadError::Password => "Die Datei ist mit einem Passwort geschützt. Öffnen Sie sie und speichern \
            Sie eine Kopie ohne Passwort.".into(),
        ReadError::Scan => "Das PDF enthält keinen kopierbaren Text, wie bei einem Scan. Nehmen Sie das \
            ursprüngliche Dokument oder eine Texterkennung (OCR).".into(),
        ReadError::OldOffice => "Das ist ein altes Office-Format wie .doc oder .msg. Öffnen Sie die Datei \
            und speichern Sie sie als .docx oder .txt.".into(),
        ReadError::OtherArchive => "Das ist ein Archiv oder eine Office-Datei, aber kein Textdokument und \
            kein WhatsApp-Chat. Entpacken Sie die Datei oder speichern Sie den Text als .docx oder .txt.".into(),
        ReadError::TooLarge { mebibytes } => format!(
            "Die Datei ist größer als {mebibytes} MiB. Teilen Sie sie oder speichern Sie nur den Text als .txt."
        ),
        ReadError::UnpacksTooLarge { mebibytes } => format!(
            "Die Datei ist entpackt größer als {mebibytes} MiB. Teilen Sie sie oder speichern Sie nur den Text als .txt."
        ),
        ReadError::TooMuchToLearn { mebibytes } => format!(
            "Mit dieser Datei sind es mehr als {mebibytes} MiB Text. Lernen Sie weniger oder kleinere Dateien oder trainieren Sie damit ein Grundmodell."
        ),
        ReadError::UndeclaredEncoding => "Die Datei nennt ihren Zeichensatz nicht, und er ist nicht westeuropäisch. \
            Öffnen Sie sie im ursprünglichen Programm und speichern Sie den Text als .docx oder als .txt in UTF-8.".into(),
        ReadError::MailsLeftOut(count) => format!(
            "{count} der E-Mails bleiben aus, weil sie ihren Zeichensatz nicht nennen und er nicht westeuropäisch ist. Speichern Sie deren Text als .txt in UTF-8."
        ),
        ReadError::OtherSenders(senders) => format!(
            "Die Datei enthält nur Nachrichten von {senders}. Wählen Sie einen dieser Absender, um sie zu lernen."
        ),
    }
}

pub fn profile_error(error: &ProfileError, language: Language) -> (&'static str, String) {
    let nothing_saved = language.pick(
        "Sie können schreiben, aber nichts wird gespeichert",
        "You can type, but nothing is being saved",
    );
    match error {
        ProfileError::Unusable { path, flaw, kept_as } => {
            let path = path.display();
            let details = match flaw {
                FileError::Damaged => {
                    say!(language, "{path} ist beschädigt.", "{path} is damaged.")
                }
                FileError::Newer => say!(
                    language,
                    "{path} stammt von einem neueren Wortflink. Installieren Sie dieses, um sie zu nutzen.",
                    "{path} comes from a newer Wortflink. Install that to use it.",
                ),
                FileError::TooLarge { mebibytes } => say!(
                    language,
                    "{path} ist größer als {mebibytes} MiB. Stellen Sie eine Sicherung wieder her.",
                    "{path} is larger than {mebibytes} MiB. Restore a backup.",
                ),
                FileError::Unreadable(error) => {
                    let cause = cause(error, language);
                    say!(
                        language,
                        "{path} ist nicht lesbar ({cause}). Prüfen Sie die Zugriffsrechte.",
                        "{path} cannot be read ({cause}). Check its permissions.",
                    )
                }
            };
            let title = language.pick(
                "Es geht ohne eine gespeicherte Datei weiter",
                "Going on without a saved file",
            );
            (title, details + &kept(kept_as.as_deref(), language))
        }
        ProfileError::PartlyDamaged { path, sound, kept_as } => {
            let (path, sound) = (path.display(), language.count(*sound as u64));
            let title = language.pick("Eine Datei war beschädigt", "A file was damaged");
            let details = say!(
                language,
                "Ein Teil von {path} ist nicht lesbar. Alle heilen Einträge ({sound}) bleiben in Gebrauch.",
                "A part of {path} cannot be read. All sound entries ({sound}) stay in use.",
            );
            (title, details + &kept(kept_as.as_deref(), language))
        }
        ProfileError::Unwritable { folder, cause } => {
            (nothing_saved, format!("{} {}", folder.display(), unwritable(cause, language)))
        }
        ProfileError::NoFolder => {
            let details = say!(
                language,
                "Das System nennt keinen Datenordner. Starten Sie Wortflink mit --profile ORDNER.",
                "The system names no data folder. Start Wortflink with --profile FOLDER.",
            );
            (nothing_saved, details)
        }
    }
}
