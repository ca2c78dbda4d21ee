//! Streams the lines of one file, whatever its compression and encoding.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{CorpusError, Fault};

const ZSTD_MAGIC: [u8; 4] = [0x28, 0xb5, 0x2f, 0xfd];
const SNIFFED_BYTES: u64 = 64 << 10;
const LONGEST_LINE_MIB: u64 = 64;

type Stream = Box<dyn Read + Send>;

struct Counted(File, Arc<AtomicU64>);

impl Read for Counted {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        self.1.fetch_add(length as u64, Ordering::Relaxed);
        Ok(length)
    }
}

/// The start of a stream, and the whole stream again.
fn peek(mut stream: Stream) -> io::Result<(Vec<u8>, Stream)> {
    let mut start = Vec::new();
    stream.by_ref().take(SNIFFED_BYTES).read_to_end(&mut start)?;
    Ok((start.clone(), Box::new(Cursor::new(start).chain(stream))))
}

/// In German UTF-16 nearly every second byte is zero.
fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let most = start.len() / 2 * 9 / 10;
    match (zeros(0), zeros(1)) {
        (0, odd) if odd > most => Some(UTF_16LE),
        (even, 0) if even > most => Some(UTF_16BE),
        _ => None,
    }
}

fn is_binary(bytes: &[u8]) -> bool {
    let controls = bytes.iter().filter(|&&byte| byte < 9 || (14..26).contains(&byte)).count();
    bytes.contains(&0) || controls * 50 > bytes.len() || bytes.starts_with(b"%PDF-")
}

/// What the bytes above ASCII have meant so far. A file must keep to one encoding.
#[derive(Clone, Copy, PartialEq)]
enum HighBytes {
    Unseen,
    Utf8,
    Windows1252,
}

/// The lines of a file, without their ends. An empty line ends a document.
pub(crate) struct Lines {
    path: PathBuf,
    reader: BufReader<Stream>,
    compressed: bool,
    bytes_read: Arc<AtomicU64>,
    high_bytes: HighBytes,
    line: u64,
    after_carriage_return: bool,
}

fn read_error(path: &Path, compressed: bool, error: io::Error) -> CorpusError {
    if compressed && error.raw_os_error().is_none() {
        CorpusError::new(path, Fault::Compression(error))
    } else {
        CorpusError::from_io(path, error)
    }
}

impl Lines {
    pub fn open(path: &Path) -> Result<Self, CorpusError> {
        let bytes_read = Arc::<AtomicU64>::default();
        let opened =
            File::open(path).and_then(|file| peek(Box::new(Counted(file, bytes_read.clone()))));
        let (mut start, mut stream) = opened.map_err(|error| CorpusError::from_io(path, error))?;
        let compressed = start.starts_with(&ZSTD_MAGIC);
        let failed = |error| read_error(path, compressed, error);
        if compressed {
            (start, stream) = zstd::Decoder::new(stream)
                .and_then(|plain| peek(Box::new(plain)))
                .map_err(failed)?;
        }
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(unmarked_utf16(&start)).utf8_passthru(true).strip_bom(true);
        let (start, stream) = peek(Box::new(decoder.build(stream))).map_err(failed)?;
        if is_binary(&start) {
            return Err(CorpusError::new(path, Fault::Binary));
        }
        Ok(Self {
            path: path.to_owned(),
            reader: BufReader::with_capacity(SNIFFED_BYTES as usize, stream),
            compressed,
            bytes_read,
            high_bytes: HighBytes::Unseen,
            line: 0,
            after_carriage_return: false,
        })
    }

    /// How much of the file on disk has been read.
    pub fn bytes_read(&self) -> u64 {
        self.bytes_read.load(Ordering::Relaxed)
    }

    fn error(&self, fault: Fault) -> CorpusError {
        CorpusError::new(&self.path, fault)
    }

    fn next_bytes(&mut self) -> Result<Option<Vec<u8>>, CorpusError> {
        let mut line = Vec::new();
        loop {
            let buffer = self
                .reader
                .fill_buf()
                .map_err(|error| read_error(&self.path, self.compressed, error))?;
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
            if line.len() as u64 > LONGEST_LINE_MIB << 20 {
                return Err(
                    self.error(Fault::LongLine { line: self.line, mebibytes: LONGEST_LINE_MIB })
                );
            }
            if end.is_some() {
                return Ok(Some(line));
            }
        }
    }

    fn decode(&mut self, bytes: Vec<u8>) -> Result<String, CorpusError> {
        if bytes.contains(&0) {
            return Err(self.error(Fault::Binary));
        }
        let (text, found) = match String::from_utf8(bytes) {
            Ok(text) if text.is_ascii() => return Ok(text),
            Ok(text) => (text, HighBytes::Utf8),
            Err(error) => {
                let text = WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0;
                if !is_german_windows_text(&text) {
                    return Err(self.error(Fault::Encoding { line: self.line }));
                }
                (text.into_owned(), HighBytes::Windows1252)
            }
        };
        if ![HighBytes::Unseen, found].contains(&std::mem::replace(&mut self.high_bytes, found)) {
            return Err(self.error(Fault::Encoding { line: self.line }));
        }
        Ok(text)
    }
}

/// The Mac and DOS code pages, and damaged UTF-8, give these characters when read as Windows-1252.
fn is_german_windows_text(text: &str) -> bool {
    let chars = || text.chars();
    let quote_inside_word =
        (chars().zip(chars().skip(1)).zip(chars().skip(2))).any(|((before, c), after)| {
            "„”§áŽ™".contains(c) && before.is_alphabetic() && after.is_alphabetic()
        });
    !quote_inside_word
        && !chars().any(|c| matches!(c, '\u{80}'..='\u{9f}' | 'Ã' | 'Ÿ' | 'Š' | 'š' | 'ÿ' | 'þ'))
}

impl Iterator for Lines {
    type Item = Result<String, CorpusError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.line += 1;
        Some(self.next_bytes().transpose()?.and_then(|bytes| self.decode(bytes)))
    }
}

/// A whole file, with `\n` after every line.
pub(crate) fn read_text(path: &Path) -> Result<String, CorpusError> {
    Lines::open(path)?.map(|line| Ok(line? + "\n")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "Grüße aus Köln,\n\n„süß“ ist es\n";

    fn read(bytes: &[u8]) -> Result<String, Fault> {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        read_text(file.path()).map_err(|error| error.fault)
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
        assert!(matches!(read(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), Err(Fault::Binary)));
        assert!(matches!(
            read(b"Gr\xc3\xbc\xc3\x9fe\nK\xf6ln\n"),
            Err(Fault::Encoding { line: 2 })
        ));
        assert!(matches!(read(b"Gr\x9f\xa7e vom Mac"), Err(Fault::Encoding { line: 1 })));
        let compressed = zstd::encode_all(TEXT.as_bytes(), 1).unwrap();
        assert!(matches!(read(&compressed[..compressed.len() - 4]), Err(Fault::Compression(_))));
    }
}
