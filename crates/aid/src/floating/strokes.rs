//! The keys that turn one text into another.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Backspace,
    Enter,
    Tab,
    Left,
    Right,
    Up,
    Down,
    /// The system's keys for pasting.
    Paste,
    /// Never a control character.
    Letter(char),
}

impl Stroke {
    /// The strokes for a text. A tab or an escape would act on the program, so it becomes a space.
    pub fn of_text(text: &str) -> impl Iterator<Item = Self> {
        text.nfc().filter(|&c| c != '\r').map(|c| match c {
            '\n' => Self::Enter,
            _ if c.is_control() => Self::Letter(' '),
            _ => Self::Letter(c),
        })
    }
}

/// Backspaces up to the first difference, then the rest of `now`. Programs delete what looks like
/// one character with one backspace.
pub fn strokes(sent: &str, now: &str) -> Vec<Stroke> {
    let pairs = sent.graphemes(true).zip(now.graphemes(true));
    let same: usize = pairs.take_while(|(old, new)| old == new).map(|(old, _)| old.len()).sum();
    let backspaces = sent[same..].graphemes(true).map(|_| Stroke::Backspace);
    backspaces.chain(Stroke::of_text(&now[same..])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_differs_is_typed_again() {
        for (sent, now, expected) in [
            ("", "Öl", "Öl"),
            ("Die Abe", "Die Abend ", "nd "),
            ("Die abe", "Die Abend ", "<<<Abend "),
            ("gruss", "grüß ", "<<<üß "),
            ("Abend ", "Abend. ", "<. "),
            ("gleich", "gleich", ""),
            ("ja 👍🏽", "ja", "<<"),
            ("Ba", "Ba\u{308}r", "<är"),
            ("", "a\tb\u{1b}\r\nc", "a b ¶c"),
        ] {
            let written = strokes(sent, now).into_iter().map(|stroke| match stroke {
                Stroke::Backspace => '<',
                Stroke::Enter => '¶',
                Stroke::Letter(letter) => letter,
                other => panic!("{other:?} is no text"),
            });
            assert_eq!(written.collect::<String>(), expected, "{sent} to {now}");
        }
    }
}
