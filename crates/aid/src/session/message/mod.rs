//! The message being written: text, caret, spacing, capitals, undo and the count of keys.

mod caret;
mod keys;
mod revise;
mod spacing;
#[cfg(test)]
mod tests;
mod tracked_text;

use std::collections::VecDeque;
use std::ops::Range;

use language::text;

pub use caret::Motion;
pub use keys::{Keys, Written};
pub(super) use spacing::closes;
use tracked_text::{Origin, TrackedText};

use super::{Kind, Suggestion};

/// The window keeps one message for weeks, so the oldest steps have to go.
const MOST_UNDO_STEPS: usize = 10_000;

/// A letter whose case was changed for the typist.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Recased {
    at: usize,
    typed: char,
}

/// The caret, and what the last action means for the next. Offsets count bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Cursor {
    caret: usize,
    /// The other end of the selection.
    anchor: usize,
    /// The space before the caret came with a slot.
    provisional_space: bool,
    /// Where the modifier that was last taken ends.
    joint: Option<usize>,
    /// The open word was begun in front of the one behind the caret, which is no part of it.
    is_in_front: bool,
    /// Where a mark stands that took such a space away.
    closing_mark: Option<usize>,
    /// The letter that was last typed, and the last one that opened a sentence.
    recased: Option<Recased>,
    capitalized: Option<Recased>,
    /// A recased letter that was taken back: typed again, it stays as it is.
    refused: Option<Recased>,
}

impl Cursor {
    fn at(caret: usize) -> Self {
        Self { caret, anchor: caret, ..Self::default() }
    }
}

/// What it takes to undo one action.
#[derive(Clone, Debug)]
struct Step {
    inserted: Range<usize>,
    removed: TrackedText,
    cursor: Cursor,
}

#[derive(Clone, Debug, Default)]
pub struct Message {
    tracked: TrackedText,
    cursor: Cursor,
    history: VecDeque<Step>,
    /// Every press so far, and the characters of finished messages.
    spent: Keys,
    /// The presses that went into finished messages.
    settled_presses: i64,
    reported: Keys,
}

impl Message {
    pub fn text(&self) -> &str {
        self.tracked.text()
    }

    /// The text that the next letter or slot continues.
    pub fn before_caret(&self) -> &str {
        &self.text()[..self.selection().start]
    }

    /// The rest of the word that the caret stands in, which a slot replaces too.
    pub fn tail(&self) -> &str {
        let after = &self.text()[self.selection().end..];
        if self.cursor.is_in_front { "" } else { text::rest_of_word(self.before_caret(), after) }
    }

    /// The selected bytes; an empty range at the caret if there are none.
    pub fn selection(&self) -> Range<usize> {
        let Cursor { caret, anchor, .. } = self.cursor;
        caret.min(anchor)..caret.max(anchor)
    }

    /// Types one character. Control characters other than the line break are ignored.
    pub fn type_char(&mut self, typed: char) {
        if typed.is_control() && typed != '\n' {
            return;
        }
        self.spent.typed += 1;
        let Range { mut start, end } = self.selection();
        let cased = self.cased(typed);
        let mut insert = cased.to_string();
        let Cursor { mut closing_mark, capitalized, .. } = self.cursor;
        if self.cursor.provisional_space {
            let closes = spacing::closes(self.before_caret(), typed);
            if closes || typed == ' ' || spacing::joins(self.before_caret(), typed) {
                start -= 1;
            }
            if closes && matches!(typed, ':' | ';') {
                closing_mark = Some(start);
            }
            // In the middle of the text, that space also parts this word from the next.
            if closes && self.text()[end..].starts_with(|c: char| !c.is_whitespace()) {
                insert.push(' ');
            }
        }
        let recased = (cased != typed).then_some(Recased { at: start, typed });
        let since = |at: usize| self.text().get(at..start).unwrap_or_default();
        // What was done for a sentence is taken back once this turns out to be none.
        if let Some(at) =
            closing_mark.take_if(|at| spacing::is_smiley(&format!("{}{typed}", since(*at))))
        {
            (insert, start) = (format!(" {}{insert}", since(at)), at);
        } else if let Some(Recased { at, .. }) =
            capitalized.filter(|first| spacing::opens_address(since(first.at), typed))
        {
            (insert, start) = (text::uncapitalized(since(at)) + &insert, at);
        }
        self.edit(start..end, TrackedText::new(&insert, Origin::Written(0)));
        self.cursor.provisional_space = typed != ' ' && insert.ends_with(' ');
        self.cursor.closing_mark = closing_mark;
        self.cursor.recased = recased;
        self.cursor.capitalized =
            recased.filter(|_| cased.is_uppercase()).or(self.cursor.capitalized);
    }

