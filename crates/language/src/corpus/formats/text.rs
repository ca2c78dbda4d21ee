//! Lines out of any kind of file may turn out to be a chat, a mail, a table or no text at all.

use super::chat::{stamps, whatsapp};
use super::lists::table;
use super::mail::saved;
use super::{Content, prose};
use crate::corpus::plain::joined;
use crate::corpus::wrapping::Unwrapped;
use crate::corpus::{Format, ReadError, Senders};

/// So much of the start decides what the whole is.
const SAMPLE_BYTES: usize = 64 << 10;

/// `format` is what the lines are if they are running text. Those of a PDF are whole paragraphs;
/// elsewhere people also end each line with the return key.
pub(super) fn read(
    mut lines: impl Iterator<Item = Result<String, ReadError>> + Send + 'static,
    format: Format,
    senders: &Senders,
) -> Result<Content, ReadError> {
    let (mut start, mut bytes) = (Vec::new(), 0);
    while bytes < SAMPLE_BYTES
        && let Some(line) = lines.next().transpose()?
    {
        bytes += line.len() + 1;
        start.push(line);
    }
    let sample: Vec<&str> =
        start.iter().map(|line| &line[..line.floor_char_boundary(SAMPLE_BYTES)]).collect();
    let (is_mail, is_chat) = (saved::is_mail(&sample), whatsapp::is_chat(&sample));
    let mut separator = None;
    if !is_mail && !is_chat {
        // A long text is never cut off for a mail that it quotes.
        if let Some(reply) = (bytes < SAMPLE_BYTES).then(|| saved::bare_reply(&sample)).flatten() {
            let own: Vec<&str> = reply.iter().map(String::as_str).collect();
            prose::refuse_code(&own).and_then(|()| prose::refuse_data(&own))?;
            return Ok(Content::whole(Format::Mail, reply));
        }
        prose::refuse_code(&sample)?;
        separator = table::separator(&sample)?;
        if separator.is_none() {
            prose::refuse_data(&sample)?;
        }
    }
    let lines = start.into_iter().map(Ok).chain(lines);
    if is_chat {
        return Ok(Content::whole(Format::Chat, whatsapp::read(&joined(lines)?, senders)?));
    }
    if is_mail {
        return Ok(Content::whole(Format::Mail, saved::read(&joined(lines)?, senders)?));
    }
    if let Some(separator) = separator {
        return Ok(Content::streamed(Format::Table, table::read_lines(lines, separator)));
    }
    let lines = lines.filter(|line| !line.as_ref().is_ok_and(|line| stamps::is_copied(line)));
    Ok(match format {
        Format::Pdf => Content::streamed(format, lines),
        _ => Content::streamed(format, Unwrapped::new(lines)),
    })
}

pub(super) fn read_all(
    lines: Vec<String>,
    format: Format,
    senders: &Senders,
) -> Result<Content, ReadError> {
    read(lines.into_iter().map(Ok), format, senders)
}
