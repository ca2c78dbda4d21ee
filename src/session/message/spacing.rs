//! German rules for spaces and capitals around the caret.

use crate::text::{self, Place};

/// Whether `mark` ends what stands before it, with no space in between.
pub(super) fn closes(before: &str, mark: char) -> bool {
    let is_open = |quotes: &[char]| before.matches(quotes).count() % 2 == 1;
    match mark {
        '"' => is_open(&['"', '„', '“', '”']),
        '»' | '«' => is_open(&['»', '«']),
        '›' | '‹' => is_open(&['›', '‹']),
        _ => ".,;:!?…)]}“”‘".contains(mark),
    }
}

/// Whether `before` ends in a closing mark, which a space must part from the next word.
pub(super) fn ends_clause(before: &str) -> bool {
    before.char_indices().next_back().is_some_and(|(at, mark)| closes(&before[..at], mark))
}

/// Whether `mark` wants no space on either side.
pub(super) fn joins(mark: char) -> bool {
    matches!(mark, '-' | '\'' | '’' | '/' | '\n')
}

/// Whether a letter after `before` is the first of a sentence. Right after a
/// full stop it is not: that is an address or a file name.
pub(super) fn starts_sentence(before: &str) -> bool {
    !before.ends_with(|c| text::is_word_char(c) || c == '.')
        && text::place_after(before) == Place::Start
}

/// How many bytes of `after` already spell the end of `word`, when the caret stands in it.
pub(super) fn rest_of_word(word: &str, after: &str) -> usize {
    let length = after.find(|c| !text::is_word_char(c)).unwrap_or(after.len());
    if word.ends_with(&after[..length]) { length } else { 0 }
}
