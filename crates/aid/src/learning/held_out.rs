//! Sets a part of a text aside, to measure what the rest teaches.

use crate::profile::count_words;

/// With less text, the savings on its held-out part are mostly chance.
pub const LEAST_WORDS: u64 = 1000;
/// A fifth is held out, but no more than can be typed twice in some seconds.
const MOST_HELD_OUT: u64 = 1000;
/// The end of each of so many stretches is held out, so that no single letter decides.
const STRETCHES: u64 = 4;
/// A line may be a whole book, so a longer one than this is cut up.
const LONGEST_PIECE_BYTES: usize = 400;

pub struct Split<'a> {
    pub training: Vec<&'a str>,
    pub held_out: Vec<&'a str>,
}

/// Cuts after a sentence if it can, and else after a word.
fn pieces(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let start = &line[..line.floor_char_boundary(LONGEST_PIECE_BYTES)];
        let cut = start.rfind(". ").map(|at| at + 2).or_else(|| Some(start.rfind(' ')? + 1));
        let piece;
        (piece, line) = line.split_at(cut.filter(|_| start != line).unwrap_or(start.len()));
        (!piece.is_empty()).then_some(piece)
    })
}

impl<'a> Split<'a> {
    /// None if there is too little text.
    pub fn of(lines: &[&'a str]) -> Option<Self> {
        let total: u64 = lines.iter().copied().map(count_words).sum();
        if total < LEAST_WORDS {
            return None;
        }
        let stretch = total.div_ceil(STRETCHES);
        let trained = stretch - (total / 5).min(MOST_HELD_OUT) / STRETCHES;
        let (mut split, mut position) = (Self { training: Vec::new(), held_out: Vec::new() }, 0);
        for piece in lines.iter().flat_map(|line| pieces(line)) {
            let words = count_words(piece);
            let is_held_out = (position + words / 2) % stretch >= trained;
            if is_held_out { &mut split.held_out } else { &mut split.training }.push(piece);
            position += words;
        }
        Some(split).filter(|split| !split.held_out.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_is_either_trained_on_or_held_out() {
        for (sentences, separator, held_out) in
            [(500, "\n", 400), (500, " ", 400), (20_000, "\n", 1000), (20_000, " ", 1000)]
        {
            let text = vec!["Über Öl läuft Ärger."; sentences].join(separator);
            let split = Split::of(&text.lines().collect::<Vec<_>>()).unwrap();
            let words = |part: &[&str]| count_words(&part.join(" "));
            assert_eq!(words(&split.training) + words(&split.held_out), count_words(&text));
            assert!(words(&split.held_out).abs_diff(held_out) < held_out / 3);
        }
        assert!(Split::of(&["Vier Wörter sind wenig."; 249]).is_none());
    }
}
