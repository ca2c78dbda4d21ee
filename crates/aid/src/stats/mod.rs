//! Keystroke accounting: of a real typist and a simulated one, its storage, and reports.

pub mod advice;
mod before_after;
pub mod copy_task;
mod counts;
mod dates;
pub mod figures;
mod logged_words;
mod meter;
pub mod paper;
mod period;
mod recorder;
pub mod report;
mod setup;
mod simulation;
mod spread;
mod store;
mod table;
mod tally;
mod teaching;
pub mod timing;
mod transcript;
mod trend;
mod words;

pub use before_after::BeforeAfter;
pub use copy_task::Comparison;
pub use counts::Counts;
pub use dates::{parse_date, wall_clock};
pub use logged_words::LoggedWords;
pub use meter::{Act, MeterInput, Review, Reviewer};
pub use period::Period;
pub use recorder::{Moment, Receipt, Recorder};
pub use setup::{ModelKind, Setup};
pub use simulation::{
    BarChanges, CancelledError, Extras, Progress, Reading, Sampler, Simulation, Study, TrainedOn,
    Typist, read_first_words, read_lines, simulate, study,
};
pub use store::{Entry, Event, History, StatsChange, StatsWriter, WordLog, mark_training};
pub use table::TextTable;
pub use tally::{Tally, rounded};
pub use teaching::{TeachableWord, teaching_table, worth_teaching};
pub use trend::{Trend, TrendStep, y_ticks};
pub use words::{CostlyWord, costliest};
