//! What else the typed letters may stand for: missing umlauts, and one slip.

use std::ops::Range;

use crate::model::{Vocabulary, WordId};
use crate::predict::Weights;

/// With fewer letters a slip cannot be told from another word.
const FEWEST_LETTERS_FOR_SLIPS: usize = 4;
/// Bounds the work for a run of vowels.
const MOST_UMLAUTS: usize = 3;
/// A wrong letter is one of many, while a doubled, dropped or swapped one is not.
const WRONG_LETTER: f32 = 0.07;

struct Walk<'a> {
    vocabulary: &'a Vocabulary,
    weights: &'a Weights,
    meant: String,
    readings: Vec<(Range<WordId>, f32)>,
}

/// What a path may still change.
#[derive(Clone, Copy)]
struct Leeway {
    weight: f32,
    umlauts: usize,
    slip: bool,
}

fn is_german(letter: char) -> bool {
    letter.is_ascii_lowercase() || "äöüß-".contains(letter)
}

fn umlaut_of(letter: char) -> Option<(char, char)> {
    [('a', 'ä', 'e'), ('o', 'ö', 'e'), ('u', 'ü', 'e'), ('s', 'ß', 's')]
        .into_iter()
        .find_map(|(plain, umlaut, second)| (plain == letter).then_some((umlaut, second)))
}

impl Walk<'_> {
    fn step(&mut self, words: &Range<WordId>, letters: &[char], rest: &[char], leeway: Leeway) {
        let length = self.meant.len();
        self.meant.extend(letters);
        self.walk(&self.vocabulary.narrow(words, &self.meant), rest, leeway);
        self.meant.truncate(length);
    }

    fn walk(&mut self, words: &Range<WordId>, rest: &[char], leeway: Leeway) {
        if words.is_empty() || leeway.weight == 0.0 {
            return;
        }
        let [letter, after @ ..] = rest else {
            return self.readings.push((words.clone(), leeway.weight));
        };
        self.step(words, &[*letter], after, leeway);
        if leeway.umlauts > 0 {
            let changed = |weight| Leeway {
                weight: leeway.weight * weight,
                umlauts: leeway.umlauts - 1,
                slip: false,
            };
            if let Some((umlaut, second)) = umlaut_of(*letter) {
                self.step(words, &[umlaut], after, changed(self.weights.bare_umlaut));
                if after.first() == Some(&second) {
                    self.step(words, &[umlaut], &after[1..], changed(self.weights.spelled_umlaut));
                }
            } else if *letter == 'ß' {
                self.step(words, &['s', 's'], after, changed(self.weights.spelled_umlaut));
            }
        }
        if leeway.slip {
            self.slip(words, *letter, after);
        }
    }

    fn slip(&mut self, words: &Range<WordId>, letter: char, after: &[char]) {
        let slipped = |share| Leeway { weight: self.weights.slip * share, umlauts: 0, slip: false };
        let (plain, wrong) = (slipped(1.0), slipped(WRONG_LETTER));
        if self.meant.ends_with(letter) {
            self.walk(words, after, plain);
        } else if after.is_empty() {
            // Any last letter may have been a wrong or a stray one.
            return self.walk(words, after, wrong);
        } else {
            self.walk(words, after, wrong);
        }
        if let [next, later @ ..] = after {
            self.step(words, &[&[*next, letter], later].concat(), &[], plain);
        }
        let (start, vocabulary) = (self.meant.clone(), self.vocabulary);
        let dropped_before = [&[letter], after].concat();
        for (other, branch) in
            vocabulary.branches(words, &start).filter(|(other, _)| is_german(*other))
        {
            self.meant.push(other);
            self.step(&branch, &dropped_before, &[], plain);
            if other != letter {
                self.step(&branch, after, &[], wrong);
            }
            self.meant.pop();
        }
    }
}

/// The words that `typed` may start, as ranges with the likelihood of the
/// change, likeliest first. `settled` is taken as it stands. Both are in lower case.
pub fn readings(
    vocabulary: &Vocabulary,
    settled: &str,
    typed: &str,
    weights: &Weights,
) -> Vec<(Range<WordId>, f32)> {
    let letters: Vec<char> = typed.chars().collect();
    let mut walk = Walk { vocabulary, weights, meant: String::new(), readings: Vec::new() };
    let slip = letters.len() >= FEWEST_LETTERS_FOR_SLIPS && weights.slip > 0.0;
    let settled: Vec<char> = settled.chars().collect();
    walk.step(
        &vocabulary.words(),
        &settled,
        &letters,
        Leeway { weight: 1.0, umlauts: MOST_UMLAUTS, slip },
    );
    walk.readings.retain(|(_, weight)| *weight < 1.0);
    walk.readings.sort_by(|a, b| b.1.total_cmp(&a.1));
    walk.readings
}

/// Whether one wrong, added, dropped or swapped letter turns one word into the other.
pub fn differ_by_a_slip(a: &str, b: &str) -> bool {
    let [a, b]: [Vec<char>; 2] = [a, b].map(|word| word.chars().collect());
    let same = a.iter().zip(&b).take_while(|(a, b)| a == b).count();
    match (&a[same..], &b[same..]) {
        ([], []) => false,
        ([a1, a2, a @ ..], [b1, b2, b @ ..]) if (a1, a2, a) == (b2, b1, b) => true,
        (a, b) => [(1, 1), (0, 1), (1, 0)]
            .into_iter()
            .any(|(from_a, from_b)| a.get(from_a..).is_some_and(|a| Some(a) == b.get(from_b..))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_is_one_wrong_added_dropped_or_swapped_letter() {
        for (other, is_slip) in [
            ("Tür", false),
            ("Tor", true),
            ("Türr", true),
            ("ür", true),
            ("Trü", true),
            ("rüT", false),
            ("Türen", false),
        ] {
            assert_eq!(differ_by_a_slip("Tür", other), is_slip, "{other}");
        }
    }
}
