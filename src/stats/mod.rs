//! Keystroke accounting: of a real typist and a simulated one, its storage, and reports.

pub(crate) mod copy_task;
mod counts;
pub(crate) mod figures;
#[cfg(feature = "window")]
mod meter;
mod notation;
pub(crate) mod paper;
#[cfg(feature = "window")]
mod recorder;
pub(crate) mod report;
mod setup;
mod simulation;
mod store;
mod tally;
mod trend;
mod words;

pub(crate) use copy_task::Comparison;
pub(crate) use counts::Counts;
pub(crate) use notation::{parse_date, wall_clock};
pub(crate) use setup::Setup;
pub(crate) use simulation::{
    Extras, Progress, Sampler, Simulation, Study, TrainedOn, Typist, read_first_words, read_lines,
    study,
};
pub(crate) use store::{Entry, Event, History, WordLog, mark_training};
pub(crate) use tally::{Tally, rounded};
pub(crate) use trend::{Period, Step, Trend, y_ticks};
pub(crate) use words::{CostlyWord, costliest};
#[cfg(feature = "window")]
pub(crate) use {
    meter::{Act, Input, Review, Reviewer},
    recorder::{Moment, Receipt, Recorder},
    setup::ModelKind,
    simulation::{Cancelled, simulate},
    store::{Change, Keeper},
};
