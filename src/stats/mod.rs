//! Keystroke accounting and simulation.

pub(crate) mod paper;
mod simulate;
mod tally;

pub(crate) use simulate::{Outcome, Typist};
pub(crate) use tally::Tally;
