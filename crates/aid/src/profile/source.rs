//! A text that was given to learn from.

use language::text::normalize;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    #[serde(flatten)]
    pub about: About,
    /// A paragraph or a message to a line.
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct About {
    /// The file's name; none for pasted text.
    pub name: Option<String>,
    pub added: jiff::civil::Date,
    pub words: u64,
    /// The same for the same text, however it is spaced, wrapped and punctuated.
    pub fingerprint: String,
}

pub fn count_words(text: &str) -> u64 {
    text.split_whitespace().filter(|word| word.contains(char::is_alphabetic)).count() as u64
}

pub(super) fn fingerprint(text: &str) -> String {
    let letters = normalize(text).replace(|c: char| !c.is_alphanumeric(), "");
    Sha256::digest(letters)[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

impl Source {
    /// None if the text has no words.
    pub fn new(name: Option<String>, text: &str) -> Option<Self> {
        let text = normalize(text);
        let lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
        let text = lines.collect::<Vec<_>>().join("\n");
        let (words, added) = (count_words(&text), jiff::ZonedDateTime::now().date());
        let about = About { name, added, words, fingerprint: fingerprint(&text) };
        (words > 0).then_some(Self { about, text })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_other_letters_give_another_fingerprint() {
        let plain = fingerprint("Grüße aus der Reha-Klinik!");
        assert_eq!(fingerprint("Gru\u{308}ße  aus\r\nder Reha-\nKli\u{ad}nik"), plain);
        assert_ne!(fingerprint("Grüße aus der Reha-Klinik 2"), plain);
    }
}
