//! A sparse matrix of probabilities: numbered rows of sorted ids.

use std::ops::Range;

use bytes::Bytes;

use super::{Packed, level_of, probability_of, table_of_fields};

pub struct Rows {
    /// Where each row starts, and where the last one ends.
    starts: Packed,
    ids: Packed,
    levels: Bytes,
}
table_of_fields!(Rows { starts, ids, levels });

impl Rows {
    /// The row with this number; empty if there is none.
    pub fn row(&self, number: usize) -> Row<'_> {
        let end = (self.starts.at(number.saturating_add(1)) as usize).min(self.levels.len());
        let first = (self.starts.at(number) as usize).min(end);
        Row { ids: &self.ids, first, levels: &self.levels[first..end] }
    }
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    ids: &'a Packed,
    first: usize,
    levels: &'a [u8],
}

impl<'a> Row<'a> {
    pub fn levels(&self) -> &'a [u8] {
        self.levels
    }

    #[inline]
    pub fn id(&self, position: usize) -> u32 {
        self.ids.at(self.first + position)
    }

    fn lower_bound(&self, within: Range<usize>, id: u32) -> usize {
        self.ids.lower_bound(self.first + within.start..self.first + within.end, id) - self.first
    }

    /// The entry's number among those of all rows, and its probability.
    pub fn find(&self, id: u32) -> Option<(usize, f32)> {
        let position = self.lower_bound(0..self.levels.len(), id);
        let level = *self.levels.get(position)?;
        (self.id(position) == id).then(|| (self.first + position, probability_of(level)))
    }

    pub fn probability(&self, id: u32) -> f32 {
        self.find(id).map_or(0.0, |(_, probability)| probability)
    }

    /// The part of the row whose ids lie in `ids`.
    pub fn within(&self, ids: &Range<u32>) -> Self {
        let start = self.lower_bound(0..self.levels.len(), ids.start);
        // Most ranges are narrow and miss the row altogether.
        let is_hit = start < self.levels.len() && self.id(start) < ids.end;
        // Ids are distinct, so a range holds no more entries than it is long.
        let longest = self.levels.len().min(start + ids.len());
        let end = if is_hit { self.lower_bound(start..longest, ids.end) } else { start };
        Row { ids: self.ids, first: self.first + start, levels: &self.levels[start..end] }
    }

    pub fn entries(self) -> impl Iterator<Item = (u32, f32)> + 'a {
        (self.levels.iter().enumerate())
            .map(move |(position, &level)| (self.id(position), probability_of(level)))
    }
}

#[derive(Default)]
pub struct RowsBuilder {
    starts: Vec<u32>,
    ids: Vec<u32>,
    levels: Vec<u8>,
}

impl RowsBuilder {
    /// Adds an entry and returns its number. Entries come sorted by row, then id.
    pub fn push(&mut self, row: usize, id: u32, probability: f64) -> usize {
        debug_assert!(row + 1 >= self.starts.len());
        self.starts.resize(row + 1, self.ids.len() as u32);
        self.ids.push(id);
        self.levels.push(level_of(probability));
        self.ids.len() - 1
    }

    pub fn finish(mut self) -> Rows {
        self.starts.push(self.ids.len() as u32);
        Rows {
            starts: Packed::new(&self.starts),
            ids: Packed::new(&self.ids),
            levels: self.levels.into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_hold_what_was_pushed_and_nothing_else() {
        let mut builder = RowsBuilder::default();
        for (row, id, probability) in [(1, 4, 0.5), (1, 9, 0.25), (1, 12, 0.125), (3, 0, 1.0)] {
            builder.push(row, id, probability);
        }
        let rows = builder.finish();
        let lengths: Vec<usize> = (0..6).map(|row| rows.row(row).levels().len()).collect();
        assert_eq!(lengths, [0, 3, 0, 1, 0, 0]);
        assert_eq!(rows.row(3).find(0), Some((3, 1.0)));
        assert_eq!(rows.row(1).probability(5), 0.0);
        assert_eq!(rows.row(1).within(&(5..12)).entries().collect::<Vec<_>>(), [(9, 0.25)]);
    }
}
