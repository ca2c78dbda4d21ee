//! Room that is held for the typist's words, and given up when the disk is full.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use crate::profile::private_file;

/// It is hidden, and so stays out of backups.
const NAME: &str = ".reserve";
/// Some thousand messages.
const BYTES: usize = 256 << 10;
const RENEW_AFTER: Duration = Duration::from_secs(600);

pub(super) struct Reserve {
    path: PathBuf,
    next_check: Instant,
}

impl Reserve {
    pub fn of(folder: &Path, now: Instant) -> Self {
        Self { path: folder.join(NAME), next_check: now }
    }

    /// Makes the file if it is missing, where that leaves as much room again.
    pub fn renew(&mut self, now: Instant) {
        if now < self.next_check {
            return;
        }
        self.next_check = now + RENEW_AFTER;
        let is_whole = self.path.metadata().is_ok_and(|file| file.len() == BYTES as u64);
        if !is_whole && self.write().is_err() {
            fs::remove_file(&self.path).ok();
        }
    }

    fn write(&self) -> io::Result<()> {
        // Zeros would take no room on a disk that compresses.
        let mut noise = vec![0; 2 * BYTES];
        fastrand::Rng::with_seed(0).fill(&mut noise);
        let mut file = private_file().open(&self.path)?;
        file.write_all(&noise)?;
        file.set_len(BYTES as u64)
    }

    /// Says whether the write has failed for lack of room, and there is some now.
    pub fn make_room(&mut self, failure: &io::Error, now: Instant) -> bool {
        let is_full = matches!(failure.kind(), ErrorKind::StorageFull | ErrorKind::QuotaExceeded);
        if is_full {
            self.next_check = now + RENEW_AFTER;
        }
        is_full && fs::remove_file(&self.path).is_ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_full_disk_takes_the_reserve_and_it_comes_back_later() {
        let (folder, start) = (tempfile::tempdir().unwrap(), Instant::now());
        let held = || folder.path().join(NAME).metadata().map_or(0, |file| file.len() as usize);
        let (mut reserve, full) =
            (Reserve::of(folder.path(), start), ErrorKind::StorageFull.into());
        reserve.renew(start);
        assert!(!reserve.make_room(&ErrorKind::PermissionDenied.into(), start));
        assert_eq!(held(), BYTES);

        let filled = start + 5 * RENEW_AFTER;
        assert!(reserve.make_room(&full, filled) && !reserve.make_room(&full, filled));
        reserve.renew(filled + RENEW_AFTER / 2);
        assert_eq!(held(), 0);
        reserve.renew(filled + RENEW_AFTER);
        assert_eq!(held(), BYTES);
    }
}
