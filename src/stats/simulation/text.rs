//! The text that is to be typed.

use std::path::PathBuf;

use crate::corpus::{CorpusError, Fault, Lines, TextFile, find_files, read_each};

fn messages_in(
    file: &TextFile,
    left_out: &mut Vec<CorpusError>,
) -> Result<Vec<String>, CorpusError> {
    let mut messages = Vec::new();
    let mut lines = Lines::open(&file.path)?;
    for line in &mut lines {
        messages.extend(Some(line?.trim()).filter(|line| !line.is_empty()).map(str::to_owned));
    }
    left_out.extend(lines.left_out);
    if messages.is_empty() { Err(CorpusError::new(&file.path, Fault::Empty)) } else { Ok(messages) }
}

/// The lines of each file that are not empty, and the bad files in folders, which are skipped as
/// in training.
pub(crate) fn read_lines(
    paths: &[PathBuf],
) -> Result<(Vec<Vec<String>>, Vec<CorpusError>), CorpusError> {
    let mut left_out = Vec::new();
    let read = |file: &TextFile| Ok::<_, CorpusError>(messages_in(file, &mut left_out));
    let (texts, mut skipped) = read_each(&find_files(paths)?, read)?;
    skipped.append(&mut left_out);
    Ok((texts, skipped))
}
