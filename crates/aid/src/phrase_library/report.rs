//! What an import or export has done, and what it could not carry over.

use std::path::Path;

use crate::locale::{Language, tr};
use crate::notice::Notice;
use crate::phrases::open_board::{BoardError, BoardFormat, LeftOut, MOST_ENTRIES};
use crate::phrases::{Attachments, MOST_RECORDINGS, Merged, RECORDINGS_MIB, RecordingError};
use crate::sound::{LONGEST_RECORDING, RECORDING_MIB, SoundError};
use crate::wording::{cause, read_error, unwritable};

/// More unreadable boards and recordings than this are only counted.
const BY_NAME: usize = 10;

/// A line for each count that is not zero.
fn lines(counts: &[(usize, &str)], language: Language) -> Vec<String> {
    let line = |&(count, name): &(usize, &str)| format!("{name}: {}", language.count(count as u64));
    counts.iter().filter(|(count, ..)| *count > 0).map(line).collect()
}

pub fn imported(merged: &Merged, attachments: &Attachments, left_out: &LeftOut) -> Notice {
    let recorded = merged.added.phrases().filter(|phrase| !phrase.recording.is_empty());
    let recordings = recorded.count() + attachments.phrases.len();
    let (phrases, abbreviations) =
        (merged.added.phrases().count(), merged.added.abbreviations.len());
    Notice::worded(|language| {
        let taken = [
            (phrases, tr!(language, "boards-new-phrases")),
            (abbreviations, tr!(language, "boards-new-abbreviations")),
            (recordings, tr!(language, "boards-new-recordings")),
            (merged.known, tr!(language, "boards-known")),
        ];
        let lost = [
            (left_out.images, tr!(language, "boards-pictures")),
            (left_out.sounds, tr!(language, "boards-sounds")),
            (left_out.colours, tr!(language, "boards-colours")),
            (left_out.actions, tr!(language, "boards-actions")),
            (left_out.links, tr!(language, "boards-links")),
            (left_out.hidden, tr!(language, "boards-hidden")),
            (left_out.wordless, tr!(language, "boards-wordless")),
            (merged.clashes, tr!(language, "boards-clashing")),
            (attachments.clashes, tr!(language, "boards-other-recording")),
            (left_out.boards.len(), tr!(language, "boards-missing")),
            (left_out.files.len(), tr!(language, "boards-unplayable-files")),
        ];
        let mut details = lines(&taken, language);
        let lost = lines(&lost, language);
        if !lost.is_empty() {
            details.push(format!("\n{}", tr!(language, "boards-left-out")));
            details.extend(lost);
            details.extend(left_out.boards.iter().chain(&left_out.files).take(BY_NAME).cloned());
        }
        let title = match phrases + abbreviations + recordings {
            0 => {
                tr!(language, "boards-nothing-new")
            }
            _ => tr!(language, "boards-imported"),
        };
        (title, details.join("\n").trim_start().to_owned())
    })
}

pub fn exported(path: &Path, lost_recordings: usize) -> Notice {
    Notice::worded(|language| {
        let unseen = match BoardFormat::of(path).unwrap_or_default() {
            BoardFormat::Package => tr!(language, "boards-exported-package"),
            BoardFormat::Board => tr!(language, "boards-exported-single"),
        };
        let path = path.display();
        let lost = lines(&[(lost_recordings, tr!(language, "boards-lost-recordings"))], language);
        let details = format!("{path}\n{unseen}\n{}", lost.concat());
        (tr!(language, "boards-exported"), details.trim_end().to_owned())
    })
}

pub fn died() -> Notice {
    Notice::worded(|language| {
        let details = tr!(language, "boards-crashed").to_owned();
        (unchanged(language), details)
    })
}

fn unchanged(language: Language) -> &'static str {
    tr!(language, "boards-failed")
}

pub fn failed(path: &Path, error: &BoardError) -> Notice {
    Notice::worded(|language| (unchanged(language), reason(path, error, language)))
}

pub fn not_stored(error: &RecordingError) -> Notice {
    Notice::worded(|language| {
        let details = match error {
            RecordingError::Sound(file, error) => sound_error(file, error, language),
            RecordingError::Unwritable(folder, error) => unwritable(folder, error, language),
            RecordingError::Full => too_many_recordings(language),
        };
        (unchanged(language), details)
    })
}

fn too_many_recordings(language: Language) -> String {
    let most = language.count(MOST_RECORDINGS as u64);
    tr!(language, "recording-too-many", most, mebibytes = language.count(RECORDINGS_MIB))
}

fn sound_error(file: &Path, error: &SoundError, language: Language) -> String {
    let path = file.display();
    match error {
        SoundError::Unreadable(error) => {
            tr!(language, "recording-unreadable", path, cause = cause(error, language))
        }
        SoundError::Unplayable => tr!(language, "recording-unplayable", path),
        SoundError::TooLong => {
            let minutes = LONGEST_RECORDING.as_secs() / 60;
            tr!(language, "recording-too-long", path, minutes, mebibytes = RECORDING_MIB)
        }
    }
}

fn reason(file: &Path, error: &BoardError, language: Language) -> String {
    let path = file.display();
    match error {
        BoardError::Unreadable(error) => {
            let cause = cause(error, language);
            tr!(language, "boards-unreadable", path, cause)
        }
        BoardError::Unwritable(error) => unwritable(file, error, language),
        BoardError::Exists => tr!(language, "boards-exists", path),
        BoardError::Foreign => tr!(language, "boards-foreign", path),
        BoardError::Damaged => tr!(language, "boards-damaged", path),
        BoardError::Encoding => tr!(language, "boards-encoding", path),
        BoardError::Password => tr!(language, "boards-password", path),
        BoardError::Encrypted => tr!(language, "boards-encrypted", path),
        BoardError::Text(error) => format!("{path}: {}", read_error(error, language)),
        BoardError::TooLarge { mebibytes } => tr!(language, "boards-too-large", path, mebibytes),
        BoardError::Sound(error) => sound_error(file, error, language),
        BoardError::NoRecordings => tr!(language, "recording-none-in-folder", path),
        BoardError::TooManyRecordings => format!("{path}: {}", too_many_recordings(language)),
        BoardError::TooManyEntries => {
            let most = language.count(MOST_ENTRIES as u64);
            tr!(language, "boards-too-many", path, most)
        }
    }
}
