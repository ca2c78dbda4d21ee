//! Reading with a limit, and replacing a file in one step.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// How the name of a file starts while it is being written.
pub const UNFINISHED: &str = ".wortflink-unfinished-";

/// All of a stream, or none if it has more than `most_bytes`.
pub fn read_at_most(stream: impl Read, most_bytes: u64) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    stream.take(most_bytes.saturating_add(1)).read_to_end(&mut bytes)?;
    Ok((bytes.len() as u64 <= most_bytes).then_some(bytes))
}

/// An entry of a zip file, or none if it is damaged. Its stated size may be false, so no more
/// than that is ever unpacked.
pub fn unpack_entry(entry: impl Read, stated_size: u64) -> Option<Vec<u8>> {
    read_at_most(entry, stated_size).ok()?.filter(|bytes| bytes.len() as u64 == stated_size)
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A hidden, private file that is deleted unless it is given a name.
pub fn unfinished_file(folder: &Path) -> io::Result<NamedTempFile> {
    // The error's own text would name the temporary file.
    NamedTempFile::with_prefix_in(UNFINISHED, folder).map_err(|error| error.kind().into())
}

/// Replaces the file in one step, so that a crash leaves the old content or the new.
/// Only its owner may read it.
pub fn write_atomically(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut file = unfinished_file(folder_of(path))?;
    file.as_file_mut().write_all(content)?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    sync_folder(folder_of(path));
    Ok(())
}

/// Makes a new name outlast a power cut, where the system lets a folder be opened.
pub fn sync_folder(folder: &Path) {
    File::open(folder).and_then(|folder| folder.sync_all()).ok();
}
