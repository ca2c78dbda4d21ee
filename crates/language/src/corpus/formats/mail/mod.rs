//! Single mails and mailboxes, one mail at a time.

mod inserts;
mod replies;
mod run_on;
pub(super) mod saved;

use std::io::{BufRead, BufReader, Read};
use std::vec;

use mail_parser::decoders::base64::base64_decode;
use mail_parser::decoders::quoted_printable::quoted_printable_decode;
use mail_parser::{Encoding, Message, MessageParser, MessagePart, MimeHeaders};

use super::html;
use crate::corpus::encoding::{decode_labelled, is_german_windows_text};
use crate::corpus::limits::MAIL_MIB;
use crate::corpus::senders::{Sender, SenderCounts};
use crate::corpus::stream::ByteStream;
use crate::corpus::wrapping::Unwrapped;
use crate::corpus::{ReadError, Senders};

/// The parser needs stack for each mail within a mail, so no more parts than this are handed to it.
const MOST_PARTS: usize = 500;
const USUAL_HEADERS: [&str; 9] = [
    "content-type",
    "date",
    "from",
    "message-id",
    "mime-version",
    "received",
    "return-path",
    "subject",
    "to",
];

/// The old Mac ended its lines with a carriage return alone.
fn line_end(start: &[u8]) -> u8 {
    if start.contains(&b'\n') { b'\n' } else { b'\r' }
}

/// Whether it starts with a block of headers, two of them usual ones.
pub(super) fn is_mail(start: &[u8]) -> bool {
    let line_end = line_end(start);
    let lines = start.split(|&byte| byte == line_end);
    let unfolded = lines.filter(|line| !line.starts_with(b" ") && !line.starts_with(b"\t"));
    let names = unfolded.map_while(|line| {
        let name = &line[..line.iter().position(|&byte| byte == b':')?];
        name.iter().all(u8::is_ascii_graphic).then_some(name)
    });
    let is_usual = |name: &&[u8]| {
        USUAL_HEADERS.iter().any(|usual| name.eq_ignore_ascii_case(usual.as_bytes()))
    };
    names.filter(is_usual).count() >= 2
}

pub(super) fn is_mailbox(start: &[u8]) -> bool {
    let line_end = line_end(start);
    start.starts_with(b"From ")
        && start.splitn(2, |&byte| byte == line_end).nth(1).is_some_and(is_mail)
}

/// Not every program escapes a `From ` in the text, but only the separator has a time of day, or
/// is Thunderbird's bare one.
fn is_separator(line: &[u8]) -> bool {
    let is_time =
        |part: &[u8]| part[0].is_ascii_digit() && part[1] == b':' && part[2].is_ascii_digit();
    line.strip_prefix(b"From ")
        .is_some_and(|rest| matches!(rest.trim_ascii(), b"" | b"-") || rest.windows(3).any(is_time))
}

fn first_parts(mail: &[u8]) -> &[u8] {
    const HEADER: &[u8] = b"content-type";
    let mut headers = mail
        .windows(HEADER.len())
        .enumerate()
        .filter(|(_, name)| name.eq_ignore_ascii_case(HEADER));
    &mail[..headers.nth(MOST_PARTS).map_or(mail.len(), |(position, _)| position)]
}

fn sender_of(message: &Message) -> Sender {
    let Some(from) = message.from().and_then(|from| from.first()) else { return Sender::default() };
    let printable = |text: Option<&str>| text.unwrap_or_default().replace(char::is_control, "");
    Sender { name: printable(from.name()), address: printable(from.address()) }
}

fn bytes_of(part: &MessagePart, mail: &[u8]) -> Option<Vec<u8>> {
    let raw = mail.get(part.offset_body as usize..part.offset_end as usize)?;
    Some(match part.encoding {
        Encoding::None => raw.to_vec(),
        Encoding::QuotedPrintable => quoted_printable_decode(raw)?,
        Encoding::Base64 => base64_decode(raw)?,
    })
}

