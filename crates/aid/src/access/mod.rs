//! Scanning, dwell and the tremor filter. Time is always an argument: how long ago the window opened.

mod board;
mod dwell;
mod filter;
mod hold;
pub mod keyboard;
mod scanner;
mod settings;
#[cfg(test)]
mod tests;
mod trial;

pub use settings::*;
pub use {
    board::{Board, Group, Place, Span, Sweep, Target},
    dwell::Dwell,
    filter::{Filter, Verdict},
    hold::SwitchHold,
    scanner::{Highlight, ScanPress, Scanner},
    trial::Trial,
};

fn millis(count: u32) -> std::time::Duration {
    std::time::Duration::from_millis(count.into())
}
