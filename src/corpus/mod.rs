//! Files to lines and documents: folders, compression and encodings.

mod error;
mod files;
mod lines;

pub(crate) use error::{CorpusError, Fault};
pub(crate) use files::{TextFile, find_files, read_each};
pub(crate) use lines::{Lines, read_text};
