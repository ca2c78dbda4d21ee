//! Tells the formats apart and hands each to its reader. Content counts before the extension.

mod archive;
mod html;
mod mail;
mod markdown;
mod office;
mod paragraphs;
mod pdf;
mod replies;
mod rtf;
mod whatsapp;

use std::fs::File;
use std::io::{BufReader, Cursor};
use std::path::Path;

use super::encoding::is_binary;
use super::limits::{DOCUMENT_MIB, TOO_LARGE, read_whole};
use super::plain::PlainLines;
use super::stream::ByteStream;
use super::wrapping::Unwrapped;
use super::{ReadError, Senders};

pub(super) type LineSource = Box<dyn Iterator<Item = Result<String, ReadError>> + Send>;

const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
const OLD_OFFICE_MAGIC: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

fn contains(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

/// In lower case, and the one before `.zst` if there are two.
fn extension(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.trim_end_matches(".zst").rsplit_once('.').unwrap_or_default().1.to_owned()
}

fn as_they_are(lines: Vec<String>) -> LineSource {
    Box::new(lines.into_iter().map(Ok))
}

/// People also end each line with the return key in a word processor.
fn unwrapped(lines: Vec<String>) -> LineSource {
    Box::new(Unwrapped::new(lines.into_iter().map(Ok)))
}

/// Word wraps a .docx with a password in the container of the old formats.
fn old_office_error(bytes: &[u8]) -> ReadError {
    let name: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    if contains(bytes, &name) { ReadError::Password } else { ReadError::OldOffice }
}

fn whole_of(stream: ByteStream, bytes: u64) -> Result<Vec<u8>, ReadError> {
    if bytes > DOCUMENT_MIB << 20 { Err(TOO_LARGE) } else { read_whole(stream) }
}

pub(super) fn read(
    path: &Path,
    stream: ByteStream,
    senders: &Senders,
) -> Result<LineSource, ReadError> {
    let metadata = path.metadata()?;
    let whole = |stream| whole_of(stream, metadata.len());
    if stream.start().starts_with(ZIP_MAGIC) {
        return if metadata.is_file() && !stream.was_compressed {
            archive::read(BufReader::new(File::open(path)?), senders)
        } else {
            archive::read(Cursor::new(whole(stream)?), senders)
        };
    }
    if stream.start().starts_with(OLD_OFFICE_MAGIC) {
        return Err(old_office_error(&whole(stream)?));
    }
    read_unpacked(stream.into_text()?, metadata.len(), &extension(path), senders)
}

/// The formats that are no container. `bytes` is the size of what the text comes from.
pub(super) fn read_unpacked(
    text: ByteStream,
    bytes: u64,
    extension: &str,
    senders: &Senders,
) -> Result<LineSource, ReadError> {
    let whole = |stream| whole_of(stream, bytes);
    let start = text.start().trim_ascii_start();
    let whole_text =
        |text| PlainLines::new(ByteStream::new(Cursor::new(whole(text)?))?)?.into_text();
    Ok(if start.starts_with(b"%PDF-") {
        as_they_are(pdf::read(&whole(text)?)?)
    } else if start.starts_with(b"{\\rtf") {
        unwrapped(rtf::read(&whole(text)?)?)
    } else if mail::is_mailbox(start) || mail::is_mail(start) {
        Box::new(mail::Mailbox::new(text, senders))
    } else if is_binary(start) {
        let is_document = matches!(extension, "docx" | "odt" | "pdf" | "rtf" | "zip");
        return Err(if is_document { ReadError::Damaged } else { ReadError::Binary });
    } else if office::is_flat_odt(start) {
        unwrapped(office::read(&whole(text)?, &office::ODT)?)
    } else if html::is_html(start, matches!(extension, "html" | "htm" | "xhtml")) {
        unwrapped(html::read_page(&whole(text)?))
    } else if whatsapp::is_chat(start) {
        as_they_are(whatsapp::read(&whole_text(text)?, senders)?)
    } else if matches!(extension, "md" | "markdown") {
        as_they_are(markdown::read(&whole_text(text)?))
    } else {
        Box::new(Unwrapped::new(PlainLines::new(text)?))
    })
}
