//! How often this typist overlooks the word that they want.

use serde::{Deserialize, Serialize};

use crate::access::Method;

/// What is assumed of a new typist, by the letters typed: most look only after a few.
/// The last stands for all longer starts.
const AT_FIRST: [f32; 5] = [0.95, 0.95, 0.8, 0.7, 0.7];
/// That assumption counts as so many bars.
const AT_FIRST_BARS: f32 = 3.0;
/// What is left of the counts after each bar: about 200 are remembered, and lately about 10.
const MEMORY: f32 = 0.995;
const SHORT_MEMORY: f32 = 0.9;
/// Anybody can overlook a word.
const LEAST: f32 = 0.01;

/// Of the bars that held the word that the typist went on to write.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Misses {
    bars: f32,
    missed: f32,
    /// The share of the latest ones, which shows at once when the typist tires.
    lately: f32,
}

/// The names are a stored format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attention {
    direct: [Misses; AT_FIRST.len()],
    scan: [Misses; AT_FIRST.len()],
    dwell: [Misses; AT_FIRST.len()],
}

impl Attention {
    /// The chance that the wanted word is overlooked in a bar after so many letters.
    pub fn miss_rate(&self, method: Method, letters: usize) -> f32 {
        let letters = letters.min(AT_FIRST.len() - 1);
        let Misses { bars, missed, lately } = match method {
            Method::Direct => self.direct[letters],
            Method::Scan => self.scan[letters],
            Method::Dwell => self.dwell[letters],
        };
        let usually = (missed + AT_FIRST[letters] * AT_FIRST_BARS) / (bars + AT_FIRST_BARS);
        usually.max(lately).clamp(LEAST, 1.0)
    }

    /// How many letters of a word are typed on average although it is on offer from the start.
    pub fn unread_letters(&self, method: Method) -> f32 {
        (0..3).rfold(0.0, |later, letters| self.miss_rate(method, letters) * (1.0 + later))
    }

    /// Counts a bar that held the wanted word.
    pub(super) fn observe(&mut self, method: Method, letters: usize, was_missed: bool) {
        let by_letters = match method {
            Method::Direct => &mut self.direct,
            Method::Scan => &mut self.scan,
            Method::Dwell => &mut self.dwell,
        };
        let Misses { bars, missed, lately } = &mut by_letters[letters.min(AT_FIRST.len() - 1)];
        // A stored file may hold any numbers.
        *bars = bars.clamp(0.0, 1.0 / (1.0 - MEMORY));
        *missed = missed.clamp(0.0, *bars) * MEMORY + f32::from(was_missed);
        *bars = *bars * MEMORY + 1.0;
        *lately =
            lately.clamp(0.0, 1.0) * SHORT_MEMORY + (1.0 - SHORT_MEMORY) * f32::from(was_missed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rate_follows_the_typist_for_each_method_and_number_of_letters() {
        let mut attention = Attention::default();
        for bar in 0..600 {
            attention.observe(Method::Direct, 0, true);
            attention.observe(Method::Direct, 2, false);
            attention.observe(Method::Direct, 9, bar % 4 == 0);
        }
        let rate = |letters| attention.miss_rate(Method::Direct, letters);
        assert!(rate(0) > 0.99 && (LEAST..0.02).contains(&rate(2)), "{attention:?}");
        assert!((rate(4) - 0.25).abs() < 0.02, "{attention:?}");
        assert_eq!([rate(1), attention.miss_rate(Method::Scan, 2)], [AT_FIRST[1], AT_FIRST[2]]);
    }

    #[test]
    fn a_few_misses_outweigh_a_long_time_without_any() {
        let mut attention = Attention::default();
        (0..1004).for_each(|bar| attention.observe(Method::Dwell, 1, bar >= 1000));
        assert!(attention.miss_rate(Method::Dwell, 1) > 0.3);
    }

    #[test]
    fn any_stored_numbers_give_a_chance() {
        for (bars, missed) in [(-3.0, -2.85), (-3.0, 1.0), (f32::INFINITY, f32::INFINITY)] {
            let mut attention = Attention::default();
            attention.direct[0] = Misses { bars, missed, lately: -1.0 };
            for _ in 0..2 {
                assert!((LEAST..=1.0).contains(&attention.miss_rate(Method::Direct, 0)));
                attention.observe(Method::Direct, 0, true);
            }
        }
    }
}
