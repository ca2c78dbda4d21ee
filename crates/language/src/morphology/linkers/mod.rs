//! Which linkers a noun takes as a modifier.

pub mod filters;
pub mod shares;
