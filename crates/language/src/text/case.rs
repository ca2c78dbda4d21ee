//! Letter case. Every mapping here keeps the number of characters, so that
//! offsets counted in characters hold for both spellings.

fn only(mut mapped: impl Iterator<Item = char>, original: char) -> char {
    match (mapped.next(), mapped.next()) {
        (Some(letter), None) => letter,
        _ => original,
    }
}

fn lower(letter: char) -> char {
    only(letter.to_lowercase(), letter)
}

fn upper(letter: char) -> char {
    only(letter.to_uppercase(), letter)
}

fn with_first(word: &str, change: fn(char) -> char) -> String {
    let mut letters = word.chars();
    let mut changed: String = letters.next().map(change).into_iter().collect();
    changed.push_str(letters.as_str());
    changed
}

/// The word in lower case.
pub fn fold(word: &str) -> String {
    if word.is_ascii() {
        return word.to_ascii_lowercase();
    }
    word.chars().map(lower).collect()
}

/// The word with a capital first letter.
pub fn capitalized(word: &str) -> String {
    with_first(word, upper)
}

/// The word with a small first letter.
pub fn uncapitalized(word: &str) -> String {
    with_first(word, lower)
}

pub fn starts_upper(word: &str) -> bool {
    word.chars().next().is_some_and(char::is_uppercase)
}

/// Whether the word has two capitals or more, and no small letter but `ß`.
pub fn is_all_capitals(word: &str) -> bool {
    !word.chars().any(|c| c.is_lowercase() && c != 'ß')
        && word.chars().filter(|c| c.is_uppercase()).count() > 1
}

/// Whether capitals say nothing about the words, as most of them have only those.
pub fn is_shouted(message: &str) -> bool {
    let words = || message.split_whitespace();
    let has_two_capitals = |pair: &[u8]| pair.iter().all(u8::is_ascii_uppercase);
    message.as_bytes().windows(2).any(has_two_capitals) && {
        let loud = words().filter(|word| is_all_capitals(word)).count();
        loud > words().filter(|word| word.contains(char::is_lowercase)).count()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_changes_keep_the_number_of_characters() {
        assert_eq!(fold("ÄRGER GROẞ İzmir"), "ärger groß İzmir");
        assert_eq!(capitalized("übung"), "Übung");
        assert_eq!(capitalized("ßa"), "ßa");
        assert_eq!(uncapitalized("ÖlPreis"), "ölPreis");
        assert_eq!(capitalized(""), "");
    }

    #[test]
    fn sharp_s_counts_as_a_capital_among_capitals() {
        assert!(is_all_capitals("STRAßE"));
        assert!(!is_all_capitals("A"));
        assert!(!is_all_capitals("AfD"));
    }
}
