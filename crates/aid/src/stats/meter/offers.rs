//! Whether the word that was written had been on offer.

use language::text::open_word;

use crate::session::{Bar, Kind};
use crate::stats::Counts;

/// The words that were in the bar while letters of the open word were typed.
#[derive(Default)]
pub(super) struct Offers {
    /// Where the open word starts in the message.
    start: usize,
    /// Each with the letters that were typed since it first stood there.
    passed: Vec<(String, i64)>,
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
            if at == start && self.passed.iter().all(|passed| passed.0 != word) {
                self.passed.push((word, 0));
            }
        }
        self.passed.iter_mut().for_each(|(_, letters)| *letters += 1);
    }

    /// The word is complete, by a slot or because all of it was typed.
    pub fn close(&mut self, (start, word): (usize, &str), ending: WordEnding, counts: &mut Counts) {
        let passed = self.passed.iter().find(|passed| start == self.start && passed.0 == word);
        counts.offered += i64::from(ending == WordEnding::Slot || passed.is_some());
        if let Some((_, letters)) = passed {
            counts.passed_over += 1;
            // Taking it at once would have been one key, the space included.
            counts.passed_over_keys += letters - i64::from(ending == WordEnding::Other);
        }
        self.passed.clear();
    }

    /// The text ends with a word that was typed out, if with any.
    pub fn close_typed(&mut self, text: &str, next: Option<char>, counts: &mut Counts) {
        let ending = if next == Some(' ') { WordEnding::Space } else { WordEnding::Other };
        self.close(last_word(text), ending, counts);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum WordEnding {
    Slot,
    Space,
    Other,
}
