//! A German typing aid that predicts words, and compounds part by part.
//!
//! Load a [`Model`] and type with a [`Session`]. Everything else is reached
//! through the `wortflink` program, which [`run`] starts.

// The fuzzers reach only the reading half of some parts of the window.
#![cfg_attr(fuzzing, allow(dead_code, unused_imports))]

mod access;
mod cli;
mod corpus;
#[cfg(any(fuzzing, all(test, feature = "window")))]
pub mod fuzzing;
mod model;
mod morphology;
mod personal;
#[cfg(any(feature = "window", fuzzing))]
mod phrases;
#[cfg(feature = "window")]
mod platform;
mod predict;
mod profile;
mod session;
mod stats;
mod store;
mod text;
mod train;
#[cfg(feature = "window")]
mod ui;

pub use cli::run;
pub use model::{Model, ModelError};
pub use session::{Kind, Session, Suggestion};
