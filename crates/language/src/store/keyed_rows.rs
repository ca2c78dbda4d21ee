//! Rows for a few of many ids, without an empty row for each of the others.

use super::{Packed, Row, Rows, RowsBuilder, table_of_fields};

pub struct KeyedRows {
    keys: Packed,
    rows: Rows,
}
table_of_fields!(KeyedRows { keys, rows });

impl KeyedRows {
    /// Takes `(key, id, probability)`, sorted by key and then id.
    pub fn new(entries: &[(u32, u32, f64)]) -> Self {
        let (mut keys, mut rows) = (Vec::new(), RowsBuilder::default());
        for &(key, id, probability) in entries {
            if keys.last() != Some(&key) {
                keys.push(key);
            }
            rows.push(keys.len() - 1, id, probability);
        }
        Self { keys: Packed::new(&keys), rows: rows.finish() }
    }

    /// Empty for an unknown key, and for none.
    pub fn row(&self, key: Option<u32>) -> Row<'_> {
        self.rows.row(key.and_then(|key| self.keys.position(key)).unwrap_or(usize::MAX))
    }
}
