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

pub use error::{CorpusError, ReadError};
pub use files::{TextFile, find_files, find_readable, read_each};
pub use lines::{Lines, read_text};
pub use senders::Senders;
pub(crate) use senders::UnknownSenderError;
