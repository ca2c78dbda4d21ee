//! A mail that was saved or printed as text, under the headers that its program shows.

use super::{paragraphs, replies};
use crate::corpus::senders::{Sender, SenderCounts};
use crate::corpus::{ReadError, Senders};

const HEADERS: [&str; 24] = [
    "von",
    "from",
    "gesendet",
    "sent",
    "datum",
    "date",
    "an",
    "to",
    "betreff",
    "subject",
    "cc",
    "bcc",
    "kopie",
    "kopie (cc)",
    "blindkopie (bcc)",
    "anlagen",
    "anhänge",
    "attachments",
    "antwort an",
    "reply-to",
    "priorität",
    "wichtigkeit",
    "importance",
    "kategorien",
];
/// A print has the name of the account or the subject above the headers.
const TITLE_LINES: usize = 2;
/// A text that quotes a mail only after so many lines is a collection, which goes on below it.
const REPLY_LINES: usize = 40;

fn header(line: &str) -> Option<(&'static str, &str)> {
    let (name, value) = line.split_once(':').filter(|(name, _)| name.len() < 24)?;
    let name = name.trim().to_lowercase();
    Some((HEADERS.into_iter().find(|known| *known == name)?, value.trim()))
}

pub(in crate::corpus::formats) fn is_header(line: &str) -> bool {
    header(line).is_some()
}

/// `Anna <anna@example.org>`, `Anna [mailto:anna@example.org]`, or one of the two alone.
fn sender_in(value: &str) -> Sender {
    let value = value.replace(char::is_control, " ");
    let (name, address) = match value.split_once(['<', '[']) {
        Some((name, rest)) => (name, rest.split(['>', ']']).next().unwrap_or_default()),
        None if value.contains('@') => ("", value.as_str()),
        None => (value.as_str(), ""),
    };
    let address = address.trim().trim_start_matches("mailto:").to_owned();
    Sender { name: name.trim_matches([' ', '"', '\'']).to_owned(), address }
}

/// The sender, and how many lines the headers take, if the lines start with those of a mail.
fn head(lines: &[&str]) -> Option<(Sender, usize)> {
    let (mut names, mut sender, mut length) = (Vec::new(), None, 0);
    let mut filled =
        lines.iter().zip(1..).take(60).filter(|(line, _)| !line.trim().is_empty()).peekable();
    while let Some((line, end)) = filled.next() {
        let Some((name, mut value)) = header(line).filter(|(name, _)| !names.contains(name)) else {
            // A long list of recipients wraps.
            if matches!(names.last(), Some(&("an" | "to" | "cc")))
                && end == length + 1
                && line.contains(['@', ';'])
            {
                length = end;
                continue;
            }
            break;
        };
        length = end;
        // Thunderbird and tables put the value on the next line.
        if value.is_empty()
            && let Some((next, _)) = filled.next_if(|(next, at)| *at == end + 1 && !is_header(next))
        {
            (value, length) = (next.trim(), end + 1);
        }
        names.push(name);
        // An appointment also has `Von` and `Datum`.
        if matches!(name, "von" | "from")
            && (value.contains('@') || !value.starts_with(char::is_numeric))
        {
            sender = Some(sender_in(value));
        }
    }
    Some((sender?, length)).filter(|_| names.len() >= 3)
}

/// The line at which the headers start. Headers below a reply belong to the mail that it quotes.
fn start(lines: &[&str]) -> Option<usize> {
    let filled = (0..lines.len()).filter(|&at| lines[at].contains(char::is_alphanumeric));
    let titles = |&at: &usize| {
        is_header(lines[at]) || !lines[at].trim_end().ends_with(['.', '!', '?', ',', '-'])
    };
    filled.take(TITLE_LINES + 1).take_while(titles).find(|&at| head(&lines[at..]).is_some())
}

pub(in crate::corpus::formats) fn is_mail(lines: &[&str]) -> bool {
    start(lines).is_some()
}

pub(in crate::corpus::formats) fn read(
    text: &str,
    senders: &Senders,
) -> Result<Vec<String>, ReadError> {
    let lines: Vec<&str> = text.lines().collect();
    let (mut rest, mut tally) = (&lines[start(&lines).unwrap_or(0)..], SenderCounts::default());
    let mut own = Vec::new();
    while let Some((sender, length)) = head(rest) {
        // Outlook saves several mails into one file. Only their own headers have a tab.
        let starts_mail = |at: &usize| {
            ["Von:\t", "From:\t"].iter().any(|start| rest[*at].starts_with(start))
                && !rest[at - 1].trim_end().ends_with(['-', '_'])
                && head(&rest[*at..]).is_some()
        };
        let end = (length..rest.len()).find(starts_mail).unwrap_or(rest.len());
        tally.add(&sender);
        if senders.admit(&sender, &SenderCounts::default()) {
            let body: Vec<String> = rest[length..end].iter().map(|&line| line.into()).collect();
            let paragraphs = paragraphs(replies::own_lines(&body)).into_iter();
            own.extend(paragraphs.filter(|line| !line.trim().is_empty()).chain([String::new()]));
        }
        rest = &rest[end..];
    }
    senders.close_file(&tally)?;
    Ok(own)
}

/// The reply, if the lines are one that was copied without its own headers.
pub(in crate::corpus::formats) fn bare_reply(lines: &[&str]) -> Option<Vec<String>> {
    replies::quotes_mail(&lines[..lines.len().min(REPLY_LINES)]).then(|| {
        let lines: Vec<String> = lines.iter().map(|&line| line.into()).collect();
        paragraphs(replies::own_lines(&lines))
    })
}
