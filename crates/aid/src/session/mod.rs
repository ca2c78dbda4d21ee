//! The message and its bar: editing, spacing, capitals, undo and slots.

mod attention;
mod bar;
mod gains;
pub mod message;
mod passed_bars;
mod placement;
mod settings;
mod shortcuts;
mod slots;
mod suggester;
mod suggestion;
#[cfg(test)]
mod tests;
mod typing;

pub use attention::Attention;
pub use bar::Bar;
pub use gains::Gains;
pub use message::{Message, Motion};
pub use settings::{BarSettings, OfferAgain};
pub use shortcuts::Shortcuts;
pub use suggester::Suggester;
pub use suggestion::{Kind, Suggestion};
pub use typing::Session;
