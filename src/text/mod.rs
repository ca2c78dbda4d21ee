//! Tokens, sentences and German letter case.

mod abbreviations;
mod case;
mod conjunctions;
mod normalize;
mod titles;
mod tokens;

pub(crate) use case::{
    capitalized, fold, is_all_capitals, is_shouted, starts_upper, uncapitalized,
};
pub(crate) use conjunctions::{is_conjunction, links_fragments, may_link_fragments};
pub(crate) use normalize::normalize;
pub(crate) use titles::{DOCTOR, TITLES};
pub(crate) use tokens::{
    Place, Token, TokenKind, ends_in_punctuation, open_word, place_after, tokenize,
};
#[cfg(feature = "window")]
pub(crate) use tokens::{gap_after, is_word_char};
