//! The personal dictionary of Android's keyboard: a shortcut, a word and a language to a line.

use crate::corpus::formats::contains;

pub(in crate::corpus::formats) fn is_dictionary(start: &[u8]) -> bool {
    contains(&start[..start.len().min(256)], b"# Gboard Dictionary")
}

fn is_language(cell: &str) -> bool {
    matches!(cell.as_bytes(), [b'a'..=b'z', b'a'..=b'z', b'-' | b'_', b'A'..=b'Z', b'A'..=b'Z'])
}

pub(in crate::corpus::formats) fn read(dictionary: &str) -> Vec<String> {
    let entries = dictionary.lines().filter(|line| !line.starts_with('#'));
    let words = entries.filter_map(|line| {
        let mut cells = line.split('\t').map(str::trim);
        let (first, second) = (cells.next()?, cells.next()?);
        // An editor may have trimmed the tab of an empty shortcut.
        Some(if is_language(second) { first } else { second })
    });
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}
