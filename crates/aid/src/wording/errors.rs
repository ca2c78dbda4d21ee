//! Errors in plain words: the file, the cause and the remedy.

use std::io::{self, ErrorKind};
use std::path::Path;

use language::corpus::{CorpusError, ReadError};
use language::model::{ModelError, ModelFileError};
use language::store::ArchiveError;

use crate::locale::{Language, tr};
use crate::profile::{FileError, ProfileError};

pub fn kept(name: Option<&Path>, language: Language) -> String {
    let Some(name) = name.and_then(Path::file_name) else { return String::new() };
    let name = name.display();
    format!(" {}", tr!(language, "file-kept", name))
}

/// The system words its errors in English, so the common ones are translated.
pub fn cause(error: &io::Error, language: Language) -> String {
    match error.kind() {
        ErrorKind::NotFound => tr!(language, "cause-not-found"),
        ErrorKind::PermissionDenied => tr!(language, "cause-permission"),
        ErrorKind::ReadOnlyFilesystem => tr!(language, "cause-read-only"),
        ErrorKind::StorageFull => tr!(language, "cause-full"),
        ErrorKind::FileTooLarge => tr!(language, "cause-too-large"),
        ErrorKind::ResourceBusy => {
            tr!(language, "cause-busy")
        }
        ErrorKind::IsADirectory => tr!(language, "cause-folder"),
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => {
            tr!(language, "cause-file-in-the-way")
        }
        _ => return error.to_string(),
    }
    .to_owned()
}

pub fn model_error(
    ModelError { path: file, cause: error }: &ModelError,
    language: Language,
) -> String {
    let path = file.display();
    match error {
        ModelFileError::Unreadable(error) => {
            let cause = cause(error, language);
            tr!(language, "model-unreadable", path, cause)
        }
        ModelFileError::Unwritable(error) => unwritable(file, error, language),
        ModelFileError::Invalid(ArchiveError::Foreign) => tr!(language, "model-foreign", path),
        ModelFileError::Invalid(ArchiveError::Newer { .. }) => tr!(language, "model-newer", path),
        ModelFileError::Invalid(ArchiveError::Truncated { .. }) => {
            tr!(language, "model-truncated", path)
        }
        ModelFileError::Invalid(ArchiveError::Damaged(_)) => tr!(language, "model-damaged", path),
    }
}

pub fn unwritable(path: &Path, error: &io::Error, language: Language) -> String {
    let cause = cause(error, language);
    let is_held = error.kind() == ErrorKind::ResourceBusy
        || (cfg!(windows) && error.kind() == ErrorKind::PermissionDenied);
    match is_held {
        true => tr!(language, "file-held", path = path.display(), cause),
        false => tr!(language, "file-unwritable", path = path.display(), cause),
    }
}

pub fn corpus_error(CorpusError { path, cause }: &CorpusError, language: Language) -> String {
    format!("{}: {}", path.display(), read_error(cause, language))
}

pub fn read_error(error: &ReadError, language: Language) -> String {
    // The system and the libraries word their errors in English only.
    let in_english = |error: &io::Error| (language == Language::English).then(|| error.to_string());
    match error {
        ReadError::Missing => tr!(language, "read-missing").into(),
        ReadError::Unreadable(error) => {
            let cause = in_english(error).unwrap_or_else(|| cause(error, language));
            tr!(language, "read-unreadable", cause)
        }
        ReadError::Empty => tr!(language, "read-empty").into(),
        ReadError::EmptyFolder => tr!(language, "read-empty-folder").into(),
        ReadError::Binary => tr!(language, "read-binary").into(),
        ReadError::Encoding { line } => tr!(language, "read-encoding", line),
        ReadError::LongLine { line, mebibytes } => tr!(language, "read-long-line", line, mebibytes),
        ReadError::Compression(error) => {
            let details = in_english(error).map(|words| format!(" ({words})")).unwrap_or_default();
            tr!(language, "read-compression", details)
        }
        ReadError::Damaged => tr!(language, "read-damaged").into(),
        ReadError::Password => tr!(language, "read-password").into(),
        ReadError::Scan => tr!(language, "read-scan").into(),
        ReadError::OldOffice => tr!(language, "read-old-office").into(),
        ReadError::OtherArchive => tr!(language, "read-other-archive").into(),
        ReadError::ArchiveTooLarge { files, mebibytes, depth } => {
            tr!(language, "read-archive-too-large", files, mebibytes, depth)
        }
        ReadError::FilesLeftOut(count) => tr!(language, "read-files-left-out", count = *count),
        ReadError::Data => tr!(language, "read-data").into(),
        ReadError::Code => tr!(language, "read-code").into(),
        ReadError::Log => tr!(language, "read-log").into(),
        ReadError::Numbers => tr!(language, "read-numbers").into(),
        ReadError::Board => tr!(language, "read-board").into(),
        ReadError::NoLetters => tr!(language, "read-no-letters").into(),
        ReadError::TooLarge { mebibytes } => tr!(language, "read-too-large", mebibytes),
        ReadError::UnpacksTooLarge { mebibytes } => {
            tr!(language, "read-unpacks-too-large", mebibytes)
        }
        ReadError::TooMuchToLearn { mebibytes } => {
            tr!(language, "read-too-much-to-learn", mebibytes)
        }
        ReadError::UndeclaredEncoding => tr!(language, "read-undeclared-encoding").into(),
        ReadError::MailsLeftOut(count) => tr!(language, "read-mails-left-out", count = *count),
        ReadError::OtherSenders(senders) => tr!(language, "read-other-senders", senders),
    }
}

