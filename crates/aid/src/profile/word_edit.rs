//! What was said about single words. It holds whatever is learned before or after.

use language::model::Symbol;
use language::personal::Personal;
use language::text::{fold, normalize, tokenize};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

const LONGEST_WORD_BYTES: usize = language::model::Vocabulary::LONGEST_WORD_BYTES;

/// The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "snake_case")]
pub enum WordEdit {
    Add {
        word: String,
    },
    Correct {
        word: String,
        to: String,
    },
    Forget {
        word: String,
    },
    /// Undoes the word's earlier forgettings and corrections.
    TakeBack {
        word: String,
    },
}

/// The one word in `text`, without the spaces and punctuation around it.
pub fn single_word(text: &str) -> Option<String> {
    let text = normalize(text);
    let mut words = tokenize(&text).filter(|token| Symbol::of(token).is_none());
    let word = words.next().filter(|word| word.text.len() <= LONGEST_WORD_BYTES)?;
    words.next().is_none().then(|| word.text.to_owned())
}

impl WordEdit {
    /// The word that is no longer offered after this.
    pub(super) fn bars(&self) -> Option<&str> {
        match self {
            Self::Forget { word } | Self::Correct { word, .. } => Some(word),
            Self::Add { .. } | Self::TakeBack { .. } => None,
        }
    }

    pub(super) fn apply(&self, personal: &mut Personal) {
        match self {
            Self::Add { word } => personal.add(word),
            Self::Correct { word, to } => personal.correct(word, to),
            Self::Forget { word } => personal.forget(word),
            Self::TakeBack { word } => personal.unforget(word),
        }
    }
}

/// The edits that nothing has undone, oldest first.
pub(super) fn in_force<'a>(
    edits: impl DoubleEndedIterator<Item = &'a WordEdit>,
) -> Vec<&'a WordEdit> {
    let mut wanted_again = FxHashSet::default();
    let stays = |edit: &&WordEdit| {
        let is_undone = edit.bars().is_some_and(|word| wanted_again.contains(&fold(word)));
        match edit {
            WordEdit::TakeBack { word } | WordEdit::Add { word } => wanted_again.insert(fold(word)),
            WordEdit::Correct { to, .. } => !is_undone && wanted_again.insert(fold(to)),
            WordEdit::Forget { .. } => false,
        };
        !is_undone
    };
    let mut in_force: Vec<&WordEdit> = edits.rev().filter(stays).collect();
    in_force.reverse();
    in_force
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_is_taken_out_of_its_punctuation() {
        for (text, word) in [
            (" „Mu\u{308}sli“, ", Some("Müsli")),
            ("Reha-Klinik", Some("Reha-Klinik")),
            ("zwei Wörter", None),
            ("?!", None),
            (&"a".repeat(LONGEST_WORD_BYTES + 1), None),
        ] {
            assert_eq!(single_word(text).as_deref(), word, "{text}");
        }
    }
}
