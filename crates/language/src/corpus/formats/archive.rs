//! Zip files: Word and OpenDocument texts, and exported chats.

use std::io::{Cursor, Read, Seek};

use zip::ZipArchive;
use zip::result::ZipError;

use super::{LineSource, as_they_are, contains, office, unwrapped, whatsapp};
use crate::corpus::limits::{UNPACKED_MIB, UNPACKS_TOO_LARGE};
use crate::corpus::plain::PlainLines;
use crate::corpus::stream::ByteStream;
use crate::corpus::{ReadError, Senders};
use crate::file_io::unpack_entry;

const ODT_TYPE: &[u8] = b"application/vnd.oasis.opendocument.text";

fn read_error(error: ZipError) -> ReadError {
    match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => ReadError::Password,
        ZipError::CompressionMethodNotSupported(_) => ReadError::OtherArchive,
        _ => ReadError::Damaged,
    }
}

struct ZipDocument<R> {
    zip: ZipArchive<R>,
    /// How many more bytes may be unpacked.
    allowance: u64,
}

impl<R: Read + Seek> ZipDocument<R> {
    fn unpack(&mut self, name: &str) -> Result<Vec<u8>, ReadError> {
        let entry = self.zip.by_name(name).map_err(read_error)?;
        let size = entry.size();
        self.allowance = self.allowance.checked_sub(size).ok_or(UNPACKS_TOO_LARGE)?;
        unpack_entry(entry, size).ok_or(ReadError::Damaged)
    }

    fn read_odt(&mut self) -> Result<Vec<String>, ReadError> {
        if contains(&self.unpack("META-INF/manifest.xml")?, b"encryption-data") {
            return Err(ReadError::Password);
        }
        office::read(&self.unpack("content.xml")?, &office::ODT)
    }
}

pub(super) fn read(file: impl Read + Seek, senders: &Senders) -> Result<LineSource, ReadError> {
    let zip = ZipArchive::new(file).map_err(read_error)?;
    let names: Vec<String> = zip.file_names().flatten().map(String::from).collect();
    let mut archive = ZipDocument { zip, allowance: UNPACKED_MIB << 20 };
    // Word on the web calls it `document2.xml`.
    if let Some(name) =
        names.iter().find(|name| name.starts_with("word/document") && name.ends_with(".xml"))
    {
        return office::read(&archive.unpack(name)?, &office::DOCX).map(unwrapped);
    }
    if names.iter().any(|name| name == "mimetype")
        && archive.unpack("mimetype")?.starts_with(ODT_TYPE)
    {
        return archive.read_odt().map(unwrapped);
    }
    let mut chats = String::new();
    for name in names.iter().filter(|name| name.to_lowercase().ends_with(".txt")) {
        let text = ByteStream::new(Cursor::new(archive.unpack(name)?))?.into_text()?;
        if whatsapp::is_chat(text.start()) {
            chats += &PlainLines::new(text)?.into_text()?;
        }
    }
    if chats.is_empty() {
        Err(ReadError::OtherArchive)
    } else {
        whatsapp::read(&chats, senders).map(as_they_are)
    }
}
