//! A German typing aid that predicts words, and compounds part by part.
//!
//! Load a [`Model`] and type with a [`Session`]. Everything else is reached
//! through the `wortflink` program, which [`run`] starts.

mod access;
mod cli;
mod corpus;
mod model;
mod morphology;
mod personal;
#[cfg(feature = "window")]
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
