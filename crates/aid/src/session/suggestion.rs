//! What one slot of the bar holds.

use serde::Serialize;

/// What a suggestion does to the word at the caret.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// Ends the word.
    Word,
    /// Leaves the word open for a head.
    Modifier,
    /// Ends the word and adds what is likely to follow.
    Phrase,
    /// Replaces an abbreviation of the user's with what it stands for.
    Abbreviation,
    /// Completes one of the user's stored phrases.
    Sentence,
}

/// An edit that one press applies at the caret.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// Whether the word stays open.
    pub kind: Kind,
    /// What the slot shows.
    pub label: String,
    /// How many characters (Unicode scalar values) to remove before the caret.
    pub delete: usize,
    /// What to add then. It ends with a space unless the word stays open.
    pub insert: String,
    /// How many characters to remove behind the caret: the rest of a word that it stands in.
    #[serde(skip_serializing_if = "is_zero")]
    pub delete_after: usize,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Suggestion {
    pub(crate) fn new(kind: Kind, label: String, delete: usize, insert: String) -> Self {
        Self { kind, label, delete, insert, delete_after: 0 }
    }
}
