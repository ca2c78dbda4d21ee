//! German rules for spaces and capitals around the caret.

use language::text::{self, Place};

/// Whether `mark` ends what stands before it, with no space in between.
pub fn closes(before: &str, mark: char) -> bool {
    let is_open = |quotes: &[char]| before.matches(quotes).count() % 2 == 1;
    match mark {
        '"' => is_open(&['"', '„', '“', '”']),
        '»' | '«' => is_open(&['»', '«']),
        '›' | '‹' => is_open(&['›', '‹']),
        _ => ".,;:!?…)]}“”‘".contains(mark),
    }
}

/// Whether `mark` wants no space on either side. In `Bergsteiger und -führer` the space stays.
pub(super) fn joins(before: &str, mark: char) -> bool {
    match mark {
        '-' => !before.split_whitespace().next_back().is_some_and(text::links_fragments),
        _ => matches!(mark, '\'' | '’' | '/' | '@' | '_' | '\n'),
    }
}

/// Whether a letter after `before` is the first of a sentence. Right after a
/// full stop it is not: that is an address or a file name.
pub(super) fn starts_sentence(before: &str) -> bool {
    !before.ends_with(|c| text::is_word_char(c) || c == '.')
        // A link may hold an exclamation mark.
        && !text::open_address(before.trim_end_matches('!')).is_sure
        && text::place_after(before) == Place::Start
}

pub(super) fn is_smiley(text: &str) -> bool {
    let Some(face) = text.strip_prefix([':', ';']) else { return false };
    let mouth = face.strip_prefix(['-', '\'']).unwrap_or(face);
    matches!(mouth, ")" | "(" | "D" | "P" | "p" | "O" | "o" | "/" | "*" | "|")
}

/// Whether `typed` shows the letters before it to be the start of a mail address or a link.
pub(super) fn opens_address(letters: &str, typed: char) -> bool {
    match typed {
        '@' => !letters.contains(char::is_whitespace),
        '.' | ':' => text::is_link_start(letters),
        _ => false,
    }
}

/// How many bytes of `after` already spell the end of `word`.
pub(super) fn spelled_already(word: &str, after: &str) -> usize {
    let length = after.find(|c| !text::is_word_char(c)).unwrap_or(after.len());
    if word.ends_with(&after[..length]) { length } else { 0 }
}
