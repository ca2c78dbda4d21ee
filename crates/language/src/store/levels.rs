//! A level for every id, with the peak of each block, by which a search skips most of them.

use std::ops::{Deref, Range};

use bytes::Bytes;

use super::{Archive, ArchiveError, Table};

pub struct Levels {
    levels: Bytes,
    /// Not stored.
    peaks: Vec<u8>,
}

fn peak(levels: &[u8]) -> u8 {
    levels.iter().fold(0, |peak, &level| peak.max(level))
}

impl Levels {
    pub const BLOCK: usize = 64;

    fn new(levels: Bytes) -> Self {
        Self { peaks: levels.chunks(Self::BLOCK).map(peak).collect(), levels }
    }

    pub fn peaks(&self) -> &[u8] {
        &self.peaks
    }

    /// The highest level of these ids; 0 if they reach past the end.
    pub fn highest(&self, ids: Range<usize>) -> u8 {
        let of = |levels: &[u8], range: Range<usize>| levels.get(range).map_or(0, peak);
        let whole = ids.start.div_ceil(Self::BLOCK)..ids.end / Self::BLOCK;
        if whole.is_empty() || ids.end > self.len() {
            return of(self, ids);
        }
        let before = of(self, ids.start..whole.start * Self::BLOCK);
        let after = of(self, whole.end * Self::BLOCK..ids.end);
        of(&self.peaks, whole).max(before).max(after)
    }
}

impl Deref for Levels {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.levels
    }
}

impl FromIterator<u8> for Levels {
    fn from_iter<I: IntoIterator<Item = u8>>(levels: I) -> Self {
        Self::new(levels.into_iter().collect())
    }
}

impl Table for Levels {
    fn put(&self, archive: &mut Archive, name: &str) {
        self.levels.put(archive, name);
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        <Bytes as Table>::get(archive, name).map(Self::new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_peaks_give_the_highest_level_of_any_range() {
        let mut random = fastrand::Rng::with_seed(1);
        let levels: Levels = (0..700).map(|_| (random.f32().powi(40) * 255.0) as u8).collect();
        for _ in 0..500 {
            let ids = random.usize(..720)..random.usize(..720);
            let expected = levels.get(ids.clone()).and_then(|levels| levels.iter().max());
            assert_eq!(levels.highest(ids.clone()), expected.copied().unwrap_or(0), "{ids:?}");
        }
    }
}
