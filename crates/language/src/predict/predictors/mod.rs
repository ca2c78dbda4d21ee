//! The sources of evidence on the next word, beside the n-grams.

pub mod cache;
pub mod classes;
pub mod ellipsis;
pub mod first_names;
pub mod network;
pub mod personal;
pub mod urgent_words;