/// Decodes a part again if its charset is missing or wrong. None if that gives nonsense.
fn text_of(part: &MessagePart, mail: &[u8]) -> Option<String> {
    let text = part.text_contents().unwrap_or_default();
    let Some(bytes) = text.contains(['\u{fffd}', 'Ã']).then(|| bytes_of(part, mail)).flatten()
    else {
        return Some(text.to_owned());
    };
    let is_guess = text.contains('\u{fffd}') && str::from_utf8(&bytes).is_err();
    let mended = decode_labelled(&bytes, None);
    (!is_guess || is_german_windows_text(&mended)).then(|| mended.into_owned())
}

/// In `format=flowed`, a space at the end of a line says that the paragraph goes on.
fn join_flowed(lines: Vec<String>, deletes_space: bool) -> Vec<String> {
    let mut paragraphs: Vec<String> = Vec::new();
    for line in lines {
        match paragraphs.last_mut() {
            Some(open) if open.ends_with(' ') && !line.is_empty() => {
                open.truncate(open.len() - usize::from(deletes_space));
                open.push_str(line.strip_prefix(' ').unwrap_or(&line));
            }
            _ => paragraphs.push(line),
        }
    }
    paragraphs
}

fn paragraphs(lines: Vec<String>) -> Vec<String> {
    Unwrapped::of_mail(lines.into_iter().map(Ok)).flatten().collect()
}

fn own_paragraphs(part: &MessagePart, mail: &[u8]) -> Option<Vec<String>> {
    let text = &text_of(part, mail)?;
    let lines = if part.is_text_html() {
        html::read_mail(text)
    } else {
        text.lines().map(str::to_owned).collect()
    };
    let lines = replies::own_lines(&lines);
    let has = |name, value: &str| {
        let found = part.content_type().and_then(|content_type| content_type.attribute(name));
        found.is_some_and(|found| found.eq_ignore_ascii_case(value))
    };
    Some(if has("format", "flowed") {
        join_flowed(lines, has("delsp", "yes"))
    } else {
        paragraphs(lines)
    })
}

/// The paragraphs that the chosen senders wrote, with an empty line after each mail.
pub(super) struct Mailbox {
    reader: BufReader<ByteStream>,
    line_end: u8,
    holds_many: bool,
    is_read: bool,
    senders: Senders,
    tally: SenderCounts,
    has_text: bool,
    undecodable: usize,
    pending: vec::IntoIter<String>,
}

impl Mailbox {
    pub fn new(text: ByteStream, senders: &Senders) -> Self {
        Self {
            line_end: line_end(text.start().trim_ascii()),
            holds_many: is_mailbox(text.start().trim_ascii_start()),
            reader: text.buffered(),
            is_read: false,
            senders: senders.clone(),
            tally: SenderCounts::default(),
            has_text: false,
            undecodable: 0,
            pending: Vec::new().into_iter(),
        }
    }

    fn next_mail(&mut self) -> Result<Vec<u8>, ReadError> {
        let (mut mail, mut line) = (Vec::new(), Vec::new());
        loop {
            line.clear();
            self.is_read =
                self.reader.by_ref().take(MAIL_MIB << 20).read_until(self.line_end, &mut line)?
                    == 0;
            if self.is_read || (self.holds_many && is_separator(&line)) {
                return Ok(mail);
            }
            if (mail.len() as u64) < MAIL_MIB << 20 {
                let is_escaped = self.holds_many && line.starts_with(b">From ");
                mail.extend(&line[usize::from(is_escaped)..]);
            }
        }
    }

