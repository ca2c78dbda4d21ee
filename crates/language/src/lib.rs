//! German as a typing aid needs it: text, morphology, the model, its training, and prediction.
//!
//! It knows nothing of slots, profiles or screens.

pub mod corpus;
pub mod file_io;
pub mod model;
pub mod morphology;
pub mod personal;
pub mod predict;
pub mod progress;
pub mod store;
pub mod text;
pub mod train;
