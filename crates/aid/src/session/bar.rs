//! A bar as the typist saw it, which may be a few presses behind the message.

use language::text::{gap_after, open_word};

use super::Suggestion;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bar {
    /// The text that the suggestions continue.
    pub before_caret: String,
    pub suggestions: Vec<Suggestion>,
}

impl Bar {
    /// The edit that writes the word shown in `slot`, now that the text reads `before_caret`.
    ///
    /// While the same word is open, the slot replaces it as it would have. Once the typist
    /// has left that word, the slot's word is added and nothing is deleted.
    pub fn edit_for(&self, slot: usize, before_caret: &str) -> Option<Suggestion> {
        let shown = self.suggestions.get(slot)?.clone();
        if before_caret == self.before_caret {
            return Some(shown);
        }
        let deleted = self.before_caret.char_indices().rev().take(shown.delete);
        let kept =
            &self.before_caret[..deleted.last().map_or(self.before_caret.len(), |(at, _)| at)];
        let word_start = open_word(kept);
        let before_word = &kept[..kept.len() - word_start.len()];
        let word = format!("{word_start}{}", shown.insert);
        Some(match before_caret.strip_prefix(before_word) {
            Some(open) if open == open_word(before_caret) => {
                Suggestion { delete: open.chars().count(), insert: word, ..shown }
            }
            _ => {
                let gap = gap_after(before_caret);
                Suggestion { delete: 0, insert: format!("{gap}{}", word.trim_start()), ..shown }
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::session::{Kind, Message};

    #[track_caller]
    fn check((then, delete, insert): (&str, usize, &str), now: &str, expected: &str) {
        let shown =
            Suggestion { kind: Kind::Word, label: String::new(), delete, insert: insert.into() };
        let bar = Bar { before_caret: then.into(), suggestions: vec![shown] };
        let mut message = Message::resumed(now);
        message.take(&bar.edit_for(0, now).unwrap());
        assert_eq!(message.text(), expected);
        assert_eq!(bar.edit_for(1, now), None);
    }

    #[test]
    fn a_late_slot_replaces_the_word_that_is_still_open() {
        check(("Ich m", 1, "möchte "), "Ich m", "Ich möchte ");
        check(("Ich m", 1, "möchte "), "Ich möc", "Ich möchte ");
        check(("Ich mö", 2, "möchte "), "Ich ", "Ich möchte ");
        check(("Ich ", 0, "möchte "), "Ich ha", "Ich möchte ");
        check(("Ein Apfel", 0, "kuchen "), "Ein Apfelk", "Ein Apfelkuchen ");
        check(("Ein Apfelk", 1, "kuchen "), "Ein Apfe", "Ein Apfelkuchen ");
    }

    #[test]
    fn a_late_slot_deletes_nothing_once_the_word_was_left() {
        check(("Ja", 2, "Januar "), "Ja ", "Ja Januar ");
        check(("Ja", 2, "Januar "), "Ja,", "Ja, Januar ");
        check(("Ich will T", 1, "Tee "), "Ich", "Ich Tee ");
        check(("Ein Apfel", 0, "kuchen "), "", "Apfelkuchen ");
    }
}
