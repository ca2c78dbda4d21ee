//! Keystroke accounting and simulation.

mod simulate;
mod tally;

pub(crate) use simulate::{Outcome, Typist};
pub(crate) use tally::Tally;
