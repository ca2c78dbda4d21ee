//! Compact immutable tables that are read in place, and the file that holds them.
//!
//! No entry is checked when a table is opened. Every accessor therefore
//! tolerates nonsense: a read past the end gives zero or nothing.

mod archive;
mod keyed_rows;
mod level;
mod levels;
mod packed;
mod rows;
mod strings;

pub use archive::{Archive, ArchiveError};
pub(crate) use keyed_rows::KeyedRows;
pub(crate) use level::{level_of, probability_of};
pub(crate) use levels::Levels;
pub use packed::Packed;
pub(crate) use rows::RowsBuilder;
pub use rows::{Row, Rows};
pub(crate) use strings::SortedStrings;

/// Something that is stored as named sections of an [`Archive`].
pub trait Table: Sized {
    fn put(&self, archive: &mut Archive, name: &str);
    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError>;
}

/// Stores a struct of tables field by field. The field names are part of the file format.
/// A function after `if` checks the struct when it is loaded.
#[macro_export]
macro_rules! table_of_fields {
    ($table:ty { $($field:ident),+ $(,)? } $(if $is_valid:path)?) => {
        impl $crate::store::Table for $table {
            fn put(&self, archive: &mut $crate::store::Archive, name: &str) {
                $($crate::store::Table::put(&self.$field, archive, &format!("{name}.{}", stringify!($field)));)+
            }

            fn get(archive: &$crate::store::Archive, name: &str) -> Result<Self, $crate::store::ArchiveError> {
                let table = Self {
                    $($field: $crate::store::Table::get(archive, &format!("{name}.{}", stringify!($field)))?,)+
                };
                $(if !$is_valid(&table) {
                    return Err($crate::store::ArchiveError::Damaged(format!("the parts of {name} do not fit together")));
                })?
                Ok(table)
            }
        }
    };
}
pub use crate::table_of_fields;

/// The first index in `range` for which `is_before` is false.
#[inline]
pub fn partition_point(
    range: std::ops::Range<usize>,
    mut is_before: impl FnMut(usize) -> bool,
) -> usize {
    let (mut base, mut size) = (range.start, range.len());
    if size == 0 {
        return base;
    }
    // Without a branch, which the processor would guess wrong every other time.
    while size > 1 {
        let middle = base + size / 2;
        base = std::hint::select_unpredictable(is_before(middle), middle, base);
        size -= size / 2;
    }
    base + usize::from(is_before(base))
}
