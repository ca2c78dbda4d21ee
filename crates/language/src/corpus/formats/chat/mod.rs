//! Chats. Each reader finds the messages, and this module keeps what the chosen senders typed.

pub(super) mod json;
mod meta_notices;
pub(super) mod page;
pub(super) mod sms;
pub(super) mod stamps;
pub(super) mod whatsapp;

use std::collections::BTreeMap;

use crate::corpus::senders::{Sender, SenderCounts};
use crate::corpus::{ReadError, Senders};

#[derive(Default)]
struct Message {
    sender: String,
    /// Anything that changes with the day.
    day: String,
    text: String,
}

fn is_link(word: &str) -> bool {
    let word = word.trim_matches(|c: char| !c.is_alphanumeric());
    let has_path = word.split_once('/').and_then(|(host, _)| host.rsplit_once('.')).is_some_and(
        |(name, end)| {
            name.len() > 1 && end.len() > 1 && end.bytes().all(|it| it.is_ascii_lowercase())
        },
    );
    let is_site =
        [".de", ".com", ".org", ".net", ".at", ".ch"].iter().any(|end| word.ends_with(end));
    word.contains("://")
        || word.to_lowercase().starts_with("www.")
        || has_path
        || (is_site && !word.contains('@'))
}

/// Without the marks of bold, italic, struck-out and fixed-width text around it.
fn unmarked(word: &str) -> String {
    const MARKS: [char; 4] = ['*', '_', '~', '`'];
    if !word.contains(char::is_alphanumeric) {
        return word.to_owned();
    }
    let core = word.trim_end_matches(['.', ',', '!', '?', ':']);
    [core.trim_matches(MARKS), &word[core.len()..]].concat()
}

/// The lines of a message without links and mentions, up to where other messages were pasted in.
fn typed_lines(text: &str) -> impl Iterator<Item = String> {
    let mut is_pasted = false;
    let own = text.lines().map_while(move |line| {
        let pasted = stamps::find_copied(line);
        (!std::mem::replace(&mut is_pasted, pasted.is_some()))
            .then(|| &line[..pasted.unwrap_or(line.len())])
    });
    own.map(|line| {
        let words = line.split_whitespace().filter_map(|word| {
            // A link may follow a word without a space.
            let word = &word
                [..word.find("https://").or_else(|| word.find("http://")).unwrap_or(word.len())];
            (!word.is_empty() && !word.starts_with('@') && !is_link(word)).then(|| unmarked(word))
        });
        words.collect::<Vec<_>>().join(" ")
    })
    .filter(|line| !line.is_empty())
}

/// The lines that the chosen senders typed. Each day is a document.
fn chosen_lines(messages: &[Message], senders: &Senders) -> Result<Vec<String>, ReadError> {
    let called =
        |name: &str| Sender { name: name.replace(char::is_control, ""), ..Sender::default() };
    let mut tally = SenderCounts::default();
    messages.iter().for_each(|message| tally.add(&called(&message.sender)));
    senders.close_file(&tally)?;

    let (mut chosen, mut lines, mut day) = (BTreeMap::new(), Vec::<String>::new(), "");
    for message in messages {
        if std::mem::replace(&mut day, &message.day) != message.day
            && lines.last().is_some_and(|last| !last.is_empty())
        {
            lines.push(String::new());
        }
        let name = &message.sender;
        if *chosen.entry(name).or_insert_with(|| senders.admit(&called(name), &tally)) {
            lines.extend(typed_lines(&message.text));
        }
    }
    Ok(lines)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_mentions_marks_and_pasted_messages_are_not_typed_words() {
        for (text, expected) in [
            (
                "Schau:https://example.org/a?b=c und youtu.be/xyz oder www.example.org!",
                "Schau: und oder",
            ),
            ("@4915112345678 das ist *sehr gut*, _wirklich_ :*", "das ist sehr gut, wirklich :*"),
            (
                "Tee und/oder Saft, z.B./evtl. an anna@example.org",
                "Tee und/oder Saft, z.B./evtl. an anna@example.org",
            ),
            ("Lies mal [13.2., 18:01] Emil: Tee?\nUnd Kuchen?", "Lies mal"),
            ("Lies mal\nEmil, [13.02.2025 18:01]\nTee?", "Lies mal"),
        ] {
            assert_eq!(typed_lines(text).collect::<Vec<_>>().join("\n"), expected);
        }
    }
}
