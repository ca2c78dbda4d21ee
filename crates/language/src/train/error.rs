//! Why a training gives no model.

use std::path::PathBuf;

use crate::corpus::{CorpusError, UnknownSenderError};
use crate::morphology::TsvError;

#[derive(Debug, thiserror::Error)]
pub enum TrainError {
    #[error("the training was cancelled")]
    Cancelled,
    #[error(transparent)]
    Corpus(#[from] CorpusError),
    #[error(transparent)]
    UnknownSender(#[from] UnknownSenderError),
    #[error("cannot use {}: {error}", path.display())]
    Table { path: PathBuf, error: TsvError },
    #[error("cannot write {}: {error}. Choose a folder that exists and may be written to.", path.display())]
    Unwritable { path: PathBuf, error: std::io::Error },
    #[error("no source is called {name}. Name one of these: {}.", known.join(", "))]
    UnknownSource { name: String, known: Vec<String> },
}