pub fn profile_error(error: &ProfileError, language: Language) -> (&'static str, String) {
    match error {
        ProfileError::Unusable { path, cause: error, kept_as } => {
            let path = path.display();
            let details = match error {
                FileError::Damaged => {
                    tr!(language, "profile-file-damaged", path)
                }
                FileError::Newer => tr!(language, "profile-file-newer", path),
                FileError::TooLarge { mebibytes } => {
                    tr!(language, "profile-file-too-large", path, mebibytes)
                }
                FileError::Unreadable(error) => {
                    let cause = cause(error, language);
                    tr!(language, "profile-file-unreadable", path, cause)
                }
            };
            let title = tr!(language, "profile-file-unusable");
            (title, details + &kept(kept_as.as_deref(), language))
        }
        ProfileError::PartlyDamaged { path, sound, kept_as } => {
            let (path, sound) = (path.display(), language.count(*sound as u64));
            let title = tr!(language, "profile-partly-damaged");
            let details = tr!(language, "profile-partly-damaged-details", path, sound);
            (title, details + &kept(kept_as.as_deref(), language))
        }
        ProfileError::Unwritable { folder, cause } => {
            (tr!(language, "profile-unsaved"), unwritable(folder, cause, language))
        }
        ProfileError::NearlyFull { folder } => {
            let details = tr!(language, "profile-nearly-full-details", path = folder.display());
            (tr!(language, "profile-nearly-full"), details)
        }
        ProfileError::NoFolder => {
            let details = tr!(language, "profile-no-folder").to_owned();
            (tr!(language, "profile-nothing-saved"), details)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_english_window_words_a_read_error_as_the_commands_do() {
        let (line, mebibytes, system) =
            (1234, 5678, || io::Error::from(ErrorKind::PermissionDenied));
        for error in [
            ReadError::Missing,
            ReadError::Unreadable(system()),
            ReadError::Empty,
            ReadError::EmptyFolder,
            ReadError::Binary,
            ReadError::Encoding { line },
            ReadError::LongLine { line, mebibytes },
            ReadError::Compression(system()),
            ReadError::Damaged,
            ReadError::Password,
            ReadError::Scan,
            ReadError::OldOffice,
            ReadError::OtherArchive,
            ReadError::ArchiveTooLarge { files: 1234, mebibytes, depth: 3 },
            ReadError::FilesLeftOut(1234),
            ReadError::Data,
            ReadError::Code,
            ReadError::Log,
            ReadError::Numbers,
            ReadError::Board,
            ReadError::NoLetters,
            ReadError::TooLarge { mebibytes },
            ReadError::UnpacksTooLarge { mebibytes },
            ReadError::TooMuchToLearn { mebibytes },
            ReadError::UndeclaredEncoding,
            ReadError::MailsLeftOut(1234),
            ReadError::OtherSenders("Anna".into()),
        ] {
            assert_eq!(read_error(&error, Language::English), error.to_string());
        }
    }
}
