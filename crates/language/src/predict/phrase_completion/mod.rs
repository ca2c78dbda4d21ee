//! What may follow a candidate, for offering both in one press.

pub mod base;
pub mod lookahead;
pub mod personal;
