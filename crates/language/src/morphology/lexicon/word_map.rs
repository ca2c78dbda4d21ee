//! A map from words to numbers that keeps a fingerprint of each word instead of its letters.
//!
//! The splitter asks about every start and end of a word, so a miss must be
//! cheap. About one miss in a million is mistaken for a hit.

use crate::store::{Packed, table_of_fields};

const WORDS_PER_BUCKET: usize = 4;
const FINGERPRINT_BITS: u32 = 22;

pub(crate) struct WordMap {
    /// Where each bucket starts, and where the last one ends.
    starts: Packed,
    fingerprints: Packed,
    values: Packed,
}
table_of_fields!(WordMap { starts, fingerprints, values });

/// Part of the file format, so it must not depend on a library's version or on the platform.
pub(crate) fn hash(word: &str) -> u64 {
    let mix = |state: u64, chunk: u64| {
        let product = u128::from(state ^ chunk) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    };
    let (chunks, rest) = word.as_bytes().as_chunks();
    let start = 0x243f_6a88_85a3_08d3;
    let state = chunks.iter().fold(start, |state, &chunk| mix(state, u64::from_le_bytes(chunk)));
    let last = rest.iter().fold(0, |last, &byte| last << 8 | u64::from(byte));
    mix(mix(state, last), word.len() as u64)
}

fn bucket_and_fingerprint(word: &str, buckets: usize) -> (usize, u32) {
    let hash = hash(word);
    ((((hash >> 32) * buckets as u64) >> 32) as usize, hash as u32 & ((1 << FINGERPRINT_BITS) - 1))
}

impl WordMap {
    /// The order of `entries` does not change the bytes.
    pub fn new<'a>(entries: impl ExactSizeIterator<Item = (&'a str, u32)>) -> Self {
        let buckets = entries.len() / WORDS_PER_BUCKET + 1;
        let mut placed: Vec<_> =
            entries.map(|(word, value)| (bucket_and_fingerprint(word, buckets), value)).collect();
        placed.sort_unstable();
        let mut starts = Vec::with_capacity(buckets + 1);
        for (index, &((bucket, _), _)) in placed.iter().enumerate() {
            starts.resize(bucket + 1, index as u32);
        }
        starts.resize(buckets + 1, placed.len() as u32);
        let (fingerprints, values): (Vec<_>, Vec<_>) =
            placed.into_iter().map(|((_, fingerprint), value)| (fingerprint, value)).unzip();
        Self {
            starts: Packed::new(&starts),
            fingerprints: Packed::new(&fingerprints),
            values: Packed::new(&values),
        }
    }

    pub fn get(&self, word: &str) -> Option<u32> {
        let (bucket, wanted) = bucket_and_fingerprint(word, self.starts.len().saturating_sub(1));
        let end = (self.starts.at(bucket + 1) as usize).min(self.values.len());
        (self.starts.at(bucket) as usize..end)
            .find(|&index| self.fingerprints.at(index) == wanted)
            .map(|index| self.values.at(index))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stored_words_are_found_and_others_are_not() {
        for size in [0, 1, 5, 3000] {
            let words: Vec<String> = (0..size).map(|number| format!("wört{number}lich")).collect();
            let map = WordMap::new(words.iter().map(String::as_str).zip(0..size));
            for (word, number) in words.iter().zip(0..) {
                assert_eq!(map.get(word), Some(number));
                assert_eq!(map.get(&word[1..]), None);
            }
            assert_eq!(map.get(""), None);
        }
    }
}
