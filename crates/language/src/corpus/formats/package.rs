//! Zip files that are one document: Word, Excel and OpenDocument.

use zip::ZipArchive;
use zip::result::ZipError;

use super::lists::{spreadsheet, table};
use super::{Content, Seekable, contains, office, text};
use crate::corpus::limits::{ARCHIVE_FILES, ARCHIVE_TOO_LARGE, UNPACKED_MIB, UNPACKS_TOO_LARGE};
use crate::corpus::{Format, ReadError, Senders};
use crate::file_io::unpack_entry;

const ODT_TYPE: &[u8] = b"application/vnd.oasis.opendocument.text";
const ODS_TYPE: &[u8] = b"application/vnd.oasis.opendocument.spreadsheet";
const SHARED_STRINGS: &str = "xl/sharedStrings.xml";

pub(super) fn read_error(error: ZipError) -> ReadError {
    match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => ReadError::Password,
        ZipError::CompressionMethodNotSupported(_) => ReadError::OtherArchive,
        _ => ReadError::Damaged,
    }
}

pub(super) struct Package {
    pub zip: ZipArchive<Box<dyn Seekable>>,
    /// In the order of the entries.
    pub names: Vec<String>,
    /// How many more bytes may be unpacked.
    allowance: u64,
}

impl Package {
    pub fn open(file: Box<dyn Seekable>) -> Result<Self, ReadError> {
        let zip = ZipArchive::new(file).map_err(read_error)?;
        if zip.len() > ARCHIVE_FILES {
            return Err(ARCHIVE_TOO_LARGE);
        }
        let names = zip.file_names().map(|name| name.unwrap_or_default().into_owned()).collect();
        Ok(Self { zip, names, allowance: UNPACKED_MIB << 20 })
    }

    fn has(&self, name: &str) -> bool {
        self.names.iter().any(|known| known == name)
    }

    fn unpack(&mut self, name: &str) -> Result<Vec<u8>, ReadError> {
        let entry = self.zip.by_name(name).map_err(read_error)?;
        let size = entry.size();
        self.allowance = self.allowance.checked_sub(size).ok_or(UNPACKS_TOO_LARGE)?;
        unpack_entry(entry, size).ok_or(ReadError::Damaged)
    }

    /// The content of an OpenDocument file, if it is of this type.
    fn open_document(&mut self, kind: &[u8]) -> Result<Option<Vec<u8>>, ReadError> {
        if !self.has("mimetype") || !self.unpack("mimetype")?.starts_with(kind) {
            return Ok(None);
        }
        const MANIFEST: &str = "META-INF/manifest.xml";
        if self.has(MANIFEST) && contains(&self.unpack(MANIFEST)?, b"encryption-data") {
            return Err(ReadError::Password);
        }
        self.unpack("content.xml").map(Some)
    }

    /// Those of all sheets, if it is a spreadsheet.
    pub fn rows(&mut self) -> Result<Option<Vec<Vec<String>>>, ReadError> {
        if let Some(content) = self.open_document(ODS_TYPE)? {
            return spreadsheet::ods_rows(&content).map(Some);
        }
        let is_sheet =
            |name: &&String| name.starts_with("xl/worksheets/") && name.ends_with(".xml");
        let mut names: Vec<String> = self.names.iter().filter(is_sheet).cloned().collect();
        if names.is_empty() {
            return Ok(None);
        }
        names.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let strings = if self.has(SHARED_STRINGS) { self.unpack(SHARED_STRINGS)? } else { vec![] };
        let sheets = names.iter().map(|name| self.unpack(name));
        spreadsheet::xlsx_rows(&strings, sheets).map(Some)
    }

    /// None if it is an archive of files.
    pub fn read_document(&mut self, senders: &Senders) -> Result<Option<Content>, ReadError> {
        // Word on the web calls it `document2.xml`.
        let is_body = |name: &&String| name.starts_with("word/document") && name.ends_with(".xml");
        let is_board = |name: &String| name.ends_with(".obf") && self.has("manifest.json");
        let lines = if let Some(name) = self.names.iter().find(is_body).cloned() {
            office::read(&self.unpack(&name)?, &office::DOCX)?
        } else if self.names.iter().any(is_board) || self.has("Settings0/settings.xml") {
            return Err(ReadError::Board);
        } else if let Some(content) = self.open_document(ODT_TYPE)? {
            office::read(&content, &office::ODT)?
        } else if let Some(rows) = self.rows()? {
            return table::read(rows).map(Some);
        } else if ["mimetype", "[Content_Types].xml", "Index/Document.iwa"]
            .iter()
            .any(|it| self.has(it))
        {
            return Err(ReadError::OtherArchive);
        } else {
            return Ok(None);
        };
        text::read_all(lines, Format::Document, senders).map(Some)
    }
}
