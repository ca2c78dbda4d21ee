//! Keys pressed against keys needed.

use std::iter::Sum;
use std::ops::Add;

/// The three counts behind the keystroke savings rate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Presses that wrote a character or corrected something.
    pub typed: u64,
    /// Slots taken.
    pub selections: u64,
    /// Keys that the same text takes without help: one for each character.
    pub needed: u64,
}

impl Tally {
    /// The savings in percent, by equation 1 of Baroni et al. (2002). Corrections
    /// can make them negative. Without any written text there is no figure.
    pub fn ksr(self) -> Option<f64> {
        ksr((self.typed + self.selections) as f64, self.needed as f64)
    }
}

pub(super) fn ksr(pressed: f64, needed: f64) -> Option<f64> {
    (needed > 0.0).then(|| (1.0 - pressed / needed) * 100.0)
}

/// A figure as JSON and CSV have it.
pub fn rounded(figure: f64) -> f64 {
    // Adding zero turns a rounded -0 into 0.
    (figure * 100.0).round() / 100.0 + 0.0
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            typed: self.typed + other.typed,
            selections: self.selections + other.selections,
            needed: self.needed + other.needed,
        }
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), Add::add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tally(typed: u64, selections: u64, needed: u64) -> Tally {
        Tally { typed, selections, needed }
    }

    #[test]
    fn savings_follow_the_equation() {
        assert_eq!(tally(3, 2, 20).ksr(), Some(75.0));
        assert_eq!(tally(4, 0, 4).ksr(), Some(0.0));
        assert_eq!(tally(6, 0, 4).ksr(), Some(-50.0));
        assert_eq!(tally(0, 0, 0).ksr(), None);
        assert_eq!(tally(2, 0, 0).ksr(), None);
    }

    #[test]
    fn tallies_add_up_field_by_field() {
        let sum: Tally = [tally(1, 2, 3), tally(10, 20, 30)].into_iter().sum();
        assert_eq!(sum, tally(11, 22, 33));
    }
}
