//! Expands the paths that the user named into files.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::{CorpusError, Fault};

#[derive(Clone, Debug)]
pub(crate) struct TextFile {
    pub path: PathBuf,
    /// Size on disk.
    pub bytes: u64,
    /// False for a file that was only found in a folder.
    pub named: bool,
}

/// File managers and Word leave these in folders without the user's knowledge.
fn is_clutter(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy().to_lowercase();
    let is_hidden = name.starts_with('.') || name.starts_with("~$");
    entry.depth() > 0 && (is_hidden || name == "thumbs.db" || name == "desktop.ini")
}

fn files_under(path: &Path) -> Result<Vec<TextFile>, CorpusError> {
    let mut files = Vec::new();
    let walk = WalkDir::new(path).follow_links(true).sort_by_file_name();
    for entry in walk.into_iter().filter_entry(|entry| !is_clutter(entry)) {
        let (entry, metadata) =
            match entry.and_then(|entry| entry.metadata().map(|data| (entry, data))) {
                Ok(found) => found,
                Err(error) => {
                    let place = error.path().unwrap_or(path).to_owned();
                    match error.into_io_error() {
                        Some(cause) => return Err(CorpusError::new(&place, cause.into())),
                        // A link back to a folder that is being read already.
                        None => continue,
                    }
                }
            };
        let named = entry.depth() == 0;
        if metadata.is_file() || (named && !metadata.is_dir()) {
            files.push(TextFile { path: entry.into_path(), bytes: metadata.len(), named });
        }
    }
    if files.is_empty() { Err(CorpusError::new(path, Fault::EmptyFolder)) } else { Ok(files) }
}

/// Every file in or under `paths`, once each, and in an order that does not
/// depend on the order of `paths`.
pub(crate) fn find_files(paths: &[PathBuf]) -> Result<Vec<TextFile>, CorpusError> {
    let mut files = Vec::new();
    for path in paths {
        files.extend(files_under(path)?);
    }
    files.sort_by(|a, b| (a.path.file_name(), &a.path).cmp(&(b.path.file_name(), &b.path)));
    let mut seen = HashSet::new();
    files
        .retain(|file| seen.insert(file.path.canonicalize().unwrap_or_else(|_| file.path.clone())));
    Ok(files)
}

/// Reads each file. A bad one that the user named is an error. One that was only
/// found in a folder is skipped and listed, as long as some file is good. So is
/// one that holds only the messages of other senders.
/// An outer error of `read` always ends the reading.
pub(crate) fn read_each<T, E: From<CorpusError>>(
    files: &[TextFile],
    mut read: impl FnMut(&TextFile) -> Result<Result<T, CorpusError>, E>,
) -> Result<(Vec<T>, Vec<CorpusError>), E> {
    let (mut good, mut skipped) = (Vec::new(), Vec::new());
    for file in files {
        match read(file)? {
            Ok(content) => good.push(content),
            Err(error) if file.named && !matches!(error.fault, Fault::OtherSenders(_)) => {
                return Err(error.into());
            }
            Err(error) => skipped.push(error),
        }
    }
    if good.is_empty() && !skipped.is_empty() {
        Err(skipped.remove(0).into())
    } else {
        Ok((good, skipped))
    }
}
