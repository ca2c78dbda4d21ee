//! The whole typing aid, without a screen. [`Aid`] holds it; `app/key_press.rs` shows how it works.
//!
//! It takes [`input`], keeps the message and its bar in [`session`], and offers [`tiles`] to draw.
//! A user's files are the [`profile`], and the texts that it shows come from [`locale`]. Speech and
//! typing into other programs go through [`Ports`], and the time is an argument.

pub mod access;
pub mod action;
mod app;
pub mod assessment;
mod editor;
pub mod floating;
pub mod function_keys;
pub mod guide;
pub mod input;
pub mod learning;
pub mod locale;
pub mod notice;
pub mod number_setting;
pub mod phrase_library;
pub mod phrases;
mod prediction;
pub mod pretend;
pub mod profile;
pub mod profile_manager;
pub mod protocol;
pub mod scan_simulation;
pub mod session;
pub mod sound;
pub mod speech;
pub mod stats;
pub mod task;
pub mod tiles;
pub mod wording;

pub use app::{Aid, DroppedAs, Effect, Launch, Ports, Typing};
