//! Chats that WhatsApp exported on Android or iOS.

use std::collections::BTreeMap;

use crate::corpus::senders::{Sender, SenderCounts};
use crate::corpus::{ReadError, Senders};

/// iOS puts this invisible mark before all that it writes itself, in any language.
const APP_MARK: char = '\u{200e}';
const LONGEST_STAMP: usize = 48;

/// What the app writes in place of a message.
const PLACEHOLDERS: [&str; 19] = [
    "null",
    "Diese Nachricht wurde gelöscht",
    "Du hast diese Nachricht gelöscht",
    "This message was deleted",
    "You deleted this message",
    "Verpasster Sprachanruf",
    "Verpasster Videoanruf",
    "Missed voice call",
    "Missed video call",
    "Live-Standort geteilt",
    "Live-Standort wird geteilt",
    "live location shared",
    "Warte auf diese Nachricht",
    "Waiting for this message",
    "Bild weggelassen",
    "Video weggelassen",
    "Audio weggelassen",
    "Sticker weggelassen",
    "GIF weggelassen",
];
const PLACEHOLDER_STARTS: [&str; 6] = [
    "Standort: http",
    "location: http",
    "Location: http",
    "Nachrichten und Anrufe sind Ende-zu-Ende",
    "Messages and calls are end-to-end",
    "<",
];
const PLACEHOLDER_ENDS: [&str; 5] =
    ["(Datei angehängt)", "(file attached)", " omitted", "Dokument weggelassen", " •"];
const EDIT_NOTES: [&str; 2] = ["<Diese Nachricht wurde bearbeitet", "<This message was edited"];
const POLLS: [&str; 2] = ["UMFRAGE:", "POLL:"];

/// The line with which a message or a notice of the app starts.
struct Heading<'a> {
    date: &'a str,
    /// A notice has none.
    sender: Option<&'a str>,
    text: &'a str,
}

fn count_numbers(word: &str, separators: &[char]) -> usize {
    let is_number = |part: &str| {
        (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    if word.split(separators).all(is_number) { word.split(separators).count() } else { 0 }
}

/// The date in `03.03.25, 10:15`, `3/3/25, 10:15:07 AM` and their like.
fn date_in(stamp: &str) -> Option<&str> {
    let words =
        || stamp.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty());
    let has_time =
        words().any(|word| count_numbers(word.trim_end_matches(char::is_alphabetic), &[':']) >= 2);
    let is_stamp =
        has_time && stamp.starts_with(|c: char| c.is_ascii_digit()) && words().count() <= 4;
    words().find(|word| count_numbers(word, &['.', '/', '-']) == 3).filter(|_| is_stamp)
}

fn heading(line: &str) -> Option<Heading<'_>> {
    let line = line.trim_start_matches([APP_MARK, '\u{feff}']);
    let (stamp, rest) = match line.strip_prefix('[') {
        Some(bracketed) => bracketed.split_once("] ")?,
        None => line.split_once(" - ").or_else(|| line.split_once(" – "))?,
    };
    let date = date_in(Some(stamp).filter(|stamp| stamp.len() <= LONGEST_STAMP)?)?;
    let message = rest.split_once(": ").or_else(|| Some((rest.strip_suffix(':')?, "")));
    // A notice may quote a group's name with a colon in it.
    let is_name = |name: &str| name.matches(['„', '“', '”', '"']).count().is_multiple_of(2);
    let (sender, text) = message.filter(|(name, _)| is_name(name)).unzip();
    Some(Heading { date, sender, text: text.unwrap_or_default() })
}

/// Unlike a diary with times, a chat has senders.
pub(super) fn is_chat(start: &[u8]) -> bool {
    let start = String::from_utf8_lossy(start);
    let mut lines = start.split(['\n', '\r']).filter(|line| !line.is_empty()).peekable();
    if lines.peek().and_then(|line| heading(line)).is_none() {
        return false;
    }
    let (messages, notices): (Vec<_>, Vec<_>) =
        lines.filter_map(heading).partition(|heading| heading.sender.is_some());
    messages.len() * 2 >= notices.len()
        || start.contains("Ende-zu-Ende")
        || start.contains("end-to-end")
}

