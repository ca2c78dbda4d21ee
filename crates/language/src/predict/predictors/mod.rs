//! The sources of evidence on the next word, beside the n-grams.

pub mod cache;
pub mod ellipsis;
pub mod network;
pub mod personal;
