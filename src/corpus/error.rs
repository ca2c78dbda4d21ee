//! What can be wrong with a text file, and what to do about it.

use std::io;
use std::path::{Path, PathBuf};

#[derive(Debug, thiserror::Error)]
#[error("cannot read {}: {fault}", path.display())]
pub(crate) struct CorpusError {
    pub path: PathBuf,
    pub fault: Fault,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Fault {
    #[error("it does not exist. Check the name and the folder.")]
    Missing,
    #[error("{0}. Check that you may read it, or copy it to a folder of your own.")]
    Unreadable(io::Error),
    #[error("it is empty or holds no words. Choose a file with text in it.")]
    Empty,
    #[error("the folder holds no files. Choose a folder with text files in it.")]
    EmptyFolder,
    #[error(
        "it is binary data, not plain text. Save its text as a UTF-8 .txt file, or leave it out."
    )]
    Binary,
    #[error("line {line} is not valid UTF-8. Save the file again as UTF-8.")]
    Encoding { line: u64 },
    #[error("line {line} is longer than {mebibytes} MiB. Break the text into paragraphs.")]
    LongLine { line: u64, mebibytes: u64 },
    #[error("its compressed data is damaged or cut short ({0}). Copy or compress it again.")]
    Compression(io::Error),
}

impl CorpusError {
    pub fn new(path: &Path, fault: Fault) -> Self {
        Self { path: path.to_owned(), fault }
    }

    pub(super) fn from_io(path: &Path, error: io::Error) -> Self {
        let missing = error.kind() == io::ErrorKind::NotFound;
        Self::new(path, if missing { Fault::Missing } else { Fault::Unreadable(error) })
    }
}
