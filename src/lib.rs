//! A German typing aid that predicts words, and compounds part by part.
//!
//! Load a [`Model`] and type with a [`Session`]. Everything else is reached
//! through the `wortflink` program, which [`run`] starts.

#![warn(missing_docs)]

mod cli;
mod library;
#[cfg(feature = "window")]
mod platform;
#[cfg(feature = "window")]
mod ui;

pub use aid::session::{Kind, Suggestion};
pub use cli::run;
pub use library::{Model, ModelError, Session};
