//! The message and its bar: editing, spacing, capitals, undo and slots.

#[cfg(feature = "window")]
mod bar;
#[cfg(feature = "window")]
mod message;
mod slots;
mod suggester;
mod suggestion;
mod typing;

#[cfg(feature = "window")]
pub(crate) use bar::Bar;
#[cfg(feature = "window")]
pub(crate) use message::{Message, Motion};
pub(crate) use suggester::{BarSettings, Suggester};
pub use suggestion::{Kind, Suggestion};
pub use typing::Session;