    fn read_mail(&mut self) -> Result<(), ReadError> {
        let mut mail = self.next_mail()?;
        if !mail.trim_ascii().contains(&b'\n') {
            mail.iter_mut().filter(|byte| **byte == b'\r').for_each(|byte| *byte = b'\n');
        }
        let mail = first_parts(mail.trim_ascii_start());
        if let Some(message) = MessageParser::default().parse(mail) {
            let sender = sender_of(&message);
            self.tally.add(&sender);
            if self.senders.admit(&sender, &SenderCounts::default()) {
                let parts = message.text_bodies().map(|part| own_paragraphs(part, mail));
                let parts = parts.collect::<Option<Vec<_>>>();
                self.has_text |= parts.is_some();
                self.undecodable += usize::from(parts.is_none());
                let paragraphs = parts.into_iter().flatten().flatten();
                let paragraphs =
                    paragraphs.map(|line| line.trim().to_owned()).filter(|line| !line.is_empty());
                self.pending = paragraphs.chain([String::new()]).collect::<Vec<_>>().into_iter();
            }
        }
        if self.is_read { self.senders.close_file(&self.tally) } else { Ok(()) }
    }
}

impl Iterator for Mailbox {
    type Item = Result<String, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.pending.len() == 0 && !self.is_read {
            if let Err(cause) = self.read_mail() {
                return Some(Err(cause));
            }
        }
        self.pending.next().map(Ok).or_else(|| match std::mem::take(&mut self.undecodable) {
            0 => None,
            count if self.has_text => Some(Err(ReadError::MailsLeftOut(count))),
            _ => Some(Err(ReadError::UndeclaredEncoding)),
        })
    }
}

#[cfg(test)]
mod tests {
    use std::io::Cursor;

    use super::*;

    #[track_caller]
    fn check(mail: Vec<u8>, expected: &str) {
        let mailbox =
            Mailbox::new(ByteStream::new(Cursor::new(mail)).unwrap(), &Senders::default());
        assert_eq!(mailbox.map(Result::unwrap).collect::<Vec<_>>().join("\n").trim(), expected);
    }

    #[test]
    fn a_mail_gives_its_own_text_once() {
        let table: [(&[u8], &str); 7] = [
            (b"Content-Transfer-Encoding: base64\n\nR3LDvMOfZQ==", "Grüße"),
            (b"Content-Transfer-Encoding: quoted-printable\n\nGr=FC=\n=DFe", "Grüße"),
            (b"Content-Type: text/plain; charset=iso-8859-1\n\nGr\xc3\xbc\xc3\x9fe", "Grüße"),
            (b"Content-Type: text/plain; format=flowed\n\nbis \nbald\nAnna\n-- \nTelefon", "bis bald\nAnna"),
            (b"Content-Type: text/plain; format=flowed; delsp=yes\n\nRoll \nstuhl", "Rollstuhl"),
            (b"Content-Type: text/html\n\nJa<blockquote>Tee?</blockquote>gern<div class=\"gmail_signature\">Firma</div>", "Ja\ngern"),
            (
                b"Content-Type: multipart/alternative; boundary=b\n\n--b\n\nHallo\n--b\nContent-Type: text/html\n\n<p>Hallo</p>\n--b--\n",
                "Hallo",
            ),
        ];
        for (rest, expected) in table {
            check([b"From: anna@example.org\nSubject: Betreff\n", rest].concat(), expected);
        }
    }

    #[test]
    fn mails_within_mails_do_not_overflow_the_stack() {
        check(
            "From: anna@example.org\nContent-Type: message/rfc822\n\n".repeat(100_000).into(),
            "",
        );
    }

    #[test]
    fn a_mailbox_is_parted_only_at_its_separators() {
        let head = "From anna@example.org Mon Mar  3 10:00:00 2025\nFrom: anna@example.org\nTo: emil@example.org\n\n";
        let mailbox = format!("{head}From here\n>From there\n\n{head}Zwei\n");
        for line_end in ["\n", "\r\n", "\r"] {
            check(mailbox.replace('\n', line_end).into(), "From here\nFrom there\n\nZwei");
        }
    }
}
