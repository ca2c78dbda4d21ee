//! A file of records that only grows at its end, shared by all programs on a profile.
//!
//! Writers hold the folder's lock and read what the others wrote before they add to it.
//! Readers need no lock, as a record counts only once its checksum fits.

mod record;
#[cfg(test)]
mod tests;
mod upkeep;

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::time::SystemTime;

use language::file_io::{while_held, write_atomically};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::checksum_line::Checksum;
use super::document::is_missing;
use super::error::check_room;
use super::folder::{Lock, private_file, set_aside_and_replace};
use super::{FileError, ProfileError};

/// A lifetime of messages takes a tenth of this.
const LARGEST_MIB: u64 = 1024;

/// A file's length and time of change; none if it is missing.
type Stamp = Option<(u64, Option<SystemTime>)>;

pub(super) struct Journal<T> {
    name: &'static str,
    records: Vec<T>,
    /// Records that count already, but are not on disk yet.
    held: Vec<T>,
    /// The records that `take_news` has yet to give; none if earlier ones have changed too.
    news: Option<Vec<T>>,
    /// The file as it was last looked at.
    seen: Option<Stamp>,
    read_to: u64,
    /// While this record is in its place, the file has only grown.
    last: Option<(u64, Checksum)>,
    is_damaged: bool,
    pub errors: Vec<ProfileError>,
}

impl<T: Clone + Serialize + DeserializeOwned> Journal<T> {
    pub fn new(name: &'static str) -> Self {
        Self {
            name,
            records: Vec::new(),
            held: Vec::new(),
            news: None,
            seen: None,
            read_to: 0,
            last: None,
            is_damaged: false,
            errors: Vec::new(),
        }
    }

    /// Oldest first.
    pub fn records(&self) -> impl DoubleEndedIterator<Item = &T> {
        self.records.iter().chain(&self.held)
    }

    /// The records that were added since the last call, or none if all must be gone through anew.
    pub fn take_news(&mut self) -> Option<Vec<T>> {
        self.news.replace(Vec::new())
    }

    fn stamp(&self, folder: &Path) -> Stamp {
        let file = folder.join(self.name).metadata().ok()?;
        Some((file.len(), file.modified().ok()))
    }

    fn has_only_grown(&self, file: &mut File) -> io::Result<bool> {
        let Some((offset, checksum)) = self.last.filter(|_| !self.is_damaged) else {
            return Ok(false);
        };
        let mut found = Checksum::default();
        file.seek(SeekFrom::Start(offset))?;
        let is_in_place = file.read_exact(&mut found).is_ok() && found == checksum;
        Ok(is_in_place && file.metadata()?.len() >= self.read_to)
    }

    /// The bytes that are new, and their offset.
    fn unread(&self, folder: &Path) -> Result<(u64, Vec<u8>), FileError> {
        let mut file = match File::open(folder.join(self.name)) {
            Err(error) if is_missing(&error) => return Ok((0, Vec::new())),
            opened => opened?,
        };
        let size = file.metadata()?.len();
        if size > LARGEST_MIB << 20 {
            return Err(FileError::TooLarge { mebibytes: LARGEST_MIB });
        }
        let start = if self.has_only_grown(&mut file)? { self.read_to } else { 0 };
        // A device in the file's place might never end.
        let length = size.saturating_sub(start);
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(start))?;
        file.take(length).read_to_end(&mut bytes)?;
        Ok((start, bytes))
    }

    fn read(&mut self, folder: &Path) -> Result<(), ProfileError> {
        self.seen = Some(self.stamp(folder));
        let unusable =
            |cause| ProfileError::Unusable { path: folder.join(self.name), cause, kept_as: None };
        let (start, bytes) = self.unread(folder).map_err(unusable)?;
        let parsed = record::parse(&bytes);
        if parsed.is_newer {
            return Err(unusable(FileError::Newer));
        }
        if start == 0 {
            self.last = None;
            if !std::mem::take(&mut self.records).is_empty() {
                self.news = None;
            }
        }
        if let Some(news) = &mut self.news {
            news.extend_from_slice(&parsed.records);
        }
        self.records.extend(parsed.records);
        self.last = parsed.last.map(|(at, checksum)| (start + at as u64, checksum)).or(self.last);
        (self.read_to, self.is_damaged) = (start + bytes.len() as u64, parsed.is_damaged);
        Ok(())
    }

    fn note_damage(&mut self, folder: &Path, kept_as: Option<std::path::PathBuf>) {
        let (path, sound) = (folder.join(self.name), self.records.len());
        self.errors.push(ProfileError::PartlyDamaged { path, sound, kept_as });
    }

    /// Takes in what other programs wrote, and writes nothing.
    pub fn look(&mut self, folder: &Path) {
        match self.read(folder) {
            Ok(()) if self.is_damaged => self.note_damage(folder, None),
            read => self.errors.extend(read.err()),
        }
    }

    /// Takes in what other programs wrote, and mends the file if it is damaged.
    pub fn refresh(&mut self, folder: &Path) {
        if self.seen == Some(self.stamp(folder)) {
            return;
        }
        match self.read(folder) {
            Ok(()) if self.is_damaged && self.lock(folder).is_err() => {
                self.note_damage(folder, None);
            }
            read => self.errors.extend(read.err()),
        }
    }

    /// Returns with the file sound and all its records read.
    fn lock(&mut self, folder: &Path) -> Result<Lock, ProfileError> {
        let lock = Lock::take(folder).map_err(ProfileError::unwritable(folder))?;
        // What looked torn may have been another program's record in the making.
        self.read(folder)?;
        if self.is_damaged {
            let sound = [record::header(), record::encode(&self.records)].concat();
            let kept_as = set_aside_and_replace(folder, self.name, &sound)
                .map_err(ProfileError::unwritable(folder))?;
            self.note_damage(folder, Some(kept_as));
            self.read(folder)?;
        }
        Ok(lock)
    }

    fn write_at_end(&self, folder: &Path, records: &[T]) -> io::Result<()> {
        let lines = record::encode(records);
        let size = self.read_to.max(record::header().len() as u64) + lines.len() as u64;
        check_room(self.name, size, LARGEST_MIB)?;
        if self.read_to == 0 {
            return write_atomically(&folder.join(self.name), &[record::header(), lines].concat());
        }
        let mut file = while_held(|| private_file().open(folder.join(self.name)))?;
        file.seek(SeekFrom::Start(self.read_to))?;
        let written = file.write_all(&lines).and_then(|()| file.sync_data());
        // A full disk takes the first part of a record.
        written.inspect_err(|_| drop(file.set_len(self.read_to)))
    }

    /// Appends the records that `choose` gives in view of the present ones. They are on disk when
    /// this returns, and none of them is if it fails.
    pub fn append(
        &mut self,
        folder: &Path,
        choose: impl FnOnce(&[T]) -> Vec<T>,
    ) -> Result<(), ProfileError> {
        let _lock = self.lock(folder)?;
        let records = choose(&self.records);
        if !records.is_empty() {
            self.write_at_end(folder, &records).map_err(ProfileError::unwritable(folder))?;
        }
        self.read(folder)
    }
}
