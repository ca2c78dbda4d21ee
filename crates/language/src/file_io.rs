//! Reading with a limit, and replacing a file in one step.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;
use std::time::Duration;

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
    let mut unfinished = Some(file);
    while_held(|| {
        let Some(file) = unfinished.take() else { return Ok(()) };
        file.persist(path).map(drop).map_err(|failure| {
            unfinished = Some(failure.file);
            failure.error
        })
    })?;
    sync_folder(folder_of(path));
    Ok(())
}

/// Makes a new name outlast a power cut, where the system lets a folder be opened.
pub fn sync_folder(folder: &Path) {
    File::open(folder).and_then(|folder| folder.sync_all()).ok();
}

pub fn rename(from: impl AsRef<Path>, to: impl AsRef<Path>) -> io::Result<()> {
    while_held(|| fs::rename(&from, &to))
}

/// On Windows a virus scanner or a sync client opens each new file for a moment, and nobody else
/// can replace it meanwhile. This tries again for about a second and a quarter.
pub fn while_held<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    for milliseconds in [10, 20, 40, 80, 160, 320, 640] {
        match attempt() {
            Err(error) if may_be_held(&error) => {
                std::thread::sleep(Duration::from_millis(milliseconds));
            }
            outcome => return outcome,
        }
    }
    attempt().map_err(|error| match error.raw_os_error() {
        Some(SHARING_VIOLATION | LOCK_VIOLATION) if cfg!(windows) => {
            io::Error::new(io::ErrorKind::ResourceBusy, "another program is holding it")
        }
        _ => error,
    })
}

const ACCESS_DENIED: i32 = 5;
const SHARING_VIOLATION: i32 = 32;
const LOCK_VIOLATION: i32 = 33;

/// Windows reports the replacing of an open file as a lack of permission.
fn may_be_held(error: &io::Error) -> bool {
    cfg!(windows)
        && matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION | LOCK_VIOLATION))
}

#[cfg(all(test, windows))]
mod tests {
    use std::os::windows::fs::OpenOptionsExt;

    use super::*;

    fn hold(path: &Path) -> File {
        File::options().read(true).share_mode(0).open(path).unwrap()
    }

    #[test]
    fn a_file_is_replaced_once_a_scanner_has_let_go_of_it() {
        let folder = tempfile::tempdir().unwrap();
        let [old, new] = ["old", "new"].map(|name| folder.path().join(name));
        fs::write(&old, "alt").unwrap();
        fs::write(&new, "neu").unwrap();
        let (mut scanner, mut attempts) = (Some(hold(&old)), 0);
        let replacing = || {
            attempts += 1;
            scanner.take_if(|_| attempts == 3);
            fs::rename(&new, &old)
        };
        while_held(replacing).unwrap();
        assert_eq!((attempts, fs::read_to_string(&old).unwrap()), (3, "neu".into()));
    }

    #[test]
    fn a_file_that_stays_held_keeps_its_content_and_gets_no_neighbour() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("message");
        write_atomically(&path, b"alt").unwrap();
        let scanner = hold(&path);
        assert!(write_atomically(&path, b"neu").is_err());
        drop(scanner);
        assert_eq!(fs::read(&path).unwrap(), b"alt");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
