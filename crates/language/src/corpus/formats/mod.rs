//! Tells the formats apart and hands each to its reader. Content counts before the extension.

mod archive;
mod chat;
mod html;
mod lists;
mod mail;
mod markdown;
mod office;
mod package;
mod paragraphs;
mod pdf;
mod prose;
mod rtf;
mod text;

use std::fs::File;
use std::io::{BufReader, Cursor, Read, Seek};
use std::path::Path;

use unicode_normalization::UnicodeNormalization;

pub(super) use self::archive::Members;
use self::archive::Nesting;
use self::lists::{gboard, spreadsheet, table, vcard};
use self::package::Package;
use super::encoding::{decode_labelled, is_binary};
use super::limits::{DOCUMENT_MIB, TOO_LARGE, read_whole};
use super::plain::PlainLines;
use super::stream::ByteStream;
use super::{Format, ReadError, Senders};

pub(super) type LineSource = Box<dyn Iterator<Item = Result<String, ReadError>> + Send>;

const MARKDOWN_SAMPLE_LINES: usize = 1000;
const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
const OLD_OFFICE_MAGIC: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

pub(super) struct Content {
    pub format: Format,
    pub lines: LineSource,
}

impl Content {
    fn streamed(
        format: Format,
        lines: impl Iterator<Item = Result<String, ReadError>> + Send + 'static,
    ) -> Self {
        Self { format, lines: Box::new(lines) }
    }

    fn whole(format: Format, lines: Vec<String>) -> Self {
        Self::streamed(format, lines.into_iter().map(Ok))
    }
}

pub(super) enum Opened {
    File(Content),
    Archive(Members),
}

trait Seekable: Read + Seek + Send {}

impl<T: Read + Seek + Send> Seekable for T {}

fn contains(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

/// With composed umlauts and plain spaces, in which the marks of programs are looked for.
fn plainly_spelled(text: &str) -> String {
    text.nfc().map(|c| if c == '\u{a0}' { ' ' } else { c }).collect()
}

/// In lower case, and the one before `.zst` if there are two.
fn extension(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.trim_end_matches(".zst").rsplit_once('.').unwrap_or_default().1.to_owned()
}

/// Word wraps a .docx with a password in the container of the old formats.
fn old_office_error(bytes: &[u8]) -> ReadError {
    let name: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    if contains(bytes, &name) { ReadError::Password } else { ReadError::OldOffice }
}

fn whole_of(stream: ByteStream, bytes: u64) -> Result<Vec<u8>, ReadError> {
    if bytes > DOCUMENT_MIB << 20 { Err(TOO_LARGE) } else { read_whole(stream) }
}

fn is_xml(start: &[u8]) -> bool {
    let is_tag = matches!(start, [b'<', next, ..] if next.is_ascii_alphabetic() || *next == b'!');
    start.starts_with(b"<?xml") || (is_tag && (contains(start, b"</") || contains(start, b"/>")))
}

fn starts_ignoring_case(start: &[u8], word: &str) -> bool {
    start.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word.as_bytes()))
}

fn open_zip(
    file: Box<dyn Seekable>,
    nesting: Nesting,
    senders: &Senders,
) -> Result<Opened, ReadError> {
    let mut package = Package::open(file)?;
    match package.read_document(senders)? {
        Some(content) => Ok(Opened::File(content)),
        None => Members::new(package, nesting).map(Opened::Archive),
    }
}

pub(super) fn open(
    path: &Path,
    stream: ByteStream,
    senders: &Senders,
) -> Result<Opened, ReadError> {
    let metadata = path.metadata()?;
    if !stream.start().starts_with(ZIP_MAGIC) {
        return read_unpacked(stream, metadata.len(), &extension(path), senders).map(Opened::File);
    }
    let file: Box<dyn Seekable> = if metadata.is_file() && !stream.was_compressed {
        Box::new(BufReader::new(File::open(path)?))
    } else {
        Box::new(Cursor::new(whole_of(stream, metadata.len())?))
    };
    open_zip(file, Nesting::default(), senders)
}

