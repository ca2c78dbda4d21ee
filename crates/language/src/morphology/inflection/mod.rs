//! The lemma, gender, number and case of a noun form.

pub mod cascade;
pub mod endings;
pub mod left_context;
pub mod paradigms;
