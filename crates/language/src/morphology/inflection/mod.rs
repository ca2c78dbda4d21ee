//! The lemma, gender, number and case of a noun form.

pub mod cascade;
pub mod clues;
pub mod endings;
pub mod guesser;
pub mod left_context;
pub mod paradigms;
pub mod ranker;
