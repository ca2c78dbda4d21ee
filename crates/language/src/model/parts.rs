//! How likely each word is as a part of a compound, without context.

use super::Vocabulary;
use crate::store::{Archive, ArchiveError, Row, Rows, Table};

/// A distribution over nouns and parts of compounds, without context. The
/// order is part of the file format.
#[derive(Clone, Copy)]
pub enum Part {
    /// `P(w)`: as a noun, modifier or head, by tokens.
    Noun,
    /// `P_ismod(w)`: by the distinct compounds that it opens.
    Modifier,
    /// `P_ishead(w)`: by the distinct compounds that it ends.
    Head,
    /// The forms that nouns would take as modifiers, seen or not.
    PossibleModifier,
    /// Prefixes of verbs and adjectives, by the distinct words that they open.
    Prefix,
    /// What follows such a prefix, by distinct words.
    PrefixedHead,
    /// The heads of compound adjectives, by distinct words.
    AdjectiveHead,
}

const PARTS: usize = Part::AdjectiveHead as usize + 1;

pub struct Parts {
    /// One for each [`Part`].
    rows: Rows,
    /// Their levels by id, as a search looks up too many ids to bisect for each. Not stored.
    by_id: [Vec<u8>; PARTS],
}

impl Parts {
    pub fn new(rows: Rows) -> Self {
        Self { by_id: std::array::from_fn(|part| spread(rows.row(part))), rows }
    }

    pub fn row(&self, part: Part) -> Row<'_> {
        self.rows.row(part as usize)
    }

    pub(crate) fn by_id(&self, part: Part) -> &[u8] {
        &self.by_id[part as usize]
    }
}

fn spread(row: Row) -> Vec<u8> {
    let end = row.levels().len().checked_sub(1).map_or(0, |last| row.id(last) as usize);
    // A damaged table may claim any id.
    let mut levels = vec![0; end.min(Vocabulary::MOST_IDS) + 1];
    for (position, &level) in row.levels().iter().enumerate() {
        if let Some(place) = levels.get_mut(row.id(position) as usize) {
            *place = level;
        }
    }
    levels
}

impl Table for Parts {
    fn put(&self, archive: &mut Archive, name: &str) {
        self.rows.put(archive, name);
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        Rows::get(archive, name).map(Self::new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::{RowsBuilder, level_of};

    #[test]
    fn the_levels_by_id_follow_the_rows_and_stay_small_when_those_are_damaged() {
        let mut rows = RowsBuilder::default();
        for (part, id, probability) in
            [(Part::Noun, 3, 0.5), (Part::Noun, 70, 0.25), (Part::Head, u32::MAX, 1.0)]
        {
            rows.push(part as usize, id, probability);
        }
        let parts = Parts::new(rows.finish());
        let mut expected = [0; 71];
        (expected[3], expected[70]) = (level_of(0.5), level_of(0.25));
        assert_eq!(parts.by_id(Part::Noun), expected);
        assert_eq!(parts.by_id(Part::Head).len(), 1 << 20);
    }
}
