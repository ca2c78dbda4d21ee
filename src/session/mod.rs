//! The message and its bar: editing, spacing, capitals, undo and slots.

#[cfg(feature = "window")]
mod bar;
#[cfg(feature = "window")]
pub(crate) mod message;
mod settings;
mod shortcuts;
mod slots;
mod suggester;
mod suggestion;
#[cfg(test)]
mod tests;
mod typing;

#[cfg(feature = "window")]
pub(crate) use bar::Bar;
#[cfg(feature = "window")]
pub(crate) use message::{Message, Motion};
pub(crate) use settings::{BarSettings, OfferAgain};
pub(crate) use shortcuts::Shortcuts;
pub(crate) use suggester::Suggester;
pub use suggestion::{Kind, Suggestion};
pub use typing::Session;
