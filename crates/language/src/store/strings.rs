//! Sorted strings, numbered by rank, so that a prefix is a range of numbers.
//!
//! Each string stores only what differs from the one before it. Every eighth
//! is whole, for binary search.

use std::ops::Range;

use bytes::Bytes;

use super::{Archive, ArchiveError, Packed, Table, partition_point};

const BLOCK: usize = 8;
const LONGEST: usize = u8::MAX as usize;

/// Where a string stands in relation to a key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum KeyOrder {
    Before,
    Equal,
    /// It starts with the key and goes on.
    Longer,
    After,
}

/// How many bytes agree, and where the string stands.
fn compare(string: &[u8], key: &[u8]) -> (usize, KeyOrder) {
    let matched = string.iter().zip(key).take_while(|(a, b)| a == b).count();
    let order = match (string.get(matched), key.get(matched)) {
        (None, None) => KeyOrder::Equal,
        (Some(_), None) => KeyOrder::Longer,
        (ours, theirs) if ours < theirs => KeyOrder::Before,
        _ => KeyOrder::After,
    };
    (matched, order)
}

pub struct SortedStrings {
    /// Each entry: bytes shared with the one before, bytes that follow, those bytes.
    entries: Bytes,
    /// Where each block starts, and last the number of strings.
    blocks: Packed,
    /// The start of each block's first string, which settles most steps of a search. Not stored.
    starts: Vec<u64>,
}

impl Table for SortedStrings {
    fn put(&self, archive: &mut Archive, name: &str) {
        self.entries.put(archive, &format!("{name}.entries"));
        self.blocks.put(archive, &format!("{name}.blocks"));
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        let entries = Table::get(archive, &format!("{name}.entries"))?;
        Ok(Self::indexed(entries, Table::get(archive, &format!("{name}.blocks"))?))
    }
}

/// The first eight bytes as a number that sorts as they do.
fn start_of(string: &[u8], padding: u8) -> u64 {
    let mut start = [padding; 8];
    start.iter_mut().zip(string).for_each(|(byte, given)| *byte = *given);
    u64::from_be_bytes(start)
}

impl SortedStrings {
    /// Takes strings in byte order. Those over 255 bytes are cut.
    pub fn new<S: AsRef<str>>(sorted: &[S]) -> Self {
        let (mut entries, mut blocks) = (Vec::new(), Vec::new());
        for block in sorted.chunks(BLOCK) {
            blocks.push(entries.len() as u32);
            let mut previous: &[u8] = &[];
            for string in block {
                let string = string.as_ref();
                let bytes = &string.as_bytes()[..string.floor_char_boundary(LONGEST)];
                let shared = bytes.iter().zip(previous).take_while(|(a, b)| a == b).count();
                entries.extend([shared as u8, (bytes.len() - shared) as u8]);
                entries.extend(&bytes[shared..]);
                previous = bytes;
            }
        }
        blocks.push(sorted.len() as u32);
        Self::indexed(entries.into(), Packed::new(&blocks))
    }

    fn indexed(entries: Bytes, blocks: Packed) -> Self {
        let mut strings = Self { entries, blocks, starts: Vec::new() };
        // A block takes two bytes at least, whatever a damaged table claims.
        let blocks = 0..strings.len().div_ceil(BLOCK).min(strings.entries.len() / 2);
        strings.starts = blocks.map(|block| start_of(strings.first(block), 0)).collect();
        strings
    }

    fn first(&self, block: usize) -> &[u8] {
        Self::entry(self.block(block)).map_or(&[], |(_, first, _)| first)
    }

    pub fn len(&self) -> usize {
        let blocks = self.blocks.len().saturating_sub(1);
        (self.blocks.at(blocks) as usize).min(blocks * BLOCK)
    }

    /// The shared length, the rest, and what follows the entry.
    fn entry(bytes: &[u8]) -> Option<(usize, &[u8], &[u8])> {
        let (&[shared, length], bytes) = bytes.split_first_chunk()?;
        let (rest, following) = bytes.split_at_checked(length.into())?;
        Some((shared.into(), rest, following))
    }

    fn block(&self, block: usize) -> &[u8] {
        self.entries.get(self.blocks.at(block) as usize..).unwrap_or_default()
    }

