//! Deleting, pasting, clearing and undo.

use unicode_normalization::UnicodeNormalization;

use super::{Cursor, Message, Motion, Origin, Recased, TrackedText};

/// Foreign text in NFC, with plain line ends and without control characters.
pub(super) fn cleaned(text: &str) -> String {
    let plain = text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', " ");
    plain.nfc().filter(|&c| c == '\n' || !c.is_control()).collect()
}

impl Message {
    /// A message from an earlier run. Like pasted text, it is left out of the counts.
    pub fn resumed(text: &str) -> Self {
        let tracked = TrackedText::new(&cleaned(text), Origin::Given);
        Self { cursor: Cursor::at(tracked.text().len()), tracked, ..Self::default() }
    }

    /// Deletes the selection, or else as far as `motion` reaches.
    pub fn delete(&mut self, motion: Motion) {
        let mut range = self.selection();
        if range.is_empty() {
            let reach = self.reach(motion);
            range = reach.min(range.start)..reach.max(range.end);
        }
        if range.is_empty() {
            return;
        }
        let recased = self.cursor.recased;
        self.spent.corrections += 1;
        self.edit(range, TrackedText::default());
        self.cursor.refused = recased.filter(|letter| self.is_at(*letter));
    }

    pub fn delete_sentence(&mut self) {
        let sentence = self.sentence();
        if !sentence.is_empty() {
            self.spent.corrections += 1;
            self.edit(sentence, TrackedText::default());
        }
    }

    /// Inserts text as it is, in place of the selection.
    pub fn paste(&mut self, text: &str) {
        let pasted = TrackedText::new(&cleaned(text), Origin::Given);
        if !pasted.text().is_empty() {
            self.edit(self.selection(), pasted);
        }
    }

    /// Ends the message. Its characters stay counted, and undo brings it back.
    pub fn clear(&mut self) {
        if !self.text().is_empty() {
            self.settle();
            self.edit(0..self.text().len(), TrackedText::default());
        }
    }

    /// Throws the message away, which counts as deleting it. Undo brings it back.
    pub fn discard(&mut self) {
        if !self.text().is_empty() {
            self.spent.corrections += 1;
            self.edit(0..self.text().len(), TrackedText::default());
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.history.is_empty()
    }

    /// Takes back the last action, and puts the caret where it was before it.
    pub fn undo(&mut self) {
        let Some(step) = self.history.pop_back() else { return };
        let recased = self.cursor.recased;
        self.tracked.replace(step.inserted, step.removed);
        self.cursor = step.cursor;
        self.cursor.refused = recased.filter(|letter| self.is_at(*letter));
        self.spent.corrections += 1;
    }

    fn is_at(&self, letter: Recased) -> bool {
        letter.at == self.cursor.caret
    }
}
