//! The message and its bar: editing, spacing, capitals, undo and slots.

// Only the window corrects and moves the caret.
#[cfg_attr(not(feature = "window"), allow(dead_code))]
mod message;
mod slots;
mod suggester;
mod suggestion;
mod typing;

pub(crate) use message::Message;
#[cfg(feature = "window")]
pub(crate) use message::Motion;
pub(crate) use suggester::{BarSettings, Suggester};
pub use suggestion::{Kind, Suggestion};
pub use typing::Session;
