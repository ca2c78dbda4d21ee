//! One view of dense, sparse and listed values by word id, made for skimming.

use std::ops::Range;

use wide::u8x16;

use crate::model::WordId;
use crate::model::numeric::largest;
use crate::store::{Levels, Row, level_of, probability_of};

/// Values for a few ids, in id order.
#[derive(Clone, Default)]
pub struct List {
    ids: Vec<WordId>,
    values: Vec<f32>,
}

impl FromIterator<(WordId, f32)> for List {
    /// Values of one id add up.
    fn from_iter<I: IntoIterator<Item = (WordId, f32)>>(entries: I) -> Self {
        let mut entries: Vec<_> = entries.into_iter().collect();
        // The stable sort is quick on what is mostly in order already.
        entries.sort_by_key(|&(id, _)| id);
        let sum =
            |same: &[(WordId, f32)]| (same[0].0, same.iter().map(|entry| entry.1).sum::<f32>());
        let (ids, values) = entries.chunk_by(|a, b| a.0 == b.0).map(sum).unzip();
        Self { ids, values }
    }
}

#[derive(Clone, Copy)]
pub enum Entries<'a> {
    /// The ids from `start` up to `end`.
    Dense {
        table: &'a Levels,
        start: usize,
        end: usize,
    },
    Sparse(Row<'a>),
    /// A long row, which is skimmed, and its levels by id, which are looked up.
    Indexed(Row<'a>, &'a [u8]),
    Listed {
        ids: &'a [WordId],
        values: &'a [f32],
    },
}

impl<'a> From<&'a Levels> for Entries<'a> {
    fn from(table: &'a Levels) -> Self {
        Self::Dense { table, start: 0, end: table.len() }
    }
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
    pub fn within(self, range: &Range<WordId>) -> Self {
        match self {
            Self::Dense { table, start, end } => {
                let start = (range.start as usize).clamp(start, end);
                Self::Dense { table, start, end: (range.end as usize).clamp(start, end) }
            }
            Self::Sparse(row) => Self::Sparse(row.within(range)),
            Self::Indexed(row, by_id) => Self::Indexed(row.within(range), by_id),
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

    pub fn len(&self) -> usize {
        match self {
            Self::Dense { start, end, .. } => end - start,
            Self::Sparse(row) | Self::Indexed(row, _) => row.levels().len(),
            Self::Listed { ids, .. } => ids.len(),
        }
    }

    /// Of an id that is within the range, if one was set.
    pub fn value(&self, id: WordId) -> f32 {
        match self {
            Self::Dense { table, start, end } if (*start..*end).contains(&(id as usize)) => {
                probability_of(table[id as usize])
            }
            Self::Dense { .. } => 0.0,
            Self::Sparse(row) => row.probability(id),
            Self::Indexed(_, by_id) => by_id.get(id as usize).map_or(0.0, |&at| probability_of(at)),
            Self::Listed { ids, values } => {
                ids.binary_search(&id).map_or(0.0, |position| values[position])
            }
        }
    }

    /// Visits at least every entry above a floor, which each visit may raise.
    pub fn skim(&self, floor: f32, mut visit: impl FnMut(WordId, f32) -> f32) {
        match *self {
            Self::Dense { table, start, end } => {
                let (mut floor, mut next) = (Floor::new(floor), start / BLOCK);
                let peaks = &table.peaks()[..end.div_ceil(BLOCK)];
                while let Some((first_block, hits)) = next_hits(peaks, next, floor.level) {
                    for block in set_bits(hits).map(|bit| first_block + bit) {
                        let ids = (block * BLOCK).max(start)..((block + 1) * BLOCK).min(end);
                        let id_at = |position| (ids.start + position) as WordId;
                        floor.skim(&table[ids.clone()], id_at, &mut visit);
                    }
                    next = first_block + BLOCK;
                }
            }
            Self::Sparse(row) | Self::Indexed(row, _) => {
                Floor::new(floor).skim(row.levels(), |at| row.id(at), &mut visit)
            }
            Self::Listed { ids, values } => {
                let mut floor = floor;
                for (ids, values) in ids.chunks(BLOCK).zip(values.chunks(BLOCK)) {
                    if largest(values) > floor {
                        for (&id, &value) in ids.iter().zip(values) {
                            if value > floor {
                                floor = visit(id, value);
                            }
                        }
                    }
                }
            }
        }
    }
}

/// A rising floor, as the lowest level that may be above it.
struct Floor {
    level: u8,
    probability: f32,
}

impl Floor {
    fn new(probability: f32) -> Self {
        Self { level: level_of(probability.into()).max(1), probability }
    }

    fn skim(
        &mut self,
        levels: &[u8],
        id_at: impl Fn(usize) -> WordId,
        visit: &mut impl FnMut(WordId, f32) -> f32,
    ) {
        let (mut start, mut floor) = (0, self.probability);
        while let Some((block, hits)) = next_hits(levels, start, self.level) {
            for position in set_bits(hits).map(|bit| block + bit) {
                floor = visit(id_at(position), probability_of(levels[position]));
            }
            // A floor that has hardly risen is not worth a logarithm.
            if floor > 1.1 * self.probability {
                *self = Self::new(floor);
            }
            start = block + BLOCK;
        }
    }
}

fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lowest
    })
}

const BLOCK: usize = Levels::BLOCK;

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
    let (blocks, rest) = levels.get(start..).filter(|rest| !rest.is_empty())?.as_chunks::<BLOCK>();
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
