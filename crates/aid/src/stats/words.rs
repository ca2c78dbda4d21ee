//! The words of a text, and those that cost most.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;
use serde::Serialize;

pub(super) fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !c.is_numeric()
}

/// The bytes of each run of letters.
pub(super) fn words(line: &str) -> impl Iterator<Item = Range<usize>> {
    let words = line.split(|c| !is_letter(c)).filter(|word| !word.is_empty());
    words.map(move |word| {
        let start = word.as_ptr().addr() - line.as_ptr().addr();
        start..start + word.len()
    })
}

/// How often a word was written, and the keys for all those times.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Cost {
    pub times: u64,
    pub keys: u64,
}

impl Cost {
    pub(super) fn add(&mut self, keys: u64) {
        self.times += 1;
        self.keys = self.keys.saturating_add(keys);
    }

    /// No word can be had for less than one key.
    pub fn avoidable(self) -> u64 {
        self.keys.saturating_sub(self.times)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct CostlyWord {
    pub word: String,
    #[serde(flatten)]
    pub cost: Cost,
}

pub fn costliest(costs: &FxHashMap<String, Cost>, count: usize) -> Vec<CostlyWord> {
    let mut ranked: Vec<_> = costs.iter().filter(|(_, cost)| cost.avoidable() > 0).collect();
    ranked.sort_unstable_by_key(|&(word, cost)| (Reverse(cost.avoidable()), word));
    let first = ranked.into_iter().take(count);
    first.map(|(word, &cost)| CostlyWord { word: word.clone(), cost }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frequent_word_that_takes_one_key_is_not_costly() {
        let costs = [("die", 50, 50), ("Rollator", 2, 11), ("Ohr", 1, 3), ("Arm", 1, 3)];
        let costs = costs.map(|(word, times, keys)| (word.to_owned(), Cost { times, keys }));
        let ranked = costliest(&costs.into_iter().collect(), 9);
        let ranked: Vec<&str> = ranked.iter().map(|costly| costly.word.as_str()).collect();
        assert_eq!(ranked, ["Rollator", "Arm", "Ohr"]);
    }
}
