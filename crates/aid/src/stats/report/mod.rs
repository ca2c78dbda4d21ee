//! A period's statistics for others to read: a printable page, a table, JSON and a LAM log.

mod chart;
mod csv;
mod findings;
mod html;
mod json;
mod lam;

use std::io;
use std::path::{Path, PathBuf};

use jiff::civil::Date;
use language::file_io::write_atomically;
use rustc_hash::FxHashMap;

pub use self::json::summary;
use super::words::Cost;
use super::{CostlyWord, Event, History, Period, Trend, TrendStep, WordLog, costliest};
use crate::locale::Language;
use crate::profile::ProfileError;

const WORDS_LISTED: usize = 20;
const PROGRAM: &str = concat!("Wortflink ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// One printable page with plots, settings and definitions
    Html,
    /// A row for each day, as German spreadsheets read it
    Csv,
    /// All counts and figures
    Json,
    /// Every press with its text; needs the user's consent
    Lam,
}

#[derive(Clone, Debug)]
pub struct ReportRequest {
    pub format: Format,
    /// Its ends may be open.
    pub period: Period,
    pub language: Language,
    /// Of the user; it may be empty.
    pub name: String,
    /// Whether to list the words that cost most.
    pub words: bool,
    pub today: Date,
}

#[derive(Debug, thiserror::Error)]
pub enum ReportError {
    #[error(transparent)]
    Unreadable(ProfileError),
    #[error(
        "the profile {} keeps no words, as its user has not consented. They can do so in the \
         window, on the page Word log. Reports without words need no consent.",
        .0.display()
    )]
    NoConsent(PathBuf),
    #[error(
        "cannot write the report {}: {cause}. Choose a file in a folder that exists, may be \
         written to and has room.",
        path.display()
    )]
    Unwritable { path: PathBuf, cause: io::Error },
}

/// What every format but LAM is made from.
struct Report<'a> {
    request: &'a ReportRequest,
    history: History,
    period: Period,
    words: Vec<CostlyWord>,
}

impl Report<'_> {
    fn trend(&self) -> Trend {
        Trend::new(
            &self.history,
            self.period,
            TrendStep::suiting(self.period),
            self.request.language,
        )
    }
}

pub struct Made {
    pub bytes: Vec<u8>,
    /// What could not be read, and so is missing from it.
    pub errors: Vec<ProfileError>,
}

impl ReportRequest {
    /// Reads the profile and changes nothing.
    pub fn make(&self, profile: &Path) -> Result<Made, ReportError> {
        let (history, mut errors) = History::read(profile).map_err(ReportError::Unreadable)?;
        let (period, log) = (self.period.closed(&history, self.today), WordLog::of(profile));
        if (self.words || self.format == Format::Lam) && log.consent().is_none() {
            return Err(ReportError::NoConsent(profile.to_owned()));
        }
        let mut costs = FxHashMap::<String, Cost>::default();
        if self.words && matches!(self.format, Format::Html | Format::Json) {
            errors.extend(log.read(period, |_, event| {
                if let Event::Cost(word, keys) = event {
                    costs.entry(word).or_default().add(keys.into());
                }
            }));
        }
        let report =
            Report { request: self, history, period, words: costliest(&costs, WORDS_LISTED) };
        let bytes = match self.format {
            Format::Html => html::page(&report).into_string().into_bytes(),
            Format::Csv => csv::table(&report),
            Format::Json => format!("{:#}\n", json::report(&report)).into_bytes(),
            Format::Lam => lam::log(&log, period, &mut errors).into_bytes(),
        };
        Ok(Made { bytes, errors })
    }
}

impl Made {
    /// Replaces the file in one step. Only its owner may read it.
    pub fn save(&self, path: &Path) -> Result<(), ReportError> {
        // A pipe or a device must not be replaced.
        let written = match path.metadata() {
            Ok(found) if !found.is_file() => std::fs::write(path, &self.bytes),
            _ => write_atomically(path, &self.bytes),
        };
        written.map_err(|cause| ReportError::Unwritable { path: path.to_owned(), cause })
    }
}
