//! What was said about single words. It holds whatever is learned before or after.

use language::model::Symbol;
use language::personal::Personal;
use language::text::{fold, normalize, starts_upper, tokenize};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

const LONGEST_WORD_BYTES: usize = language::model::Vocabulary::LONGEST_WORD_BYTES;
/// A longer line is a text to learn, and no entry of a list.
const LONGEST_ENTRY_WORDS: usize = 8;
/// An entry counts as written so often. What was written once may be a slip, and ranks low.
const ENTRY_COUNT: usize = 3;

/// The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "snake_case")]
pub enum WordEdit {
    /// A word, or an entry of several such as `Haus am See`.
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

fn words_of(entry: &str) -> Vec<&str> {
    tokenize(entry).filter(|token| Symbol::of(token).is_none()).map(|token| token.text).collect()
}

/// The words that adding an entry makes known. Of `Haus am See`, `am` needs no help.
fn names_in(entry: &str) -> Vec<&str> {
    let mut words = words_of(entry);
    if words.iter().any(|word| starts_upper(word)) {
        words.retain(|word| starts_upper(word) || word.chars().count() > 3);
    }
    words
}

/// The entry in a line of a list, without its bullet or number.
pub fn list_entry(line: &str) -> Option<String> {
    let line = normalize(line);
    let is_bullet = |part: &&str| {
        !part.contains(char::is_alphabetic)
            && (part.ends_with(['.', ')']) || !part.contains(char::is_numeric))
    };
    let entry = line.split_whitespace().skip_while(is_bullet).collect::<Vec<_>>().join(" ");
    let words = words_of(&entry);
    let is_fit = (2..=LONGEST_ENTRY_WORDS).contains(&words.len())
        && words.iter().all(|word| word.len() <= LONGEST_WORD_BYTES);
    single_word(&entry).or_else(|| is_fit.then(|| entry.trim_end_matches([',', ';']).to_owned()))
}

impl WordEdit {
    /// An entry of several words is also learned as a line, so that each word leads to the next.
    pub(super) fn lines(&self) -> impl Iterator<Item = &str> {
        let entry = match self {
            Self::Add { word } if words_of(word).len() > 1 => Some(word.as_str()),
            _ => None,
        };
        entry.into_iter().cycle().take(ENTRY_COUNT)
    }

    /// The word that is no longer offered after this.
    pub(super) fn bars(&self) -> Option<&str> {
        match self {
            Self::Forget { word } | Self::Correct { word, .. } => Some(word),
            Self::Add { .. } | Self::TakeBack { .. } => None,
        }
    }

    pub(super) fn apply(&self, personal: &mut Personal) {
        match self {
            Self::Add { word } => names_in(word).into_iter().for_each(|name| personal.add(name)),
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
            WordEdit::TakeBack { word } => wanted_again.insert(fold(word)),
            WordEdit::Add { word } => {
                wanted_again.extend(names_in(word).into_iter().map(fold));
                wanted_again.insert(fold(word))
            }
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
    fn a_line_of_a_list_gives_its_entry() {
        for (line, entry) in [
            ("• Dr.  Öztürk,", Some("Dr. Öztürk")),
            ("2. Haus am See", Some("Haus am See")),
            ("- Madopar 125", Some("Madopar")),
            ("12", None),
            (&"sehr ".repeat(9), None),
        ] {
            assert_eq!(list_entry(line).as_deref(), entry, "{line}");
        }
    }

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
