//! Loading and saving models.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use bytes::Bytes;

use super::{Model, Tables};
use crate::file_io::{folder_of, unfinished_file, write_atomically};
use crate::store::{Archive, ArchiveError, Table};

static BUILT_IN: &[u8] = include_bytes!("../../../../models/de.wfm");
const ROOT: &str = "model";

/// Why a model could not be loaded or saved. It names the file, the cause and the remedy.
#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub struct ModelError {
    pub path: PathBuf,
    pub cause: ModelFileError,
}

#[derive(Debug)]
pub enum ModelFileError {
    Unreadable(io::Error),
    Invalid(ArchiveError),
    Unwritable(io::Error),
}

impl ModelError {
    fn new(path: &Path, cause: ModelFileError) -> Self {
        Self { path: path.to_owned(), cause }
    }

    fn message(&self) -> String {
        let path = self.path.display();
        match &self.cause {
            ModelFileError::Unreadable(error) => {
                format!(
                    "cannot read the model {path}: {error}. Check the name, and that you may read the file."
                )
            }
            ModelFileError::Invalid(error @ ArchiveError::Newer { .. }) => {
                format!(
                    "cannot use the model {path}: {error}. Update Wortflink, or train the model again."
                )
            }
            ModelFileError::Invalid(error) => {
                format!(
                    "cannot use the model {path}: {error}. Restore it from a copy, or train it again."
                )
            }
            ModelFileError::Unwritable(error) if error.kind() == io::ErrorKind::FileTooLarge => {
                format!("cannot write the model {path}: {error}. Train it on less text.")
            }
            ModelFileError::Unwritable(error) => format!(
                "cannot write the model {path}: {error}. Choose a file in a folder that exists, may be written to and has room."
            ),
        }
    }
}

fn read(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    let mut bytes = Vec::new();
    (&file).take(1 << 10).read_to_end(&mut bytes)?;
    // The start of a foreign or oversized file is enough to refuse it.
    if Archive::may_start_with(&bytes) && size <= Archive::LARGEST_BYTES {
        bytes.reserve_exact(size as usize);
        file.take(Archive::LARGEST_BYTES).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

fn writing(path: &Path, write: impl FnOnce() -> io::Result<()>) -> Result<(), ModelError> {
    let written = if path.is_dir() { Err(io::ErrorKind::IsADirectory.into()) } else { write() };
    written.map_err(|error| ModelError::new(path, ModelFileError::Unwritable(error)))
}

impl Model {
    fn decode(file: &Bytes, path: &Path) -> Result<Self, ModelError> {
        let tables = Archive::decode(file).and_then(|archive| Tables::get(&archive, ROOT));
        tables.map(Self::new).map_err(|error| ModelError::new(path, ModelFileError::Invalid(error)))
    }

    /// The German model that is part of the program. Checking its checksum also
    /// pages it in, so that no prediction waits for the disk.
    pub fn built_in() -> Result<Self, ModelError> {
        Self::decode(&Bytes::from_static(BUILT_IN), Path::new("(built in)"))
    }

    /// Loads a file that `wortflink train` wrote.
    pub fn open(path: &Path) -> Result<Self, ModelError> {
        let bytes =
            read(path).map_err(|error| ModelError::new(path, ModelFileError::Unreadable(error)))?;
        Self::decode(&bytes.into(), path)
    }

    /// Fails where [`Self::save`] would, so that nobody waits for a training in vain.
    pub fn check_writable(path: &Path) -> Result<(), ModelError> {
        writing(path, || unfinished_file(folder_of(path)).map(drop))
    }

    /// Replaces the file in one step, so that a failure leaves the earlier one whole.
    pub fn save(&self, path: &Path) -> Result<(), ModelError> {
        let mut archive = Archive::default();
        self.tables().put(&mut archive, ROOT);
        writing(path, || write_atomically(path, &archive.encode()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_built_in_model_keeps_to_its_size_limit() {
        assert!(BUILT_IN.len() < 48 << 20);
    }
}
