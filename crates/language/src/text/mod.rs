//! Tokens, sentences and German letter case.

mod abbreviations;
mod case;
mod conjunctions;
mod normalize;
mod titles;
mod tokens;

pub use case::{capitalized, fold, starts_upper, uncapitalized};
pub(crate) use case::{is_all_capitals, is_shouted};
pub use conjunctions::links_fragments;
pub(crate) use conjunctions::{is_conjunction, may_link_fragments};
pub use normalize::normalize;
pub(crate) use titles::{DOCTOR, TITLES};
pub use tokens::{Place, Token, TokenKind, ends_in_punctuation, open_word, place_after, tokenize};
pub use tokens::{gap_after, is_word_char};
