//! Work that is kept off the window's thread. Nothing here blocks its caller.

mod models;
mod predictor;
mod task;

pub(super) use models::{Models, Source};
pub(super) use predictor::Predictor;
pub(super) use task::{Answers, Died, Task};
