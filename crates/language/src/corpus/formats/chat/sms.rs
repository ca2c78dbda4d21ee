//! The sent messages in a file of the Android app SMS Backup & Restore.

use std::io::{BufReader, Read};

use encoding_rs::WINDOWS_1252;
use encoding_rs_io::DecodeReaderBytesBuilder;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::typed_lines;
use crate::corpus::formats::{contains, html};
use crate::corpus::limits::{DOCUMENT_MIB, TOO_LARGE};
use crate::corpus::stream::ByteStream;
use crate::corpus::{ReadError, Senders};

/// The `type` of an SMS, and the `msg_box` of an MMS.
const SENT: &str = "2";

pub(in crate::corpus::formats) fn is_backup(start: &[u8]) -> bool {
    start.starts_with(b"<") && contains(&start[..start.len().min(4096)], b"<smses")
}

fn has(tag: &BytesStart, name: &str, value: &str) -> bool {
    tag.try_get_attribute(name).ok().flatten().is_some_and(|found| found.value == value)
}

/// The app writes an emoji as two references that XML forbids and HTML tolerates.
fn text_of(tag: &BytesStart, name: &str) -> Option<String> {
    let raw = tag.try_get_attribute(name).ok()??.value;
    let lines = html::read(&format!("<pre>{}", raw.replace('<', "&lt;")));
    (raw != "null").then(|| lines.join("\n").replace(char::REPLACEMENT_CHARACTER, ""))
}

/// Streams, as pictures make such a file large.
pub(in crate::corpus::formats) fn read(
    stream: ByteStream,
    senders: &Senders,
) -> Result<Vec<String>, ReadError> {
    let is_windows = str::from_utf8(stream.start()).is_err_and(|error| error.error_len().is_some());
    let decoded =
        DecodeReaderBytesBuilder::new().encoding(is_windows.then_some(WINDOWS_1252)).build(stream);
    let mut reader = Reader::from_reader(BufReader::new(decoded).take(0));
    let (mut lines, mut bytes, mut buffer) = (Vec::new(), 0, Vec::new());
    let mut is_sent_mms = false;
    loop {
        buffer.clear();
        reader.get_mut().set_limit(DOCUMENT_MIB << 20);
        let tag = match reader.read_event_into(&mut buffer).map_err(|_| ReadError::Damaged)? {
            Event::End(tag) if tag.name().into_inner() == "smses" => break,
            Event::Empty(tag) if tag.name().into_inner() == "smses" => break,
            Event::Start(tag) | Event::Empty(tag) => tag,
            Event::Eof => return Err(ReadError::Damaged),
            _ => continue,
        };
        let text = match tag.name().into_inner() {
            "sms" if has(&tag, "type", SENT) => text_of(&tag, "body"),
            "part" if is_sent_mms && has(&tag, "ct", "text/plain") => text_of(&tag, "text"),
            "mms" => {
                is_sent_mms = has(&tag, "msg_box", SENT);
                None
            }
            _ => None,
        };
        let text = text.unwrap_or_default();
        bytes += text.len() as u64;
        if bytes > DOCUMENT_MIB << 20 {
            return Err(TOO_LARGE);
        }
        lines.extend(typed_lines(&text));
    }
    senders.note_unnamed();
    Ok(lines)
}
