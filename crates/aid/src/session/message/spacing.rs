//! German rules for spaces and capitals around the caret.

use language::text::{self, Place};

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

/// Whether `mark` wants no space on either side. In `Bergsteiger und -führer` the space stays.
pub(super) fn joins(before: &str, mark: char) -> bool {
    match mark {
        '-' => !before.split_whitespace().next_back().is_some_and(text::links_fragments),
        _ => matches!(mark, '\'' | '’' | '/' | '\n'),
    }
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
