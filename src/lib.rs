//! A German typing aid that predicts words, and compounds part by part.
//!
//! Load a [`Model`] and type with a [`Session`]. Everything else is reached
//! through the `wortflink` program, which [`run`] starts.

mod cli;
mod corpus;
mod model;
mod morphology;
mod predict;
#[cfg(feature = "window")]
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
