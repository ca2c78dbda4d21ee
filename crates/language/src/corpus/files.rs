//! Expands the paths that the user named into files.

use std::collections::HashSet;
use std::ffi::OsStr;
use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::attachments::Attachments;
use super::limits::UNPACKED_MIB;
use super::{CorpusError, ReadError};

#[derive(Clone, Debug)]
pub struct TextFile {
    pub path: PathBuf,
    /// Size on disk.
    pub bytes: u64,
    /// False for a file that was only found in a folder.
    pub named: bool,
}

/// File managers and Word leave these in folders and archives without the user's knowledge.
pub(super) fn is_clutter(name: &OsStr) -> bool {
    let name = name.to_string_lossy().to_lowercase();
    let is_hidden = name.starts_with('.') || name.starts_with("~$");
    is_hidden || matches!(name.as_str(), "thumbs.db" | "desktop.ini" | "__macosx")
}

fn remove_attachments(files: &mut Vec<TextFile>) {
    let mut attachments = Attachments::default();
    for file in files.iter().filter(|file| !file.named) {
        attachments.note(&file.path, || {
            let chat = File::open(&file.path).ok()?.take(UNPACKED_MIB << 20);
            Some(BufReader::new(chat).lines().map_while(Result::ok))
        });
    }
    files.retain(|file| file.named || !attachments.contains(&file.path));
}

fn collect(path: &Path, files: &mut Vec<TextFile>, errors: &mut Vec<CorpusError>) {
    let found_before = files.len() + errors.len();
    let walk = WalkDir::new(path).follow_links(true).sort_by_file_name();
    for entry in
        walk.into_iter().filter_entry(|entry| entry.depth() == 0 || !is_clutter(entry.file_name()))
    {
        match entry.and_then(|entry| entry.metadata().map(|data| (entry, data))) {
            Ok((entry, metadata)) => {
                let named = entry.depth() == 0;
                if metadata.is_file() || (named && !metadata.is_dir()) {
                    files.push(TextFile { path: entry.into_path(), bytes: metadata.len(), named });
                }
            }
            Err(error) => {
                let place = error.path().unwrap_or(path).to_owned();
                // Without a cause, it is a link back to a folder that is being read already.
                let cause = error.into_io_error();
                errors.extend(cause.map(|cause| CorpusError::new(&place, cause.into())));
            }
        }
    }
    if files.len() + errors.len() == found_before {
        errors.push(CorpusError::new(path, ReadError::EmptyFolder));
    }
}

/// Every file in or under `paths`, once each, and in an order that does not
/// depend on the order of `paths`. With them comes what could not be listed.
pub fn find_readable(paths: &[PathBuf]) -> (Vec<TextFile>, Vec<CorpusError>) {
    let (mut files, mut errors) = (Vec::new(), Vec::new());
    paths.iter().for_each(|path| collect(path, &mut files, &mut errors));
    remove_attachments(&mut files);
    files.sort_by(|a, b| (a.path.file_name(), &a.path).cmp(&(b.path.file_name(), &b.path)));
    let mut seen = HashSet::new();
    files
        .retain(|file| seen.insert(file.path.canonicalize().unwrap_or_else(|_| file.path.clone())));
    (files, errors)
}

/// As `find_readable`, but what cannot be listed is an error.
pub fn find_files(paths: &[PathBuf]) -> Result<Vec<TextFile>, CorpusError> {
    let (files, errors) = find_readable(paths);
    errors.into_iter().next().map_or(Ok(files), Err)
}

/// Reads each file. A bad one that the user named is an error. One that was only
/// found in a folder is skipped and listed, as long as some file is good. So is
/// one that holds only the messages of other senders.
/// An outer error of `read` always ends the reading.
pub fn read_each<T, E: From<CorpusError>>(
    files: &[TextFile],
    mut read: impl FnMut(&TextFile) -> Result<Result<T, CorpusError>, E>,
) -> Result<(Vec<T>, Vec<CorpusError>), E> {
    let (mut good, mut skipped) = (Vec::new(), Vec::new());
    for file in files {
        match read(file)? {
            Ok(content) => good.push(content),
            Err(error) if file.named && !matches!(error.cause, ReadError::OtherSenders(_)) => {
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
