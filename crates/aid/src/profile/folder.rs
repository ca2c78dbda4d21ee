//! Writing to a folder so that neither a crash nor another program loses anything.

use std::ffi::OsStr;
use std::fs::{self, DirBuilder, File, OpenOptions, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use language::file_io::{UNFINISHED, rename, write_atomically};

const LOCK: &str = ".lock";
/// A writer holds the lock for milliseconds. One that holds it for longer than this hangs.
pub(super) const LONGEST_WAIT: Duration = Duration::from_secs(10);
/// An unfinished file of this age was left behind by a crash.
const ABANDONED_AFTER: Duration = Duration::from_secs(3600);
/// How the folders start that hold the profile as it was before a restore.
pub(super) const EARLIER: &str = "before-restore-";

/// Whether an entry of a profile's folder belongs in a backup, and gives way to one.
pub(super) fn is_content(name: &OsStr) -> bool {
    let name = name.to_string_lossy();
    !name.starts_with('.') && !name.starts_with(EARLIER)
}

/// Creates the folder and those above it, for their owner alone.
pub fn create_private(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        // An empty folder was made for the profile. One with other files keeps its permissions.
        let mode = fs::metadata(folder)?.permissions().mode();
        if mode & 0o077 != 0 && fs::read_dir(folder).is_ok_and(|mut all| all.next().is_none()) {
            fs::set_permissions(folder, fs::Permissions::from_mode(mode & 0o700)).ok();
        }
    }
    Ok(())
}

/// Options that create a file for its owner alone.
pub fn private_file() -> OpenOptions {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.create(true).write(true);
    options
}

/// The first of the numbered paths that nothing has.
pub(super) fn first_free(numbered: impl Fn(u32) -> PathBuf) -> io::Result<PathBuf> {
    let free = (1..=u32::MAX).map(numbered).find(|path| path.symlink_metadata().is_err());
    Ok(free.ok_or(ErrorKind::AlreadyExists)?)
}

fn name_aside(path: &Path) -> io::Result<PathBuf> {
    first_free(|number| path.with_added_extension(format!("kept-{number}")))
}

/// Gives the file a name that nothing will write to, and returns that name.
pub fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let free = name_aside(path)?;
    rename(path, &free)?;
    Ok(free)
}

/// Keeps the file under a second name and gives the first `content`. At no moment is it missing.
pub(super) fn set_aside_and_replace(
    folder: &Path,
    name: &str,
    content: &[u8],
) -> io::Result<PathBuf> {
    let path = folder.join(name);
    let free = name_aside(&path)?;
    let kept = fs::hard_link(&path, &free).or_else(|_| fs::copy(&path, &free).map(drop));
    // Left behind, each failed attempt would add a copy.
    kept.and_then(|()| write_atomically(&path, content))
        .inspect_err(|_| drop(fs::remove_file(&free)))?;
    Ok(free)
}

/// The entries of a folder whose names start so.
pub(super) fn entries_starting(folder: &Path, start: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let named = entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(start));
    named.map(|entry| entry.path()).collect()
}

/// Deletes the half-written files of earlier crashes, which may hold text.
pub fn sweep(folder: &Path) {
    for path in entries_starting(folder, UNFINISHED) {
        let changed = path.metadata().and_then(|file| file.modified());
        if changed.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > ABANDONED_AFTER)) {
            fs::remove_file(path).ok();
        }
    }
}

/// The right to write the folder's journals. The system takes it from a program that dies.
pub struct Lock(#[expect(dead_code, reason = "closing the file unlocks it")] File);

impl Lock {
    pub fn take(folder: &Path) -> io::Result<Self> {
        create_private(folder)?;
        let (file, start) = (private_file().open(folder.join(LOCK))?, Instant::now());
        loop {
            match file.try_lock() {
                Err(TryLockError::WouldBlock) if start.elapsed() < LONGEST_WAIT => {
                    std::thread::sleep(Duration::from_millis(1));
                }
                Err(TryLockError::WouldBlock) => {
                    let cause = "another Wortflink is holding it and should be closed";
                    return Err(io::Error::new(ErrorKind::ResourceBusy, cause));
                }
                // On a file system without locks, one program must still be able to save.
                Ok(()) | Err(TryLockError::Error(_)) => return Ok(Self(file)),
            }
        }
    }
}
