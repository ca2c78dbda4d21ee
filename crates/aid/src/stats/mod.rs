//! Keystroke accounting: of a real typist and a simulated one, its storage, and reports.

pub mod copy_task;
mod counts;
mod dates;
pub mod figures;
mod meter;
pub mod paper;
mod period;
mod recorder;
pub mod report;
mod setup;
mod simulation;
mod store;
mod tally;
mod trend;
mod words;

pub use copy_task::Comparison;
pub use counts::Counts;
pub use dates::{parse_date, wall_clock};
pub use meter::{Act, MeterInput, Review, Reviewer};
pub use period::Period;
pub use recorder::{Moment, Receipt, Recorder};
pub use setup::{ModelKind, Setup};
pub use simulation::{
    BarChanges, CancelledError, Extras, Progress, Reading, Sampler, Simulation, Study, TrainedOn,
    Typist, read_first_words, read_lines, simulate, study,
};
pub use store::{Entry, Event, History, StatsChange, StatsWriter, WordLog, mark_training};
pub use tally::{Tally, rounded};
pub use trend::{Trend, TrendStep, y_ticks};
pub use words::{CostlyWord, costliest};
