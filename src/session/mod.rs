//! The message and its bar: editing, spacing, capitals, undo and slots.

mod suggestion;

pub use suggestion::{Kind, Suggestion};
