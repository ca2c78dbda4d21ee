//! Scanning, dwell and the tremor filter. Time is always an argument: how long ago the window opened.

#[cfg(feature = "window")]
mod board;
#[cfg(feature = "window")]
mod dwell;
#[cfg(feature = "window")]
mod filter;
#[cfg(feature = "window")]
pub(crate) mod keyboard;
#[cfg(feature = "window")]
mod scanner;
mod settings;
#[cfg(all(test, feature = "window"))]
mod tests;

pub(crate) use settings::*;
#[cfg(feature = "window")]
pub(crate) use {
    board::{Board, Group, Place, Span, Sweep, Target},
    dwell::Dwell,
    filter::{Filter, Verdict},
    scanner::{Highlight, Scanner},
};

#[cfg(feature = "window")]
fn millis(count: u32) -> std::time::Duration {
    std::time::Duration::from_millis(count.into())
}
