//! Whether the word that was written had been on offer.

use language::text::open_word;

use crate::session::{Bar, Kind};
use crate::stats::Counts;

/// The words that were in the bar while letters of the open word were typed.
#[derive(Default)]
pub(super) struct Offers {
    /// Where the open word starts in the message.
    start: usize,
    passed: Vec<String>,
}

/// Where the open word starts, and the word.
fn last_word(text: &str) -> (usize, &str) {
    let word = open_word(text);
    (text.len() - word.len(), word)
}

/// The word that a slot would write or, of several, the first, with its start.
pub(super) fn word_of(bar: &Bar, slot: usize) -> Option<(usize, String)> {
    let offer = bar.get(slot)?;
    let mut text = bar.before_caret.clone();
    (0..offer.delete).for_each(|_| _ = text.pop());
    let gap = offer.insert.len() - offer.insert.trim_start().len();
    let length = offer.insert[gap..].find([' ', ',']).unwrap_or(offer.insert.len() - gap);
    text += &offer.insert[..gap + length];
    let (start, word) = last_word(text.trim_end_matches('.'));
    matches!(offer.kind, Kind::Word | Kind::Phrase).then(|| (start, word.to_owned()))
}

impl Offers {
    /// A letter was typed in sight of `seen`, and now ends the text before the caret.
    pub fn pass(&mut self, before_caret: &str, seen: &Bar) {
        let (start, _) = last_word(before_caret);
        if std::mem::replace(&mut self.start, start) != start {
            self.passed.clear();
        }
        for (at, word) in (0..seen.suggestions.len()).filter_map(|slot| word_of(seen, slot)) {
            // A bar that lags behind may still be about the word before.
            if at == start && !self.passed.contains(&word) {
                self.passed.push(word);
            }
        }
    }

    /// The word is complete, by a slot or because all of it was typed.
    pub fn close(&mut self, (start, word): (usize, &str), is_taken: bool, counts: &mut Counts) {
        let was_passed = start == self.start && self.passed.iter().any(|passed| passed == word);
        counts.offered += i64::from(is_taken || was_passed);
        counts.passed_over += i64::from(was_passed);
        self.passed.clear();
    }

    /// The text ends with a word that was typed out, if with any.
    pub fn close_typed(&mut self, text: &str, counts: &mut Counts) {
        self.close(last_word(text), false, counts);
    }
}
