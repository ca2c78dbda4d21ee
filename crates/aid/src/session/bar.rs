//! A bar as the typist saw it, which may be a few presses behind the message.

use language::text::{capitalized, gap_after, is_address, open_word, tokenize};

use super::{Kind, Suggestion};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bar {
    /// The text that the suggestions continue.
    pub before_caret: String,
    /// The rest of the word behind the caret.
    pub tail: String,
    /// By slot. One may be empty, so that the others stay where they were.
    pub suggestions: Vec<Option<Suggestion>>,
}

impl Bar {
    pub fn get(&self, slot: usize) -> Option<&Suggestion> {
        self.suggestions.get(slot)?.as_ref()
    }

    pub fn offers(&self) -> impl Iterator<Item = &Suggestion> {
        self.suggestions.iter().flatten()
    }

    /// What stays of the open word when the offer is taken.
    fn kept(&self, offer: &Suggestion) -> String {
        let open = open_word(&self.before_caret);
        open.chars().take(open.chars().count().saturating_sub(offer.delete)).collect()
    }

    /// The whole word that this slot would write or begin with, if it offers a word.
    pub fn word_in(&self, slot: usize) -> Option<String> {
        let is_predicted =
            |offer: &&Suggestion| !matches!(offer.kind, Kind::Abbreviation | Kind::Sentence);
        let offer = self.get(slot).filter(is_predicted)?;
        Some(tokenize(&(self.kept(offer) + &offer.insert)).next()?.text.to_owned())
    }

    /// The bar while Shift is on. Heads and addresses stay as they are.
    pub fn shifted(&self) -> Self {
        let mut shifted = self.clone();
        for slot in &mut shifted.suggestions {
            let Some(offer) = slot else { continue };
            let label = capitalized(&offer.label);
            if label == offer.label || !self.kept(offer).is_empty() || is_address(&offer.label) {
                continue;
            }
            let (gap, text) =
                offer.insert.split_at(offer.insert.len() - offer.insert.trim_start().len());
            offer.insert = format!("{gap}{}", capitalized(text));
            offer.label = label;
            slot.take_if(|offer| self.offers().any(|other| other.label == offer.label));
        }
        shifted
    }

    /// The edit that writes the word shown in `slot`, now that the text reads `before_caret`.
    ///
    /// While the same word is open, the slot replaces it as it would have. Once the typist
    /// has left that word, the slot's word is added and nothing is deleted.
    pub fn edit_for(&self, slot: usize, before_caret: &str) -> Option<Suggestion> {
        let shown = self.get(slot)?.clone();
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
    use crate::session::Message;

    fn bar(before_caret: &str, delete: usize, inserts: &[&str]) -> Bar {
        let word = |insert: &&str| {
            Some(Suggestion::new(Kind::Word, insert.trim().into(), delete, (*insert).into()))
        };
        Bar {
            before_caret: before_caret.into(),
            suggestions: inserts.iter().map(word).collect(),
            ..Bar::default()
        }
    }

    #[test]
    fn shift_gives_each_word_a_capital_once() {
        let inserts = |bar: Bar| -> Vec<String> {
            let slots = bar.shifted().suggestions.into_iter();
            slots.map(|slot| slot.map(|offer| offer.insert).unwrap_or_default()).collect()
        };
        let after_comma = bar("Ja,", 0, &[" über ", " sie ", " Sie ", " a@web.de "]);
        assert_eq!(inserts(after_comma), [" Über ", "", " Sie ", " a@web.de "]);
        assert_eq!(inserts(bar("Das es", 2, &["essen "])), ["Essen "]);
        assert_eq!(inserts(bar("Der Apfelk", 1, &["kuchen "])), ["kuchen "]);
    }

    #[test]
    fn a_slots_word_is_whole_and_has_no_mark() {
        for (text, delete, insert, word) in [
            ("Der Apfelk", 1, "kuchen, ", "Apfelkuchen"),
            ("Ruf 030 1", 5, "030 123456 ", "030 123456"),
        ] {
            assert_eq!(bar(text, delete, &[insert]).word_in(0).unwrap(), word);
        }
    }

    #[track_caller]
    fn check((then, delete, insert): (&str, usize, &str), now: &str, expected: &str) {
        let bar = bar(then, delete, &[insert]);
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
