//! Whole answers about one word: its tree, its affixes and its forms.

pub mod affixes;
pub mod tree;
pub mod user_text;
pub mod word;
