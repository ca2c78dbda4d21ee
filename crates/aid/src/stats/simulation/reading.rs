//! Which bars a simulated typist reads.

use rand_mt::Mt;
use serde::Serialize;
use sha2::{Digest, Sha512};

use crate::stats::words::is_letter;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Reading {
    /// The letters of each word that are typed before the first look.
    pub look_after: usize,
    /// The share of the bars that are read from then on.
    pub notice: f64,
}

impl Reading {
    pub const PERFECT: Self = Self { look_after: 0, notice: 1.0 };
    /// The three by whom prediction is judged.
    pub const TYPISTS: [Self; 3] =
        [Self::PERFECT, Self { look_after: 0, notice: 0.7 }, Self { look_after: 2, notice: 1.0 }];

    /// Chance depends only on the line and the place in it, so the same bars are missed with any
    /// predictor and any settings.
    pub(super) fn reads_bar(self, line: &str, caret: usize) -> bool {
        let letters =
            line[..caret].chars().rev().take(self.look_after).take_while(|&c| is_letter(c));
        letters.count() == self.look_after
            && (self.notice >= 1.0
                || chance(&format!("{} {line}", line[..caret].chars().count())) < self.notice)
    }
}

/// What Python's `random.Random(seed).random()` gives, so that a script can play the same typist.
fn chance(seed: &str) -> f64 {
    let number = [seed.as_bytes(), &Sha512::digest(seed)].concat();
    let word = |bytes: &[u8]| bytes.iter().fold(0, |word, &byte| word << 8 | u32::from(byte));
    let mut twister = Mt::new_with_key(number.rchunks(4).map(word));
    let [high, low] = [5, 6].map(|unused| f64::from(twister.next_u32() >> unused));
    (high * 2f64.powi(26) + low) / 2f64.powi(53)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chance_is_that_of_python() {
        assert_eq!(
            [chance("0 Ja"), chance("12 Mir ist übel.")],
            [0.07732961025699159, 0.7130357772422732]
        );
    }

    #[test]
    fn a_late_looker_counts_the_letters_of_the_open_word() {
        let line = "Zu Öl-Tank";
        let reads =
            line.char_indices().map(|(caret, _)| Reading::TYPISTS[2].reads_bar(line, caret));
        assert_eq!(
            reads.map(|reads| if reads { 'x' } else { '.' }).collect::<String>(),
            "..x..x..xx"
        );
    }
}
