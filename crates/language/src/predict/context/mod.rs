//! The text before the caret, as the model sees it.

pub mod capitalization;
pub mod history;
