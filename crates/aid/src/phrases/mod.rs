//! What the typist can say with one choice: phrases in categories, and abbreviations.

mod attach;
mod changes;
mod import;
pub mod open_board;
mod recorded;
mod recordings;
mod starter;
#[cfg(test)]
mod tests;

use language::text::{fold, normalize, open_word};

pub use attach::Attachments;
pub use changes::{Change, Merged};
pub use import::import;
pub use recorded::{RecordedPhrases, wording};
pub use recordings::{
    MOST_RECORDINGS, NewRecordings, RECORDINGS_MIB, RecordingError, RecordingFolder,
};
use serde::{Deserialize, Serialize};

use crate::session::Shortcuts;

pub const PHRASES: &str = "phrases.json";

/// The names in these types are a stored format: add to them, never change them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Phrasebook {
    pub categories: Vec<Category>,
    #[serde(default)]
    pub abbreviations: Vec<Abbreviation>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Category {
    pub name: String,
    pub phrases: Vec<Phrase>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Phrase {
    /// What is spoken.
    pub text: String,
    /// A shorter name for its tile, or nothing.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
    /// The name of its file in the profile's [`RecordingFolder`], or nothing.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub recording: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Abbreviation {
    pub short: String,
    pub long: String,
}

/// The text on one line, with single spaces and in one spelling.
pub fn tidy(text: &str) -> String {
    let text = normalize(text);
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Phrase {
    pub fn new(text: &str, label: &str) -> Self {
        let (text, label) = (tidy(text), tidy(label));
        Self {
            label: if label == text { String::new() } else { label },
            text,
            recording: String::new(),
        }
    }

    /// What stands on its tile.
    pub fn caption(&self) -> &str {
        if self.label.is_empty() { &self.text } else { &self.label }
    }
}

impl Abbreviation {
    pub fn new(short: &str, long: &str) -> Self {
        Self { short: tidy(short), long: tidy(long) }
    }

    /// The bar expands the open word, so only one word can ever be expanded.
    pub fn is_usable(&self) -> bool {
        !self.short.is_empty() && !self.long.is_empty() && open_word(&self.short) == self.short
    }
}

impl Phrasebook {
    pub fn empty() -> Self {
        Self { categories: Vec::new(), abbreviations: Vec::new() }
    }

    pub fn phrases(&self) -> impl Iterator<Item = &Phrase> {
        self.categories.iter().flat_map(|category| &category.phrases)
    }

    pub fn shortcuts(&self) -> Shortcuts {
        let pair = |entry: &Abbreviation| (entry.short.clone(), entry.long.clone());
        Shortcuts {
            abbreviations: self.abbreviations.iter().map(pair).collect(),
            phrases: self.phrases().map(|phrase| phrase.text.clone()).collect(),
        }
    }

    pub fn find_category(&self, name: &str) -> Option<usize> {
        let name = fold(name);
        self.categories.iter().position(|category| fold(&category.name) == name)
    }

    pub fn find_abbreviation(&self, short: &str) -> Option<usize> {
        let short = fold(short);
        self.abbreviations.iter().position(|entry| fold(&entry.short) == short)
    }
}
