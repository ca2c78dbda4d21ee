//! Files to lines and documents: folders, compression, encodings and formats.

mod encoding;
mod error;
mod files;
mod formats;
mod limits;
mod lines;
mod plain;
mod senders;
mod stream;
mod wrapping;

pub(crate) use error::{CorpusError, Fault};
pub(crate) use files::{TextFile, find_files, find_readable, read_each};
pub(crate) use lines::{Lines, read_text};
pub(crate) use senders::{Senders, UnknownSender};
