//! Small JSON files with a version, replaced whole or not at all.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Flaw;

const VERSION: u64 = 1;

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
pub(super) fn read<T: Default + DeserializeOwned>(path: &Path) -> Result<T, Flaw> {
    let bytes = match fs::read(path) {
        Ok(bytes) => bytes,
        Err(error) if is_missing(&error) => return Ok(T::default()),
        Err(error) => return Err(Flaw::Unreadable(error)),
    };
    let file: Versioned<serde_json::Value> =
        serde_json::from_slice(&bytes).map_err(|_| Flaw::Damaged)?;
    if file.version > VERSION {
        return Err(Flaw::Newer);
    }
    serde_json::from_value(file.content).map_err(|_| Flaw::Damaged)
}

#[cfg(any(feature = "window", fuzzing))]
pub(super) fn encode(content: &impl Serialize) -> String {
    format!("{}\n", serde_json::json!(Versioned { version: VERSION, content }))
}
