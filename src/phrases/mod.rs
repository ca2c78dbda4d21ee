//! What the typist can say with one choice: phrases in categories, and abbreviations.

mod starter;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::session::Shortcuts;
use crate::text::{fold, normalize, open_word};

/// The most characters in a phrase, a name or an abbreviation.
pub(crate) const LONGEST_TEXT: usize = 2000;

/// The names in these types are a stored format: add to them, never change them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Phrasebook {
    pub categories: Vec<Category>,
    #[serde(default)]
    pub abbreviations: Vec<Abbreviation>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Category {
    pub name: String,
    pub phrases: Vec<Phrase>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Phrase {
    /// What is spoken.
    pub text: String,
    /// A shorter name for its tile, or nothing.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Abbreviation {
    pub short: String,
    pub long: String,
}

/// How much a merge brought, and how much was there already.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Merged {
    pub phrases: usize,
    pub abbreviations: usize,
    pub known: usize,
    /// Abbreviations that stand for something else here, and keep doing so.
    pub clashes: usize,
}

/// The text on one line, with single spaces and in one spelling.
pub(crate) fn tidy(text: &str) -> String {
    let text = normalize(text);
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Phrase {
    pub fn new(text: &str, label: &str) -> Self {
        let (text, label) = (tidy(text), tidy(label));
        Self { label: if label == text { String::new() } else { label }, text }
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

    /// Adds what is new, after what is there. Nothing present is changed or moved.
    pub fn merge(&mut self, other: Self) -> Merged {
        let mut merged = Merged::default();
        for Category { name, phrases } in other.categories {
            let index = self.find_category(&name).unwrap_or_else(|| {
                self.categories.push(Category { name, phrases: Vec::new() });
                self.categories.len() - 1
            });
            let present = &mut self.categories[index].phrases;
            let mut texts: FxHashSet<_> = present.iter().map(|old| old.text.clone()).collect();
            for phrase in phrases {
                if texts.insert(phrase.text.clone()) {
                    present.push(phrase);
                    merged.phrases += 1;
                } else {
                    merged.known += 1;
                }
            }
        }
        for entry in other.abbreviations {
            match self.find_abbreviation(&entry.short) {
                Some(index) if self.abbreviations[index].long == entry.long => merged.known += 1,
                Some(_) => merged.clashes += 1,
                None => {
                    self.abbreviations.push(entry);
                    merged.abbreviations += 1;
                }
            }
        }
        merged
    }
}
