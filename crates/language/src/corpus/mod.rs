//! Files to lines and documents: folders, compression, encodings and formats.

mod attachments;
mod encoding;
mod error;
mod files;
mod format;
mod formats;
mod guard;
mod limits;
mod lines;
mod parts;
mod plain;
mod senders;
mod stream;
mod whole;
mod wrapping;

pub use error::{CorpusError, ReadError};
pub use files::{TextFile, find_files, find_readable, read_each};
pub use format::Format;
pub use lines::Lines;
pub use parts::Parts;
pub use senders::Senders;
pub(crate) use senders::UnknownSenderError;
pub use whole::{read_rows, read_text};
