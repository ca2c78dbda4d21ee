//! Text that remembers which of its characters the typist wrote.

use std::ops::Range;

/// Pasted characters saved no keys, so the tally has to tell them from written ones.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Draft {
    text: String,
    /// One flag for each character.
    written: Vec<bool>,
}

impl Draft {
    pub fn written(text: &str) -> Self {
        Self { text: text.to_owned(), written: vec![true; text.chars().count()] }
    }

    pub fn pasted(text: &str) -> Self {
        Self { text: text.to_owned(), written: vec![false; text.chars().count()] }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn written_chars(&self) -> u64 {
        self.written.iter().filter(|&&written| written).count() as u64
    }

    /// `text` as the completion of `start`: what was pasted there stays pasted.
    pub fn completing(&self, start: Range<usize>, text: &str) -> Self {
        let mut completed = Self::written(text);
        for (new, old) in completed.written.iter_mut().zip(&self.written[self.chars_in(start)]) {
            *new = *old;
        }
        completed
    }

    /// Puts `new` in place of the bytes in `range` and returns what stood there.
    pub fn replace(&mut self, range: Range<usize>, new: Self) -> Self {
        let written = self.written.splice(self.chars_in(range.clone()), new.written).collect();
        let text = self.text[range.clone()].to_owned();
        self.text.replace_range(range, &new.text);
        Self { text, written }
    }

    fn chars_in(&self, bytes: Range<usize>) -> Range<usize> {
        let start = self.text[..bytes.start].chars().count();
        start..start + self.text[bytes].chars().count()
    }
}
