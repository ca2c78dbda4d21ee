//! Which lines of a source an earlier one has taught already, as in a newer export of a chat.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

/// People repeat short lines such as greetings, and each of them should count. A passage of this
/// many bytes or lines is a copy.
const PASSAGE_BYTES: usize = 80;
const PASSAGE_LINES: usize = 3;

/// The passages of the texts so far.
#[derive(Default)]
pub(super) struct Overlap(FxHashSet<u64>);

/// How many of the lines it takes to make a passage.
fn passage_length<'a>(lines: impl Iterator<Item = &'a &'a str>) -> Option<usize> {
    let mut bytes = 0;
    let is_enough = |&(count, line): &(usize, &&str)| {
        bytes += line.len();
        bytes >= PASSAGE_BYTES || count == PASSAGE_LINES
    };
    (1..).zip(lines).find(is_enough).map(|(count, _)| count)
}

impl Overlap {
    /// The lines of `text` that are in no passage of an earlier text.
    pub fn fresh_lines<'a>(&mut self, text: &'a str) -> Vec<&'a str> {
        let lines: Vec<&str> = text.lines().collect();
        let hashes: Vec<u64> = lines.iter().map(|line| FxBuildHasher.hash_one(line)).collect();
        let (mut is_copy, mut passages) = (vec![false; lines.len()], Vec::new());
        for at in 0..lines.len() {
            let onward = passage_length(lines[at..].iter()).map(|length| at..at + length);
            let backward = passage_length(lines[..=at].iter().rev());
            for span in onward.into_iter().chain(backward.map(|length| at + 1 - length..at + 1)) {
                let passage = FxBuildHasher.hash_one(&hashes[span.clone()]);
                if self.0.contains(&passage) {
                    is_copy[span].fill(true);
                }
                passages.push(passage);
            }
        }
        self.0.extend(passages);
        lines.into_iter().zip(is_copy).filter_map(|(line, copy)| (!copy).then_some(line)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copied_passages_count_once_and_habits_every_time() {
        let long = "Ein langer Absatz. ".repeat(5);
        for (earlier, later, fresh) in [
            ("a\nb\nc\nd", "a\nb\nc\nd\ne\na", "e a"),
            ("a\nb\nc\nd", "b\nc\nd\ne", "e"),
            ("Hallo\nx\nGruß\nAnna", "Hallo\ny\nGruß\nAnna", "Hallo y Gruß Anna"),
            ("x", "a\nb\nc\na\nb\nc", "a b c a b c"),
            (&format!("a\n{long}\nb"), &format!("a\n{long}\nb\nc"), "c"),
        ] {
            let mut overlap = Overlap::default();
            overlap.fresh_lines(earlier);
            assert_eq!(overlap.fresh_lines(later).join(" "), fresh, "{later}");
        }
    }
}
