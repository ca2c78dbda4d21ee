//! The command line.

mod analyze;
mod baroni;
mod describe;
mod eval;
mod expand;
mod fit;
mod fit_splits;
mod forget;
mod learn;
mod options;
mod panics;
mod report;
mod sample;
mod say;
#[cfg(feature = "window")]
mod say_aloud;
mod scan;
mod serve;
mod stats;
mod train;
mod values;
mod wildcards;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Why a command failed, in words for its user.
type Failure = Box<dyn std::error::Error + Send + Sync>;

/// A German typing aid that predicts words, and compounds part by part.
///
/// Without a command it opens the window.
#[derive(Parser)]
#[command(name = "wortflink", version)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    /// Use this model instead of the built-in one
    #[arg(long, value_name = "FILE", global = true)]
    model: Option<PathBuf>,
    /// The profile's folder, instead of the one that was open last
    #[arg(long, value_name = "DIR")]
    profile: Option<PathBuf>,
    /// Start the window with this access method, which the profile then keeps
    #[arg(long, value_name = "METHOD")]
    access: Option<values::Method>,
}

#[derive(Subcommand)]
enum Command {
    /// Predict for another program, one JSON object a line
    Serve(serve::Args),
    /// Add personal text to a profile
    Learn(learn::Args),
    /// Have a profile no longer offer some words
    Forget(forget::Args),
    /// Speak a text as the window would
    Say(say::Args),
    /// Build a model from files and folders of text
    Train(Box<train::Args>),
    /// Measure the keystroke savings of a simulated typist
    Eval(eval::Args),
    /// Show the figures of a profile's use of the window
    Stats(stats::Args),
    /// Write a profile's statistics as HTML, CSV, JSON or a LAM log
    Report(report::Args),
    /// Count the scan steps and switch presses of a simulated typist
    Scan(scan::Args),
    /// Show the parts, gender and forms of words
    Analyze(analyze::Args),
    /// Complete elliptical compounds in the lines on standard input
    Expand(expand::Args),
    /// Repeat the experiments of Baroni, Matiasek and Trost (2002) on a corpus
    Baroni(baroni::Args),
    /// For developers: search for better prediction weights
    #[command(hide = true)]
    Fit(fit::Args),
    /// For developers: fit the weights of the compound splitter
    #[command(hide = true)]
    FitSplits(fit_splits::Args),
    /// For packagers: write the manual pages and shell completions
    #[command(hide = true)]
    Describe(describe::Args),
    /// For developers: sample the built-in model's texts, so that eval recognises them
    #[command(hide = true)]
    Sample(sample::Args),
}

/// Writes to standard error, which may be closed.
fn warn(message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "wortflink: {message}");
}

#[cfg(feature = "window")]
fn open_window(Arguments { model, profile, access, .. }: Arguments) -> Result<(), Failure> {
    Ok(crate::ui::run(model, profile, access.map(Into::into))?)
}

#[cfg(not(feature = "window"))]
fn open_window(_: Arguments) -> Result<(), Failure> {
    Err("this build has no window. Name a command (see --help), or build with the default features.".into())
}

fn dispatch(mut arguments: Arguments) -> Result<(), Failure> {
    let Some(command) = arguments.command.take() else { return open_window(arguments) };
    let model = || options::open_model(arguments.model.as_deref());
    match command {
        Command::Serve(args) => {
            serve::run(args, arguments.model.as_deref(), arguments.profile.as_deref())
        }
        Command::Learn(args) => learn::run(args),
        Command::Forget(args) => forget::run(args),
        Command::Say(args) => {
            say::run(args, arguments.model.as_deref(), arguments.profile.as_deref())
        }
        Command::Train(args) => train::run(*args),
        Command::Eval(args) => {
            eval::run(args, arguments.model.as_deref(), arguments.profile.as_deref())
        }
        Command::Stats(args) => stats::run(args),
        Command::Report(args) => report::run(args),
        Command::Scan(args) => scan::run(args, model()?),
        Command::Analyze(args) => analyze::run(args, &model()?),
        Command::Expand(args) => expand::run(args, &model()?),
        Command::Baroni(args) => baroni::run(args),
        Command::Fit(args) => fit::run(args, &model()?),
        Command::Describe(args) => describe::run(args),
        Command::FitSplits(args) => fit_splits::run(args, &model()?),
        Command::Sample(args) => sample::run(args, &model()?),
    }
}

/// Runs the `wortflink` program on the process's arguments.
pub fn run() -> ExitCode {
    #[cfg(all(windows, feature = "window"))]
    crate::platform::console::join_terminal();
    panics::keep_words_out();
    match dispatch(Arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader has what it wanted, as with `| head`.
        Err(failure)
            if failure
                .downcast_ref::<io::Error>()
                .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe) =>
        {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            warn(failure);
            ExitCode::FAILURE
        }
    }
}
