//! The text that is to be typed.

use std::path::PathBuf;

use language::corpus::{CorpusError, Lines, ReadError, TextFile, find_files, read_each};
use unicode_normalization::UnicodeNormalization;

use crate::stats::words::words;

/// All of it is held in memory, and typing this much would take days.
const TEXT_MIB: u64 = 256;

/// With the bad files in folders, which are skipped as in training.
type Read<T> = Result<(T, Vec<CorpusError>), CorpusError>;

/// What may still be read, of all files together.
struct Room {
    words: u64,
    bytes: u64,
}

fn messages_in(
    file: &TextFile,
    room: &mut Room,
    left_out: &mut Vec<CorpusError>,
) -> Result<Vec<String>, CorpusError> {
    let refuse = |cause| CorpusError::new(&file.path, cause);
    let (mut lines, mut messages) = (Lines::open(&file.path)?, Vec::new());
    let (mut count, mut bytes) = (0, 0);
    for line in &mut lines {
        // As it is typed: an umlaut is one key, and a soft hyphen none.
        let line: String = line?.chars().filter(|&c| c != '\u{ad}').nfc().collect();
        if line.trim().is_empty() {
            continue;
        }
        count += words(&line).count() as u64;
        bytes += (line.len() + size_of::<String>()) as u64;
        if bytes > room.bytes {
            return Err(refuse(ReadError::TooLarge { mebibytes: TEXT_MIB }));
        }
        messages.push(line.trim().to_owned());
        if count >= room.words {
            break;
        }
    }
    left_out.extend(lines.left_out);
    if messages.is_empty() {
        return Err(refuse(ReadError::Empty));
    }
    *room = Room { words: room.words.saturating_sub(count), bytes: room.bytes - bytes };
    Ok(messages)
}

fn read(paths: &[PathBuf], mut room: Room) -> Read<Vec<Vec<String>>> {
    let (mut left_out, mut is_full) = (Vec::new(), false);
    let (texts, mut skipped) = read_each(&find_files(paths)?, |file| {
        // A file past the last word is only looked into, so that a bad one is still named.
        let messages = messages_in(file, &mut room, &mut left_out).map(|mut messages| {
            if std::mem::replace(&mut is_full, room.words == 0) {
                messages.clear();
            }
            messages
        });
        Ok::<_, CorpusError>(messages)
    })?;
    skipped.append(&mut left_out);
    Ok((texts, skipped))
}

/// The lines of each file that are not empty.
pub fn read_lines(paths: &[PathBuf]) -> Read<Vec<Vec<String>>> {
    read(paths, Room { words: u64::MAX, bytes: TEXT_MIB << 20 })
}

/// The lines of all files, up to the one that reaches so many words.
pub fn read_first_words(paths: &[PathBuf], words: u64) -> Read<Vec<String>> {
    let (texts, skipped) = read(paths, Room { words, bytes: TEXT_MIB << 20 })?;
    Ok((texts.into_iter().flatten().collect(), skipped))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reading_ends_with_the_line_that_reaches_the_words_and_fails_past_the_bytes() {
        let folder = tempfile::tempdir().unwrap();
        let paths = ["a.txt", "b.txt"].map(|name| folder.path().join(name));
        std::fs::write(&paths[0], "Eins zwei.\n\nDrei, vier.\n").unwrap();
        std::fs::write(&paths[1], "Fu\u{308}nf\u{ad}zig.\nSechs.\n").unwrap();
        assert_eq!(read_lines(&paths).unwrap().0[1][0], "Fünfzig.");
        let lines = |words| read_first_words(&paths, words).unwrap().0.len();
        assert_eq!([0, 2, 3, 4, 5, 9].map(lines), [1, 1, 2, 2, 3, 4]);
        let error = read(&paths, Room { words: 9, bytes: 100 }).unwrap_err();
        assert!(matches!(error.cause, ReadError::TooLarge { .. }) && error.path == paths[1]);
    }
}