/// The formats that are no zip file. `bytes` is the size of what the stream comes from.
pub(super) fn read_unpacked(
    stream: ByteStream,
    bytes: u64,
    extension: &str,
    senders: &Senders,
) -> Result<Content, ReadError> {
    let whole = |stream| whole_of(stream, bytes);
    if stream.start().starts_with(OLD_OFFICE_MAGIC) {
        return Err(old_office_error(&whole(stream)?));
    }
    let stream = stream.into_text()?;
    let start = stream.start().trim_ascii_start();
    let whole_text =
        |stream| PlainLines::new(ByteStream::new(Cursor::new(whole(stream)?))?)?.into_text();
    let is_named_html =
        matches!(extension, "html" | "htm" | "xhtml") && !start.starts_with(b"<?xml");
    if start.starts_with(b"%PDF-") {
        text::read_all(pdf::read(&whole(stream)?)?, Format::Pdf, senders)
    } else if start.starts_with(b"{\\rtf") {
        text::read_all(rtf::read(&whole(stream)?)?, Format::Document, senders)
    } else if mail::is_mailbox(start) || mail::is_mail(start) {
        Ok(Content::streamed(Format::Mail, mail::Mailbox::new(stream, senders)))
    } else if is_binary(start) {
        let is_document =
            matches!(extension, "docx" | "odt" | "ods" | "pdf" | "rtf" | "xlsx" | "zip");
        Err(if is_document { ReadError::Damaged } else { ReadError::Binary })
    } else if spreadsheet::is_flat_ods(start) {
        table::read(spreadsheet::ods_rows(&whole(stream)?)?)
    } else if office::is_flat_odt(start) {
        text::read_all(office::read(&whole(stream)?, &office::ODT)?, Format::Document, senders)
    } else if chat::sms::is_backup(start) {
        Ok(Content::whole(Format::Sms, chat::sms::read(stream, senders)?))
    } else if chat::json::is_json(start) {
        chat::json::read(&decode_labelled(&whole(stream)?, None), senders)
    } else if html::is_html(start, is_named_html) {
        let bytes = whole(stream)?;
        let page = html::decoded(&bytes);
        chat::page::read(&page, senders)
            .unwrap_or_else(|| text::read_all(html::read(&page), Format::WebPage, senders))
    } else if starts_ignoring_case(start, "BEGIN:VCARD") {
        Ok(Content::whole(Format::Contacts, vcard::read(&decode_labelled(&whole(stream)?, None))))
    } else if gboard::is_dictionary(start) {
        Ok(Content::whole(Format::Dictionary, gboard::read(&whole_text(stream)?)))
    } else if matches!(extension, "md" | "markdown") {
        read_markdown(&whole_text(stream)?, senders)
    } else if is_xml(start) || starts_ignoring_case(start, "BEGIN:V") {
        Err(ReadError::Data)
    } else {
        text::read(PlainLines::new(stream)?, Format::Text, senders)
    }
}

/// Only its name says that it is Markdown, so the content may still overrule that.
fn read_markdown(source: &str, senders: &Senders) -> Result<Content, ReadError> {
    let lines: Vec<&str> = source.lines().take(MARKDOWN_SAMPLE_LINES).collect();
    if chat::whatsapp::is_chat(&lines) || mail::saved::is_mail(&lines) {
        return text::read_all(source.lines().map(Into::into).collect(), Format::Text, senders);
    }
    let paragraphs = markdown::read(source);
    let lines: Vec<&str> =
        paragraphs.iter().take(MARKDOWN_SAMPLE_LINES).map(String::as_str).collect();
    prose::refuse_code(&lines).and_then(|()| prose::refuse_data(&lines))?;
    Ok(Content::whole(Format::Text, paragraphs))
}

/// The cells of a spreadsheet or of a table saved as text. Other text has one cell to a row.
pub(super) fn read_rows(stream: ByteStream) -> Result<Vec<Vec<String>>, ReadError> {
    if stream.start().starts_with(ZIP_MAGIC) {
        let mut package = Package::open(Box::new(Cursor::new(read_whole(stream)?)))?;
        if let Some(rows) = package.rows()? {
            return Ok(rows);
        }
        let content = package.read_document(&Senders::default())?.ok_or(ReadError::OtherArchive)?;
        return content.lines.map(|line| Ok(vec![line?])).collect();
    }
    let bytes = read_whole(stream)?;
    let again = || ByteStream::new(Cursor::new(bytes.clone()));
    let content = read_unpacked(again()?, 0, "", &Senders::default())?;
    if spreadsheet::is_flat_ods(&bytes) {
        spreadsheet::ods_rows(&bytes)
    } else if matches!(content.format, Format::Text | Format::Table) {
        table::rows_of_text(&PlainLines::new(again()?.into_text()?)?.into_text()?)
    } else {
        content.lines.map(|line| Ok(vec![line?])).collect()
    }
}
