//! Streams the lines of plain text, whatever its encoding and line ends.

use std::io::{BufRead, BufReader};

use encoding_rs::WINDOWS_1252;

use super::ReadError;
use super::encoding::{is_binary, is_german_windows_text};
use super::limits::{DOCUMENT_MIB, LINE_MIB, TOO_LARGE};
use super::stream::ByteStream;

/// What the bytes above ASCII have meant so far. A file must keep to one encoding.
#[derive(Clone, Copy, PartialEq)]
enum HighBytes {
    Unseen,
    Utf8,
    Windows1252,
}

/// The lines as one text, with `\n` after each.
pub(super) fn joined(
    lines: impl Iterator<Item = Result<String, ReadError>>,
) -> Result<String, ReadError> {
    let mut text = String::new();
    for line in lines {
        text = text + &line? + "\n";
        if text.len() as u64 > DOCUMENT_MIB << 20 {
            return Err(TOO_LARGE);
        }
    }
    Ok(text)
}

/// The lines as they stand in the file, without their ends.
pub(super) struct PlainLines {
    reader: BufReader<ByteStream>,
    high_bytes: HighBytes,
    line: u64,
    after_carriage_return: bool,
}

impl PlainLines {
    pub fn new(text: ByteStream) -> Result<Self, ReadError> {
        if is_binary(text.start()) {
            return Err(ReadError::Binary);
        }
        Ok(Self {
            reader: text.buffered(),
            high_bytes: HighBytes::Unseen,
            line: 0,
            after_carriage_return: false,
        })
    }

    /// The whole text, with `\n` after every line.
    pub fn into_text(self) -> Result<String, ReadError> {
        joined(self)
    }

    fn next_bytes(&mut self) -> Result<Option<Vec<u8>>, ReadError> {
        let mut line = Vec::new();
        loop {
            let buffer = self.reader.fill_buf()?;
            let Some(&first) = buffer.first() else {
                return Ok((!line.is_empty()).then_some(line));
            };
            if std::mem::take(&mut self.after_carriage_return) && first == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(buffer.len());
            line.extend(&buffer[..length]);
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            self.reader.consume(length + usize::from(end.is_some()));
            if line.len() as u64 > LINE_MIB << 20 {
                return Err(ReadError::LongLine { line: self.line, mebibytes: LINE_MIB });
            }
            if end.is_some() {
                return Ok(Some(line));
            }
        }
    }

    fn decode(&mut self, bytes: Vec<u8>) -> Result<String, ReadError> {
        if bytes.contains(&0) {
            return Err(ReadError::Binary);
        }
        let (text, found) = match String::from_utf8(bytes) {
            Ok(text) if text.is_ascii() => return Ok(text),
            Ok(text) => (text, HighBytes::Utf8),
            Err(error) => {
                let text = WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0;
                if !is_german_windows_text(&text) {
                    return Err(ReadError::Encoding { line: self.line });
                }
                (text.into_owned(), HighBytes::Windows1252)
            }
        };
        if ![HighBytes::Unseen, found].contains(&std::mem::replace(&mut self.high_bytes, found)) {
            return Err(ReadError::Encoding { line: self.line });
        }
        Ok(text)
    }
}

impl Iterator for PlainLines {
    type Item = Result<String, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.line += 1;
        Some(self.next_bytes().transpose()?.and_then(|bytes| self.decode(bytes)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::corpus::read_text;

    const TEXT: &str = "Grüße aus Köln,\n\n„süß“ ist es\n";

    fn read(bytes: &[u8]) -> Result<String, ReadError> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        read_text(file.path()).map_err(|error| error.cause)
    }

    #[test]
    fn the_same_text_comes_out_however_it_was_saved() {
        let little =
            |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
        let marked = format!("\u{feff}{TEXT}");
        for bytes in [
            TEXT.into(),
            marked.clone().into(),
            TEXT.replace('\n', "\r\n").into(),
            TEXT.replace('\n', "\r").into(),
            TEXT.trim_end().into(),
            little(&marked),
            little(TEXT),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            WINDOWS_1252.encode(TEXT).0.into_owned(),
            zstd::encode_all(TEXT.as_bytes(), 1).unwrap(),
        ] {
            assert_eq!(read(&bytes).unwrap(), TEXT, "{bytes:?}");
        }
    }

    #[test]
    fn what_is_not_text_is_refused_with_its_cause() {
        assert!(matches!(read(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), Err(ReadError::Binary)));
        assert!(matches!(
            read(b"Gr\xc3\xbc\xc3\x9fe\nK\xf6ln\n"),
            Err(ReadError::Encoding { line: 2 })
        ));
        assert!(matches!(read(b"Gr\x9f\xa7e vom Mac"), Err(ReadError::Encoding { line: 1 })));
        let compressed = zstd::encode_all(TEXT.as_bytes(), 1).unwrap();
        assert!(matches!(
            read(&compressed[..compressed.len() - 4]),
            Err(ReadError::Compression(_))
        ));
    }
}
