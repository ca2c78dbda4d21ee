//! Tokens, sentences and German letter case.

mod abbreviations;
mod addresses;
mod case;
mod compounds;
mod conjunctions;
mod normalize;
mod titles;
mod tokens;

pub use addresses::{OpenAddress, is_address, is_link_start, open_address};
pub(crate) use addresses::{address_starts_with, is_phone_number};
pub use case::{capitalized, fold, starts_upper, uncapitalized};
pub(crate) use case::{is_all_capitals, is_shouted};
pub use compounds::is_head_length;
pub use conjunctions::links_fragments;
pub(crate) use conjunctions::{is_conjunction, may_link_fragments};
pub use normalize::normalize;
pub(crate) use titles::{DOCTOR, TITLES};
pub use tokens::{
    Place, Token, TokenKind, ends_in_punctuation, first_word, gap_after, is_word_char, open_word,
    place_after, rest_of_word, sentence_start, tokenize,
};
