//! Finds the best words of a weighted sum of tables.

pub mod entries;
pub mod mixture;
