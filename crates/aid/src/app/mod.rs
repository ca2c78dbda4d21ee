//! The aid as a whole. `key_press.rs` shows the way of a key press, and `update.rs` a frame.

mod clinician;
mod conversation;
mod effect;
mod entries;
mod floating;
mod key_press;
mod other_program;
mod settings;
mod state;
#[cfg(test)]
mod tests;
mod typing;
mod update;

pub use self::effect::Effect;
pub use self::state::{Aid, Launch, Ports};
pub use self::typing::Typing;
pub use self::update::DroppedAs;
