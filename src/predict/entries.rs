//! One view of dense, sparse and listed values by word id, made for skimming.

use std::ops::Range;

use wide::u8x16;

use crate::model::WordId;
use crate::model::numeric::largest;
use crate::store::{Row, level_of, probability_of};

/// Values for a few ids, in id order.
#[derive(Default)]
pub(crate) struct List {
    ids: Vec<WordId>,
    values: Vec<f32>,
}

impl FromIterator<(WordId, f32)> for List {
    /// Values of one id add up.
    fn from_iter<I: IntoIterator<Item = (WordId, f32)>>(entries: I) -> Self {
        let mut entries: Vec<_> = entries.into_iter().collect();
        entries.sort_unstable_by_key(|&(id, _)| id);
        let sum =
            |same: &[(WordId, f32)]| (same[0].0, same.iter().map(|entry| entry.1).sum::<f32>());
        let (ids, values) = entries.chunk_by(|a, b| a.0 == b.0).map(sum).unzip();
        Self { ids, values }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Entries<'a> {
    /// A level for every id from `first` on.
    Dense {
        first: WordId,
        levels: &'a [u8],
    },
    Sparse(Row<'a>),
    Listed {
        ids: &'a [WordId],
        values: &'a [f32],
    },
}

impl<'a> From<Row<'a>> for Entries<'a> {
    fn from(row: Row<'a>) -> Self {
        Self::Sparse(row)
    }
}

impl<'a> From<&'a List> for Entries<'a> {
    fn from(list: &'a List) -> Self {
        Self::Listed { ids: &list.ids, values: &list.values }
    }
}

impl Entries<'_> {
    pub(super) fn within(self, range: &Range<WordId>) -> Self {
        match self {
            Self::Dense { first, levels } => {
                let [start, end] = [range.start, range.end]
                    .map(|id| (id.saturating_sub(first) as usize).min(levels.len()));
                Self::Dense {
                    first: first + start as WordId,
                    levels: &levels[start..end.max(start)],
                }
            }
            Self::Sparse(row) => Self::Sparse(row.within(range)),
            Self::Listed { ids, values } => {
                let [start, end] =
                    [range.start, range.end].map(|bound| ids.partition_point(|&id| id < bound));
                Self::Listed {
                    ids: &ids[start..end.max(start)],
                    values: &values[start..end.max(start)],
                }
            }
        }
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Dense { levels, .. } => levels.len(),
            Self::Sparse(row) => row.levels().len(),
            Self::Listed { ids, .. } => ids.len(),
        }
    }

    pub(super) fn value(&self, id: WordId) -> f32 {
        match self {
            Self::Dense { first, levels } => levels
                .get(id.wrapping_sub(*first) as usize)
                .map_or(0.0, |&level| probability_of(level)),
            Self::Sparse(row) => row.probability(id),
            Self::Listed { ids, values } => {
                ids.binary_search(&id).map_or(0.0, |position| values[position])
            }
        }
    }

    /// Visits at least every entry above a floor, which each visit may raise.
    pub(super) fn skim(&self, mut floor: f32, mut visit: impl FnMut(WordId, f32) -> f32) {
        let levels = match *self {
            Self::Dense { levels, .. } => levels,
            Self::Sparse(row) => row.levels(),
            Self::Listed { ids, values } => {
                for (ids, values) in ids.chunks(BLOCK).zip(values.chunks(BLOCK)) {
                    if largest(values) > floor {
                        for (&id, &value) in ids.iter().zip(values) {
                            if value > floor {
                                floor = visit(id, value);
                            }
                        }
                    }
                }
                return;
            }
        };
        let id_at = |position: usize| match self {
            Self::Dense { first, .. } => first + position as WordId,
            Self::Sparse(row) => row.id(position),
            Self::Listed { ids, .. } => ids[position],
        };
        let (mut lowest, mut lowest_for) = (level_of(floor.into()).max(1), floor);
        let mut start = 0;
        while let Some((block, mut hits)) = next_hits(levels, start, lowest) {
            while hits != 0 {
                let position = block + hits.trailing_zeros() as usize;
                hits &= hits - 1;
                floor = visit(id_at(position), probability_of(levels[position]));
            }
            // A floor that has hardly risen is not worth a logarithm.
            if floor > 1.1 * lowest_for {
                (lowest, lowest_for) = (level_of(floor.into()).max(1), floor);
            }
            start = block + BLOCK;
        }
    }
}

const BLOCK: usize = 64;

/// The first block from `start` on with levels of at least `lowest`, which is not 0, and a bit for each of them.
fn next_hits(levels: &[u8], start: usize, lowest: u8) -> Option<(usize, u64)> {
    let lowest = u8x16::splat(lowest);
    let quarters = |block: &[u8; BLOCK]| -> [u8x16; 4] {
        std::array::from_fn(|quarter| u8x16::from(block.as_chunks().0[quarter]))
    };
    let has_hit = |block: &[u8; BLOCK]| {
        let [a, b, c, d] = quarters(block);
        a.max(b).max(c.max(d)).simd_ge(lowest).any()
    };
    let (blocks, rest) = levels.get(start..)?.as_chunks::<BLOCK>();
    let skipped = blocks.iter().position(has_hit).unwrap_or(blocks.len());
    let block = blocks.get(skipped).copied().unwrap_or_else(|| {
        let mut padded = [0; BLOCK];
        padded[..rest.len()].copy_from_slice(rest);
        padded
    });
    let hits = quarters(&block)
        .iter()
        .rfold(0, |hits, quarter| hits << 16 | u64::from(quarter.simd_ge(lowest).to_bitmask()));
    Some((start + skipped * BLOCK, hits))
}
