//! The Open Board Format: one board as JSON (`.obf`), or several in a zip file (`.obz`).
//!
//! A board is a category, and a button that speaks is a phrase. Nothing is ever unpacked to
//! disk, and no address in a file is followed.

mod board;
mod export;
mod import;
mod sounds;
#[cfg(test)]
mod tests;

use std::io;

pub(super) use board::parse;
pub use export::{BoardFormat, export};
pub use import::import;

use super::{NewRecordings, Phrasebook};
use crate::sound::SoundError;

/// One board, with the pictures that may be embedded in it.
pub(super) const BOARD_MIB: u64 = 128;
/// All the boards of a package, unpacked. Its pictures are never read.
pub(super) const UNPACKED_MIB: u64 = 512;
const PACKAGE_MIB: u64 = 4096;
/// Phrases, abbreviations and boards of one file, together.
pub const MOST_ENTRIES: usize = 50_000;
/// Characters in a phrase, a name or an abbreviation.
pub(super) const LONGEST_TEXT: usize = 10_000;

const FORMAT: &str = "open-board-0.1";
const MANIFEST: &str = "manifest.json";
/// Extensions, which the format allows under this kind of name.
const ABBREVIATIONS: &str = "ext_wortflink_abbreviations";
const CATEGORY: &str = "ext_wortflink_category";

#[derive(Debug)]
pub struct Imported {
    pub book: Phrasebook,
    pub left_out: LeftOut,
    pub recordings: NewRecordings,
    /// The phrases are only the names of recordings, and no board that somebody has arranged.
    pub is_only_recordings: bool,
}

/// What a phrasebook has no place for. The numbers count buttons.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct LeftOut {
    pub images: usize,
    /// Those that are not in the file, cannot be played or belong to no phrase.
    pub sounds: usize,
    pub colours: usize,
    pub actions: usize,
    /// Links to boards that are not in the file.
    pub links: usize,
    pub hidden: usize,
    /// Buttons and abbreviations without a usable text.
    pub wordless: usize,
    /// Boards of a package that are missing or damaged.
    pub boards: Vec<String>,
    /// Recordings of a folder that cannot be played.
    pub files: Vec<String>,
}

#[derive(Debug)]
pub enum BoardError {
    Unreadable(io::Error),
    Unwritable(io::Error),
    /// Export replaces no file.
    Exists,
    /// It is some other kind of file.
    Foreign,
    Damaged,
    /// It is not in UTF-8.
    Encoding,
    Password,
    /// A grid set that only opens with its licence.
    Encrypted,
    /// A list or table that cannot be read.
    Text(language::corpus::ReadError),
    TooLarge {
        mebibytes: u64,
    },
    TooManyEntries,
    Sound(SoundError),
    /// A folder without any.
    NoRecordings,
    TooManyRecordings,
}
