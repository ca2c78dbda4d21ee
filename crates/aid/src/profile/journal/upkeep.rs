//! Records that wait for the disk, and records that are taken out again.

use std::path::Path;

use language::file_io::write_atomically;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Journal, record};
use crate::profile::ProfileError;

impl<T: Clone + Serialize + DeserializeOwned> Journal<T> {
    /// The records alone, for reading on another thread.
    pub fn copy(&self) -> Self {
        Self { records: self.records().cloned().collect(), ..Self::new(self.name) }
    }

    /// Lets the record count at once. `flush` stores it.
    pub fn hold(&mut self, record: T) {
        if let Some(news) = &mut self.news {
            news.push(record.clone());
        }
        self.held.push(record);
    }

    pub fn flush(&mut self, folder: &Path) -> Result<(), ProfileError> {
        if self.held.is_empty() {
            return Ok(());
        }
        let _lock = self.lock(folder)?;
        self.write_at_end(folder, &self.held).map_err(ProfileError::unwritable(folder))?;
        self.held.clear();
        // They were news when they were held.
        let news = self.news.take();
        let read = self.read(folder);
        self.news = news;
        read
    }

    /// Writes the file anew without some records, so that their text is gone from it.
    pub fn remove(&mut self, folder: &Path, goes: impl Fn(&T) -> bool) -> Result<(), ProfileError> {
        let _lock = self.lock(folder)?;
        let rest = record::encode(self.records.iter().filter(|record| !goes(record)));
        write_atomically(&folder.join(self.name), &[record::header(), rest].concat())
            .map_err(ProfileError::unwritable(folder))?;
        self.held.retain(|record| !goes(record));
        (self.last, self.news) = (None, None);
        self.read(folder)
    }
}
