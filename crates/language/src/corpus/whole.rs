//! Reads a path as one thing: its lines, its text as it stands, or its rows.

use std::path::Path;

use super::formats::{self, Content};
use super::guard::guarded;
use super::plain::PlainLines;
use super::stream::{ByteCount, open_stream};
use super::{CorpusError, Lines, Parts, ReadError, Senders};

/// The lines of all files of an archive, each file a document. A bad one does not stop the others.
struct Joined {
    open: Option<Lines>,
    parts: Parts,
    has_text: bool,
    refused: Vec<ReadError>,
}

impl Joined {
    /// To be told at the end. What was left out by choice is no loss.
    fn loss(&mut self) -> Option<ReadError> {
        let (by_choice, bad): (Vec<_>, Vec<_>) =
            self.refused.drain(..).partition(|cause| matches!(cause, ReadError::OtherSenders(_)));
        match self.has_text {
            true => (!bad.is_empty()).then_some(ReadError::FilesLeftOut(bad.len())),
            false => by_choice.into_iter().chain(bad).next(),
        }
    }
}

impl Iterator for Joined {
    type Item = Result<String, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let Some(lines) = &mut self.open else {
                match self.parts.next() {
                    Some(Ok(lines)) => {
                        self.open = Some(lines);
                        if self.has_text {
                            return Some(Ok(String::new()));
                        }
                    }
                    Some(Err(error)) => self.refused.push(error.cause),
                    None => return self.loss().map(Err),
                }
                continue;
            };
            match lines.next() {
                Some(Ok(line)) => {
                    self.has_text = true;
                    return Some(Ok(line));
                }
                Some(Err(error)) => self.refused.push(error.cause),
                None => self.refused.extend(self.open.take()?.left_out.map(|error| error.cause)),
            }
        }
    }
}

impl Lines {
    pub fn open(path: &Path) -> Result<Self, CorpusError> {
        Self::open_choosing(path, &Senders::default())
    }

    /// Of mail and chats, only what these senders wrote.
    pub fn open_choosing(path: &Path, senders: &Senders) -> Result<Self, CorpusError> {
        let mut parts = Parts::of(path, senders);
        let first = parts.next().unwrap_or_else(|| Err(CorpusError::new(path, ReadError::Empty)));
        if !parts.is_archive() {
            return first;
        }
        let (open, refused) = match first {
            Ok(lines) => (Some(lines), Vec::new()),
            Err(error) => (None, vec![error.cause]),
        };
        let format = open.as_ref().map(|lines| lines.format).unwrap_or_default();
        let lines = Box::new(Joined { open, parts, has_text: false, refused });
        Ok(Self::new(
            path.to_owned(),
            Content { format, lines },
            senders.clone(),
            ByteCount::default(),
        ))
    }
}

/// A whole file of plain text as it stands, with `\n` after every line.
pub fn read_text(path: &Path) -> Result<String, CorpusError> {
    open_stream(path, &ByteCount::default())
        .and_then(|stream| PlainLines::new(stream.into_text()?)?.into_text())
        .map_err(|cause| CorpusError::new(path, cause))
}

/// The cells of a spreadsheet or of a table saved as text. Other text has one cell to a row.
pub fn read_rows(path: &Path) -> Result<Vec<Vec<String>>, CorpusError> {
    guarded(|| formats::read_rows(open_stream(path, &ByteCount::default())?))
        .map_err(|cause| CorpusError::new(path, cause))
}