    /// The string with this number; empty if there is none.
    pub fn at(&self, number: u32) -> String {
        let mut string = Vec::with_capacity(32);
        let mut bytes = self.block(number as usize / BLOCK);
        for _ in (0..=number as usize % BLOCK).filter(|_| self.all().contains(&number)) {
            let Some((shared, rest, following)) = Self::entry(bytes) else { break };
            string.truncate(shared);
            string.extend(rest);
            bytes = following;
        }
        String::from_utf8(string).unwrap_or_default()
    }

    /// The first number in `within` whose string stands at `least` or later, and where it stands.
    fn locate(&self, within: &Range<u32>, key: &[u8], least: KeyOrder) -> (u32, KeyOrder) {
        let (start, end) = (within.start as usize, (within.end as usize).min(self.len()));
        let key_start = start_of(key, if least == KeyOrder::After { u8::MAX } else { 0 });
        let blocks = start / BLOCK + 1..end.div_ceil(BLOCK).min(self.starts.len());
        let next_block = partition_point(blocks, |block| match self.starts[block] {
            same if same == key_start => compare(self.first(block), key).1 < least,
            other => other < key_start,
        });
        let mut bytes = self.block(next_block - 1);
        let (mut matched, mut order) = (0, KeyOrder::Before);
        // Blocks follow each other, so the last round reads the next one's first string.
        for number in (next_block - 1) * BLOCK..end.min(next_block * BLOCK + 1) {
            let Some((shared, rest, following)) = Self::entry(bytes) else { break };
            // A string that shares more with the last than the key does stands where the last did.
            if shared <= matched {
                let (more, found) = compare(rest, &key[shared..]);
                (matched, order) = (shared + more, found);
            }
            if order >= least && number >= start {
                return (number as u32, order);
            }
            bytes = following;
        }
        (end.max(start) as u32, KeyOrder::After)
    }

    pub fn all(&self) -> Range<u32> {
        0..self.len() as u32
    }

    /// The first number in `within` whose string is not less than `string`.
    pub fn first_from(&self, within: &Range<u32>, string: &str) -> u32 {
        self.locate(within, string.as_bytes(), KeyOrder::Equal).0
    }

    /// The first number in `within` past the strings that start with `prefix`.
    pub fn prefix_end(&self, within: &Range<u32>, prefix: &str) -> u32 {
        self.locate(within, prefix.as_bytes(), KeyOrder::After).0
    }

    /// The strings among `within` that start with `prefix`.
    pub fn narrow(&self, within: &Range<u32>, prefix: &str) -> Range<u32> {
        match self.locate(within, prefix.as_bytes(), KeyOrder::Equal) {
            (start, KeyOrder::After) => start..start,
            (start, _) => start..self.prefix_end(&(start..within.end), prefix),
        }
    }

    pub fn find(&self, string: &str) -> Option<u32> {
        let (number, order) = self.locate(&self.all(), string.as_bytes(), KeyOrder::Equal);
        (order == KeyOrder::Equal).then_some(number)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lookups_agree_with_a_plain_sorted_list() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut word = || -> String {
            (0..random.usize(..5)).filter_map(|_| random.choice(['a', 'b', 'ä', 'ö'])).collect()
        };
        for size in [0, 1, 8, 9, 40, 200] {
            let mut words: Vec<String> = (0..size).map(|_| word()).collect();
            words.sort();
            words.dedup();
            let strings = SortedStrings::new(&words);
            assert_eq!(strings.all().map(|number| strings.at(number)).collect::<Vec<_>>(), words);
            for _ in 0..100 {
                let (prefix, longer) = (word(), word());
                let outer = strings.narrow(&strings.all(), &prefix);
                let inner = strings.narrow(&outer, &format!("{prefix}{longer}"));
                for (range, start) in
                    [(outer, prefix.clone()), (inner, format!("{prefix}{longer}"))]
                {
                    let expected: Vec<_> =
                        words.iter().filter(|word| word.starts_with(&start)).collect();
                    assert_eq!(
                        range.map(|number| &words[number as usize]).collect::<Vec<_>>(),
                        expected
                    );
                }
                assert_eq!(
                    strings.find(&prefix),
                    words.binary_search(&prefix).ok().map(|number| number as u32)
                );
            }
        }
    }
}
