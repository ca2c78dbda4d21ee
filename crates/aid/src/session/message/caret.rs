//! Moving the caret and selecting.

use std::ops::Range;

use language::text::{Place, is_word_char, sentence_start, tokenize};
use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};

use super::{Cursor, Message};

/// Where the caret goes, and how far a deletion reaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Left,
    Right,
    WordLeft,
    WordRight,
    /// To the end of the word that is so many on, or back. There a slot or a deletion mends it.
    Words(i8),
    SentenceLeft,
    SentenceRight,
    Start,
    End,
    /// To this offset in characters, or the nearest place before it.
    To(usize),
}

/// The length of the first run of letters or of marks, with the spaces before it.
fn word_length<'a>(graphemes: impl Iterator<Item = &'a str>) -> usize {
    let mut in_word = None;
    graphemes
        .take_while(|grapheme| {
            if grapheme.starts_with(char::is_whitespace) {
                return in_word.is_none();
            }
            let is_letter = grapheme.starts_with(is_word_char);
            *in_word.get_or_insert(is_letter) == is_letter
        })
        .map(str::len)
        .sum()
}

fn word_ends(text: &str) -> impl DoubleEndedIterator<Item = usize> {
    let words = text.split_word_bound_indices().filter(|(_, word)| word.contains(is_word_char));
    words.map(|(start, word)| start + word.len())
}

/// The start of the sentence with the last visible character of `before`.
fn last_sentence_start(before: &str) -> usize {
    let before = before.trim_end();
    sentence_start(before, before.char_indices().next_back().map_or(0, |(at, _)| at))
}

fn next_sentence_start(text: &str, offset: usize) -> usize {
    let openers =
        tokenize(text).filter(|token| token.start > offset && token.place == Place::Start);
    let mut starts = openers.map(|token| sentence_start(text, token.start));
    starts.find(|&start| start > offset).unwrap_or(text.len())
}

fn grapheme_start(text: &str, offset: usize) -> usize {
    let mut cursor = GraphemeCursor::new(offset, text.len(), true);
    match cursor.is_boundary(text, 0) {
        Ok(false) => cursor.prev_boundary(text, 0).ok().flatten().unwrap_or(0),
        _ => offset,
    }
}

impl Message {
    /// The caret's offset in bytes.
    pub fn caret(&self) -> usize {
        self.cursor.caret
    }

    /// Moves the caret and drops the selection. It costs a press, but undo passes over it.
    pub fn move_caret(&mut self, motion: Motion) {
        let selection = self.selection();
        let target = match motion {
            Motion::Left if !selection.is_empty() => selection.start,
            Motion::Right if !selection.is_empty() => selection.end,
            _ => self.reach(motion),
        };
        self.spent.corrections += i64::from(self.place(target, target));
    }

    /// Moves the caret and selects what it passes.
    pub fn select(&mut self, motion: Motion) {
        let moved = self.place(self.cursor.anchor, self.reach(motion));
        // A drag passes many places with one press.
        self.spent.corrections += i64::from(moved && !matches!(motion, Motion::To(_)));
    }

    pub fn select_all(&mut self) {
        self.spent.corrections += i64::from(self.place(0, self.text().len()));
    }

    /// Says if anything moved. A stray click on the caret must not confirm the provisional space.
    fn place(&mut self, anchor: usize, caret: usize) -> bool {
        let moved = (anchor, caret) != (self.cursor.anchor, self.cursor.caret);
        if moved {
            self.cursor = Cursor { anchor, ..Cursor::at(caret) };
        }
        moved
    }

    /// The sentence that the caret is in or behind, with the space after it.
    pub(super) fn sentence(&self) -> Range<usize> {
        let (text, caret) = (self.text(), self.cursor.caret);
        let start = match text[caret..].starts_with(|c: char| !c.is_whitespace()) {
            true => sentence_start(text, caret),
            false => last_sentence_start(&text[..caret]),
        };
        start..next_sentence_start(text, start)
    }

    pub(super) fn reach(&self, motion: Motion) -> usize {
        let (text, caret) = (self.text(), self.cursor.caret);
        let (before, after) = text.split_at(caret);
        match motion {
            Motion::Left => caret - before.graphemes(true).next_back().map_or(0, str::len),
            Motion::Right => caret + after.graphemes(true).next().map_or(0, str::len),
            Motion::WordLeft => caret - word_length(before.graphemes(true).rev()),
            Motion::WordRight => caret + word_length(after.graphemes(true)),
            Motion::Words(0) => caret,
            Motion::Words(count @ 1..) => word_ends(text)
                .filter(|&end| end > caret)
                .nth(usize::from(count.unsigned_abs()) - 1)
                .unwrap_or(text.len()),
            Motion::Words(count) => word_ends(text)
                .rev()
                .filter(|&end| end < caret)
                .nth(usize::from(count.unsigned_abs()) - 1)
                .unwrap_or(0),
            Motion::SentenceLeft => last_sentence_start(before),
            Motion::SentenceRight => next_sentence_start(text, caret),
            Motion::Start => 0,
            Motion::End => text.len(),
            Motion::To(chars) => text
                .char_indices()
                .nth(chars)
                .map_or(text.len(), |(at, _)| grapheme_start(text, at)),
        }
    }
}
