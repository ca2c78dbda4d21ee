//! Chats that WhatsApp exported on Android or iOS, and messages that were copied out of a chat.

use super::stamps::{Heading, find_copied, heading};
use super::{Message, chosen_lines};
use crate::corpus::formats::plainly_spelled;
use crate::corpus::{ReadError, Senders};

/// iOS puts this invisible mark before all that it writes itself, in any language.
const APP_MARK: char = '\u{200e}';
/// A file's name ends so, but hardly a sentence.
const EXTENSIONS: &str = "pdf doc docx odt rtf txt xls xlsx ods ppt pptx csv zip vcf jpg jpeg png gif webp \
    heic mp3 mp4 m4a mov opus ogg aac";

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

/// Unlike a diary with times, a chat has senders. It may start under a title or within a message,
/// but a letter that quotes a message or two is no chat.
pub(in crate::corpus::formats) fn is_chat(lines: &[&str]) -> bool {
    let filled = lines.iter().filter(|line| !line.trim().is_empty());
    let lines: Vec<String> = filled.map(|line| plainly_spelled(line)).collect();
    let Some(above) = lines.iter().position(|line| heading(line).is_some()) else { return false };
    let (messages, notices): (Vec<_>, Vec<_>) =
        lines.iter().filter_map(|line| heading(line)).partition(|it| it.sender.is_some());
    let has_notice =
        lines.iter().any(|it| it.contains("Ende-zu-Ende") || it.contains("end-to-end"));
    let headings = messages.len() + notices.len();
    let is_letter = above > 0
        && ["Liebe ", "Lieber ", "Sehr geehrte"].iter().any(|it| lines[0].starts_with(it));
    let is_dense = match messages.len() {
        ..6 if is_letter => false,
        0 | 1 => above == 1 && lines.len() <= 3,
        2..6 => headings * 3 >= lines.len() || (above <= 2 && headings * 6 >= lines.len()),
        _ => headings * 12 >= lines.len(),
    };
    (above == 0 || is_dense) && (messages.len() * 2 >= notices.len() || has_notice)
}

fn names_file(text: &str) -> bool {
    let name = text.split(" • ").next().unwrap_or(text);
    name.rsplit_once('.')
        .is_some_and(|(_, end)| EXTENSIONS.split(' ').any(|it| it.eq_ignore_ascii_case(end)))
}

/// Without the marks that isolate names and numbers, and the tilde of someone not in the contacts.
fn visible(text: &str) -> String {
    let is_mark =
        |c| matches!(c, APP_MARK | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.replace(is_mark, "").trim().to_owned()
}

/// What a person typed of a line.
fn typed_text(line: &str) -> Option<String> {
    // Pasting into another program may lose the mark.
    let attachment =
        || ["<Anhang: ", "<attached: ", "<angehängt>"].iter().find_map(|it| line.find(it));
    let (before_mark, from_app) =
        line.split_at(line.find(APP_MARK).or_else(attachment).unwrap_or(line.len()));
    let edit_note = EDIT_NOTES.iter().find_map(|note| before_mark.find(note));
    let text = visible(&before_mark[..edit_note.unwrap_or(before_mark.len())]);
    let names_document = from_app.contains("Dokument weggelassen")
        || from_app.contains("document omitted")
        || (!from_app.is_empty() && names_file(&text));
    let starts_so =
        |start: &&str| text.starts_with(start) && (*start != "<" || text.ends_with('>'));
    let is_placeholder = PLACEHOLDERS.contains(&text.trim_end_matches('.'))
        || PLACEHOLDER_STARTS.iter().any(starts_so)
        || PLACEHOLDER_ENDS.iter().any(|end| text.ends_with(end));
    (!text.is_empty() && !is_placeholder && !names_document).then_some(text)
}

/// A mention by name stands between marks that isolate it.
fn without_mentions(line: &str) -> String {
    let mut parts = line.split("@\u{2068}");
    let start = parts.next().unwrap_or_default();
    [start]
        .into_iter()
        .chain(parts.map(|it| it.split_once('\u{2069}').map_or(it, |it| it.1)))
        .collect()
}

/// The name without its extension, if Android says in this line that a file is attached.
fn attached_stem(line: &str) -> Option<String> {
    let name = PLACEHOLDER_ENDS[..2].iter().find_map(|end| line.trim_end().strip_suffix(end))?;
    Some(visible(name.rsplit_once('.')?.0))
}

fn messages(chat: &str) -> Vec<Message> {
    let mut messages: Vec<Message> = Vec::new();
    // What stands above the first message has no sender.
    let (mut is_read, mut is_bracketed, mut is_pasted, mut attached) = (false, false, false, None);
    for mut line in chat.lines() {
        if let Some(Heading { date, sender, text, is_bracketed: has_brackets }) = heading(line) {
            if is_pasted && has_brackets && !is_bracketed {
                continue;
            }
            // iOS gives a group's notices the group's name for a sender.
            let sender = sender.filter(|_| !(has_brackets && text.starts_with(APP_MARK)));
            is_read = sender.is_some() && !POLLS.contains(&visible(text).as_str());
            messages.extend(sender.map(|name| Message {
                sender: visible(name).trim_start_matches('~').trim_start().to_owned(),
                day: date.to_owned(),
                text: String::new(),
            }));
            (line, is_bracketed, is_pasted, attached) = (text, has_brackets, false, None);
        }
        is_pasted |= find_copied(line).is_some();
        // Android repeats a document's name below it, with or without the extension.
        let is_its_name = std::mem::replace(&mut attached, attached_stem(line))
            .is_some_and(|stem| names_file(line.trim()) || stem == visible(line));
        if let Some(message) = messages.last_mut().filter(|_| is_read && !is_its_name) {
            message.text.extend(typed_text(&without_mentions(line)).map(|text| text + "\n"));
        }
    }
    messages
}

pub(in crate::corpus::formats) fn read(
    chat: &str,
    senders: &Senders,
) -> Result<Vec<String>, ReadError> {
    chosen_lines(&messages(&plainly_spelled(chat)), senders)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(chat: &str, expected: &str) {
        assert!(is_chat(&chat.lines().collect::<Vec<_>>()), "{chat}");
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
            "[3.3., 10:15]",
            "03.03.25,\u{a0}10:15\u{a0}-",
            "[3/3, 9:15 PM]",
            "03.03.25 10:15:07:",
            "03.03.25, 10.15.07 -",
            "3. März 2014, 10:15 -",
            "10:15, 3. Okt. -",
            "Mar 3, 9:15 PM -",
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
            ("Emil: Plan Mai.pdf (Datei angehängt)\nPlan Mai\nLies mal", "\nLies mal"),
            ("Emil: Plan.pdf • 2 Seiten <Anhang: 01-Plan.pdf>", ""),
            ("Emil: @\u{2068}Anna Berg\u{2069} komm", "\nkomm"),
            ("Emil: [2.3., 9:00] Udo: Tee?\n[2.3., 9:01] Udo: Saft?\nMilch?", ""),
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
        assert!(!is_chat(&[
            "03.03.25, 10:15 - Der Arzt war da.",
            "04.03.25, 9:00 - Gut geschlafen."
        ]));
    }
}
