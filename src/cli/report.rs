//! `wortflink report`.

use std::io::{self, Write};
use std::path::PathBuf;

use aid::locale::Language;
use aid::stats::report::ReportRequest;
use aid::stats::{self, Period};
use clap::ValueEnum;
use jiff::civil::Date;

use super::stats::{Scope, day};
use super::values::Format;
use super::{Failure, warn};

/// What goes into a report, and where that goes.
#[derive(clap::Args)]
pub(super) struct Export {
    /// Write to this file instead of standard output
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// [default: the ending of FILE, or html]
    #[arg(long)]
    format: Option<Format>,
    /// The language of the report [default: de]
    #[arg(long, value_parser = Language::ALL.map(Language::code))]
    language: Option<String>,
    /// The user's name; without it the report leaves a line to fill in
    #[arg(long, allow_hyphen_values = true)]
    name: Option<String>,
    /// The name of whoever signs the report
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    clinician: Option<String>,
    /// Their notes; line breaks are kept
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    notes: Option<String>,
    /// Compare with an earlier period that begins on this day [default: the first day of use]
    #[arg(long, value_name = "DATE", value_parser = day)]
    before_from: Option<Date>,
    /// The last day of that period [default: the day before --from]
    #[arg(long, value_name = "DATE", value_parser = day)]
    before_to: Option<Date>,
    /// List the words that cost most, in PDF, HTML and JSON; needs the user's consent
    #[arg(long)]
    words: bool,
}

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    export: Export,
}

impl Export {
    pub fn write(self, scope: &Scope) -> Result<(), Failure> {
        let (profile, period) = scope.checked()?;
        let by_ending =
            || Format::from_str(self.output.as_ref()?.extension()?.to_str()?, true).ok();
        let is_chosen = |language: &Language| Some(language.code()) == self.language.as_deref();
        let before = self.before_from.or(self.before_to).map(|_| Period {
            from: self.before_from.unwrap_or(Date::MIN),
            to: self.before_to.unwrap_or(Date::MAX),
        });
        let request = ReportRequest {
            format: self.format.or_else(by_ending).unwrap_or(Format::Html).into(),
            period,
            before,
            language: Language::ALL.into_iter().find(is_chosen).unwrap_or(Language::German),
            name: self.name.unwrap_or_default(),
            clinician: self.clinician.unwrap_or_default(),
            notes: self.notes.unwrap_or_default(),
            words: self.words,
            today: stats::wall_clock().date(),
        };
        let made = request.make(profile)?;
        made.errors.iter().for_each(warn);
        if !made.unprintable.is_empty() {
            warn(format_args!(
                "the PDF's font lacks {}, which it shows as boxes. Write them in Latin letters, \
                 or choose --format html.",
                made.unprintable
            ));
        }
        match &self.output {
            Some(path) => Ok(made.save(path)?),
            None => Ok(io::stdout().write_all(&made.bytes)?),
        }
    }
}

pub(super) fn run(args: Args) -> Result<(), Failure> {
    args.export.write(&args.scope)
}
