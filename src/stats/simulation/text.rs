//! The text that is to be typed.

use std::path::PathBuf;

use crate::corpus::{CorpusError, Fault, Lines, TextFile, find_files, read_each};

fn messages_in(file: &TextFile) -> Result<Vec<String>, CorpusError> {
    let mut messages = Vec::new();
    for line in Lines::open(&file.path)? {
        messages.extend(Some(line?.trim()).filter(|line| !line.is_empty()).map(str::to_owned));
    }
    if messages.is_empty() { Err(CorpusError::new(&file.path, Fault::Empty)) } else { Ok(messages) }
}

/// The lines of each file that are not empty, and the bad files in folders, which are skipped as
/// in training.
pub(crate) fn read_lines(
    paths: &[PathBuf],
) -> Result<(Vec<Vec<String>>, Vec<CorpusError>), CorpusError> {
    read_each(&find_files(paths)?, |file| Ok(messages_in(file)))
}
