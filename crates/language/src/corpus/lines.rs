//! The lines of one file, whatever its format.

use std::cell::Cell;
use std::fs::File;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::sync::Once;

use super::formats::{self, LineSource};
use super::limits::FILE_MIB;
use super::plain::PlainLines;
use super::stream::{ByteCount, ByteStream};
use super::{CorpusError, ReadError, Senders};

thread_local!(static IS_PARSING: Cell<bool> = const { Cell::new(false) });

/// A parser that panics has met a file that it did not expect. The user is told that the file is
/// damaged, and is spared the panic's own message.
fn guarded<T>(parse: impl FnOnce() -> Result<T, ReadError>) -> Result<T, ReadError> {
    static QUIET_HOOK: Once = Once::new();
    QUIET_HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_PARSING.get() {
                report(panic);
            }
        }));
    });
    IS_PARSING.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(parse));
    IS_PARSING.set(false);
    outcome.unwrap_or(Err(ReadError::Damaged))
}

fn open_stream(path: &Path, count: &ByteCount) -> Result<ByteStream, ReadError> {
    let file = File::open(path)?;
    if file.metadata()?.len() > FILE_MIB << 20 {
        return Err(ReadError::TooLarge { mebibytes: FILE_MIB });
    }
    ByteStream::of_file(file, count)
}

/// The sentences or paragraphs of a file, one to a line. An empty line ends a document, and an
/// error ends the file.
pub struct Lines {
    pub path: PathBuf,
    source: Option<LineSource>,
    bytes_read: ByteCount,
    /// Once all is read: why a part of the file was left out.
    pub left_out: Option<CorpusError>,
}

impl Lines {
    pub fn open(path: &Path) -> Result<Self, CorpusError> {
        Self::open_choosing(path, &Senders::default())
    }

    /// Of mail and chats, only what these senders wrote.
    pub fn open_choosing(path: &Path, senders: &Senders) -> Result<Self, CorpusError> {
        Self::begin(path, |count| formats::read(path, open_stream(path, count)?, senders))
    }

    /// Pasted text is read as a file of that content is. Its errors have an empty path.
    pub fn of_pasted(text: &str, senders: &Senders) -> Result<Self, CorpusError> {
        Self::begin(Path::new(""), |_| {
            let stream = ByteStream::new(std::io::Cursor::new(text.to_owned()))?;
            formats::read_unpacked(stream.into_text()?, text.len() as u64, "", senders)
        })
    }

    fn begin(
        path: &Path,
        open: impl FnOnce(&ByteCount) -> Result<LineSource, ReadError>,
    ) -> Result<Self, CorpusError> {
        let bytes_read = ByteCount::default();
        let source =
            guarded(|| open(&bytes_read)).map_err(|cause| CorpusError::new(path, cause))?;
        Ok(Self { path: path.to_owned(), source: Some(source), bytes_read, left_out: None })
    }

    /// How much of the file on disk has been read.
    pub fn bytes_read(&self) -> u64 {
        self.bytes_read.get()
    }
}

impl Iterator for Lines {
    type Item = Result<String, CorpusError>;

    fn next(&mut self) -> Option<Self::Item> {
        let source = self.source.as_mut()?;
        let line = guarded(|| source.next().transpose()).transpose()?;
        if line.is_err() {
            self.source = None;
        }
        match line.map_err(|cause| CorpusError::new(&self.path, cause)) {
            Err(error) if matches!(error.cause, ReadError::MailsLeftOut(_)) => {
                self.left_out = Some(error);
                None
            }
            line => Some(line),
        }
    }
}

/// A whole file of plain text as it stands, with `\n` after every line.
pub fn read_text(path: &Path) -> Result<String, CorpusError> {
    open_stream(path, &ByteCount::default())
        .and_then(|stream| PlainLines::new(stream.into_text()?)?.into_text())
        .map_err(|cause| CorpusError::new(path, cause))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_in_a_parser_is_a_damaged_file_and_ends_it() {
        let source = ["Hallo", "", "Anna"].into_iter().map(|line| Ok(line[..1].to_owned()));
        let path = PathBuf::from("brief.pdf");
        let lines = Lines {
            path,
            source: Some(Box::new(source)),
            bytes_read: ByteCount::default(),
            left_out: None,
        };
        let read: Vec<_> = lines.map(|line| line.map_err(|error| error.cause)).collect();
        assert!(matches!(read[..], [Ok(_), Err(ReadError::Damaged)]), "{read:?}");
    }
}
