//! Keystroke accounting and simulation.

pub(crate) mod paper;
mod simulation;
mod tally;
mod words;

#[cfg(feature = "window")]
pub(crate) use simulation::{Cancelled, simulate};
pub(crate) use simulation::{
    Extras, Progress, Simulation, Study, TrainedOn, Typist, first_words, read_lines, study,
};
pub(crate) use tally::{Tally, rounded};
pub(crate) use words::{CostlyWord, costliest};
