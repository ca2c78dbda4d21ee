//! Phrases out of any file that holds some: boards of other aids, lists, spreadsheets and recordings.

mod asterics;
mod grid3;
mod list;
mod recordings;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

use language::corpus::{ReadError, read_rows};
use language::file_io::read_at_most;
use zip::ZipArchive;

use super::open_board::{
    self, BOARD_MIB, BoardError, Imported, LONGEST_TEXT, LeftOut, MOST_ENTRIES,
};
use super::{Category, NewRecordings, Phrase, Phrasebook, tidy};

/// What a reader has found so far.
struct Collector {
    /// For phrases whose category has no name.
    file_name: String,
    categories: Vec<Category>,
    left_out: LeftOut,
    phrases: usize,
}

impl Collector {
    fn add(&mut self, category: &str, text: &str, label: &str) -> Result<(), BoardError> {
        let phrase = Phrase::new(text, label);
        let is_too_long = |text: &&str| text.chars().nth(LONGEST_TEXT).is_some();
        if !text.contains(char::is_alphanumeric) || [category, text, label].iter().any(is_too_long)
        {
            self.left_out.wordless += 1;
            return Ok(());
        }
        let name = Some(tidy(category)).filter(|name| !name.is_empty());
        let name = name.unwrap_or_else(|| self.file_name.clone());
        match self.categories.last_mut().filter(|last| last.name == name) {
            Some(last) => last.phrases.push(phrase),
            None => self.categories.push(Category { name, phrases: vec![phrase] }),
        }
        self.phrases += 1;
        if self.phrases > MOST_ENTRIES { Err(BoardError::TooManyEntries) } else { Ok(()) }
    }
}

fn read_other(path: &Path, found: &mut Collector) -> Result<(), BoardError> {
    let mut file = BufReader::new(File::open(path).map_err(BoardError::Unreadable)?);
    if file.fill_buf().map_err(BoardError::Unreadable)?.starts_with(b"PK") {
        let zip = ZipArchive::new(file).map_err(|_| BoardError::Damaged)?;
        if grid3::is_grid_set(&zip) {
            return grid3::read(zip, found);
        }
    } else {
        let bytes = read_at_most(file, BOARD_MIB << 20).map_err(BoardError::Unreadable)?;
        if let Ok(json) = open_board::parse(&bytes.unwrap_or_default()) {
            return asterics::read(&json, found);
        }
    }
    match read_rows(path).map_err(|error| error.cause) {
        Ok(rows) => list::read(&rows, found),
        Err(ReadError::Binary | ReadError::Board | ReadError::Data | ReadError::OtherArchive) => {
            Err(BoardError::Foreign)
        }
        Err(cause) => Err(BoardError::Text(cause)),
    }
}

/// The content tells the format, except that a folder and a recording go by their names.
pub fn import(path: &Path) -> Result<Imported, BoardError> {
    if path.is_dir() || recordings::is_recording(path) {
        return recordings::read(path);
    }
    let stem = tidy(&path.file_stem().unwrap_or_default().to_string_lossy());
    let mut found = Collector {
        file_name: stem,
        categories: Vec::new(),
        left_out: LeftOut::default(),
        phrases: 0,
    };
    let outcome = match open_board::import(path) {
        Err(BoardError::Foreign) if path.is_file() => read_other(path, &mut found),
        outcome => return outcome,
    };
    let is_protected = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("gridsetx"));
    outcome.map_err(|error| if is_protected { BoardError::Encrypted } else { error })?;
    let book = Phrasebook { categories: found.categories, ..Phrasebook::empty() };
    let recordings = NewRecordings::default();
    Ok(Imported { book, left_out: found.left_out, recordings, is_only_recordings: false })
}
