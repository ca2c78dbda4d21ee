//! Recordings whose file names are their texts. A folder is a category.

use std::path::Path;

use walkdir::{DirEntry, WalkDir};

use crate::phrases::open_board::{BoardError, Imported, LeftOut};
use crate::phrases::{Category, MOST_RECORDINGS, NewRecordings, Phrase, Phrasebook, tidy};

const EXTENSIONS: [&str; 8] = ["wav", "mp3", "m4a", "ogg", "oga", "opus", "mp4", "aac"];
/// Recordings in formats that cannot be played, which are reported rather than passed over.
const OTHER_EXTENSIONS: [&str; 7] = ["3gp", "aif", "aiff", "amr", "caf", "flac", "wma"];
const DEPTH: usize = 3;
/// Somebody may choose their whole home folder.
const MOST_FILES: usize = 50_000;

pub(super) fn is_recording(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    EXTENSIONS.iter().chain(&OTHER_EXTENSIONS).any(|known| extension.eq_ignore_ascii_case(known))
}

/// Without what only sorts or numbers the files: `03 - Ich_liebe_dich (2).wav`.
fn text_of(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let rest = stem.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_numbered = rest.len() < stem.len()
        && ((stem.starts_with('0') && rest.starts_with([' ', '_', '-', '.']))
            || rest.starts_with(" - "));
    let text = if is_numbered { rest.trim_start_matches([' ', '_', '-', '.']) } else { &stem };
    let copy = text.strip_suffix(')').and_then(|text| text.rsplit_once(" ("));
    let text =
        copy.filter(|(_, number)| number.parse::<u8>().is_ok()).map_or(text, |(text, _)| text);
    tidy(&text.replace('_', " "))
}

fn category_of(file: &Path) -> String {
    let file = std::path::absolute(file).unwrap_or_default();
    let name = file.parent().and_then(Path::file_name).unwrap_or("Aufnahmen".as_ref());
    tidy(&name.to_string_lossy())
}

/// `path` is one recording or a folder of them.
pub(super) fn read(path: &Path) -> Result<Imported, BoardError> {
    let is_shown = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    };
    let walk = WalkDir::new(path).max_depth(DEPTH);
    let walk =
        walk.sort_by_key(|entry| (entry.file_type().is_dir(), entry.path().with_extension("")));
    let mut files = Vec::new();
    for (entry, count) in walk.into_iter().filter_entry(is_shown).zip(0..) {
        let entry = entry.map_err(|error| BoardError::Unreadable(error.into()))?;
        files.extend(Some(entry.into_path()).filter(|path| is_recording(path) && !path.is_dir()));
        if count > MOST_FILES || files.len() > MOST_RECORDINGS {
            return Err(BoardError::TooManyRecordings);
        }
    }
    if files.is_empty() {
        return Err(BoardError::NoRecordings);
    }
    let (mut book, mut recordings, mut left_out) =
        (Phrasebook::empty(), NewRecordings::default(), LeftOut::default());
    for file in files {
        let (text, name) = (text_of(&file), category_of(&file));
        let recording = match recordings.add_file(&file) {
            Ok(recording) if !text.is_empty() => recording,
            Err(error) if file == path => return Err(BoardError::Sound(error)),
            _ => {
                left_out.files.push(file.strip_prefix(path).unwrap_or(&file).display().to_string());
                continue;
            }
        };
        let phrase = Phrase { recording, ..Phrase::new(&text, "") };
        match book.categories.last_mut().filter(|last| last.name == name) {
            Some(last) => last.phrases.push(phrase),
            None => book.categories.push(Category { name, phrases: vec![phrase] }),
        }
    }
    Ok(Imported { book, left_out, recordings, is_only_recordings: true })
}
