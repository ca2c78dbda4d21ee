//! `wortflink stats`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use aid::locale::Language::English;
use aid::stats::report::summary;
use aid::stats::{self, History, Period, figures, parse_date};
use jiff::civil::Date;

use super::report::Export;
use super::{Failure, warn};

/// Whose statistics, and of which days.
#[derive(clap::Args)]
pub(super) struct Scope {
    /// The profile's folder; it is only read
    #[arg(long, value_name = "DIR")]
    profile: PathBuf,
    /// The first day, as 2026-03-01 or 01.03.2026 [default: the first day of use]
    #[arg(long, value_name = "DATE", value_parser = day)]
    from: Option<Date>,
    /// The last day [default: the last day of use]
    #[arg(long, value_name = "DATE", value_parser = day)]
    to: Option<Date>,
}

pub(super) fn day(text: &str) -> Result<Date, &'static str> {
    parse_date(text).ok_or("that is no day. Write it as 2026-03-01 or 01.03.2026.")
}

impl Scope {
    pub fn checked(&self) -> Result<(&Path, Period), Failure> {
        let Period { from, to } = Period::ALL;
        let (from, to) = (self.from.unwrap_or(from), self.to.unwrap_or(to));
        if from > to {
            return Err(format!("--from {from} is after --to {to}. Swap them.").into());
        }
        let profile = self.profile.display();
        if !self.profile.exists() {
            warn(format_args!("there is no profile {profile} yet, so nothing was counted."));
        } else if !self.profile.is_dir() {
            return Err(format!("{profile} is a file. Name the profile's folder.").into());
        }
        Ok((&self.profile, Period { from, to }))
    }
}

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    scope: Scope,
    /// Print one JSON object
    #[arg(long, conflicts_with = "Export")]
    json: bool,
    #[command(
        flatten,
        next_help_heading = "A report in place of the figures, as by `wortflink report`"
    )]
    export: Option<Export>,
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    if let Some(export) = args.export {
        return export.write(&args.scope);
    }
    let (profile, period) = args.scope.checked()?;
    let (history, errors) = History::read(profile)?;
    errors.iter().for_each(warn);
    let (total, mut output) = (history.total(period), io::stdout().lock());
    if args.json {
        return Ok(writeln!(output, "{}", summary(&total))?);
    }
    let period = period.closed(&history, stats::wall_clock().date());
    writeln!(output, "{}", period.written(English))?;
    for figure in figures::all() {
        writeln!(output, "{:38}{:>10}", figure.name(English), figure.written(&total, English))?;
    }
    let slots = total.slots.map(|count| count.to_string()).join(" ");
    Ok(writeln!(output, "{}: {slots}", figures::about_slots(English)[0])?)
}
