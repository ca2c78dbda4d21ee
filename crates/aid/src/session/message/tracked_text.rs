//! Text that remembers where each of its characters came from, and what it cost.

use std::ops::Range;

/// Where a character came from. The number is the presses that are charged to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// From a key or a prediction.
    Written(u32),
    /// From a stored phrase or an abbreviation.
    Stored(u32),
    /// Pasted, or counted already as part of a finished message.
    Given,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct TrackedText {
    text: String,
    /// One for each character.
    origins: Vec<Origin>,
}

impl TrackedText {
    pub fn new(text: &str, origin: Origin) -> Self {
        Self { text: text.to_owned(), origins: vec![origin; text.chars().count()] }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn origins(&self) -> &[Origin] {
        &self.origins
    }

    /// `text` as the completion of `start`: what was not written there keeps its origin.
    pub fn completing(&self, start: Range<usize>, text: &str) -> Self {
        let mut completed = Self::new(text, Origin::Written(0));
        for (new, &old) in completed.origins.iter_mut().zip(&self.origins[self.chars_in(start)]) {
            if !matches!(old, Origin::Written(_)) {
                *new = old;
            }
        }
        completed
    }

    /// Puts `new` in place of the bytes in `range` and returns what stood there.
    pub fn replace(&mut self, range: Range<usize>, new: Self) -> Self {
        let origins = self.origins.splice(self.chars_in(range.clone()), new.origins).collect();
        let text = self.text[range.clone()].to_owned();
        self.text.replace_range(range, &new.text);
        Self { text, origins }
    }

    /// Charges those of all `presses` that no character bears yet to the first one in `bytes`
    /// that can. So a correction is paid for by whatever is written next.
    pub fn charge(&mut self, bytes: Range<usize>, presses: u32) {
        let borne = self.origins.iter().map(|origin| match origin {
            Origin::Written(keys) | Origin::Stored(keys) => *keys,
            Origin::Given => 0,
        });
        let open = presses.saturating_sub(borne.sum());
        let text = &self.text[bytes.clone()];
        let gap = usize::from(text.len() > 1 && text.starts_with(' '));
        let chars = self.chars_in(bytes.start + gap..bytes.end);
        let bearer = self.origins[chars].iter_mut().find(|origin| **origin != Origin::Given);
        if let Some(Origin::Written(keys) | Origin::Stored(keys)) = bearer {
            *keys += open;
        }
    }

    pub fn settle(&mut self) {
        self.origins.fill(Origin::Given);
    }

    fn chars_in(&self, bytes: Range<usize>) -> Range<usize> {
        let start = self.text[..bytes.start].chars().count();
        start..start + self.text[bytes].chars().count()
    }
}
