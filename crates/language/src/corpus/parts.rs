//! The texts that one path holds: the file itself, or each file of an archive.

use std::path::{Path, PathBuf};

use super::formats::{self, Members, Opened};
use super::guard::guarded;
use super::lines::Lines;
use super::stream::{ByteCount, open_stream};
use super::{CorpusError, ReadError, Senders};

/// Gives at least one text or error. The path of a file in an archive goes on from the archive's.
pub struct Parts {
    path: PathBuf,
    senders: Senders,
    bytes_read: ByteCount,
    is_opened: bool,
    has_given: bool,
    /// The innermost last.
    archives: Vec<(PathBuf, Members)>,
}

impl Parts {
    /// Of mail and chats, only what these senders wrote.
    pub fn of(path: &Path, senders: &Senders) -> Self {
        Self {
            path: path.to_owned(),
            senders: senders.clone(),
            bytes_read: ByteCount::default(),
            is_opened: false,
            has_given: false,
            archives: Vec::new(),
        }
    }

    pub(super) fn is_archive(&self) -> bool {
        !self.archives.is_empty()
    }

    fn open_next(
        &mut self,
        senders: &Senders,
    ) -> Option<(PathBuf, Result<Option<Opened>, ReadError>)> {
        if !std::mem::replace(&mut self.is_opened, true) {
            let open =
                || formats::open(&self.path, open_stream(&self.path, &self.bytes_read)?, senders);
            return Some((self.path.clone(), guarded(open).map(Some)));
        }
        loop {
            let (path, members) = self.archives.last_mut()?;
            if let Some((name, index)) = members.next_name() {
                return Some((path.join(&name), guarded(|| members.open(&name, index, senders))));
            }
            self.archives.pop();
        }
    }
}

impl Iterator for Parts {
    type Item = Result<Lines, CorpusError>;

    fn next(&mut self) -> Option<Self::Item> {
        let senders = self.senders.for_one_file();
        let part = loop {
            match self.open_next(&senders) {
                Some((_, Ok(None))) => {}
                Some((path, Ok(Some(Opened::Archive(members))))) => {
                    self.archives.push((path, members))
                }
                Some((path, Ok(Some(Opened::File(content))))) => {
                    break Ok(Lines::new(path, content, senders, self.bytes_read.clone()));
                }
                Some((path, Err(cause))) => break Err(CorpusError { path, cause }),
                None if self.has_given => return None,
                None => break Err(CorpusError::new(&self.path, ReadError::OtherArchive)),
            }
        };
        self.has_given = true;
        Some(part)
    }
}
