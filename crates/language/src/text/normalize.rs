//! One spelling for text that looks the same.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{feff}')
}

fn plain(c: char) -> char {
    match c {
        '\u{2010}' | '\u{2011}' => '-',
        '’' | 'ʼ' | '´' => '\'',
        other => other,
    }
}

/// The text in NFC, with plain hyphens and apostrophes and without invisible marks.
pub fn normalize(text: &str) -> Cow<'_, str> {
    let is_plain = |c| !is_invisible(c) && plain(c) == c;
    if text.is_ascii() || (text.chars().all(is_plain) && is_nfc(text)) {
        return Cow::Borrowed(text);
    }
    let visible = text.chars().filter(|&c| !is_invisible(c));
    // NFC comes first, as it turns the Greek acute into one of the look-alikes.
    Cow::Owned(visible.nfc().map(plain).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn look_alikes_get_one_spelling() {
        for (text, expected) in [
            ("Ba\u{308}r", "Bär"),
            ("Kran\u{ad}ken\u{ad}haus", "Krankenhaus"),
            ("geht’s", "geht's"),
            ("geht\u{1ffd}s", "geht's"),
            ("E\u{2011}Mail", "E-Mail"),
            ("\u{feff}Größe", "Größe"),
        ] {
            assert_eq!(normalize(text), expected);
        }
    }
}