    /// Takes a slot.
    pub fn take(&mut self, suggestion: &Suggestion) {
        self.spent.selections += 1;
        let is_predicted = matches!(suggestion.kind, Kind::Word | Kind::Modifier | Kind::Phrase);
        self.apply(suggestion, is_predicted);
    }

    /// Adds a stored phrase that was chosen outside the bar, with the spaces that it needs.
    pub fn add_phrase(&mut self, phrase: &str) {
        let phrase = revise::cleaned(phrase);
        if phrase.trim().is_empty() {
            return;
        }
        self.spent.phrases += 1;
        let insert = format!("{}{} ", text::gap_after(self.before_caret()), phrase.trim());
        self.apply(&Suggestion::new(Kind::Word, phrase, 0, insert), false);
    }

    fn apply(&mut self, suggestion: &Suggestion, is_predicted: bool) {
        let Range { start: caret, mut end } = self.selection();
        let before = self.before_caret();
        let deleted = before.char_indices().rev().take(suggestion.delete);
        let start = deleted.last().map_or(caret, |(offset, _)| offset);
        let word = suggestion.insert.trim_end_matches(' ');
        if start < caret {
            end += self.tail().len().max(spacing::spelled_already(word, &self.text()[end..]));
        }
        let mut insert = suggestion.insert.as_str();
        if insert.ends_with(' ') {
            match self.text()[end..].chars().next() {
                Some(' ') => end += 1,
                Some(next) if spacing::closes(before, next) => insert = word,
                _ => {}
            }
        }
        let new = if is_predicted {
            self.tracked.completing(start..caret, insert)
        } else {
            TrackedText::new(insert, Origin::Stored(0))
        };
        self.edit(start..end, new);
        self.cursor.provisional_space = insert.ends_with(' ');
        // After `US-` the head keeps its capital.
        let joins_head = suggestion.kind == Kind::Modifier && word.ends_with(char::is_lowercase);
        self.cursor.joint = joins_head.then_some(self.cursor.caret);
    }

    /// The letter as it is written here: large to open a sentence, small to open a head.
    fn cased(&self, typed: char) -> char {
        let at = self.selection().start;
        let change = if self.cursor.refused == Some(Recased { at, typed }) {
            return typed;
        } else if self.cursor.joint == Some(at) {
            text::uncapitalized
        } else if typed.is_lowercase() && spacing::starts_sentence(self.before_caret()) {
            text::capitalized
        } else {
            return typed;
        };
        change(&typed.to_string()).chars().next().unwrap_or(typed)
    }

    /// The one way in which an action changes the text, so that each is one step of undo.
    fn edit(&mut self, range: Range<usize>, new: TrackedText) {
        let inserted = range.start..range.start + new.text().len();
        let joint = self.cursor.joint.filter(|&joint| joint <= range.start);
        let capitalized = self.cursor.capitalized.filter(|letter| letter.at < range.start);
        let is_in_front = self.cursor.is_in_front
            || (self.tail().is_empty() && text::open_word(self.before_caret()).is_empty());
        let moved = Cursor { joint, capitalized, is_in_front, ..Cursor::at(inserted.end) };
        let cursor = std::mem::replace(&mut self.cursor, moved);
        let removed = self.tracked.replace(range, new);
        let presses = self.spent.presses() - self.settled_presses;
        self.tracked.charge(inserted.clone(), presses.try_into().unwrap_or(u32::MAX));
        if self.history.len() == MOST_UNDO_STEPS {
            self.history.pop_front();
        }
        self.history.push_back(Step { inserted, removed, cursor });
    }
}
