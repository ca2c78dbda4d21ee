//! Numbers with their nouns, and the starts of long texts.

use crate::profile::Language;

/// The whole words among the first characters of the lines.
pub fn excerpt<'a>(lines: impl Iterator<Item = &'a str>, most: usize) -> String {
    let mut chars = lines.flat_map(|line| line.chars().chain([' ']));
    let start: String = chars.by_ref().take(most).collect();
    match chars.next() {
        Some(_) => format!("{} …", start.rsplit_once(' ').map_or(&*start, |(whole, _)| whole)),
        None => start.trim_end().to_owned(),
    }
}

/// A number with its noun, from the German and the English singular and plural.
pub fn counted(count: u64, nouns: [[&str; 2]; 2], language: Language) -> String {
    let noun = language.pick(nouns[0], nouns[1])[usize::from(count != 1)];
    format!("{} {noun}", language.count(count))
}

pub const WORDS: [[&str; 2]; 2] = [["Wort", "Wörter"], ["word", "words"]];
pub const TEXTS: [[&str; 2]; 2] = [["Text", "Texte"], ["text", "texts"]];
pub const MESSAGES: [[&str; 2]; 2] = [["Nachricht", "Nachrichten"], ["message", "messages"]];
pub const PASTED: [&str; 2] = ["Eingefügter Text", "Pasted text"];