/// Without the marks that isolate names and numbers, and the tilde of someone not in the contacts.
fn visible(text: &str) -> String {
    let is_mark =
        |c| matches!(c, APP_MARK | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace(is_mark, "").trim().to_owned()
}

/// What a person typed of a line.
fn typed_text(line: &str) -> Option<String> {
    let (before_mark, from_app) = line.split_once(APP_MARK).unwrap_or((line, ""));
    let edit_note = EDIT_NOTES.iter().find_map(|note| before_mark.find(note));
    let text = visible(&before_mark[..edit_note.unwrap_or(before_mark.len())]);
    let names_document =
        from_app.contains("Dokument weggelassen") || from_app.contains("document omitted");
    let starts_so =
        |start: &&str| text.starts_with(start) && (*start != "<" || text.ends_with('>'));
    let is_placeholder = PLACEHOLDERS.contains(&text.trim_end_matches('.'))
        || PLACEHOLDER_STARTS.iter().any(starts_so)
        || PLACEHOLDER_ENDS.iter().any(|end| text.ends_with(end));
    (!text.is_empty() && !is_placeholder && !names_document).then_some(text)
}

fn sender_called(name: &str) -> Sender {
    Sender {
        name: visible(name).trim_start_matches('~').trim_start().to_owned(),
        ..Sender::default()
    }
}

/// The lines that the chosen senders typed. Each day is a document.
pub(super) fn read(chat: &str, senders: &Senders) -> Result<Vec<String>, ReadError> {
    let mut tally = SenderCounts::default();
    // iOS gives a group's notices the group's name for a sender.
    for heading in
        chat.lines().filter_map(heading).filter(|heading| !heading.text.starts_with(APP_MARK))
    {
        heading.sender.iter().for_each(|name| tally.add(&sender_called(name)));
    }
    senders.close_file(&tally)?;

    let mut chosen = BTreeMap::new();
    let (mut lines, mut day, mut is_read) = (Vec::<String>::new(), "", false);
    for mut line in chat.lines() {
        if let Some(Heading { date, sender, text }) = heading(line) {
            if std::mem::replace(&mut day, date) != date
                && lines.last().is_some_and(|last| !last.is_empty())
            {
                lines.push(String::new());
            }
            let is_chosen = |name| {
                *chosen.entry(name).or_insert_with(|| senders.admit(&sender_called(name), &tally))
            };
            is_read = sender.is_some_and(is_chosen) && !POLLS.contains(&visible(text).as_str());
            line = text;
        }
        if is_read {
            lines.extend(typed_text(line));
        }
    }
    Ok(lines)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(chat: &str, expected: &str) {
        assert!(is_chat(chat.as_bytes()), "{chat}");
        assert_eq!(read(chat, &Senders::default()).unwrap().join("\n"), expected, "{chat}");
    }

    #[test]
    fn every_form_of_date_starts_a_message() {
        for stamp in [
            "03.03.25, 10:15 -",
            "03.03.2025 um 10:15 -",
            "03.03.25, 9:15 vorm. -",
            "3/3/25, 9:15\u{202f}PM -",
            "03/03/2025, 9:15 pm -",
            "2025-03-03, 9:15 p.m. -",
            "[03.03.25, 10:15:07]",
            "[3/3/25, 9:15:07\u{202f}AM]",
            "[10:15, 3.3.2025]",
        ] {
            check(
                &format!("{stamp} Anna: Plan: Tee\n\nund Kuchen\n{stamp} Emil: Ja"),
                "Plan: Tee\nund Kuchen\nJa",
            );
        }
    }

    #[test]
    fn what_the_app_wrote_is_left_out() {
        for (entry, expected) in [
            ("Emil hat den Betreff zu „Plan: Urlaub“ geändert.", ""),
            ("Emil hat die Gruppe verlassen.", ""),
            ("Emil: <Medien ausgeschlossen>", ""),
            ("Emil: IMG-1.jpg (file attached)\nDer See", "\nDer See"),
            ("Emil: Diese Nachricht wurde gelöscht.", ""),
            ("Emil: Gern <This message was edited>", "\nGern"),
            ("Emil: \u{200e}image omitted", ""),
            ("Emil: Der See \u{200e}<Anhang: 1.jpg>", "\nDer See"),
            ("Emil: Plan.pdf • \u{200e}2 Seiten \u{200e}Dokument weggelassen", ""),
            ("Emil: UMFRAGE:\nTee?\nOPTION: Ja (1 Stimme)", ""),
            ("Emil: <3 Danke", "\n<3 Danke"),
        ] {
            check(
                &format!("03.03.25, 10:15 - Anna: Hallo\n03.03.25, 10:16 - {entry}"),
                &format!("Hallo{expected}"),
            );
        }
    }

    #[test]
    fn each_day_is_a_document_and_a_diary_is_no_chat() {
        check("03.03.25, 10:15 - Anna: Hallo\n04.03.25, 10:15 - Anna: Tschüss", "Hallo\n\nTschüss");
        assert!(!is_chat(b"03.03.25, 10:15 - Der Arzt war da.\n04.03.25, 9:00 - Gut geschlafen."));
    }
}
