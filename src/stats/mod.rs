//! Keystroke accounting and simulation.

mod tally;

pub(crate) use tally::Tally;
