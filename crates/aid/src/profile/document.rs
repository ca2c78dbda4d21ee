//! Small JSON files with a version, replaced whole or not at all.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::Path;

use language::file_io::read_at_most;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::FileError;

const VERSION: u64 = 1;
/// The largest is the phrasebook, where 50,000 phrases take a third of this.
pub(super) const LARGEST_MIB: u64 = 16;

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u64,
    #[serde(flatten)]
    content: T,
}

pub(super) fn is_missing(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}

/// Reads the file; one that is not there holds the default.
pub(super) fn read<T: Default + DeserializeOwned>(path: &Path) -> Result<T, FileError> {
    let bytes = match File::open(path) {
        Err(error) if is_missing(&error) => return Ok(T::default()),
        opened => read_at_most(opened?, LARGEST_MIB << 20)?,
    };
    let bytes = bytes.ok_or(FileError::TooLarge { mebibytes: LARGEST_MIB })?;
    // Windows' editor may put a byte-order mark in front.
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
    let file: Versioned<serde_json::Value> =
        serde_json::from_slice(bytes).map_err(|_| FileError::Damaged)?;
    if file.version > VERSION {
        return Err(FileError::Newer);
    }
    serde_json::from_value(file.content).map_err(|_| FileError::Damaged)
}

pub(super) fn encode(content: &impl Serialize) -> String {
    format!("{}\n", serde_json::json!(Versioned { version: VERSION, content }))
}
