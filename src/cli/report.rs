//! `wortflink report`.

use std::io::{self, Write};
use std::path::PathBuf;

use aid::locale::Language;
use aid::stats;
use aid::stats::report::ReportRequest;
use clap::ValueEnum;

use super::stats::Scope;
use super::values::Format;
use super::{Failure, warn};

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    scope: Scope,
    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// [default: the ending of FILE, or html]
    #[arg(long)]
    format: Option<Format>,
    /// The language of the report
    #[arg(long, default_value = "de", value_parser = Language::ALL.map(Language::code))]
    language: String,
    /// The user's name; without it the report leaves a line to fill in
    #[arg(long, default_value = "", hide_default_value = true, allow_hyphen_values = true)]
    name: String,
    /// List the words that cost most, in HTML and JSON; needs the user's consent
    #[arg(long)]
    words: bool,
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    let (profile, period) = args.scope.checked()?;
    let by_ending = || Format::from_str(args.output.as_ref()?.extension()?.to_str()?, true).ok();
    let language = Language::ALL.into_iter().find(|language| language.code() == args.language);
    let request = ReportRequest {
        format: args.format.or_else(by_ending).unwrap_or(Format::Html).into(),
        period,
        language: language.unwrap_or(Language::German),
        name: args.name.clone(),
        words: args.words,
        today: stats::wall_clock().date(),
    };
    let made = request.make(profile)?;
    made.errors.iter().for_each(warn);
    match &args.output {
        Some(path) => Ok(made.save(path)?),
        None => Ok(io::stdout().write_all(&made.bytes)?),
    }
}
