//! The message and its bar: editing, spacing, capitals, undo and slots.

mod bar;
pub mod message;
mod settings;
mod shortcuts;
mod slots;
mod suggester;
mod suggestion;
#[cfg(test)]
mod tests;
mod typing;

pub use bar::Bar;
pub use message::{Message, Motion};
pub use settings::{BarSettings, OfferAgain};
pub use shortcuts::Shortcuts;
pub use suggester::Suggester;
pub use suggestion::{Kind, Suggestion};
pub use typing::Session;
