//! The bytes of a file: counted, decompressed, and open to a look at their start.

use std::fs::File;
use std::io::{self, BufReader, Chain, Cursor, Read};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use encoding_rs_io::DecodeReaderBytesBuilder;

use super::ReadError;
use super::encoding::unmarked_utf16;
use super::limits::{FILE_MIB, GROWTH, UNPACKED_MIB, UNPACKS_TOO_LARGE};

pub(super) const ZSTD_MAGIC: [u8; 4] = [0x28, 0xb5, 0x2f, 0xfd];
const START_BYTES: usize = 64 << 10;

/// How much of a file on disk has been read.
#[derive(Clone, Default)]
pub(super) struct ByteCount(Arc<AtomicU64>);

impl ByteCount {
    pub fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }
}

struct Counted<R>(R, ByteCount);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        self.1.0.fetch_add(length as u64, Ordering::Relaxed);
        Ok(length)
    }
}

struct Decompressed {
    decoder: zstd::Decoder<'static, BufReader<ByteStream>>,
    packed: ByteCount,
    unpacked: u64,
}

impl Read for Decompressed {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.decoder.read(buffer).map_err(|error| match error.raw_os_error() {
            Some(_) => error,
            None => io::Error::other(ReadError::Compression(error)),
        })?;
        self.unpacked += length as u64;
        if self.unpacked > (UNPACKED_MIB << 20).max(self.packed.get() * GROWTH) {
            return Err(io::Error::other(UNPACKS_TOO_LARGE));
        }
        Ok(length)
    }
}

pub(super) fn open_stream(path: &Path, count: &ByteCount) -> Result<ByteStream, ReadError> {
    let file = File::open(path)?;
    if file.metadata()?.len() > FILE_MIB << 20 {
        return Err(ReadError::TooLarge { mebibytes: FILE_MIB });
    }
    ByteStream::of_file(file, count)
}

pub(super) struct ByteStream {
    bytes: Chain<Cursor<Vec<u8>>, Box<dyn Read + Send>>,
    pub was_compressed: bool,
}

impl ByteStream {
    pub fn new(mut reader: impl Read + Send + 'static) -> Result<Self, ReadError> {
        let mut start = Vec::new();
        reader.by_ref().take(START_BYTES as u64).read_to_end(&mut start)?;
        Ok(Self { bytes: Cursor::new(start).chain(Box::new(reader)), was_compressed: false })
    }

    pub fn of_file(file: impl Read + Send + 'static, count: &ByteCount) -> Result<Self, ReadError> {
        let stream = Self::new(Counted(file, count.clone()))?;
        if !stream.start().starts_with(&ZSTD_MAGIC) {
            return Ok(stream);
        }
        let decoder = zstd::Decoder::new(stream).map_err(ReadError::Compression)?;
        let plain = Self::new(Decompressed { decoder, packed: count.clone(), unpacked: 0 })?;
        Ok(Self { was_compressed: true, ..plain })
    }

    pub fn start(&self) -> &[u8] {
        self.bytes.get_ref().0.get_ref()
    }

    /// Without a byte-order mark, and with UTF-16 turned into UTF-8. Other bytes stay as they are.
    pub fn into_text(self) -> Result<Self, ReadError> {
        let mut decoder = DecodeReaderBytesBuilder::new();
        decoder.encoding(unmarked_utf16(self.start())).utf8_passthru(true).strip_bom(true);
        Self::new(decoder.build(self))
    }

    pub fn buffered(self) -> BufReader<Self> {
        BufReader::with_capacity(START_BYTES, self)
    }
}

impl Read for ByteStream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.bytes.read(buffer)
    }
}
