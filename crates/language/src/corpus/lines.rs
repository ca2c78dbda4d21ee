//! The lines of one file, whatever its format.

use std::path::{Path, PathBuf};

use super::formats::{self, Content, LineSource};
use super::guard::guarded;
use super::stream::{ByteCount, ByteStream};
use super::{CorpusError, Format, ReadError, Senders};

/// The sentences or paragraphs of a file, one to a line. An empty line ends a document, and an
/// error ends the file.
pub struct Lines {
    pub path: PathBuf,
    pub format: Format,
    source: Option<LineSource>,
    senders: Senders,
    bytes_read: ByteCount,
    /// Once all is read: why a part of the file was left out.
    pub left_out: Option<CorpusError>,
}

impl Lines {
    pub(super) fn new(
        path: PathBuf,
        content: Content,
        senders: Senders,
        bytes_read: ByteCount,
    ) -> Self {
        let Content { format, lines } = content;
        Self { path, format, source: Some(lines), senders, bytes_read, left_out: None }
    }

    /// Pasted text is read as a file of that content is. Its errors have an empty path.
    pub fn of_pasted(text: &str, senders: &Senders) -> Result<Self, CorpusError> {
        let senders = senders.for_one_file();
        let content = guarded(|| {
            let stream = ByteStream::new(std::io::Cursor::new(text.to_owned()))?;
            formats::read_unpacked(stream, text.len() as u64, "", &senders)
        });
        let content = content.map_err(|cause| CorpusError::new(Path::new(""), cause))?;
        Ok(Self::new(PathBuf::new(), content, senders, ByteCount::default()))
    }

    /// Once all is read: the senders whose messages these are, the busiest first.
    pub fn authors(&self) -> Vec<String> {
        self.senders.authors()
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
            Err(error)
                if matches!(
                    error.cause,
                    ReadError::MailsLeftOut(_) | ReadError::FilesLeftOut(_)
                ) =>
            {
                self.left_out = Some(error);
                None
            }
            line => Some(line),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_in_a_parser_is_a_damaged_file_and_ends_it() {
        let source = ["Hallo", "", "Anna"].into_iter().map(|line| Ok(line[..1].to_owned()));
        let path = PathBuf::from("brief.pdf");
        let content = Content { format: Format::Text, lines: Box::new(source) };
        let lines = Lines::new(path, content, Senders::default(), ByteCount::default());
        let read: Vec<_> = lines.map(|line| line.map_err(|error| error.cause)).collect();
        assert!(matches!(read[..], [Ok(_), Err(ReadError::Damaged)]), "{read:?}");
    }
}
