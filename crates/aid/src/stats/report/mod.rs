//! A period's statistics for others to read: a PDF or a page to print, a table, JSON and a LAM log.

mod chart;
mod contents;
mod csv;
mod document;
mod html;
mod json;
mod lam;
mod pdf;

use std::io;
use std::path::{Path, PathBuf};

use jiff::ToSpan;
use jiff::civil::Date;
use language::file_io::write_atomically;
use language::model::Model;

pub use self::json::summary;
pub use self::pdf::{REGULAR_FONT, STRONG_FONT};
use super::{
    BeforeAfter, Comparison, CostlyWord, History, LoggedWords, Period, Simulation, TeachableWord,
    Trend, TrendStep, WordLog, costliest, worth_teaching,
};
use crate::locale::Language;
use crate::profile::{ProfileError, Snapshot};

const WORDS_LISTED: usize = 20;
const PROGRAM: &str = concat!("Wortflink ", env!("CARGO_PKG_VERSION"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Sheets of A4 with plots, settings and definitions
    Pdf,
    /// The same for a browser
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
    /// An earlier period to compare with.
    pub before: Option<Period>,
    pub language: Language,
    /// Of the user. It may be empty, as may the next two.
    pub name: String,
    pub clinician: String,
    pub notes: String,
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
    #[error("the period before has to end before the other one begins. Choose other days.")]
    PeriodsOverlap,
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
    before: Option<Period>,
    /// With consent.
    logged: Option<LoggedWords>,
    teachable: Vec<TeachableWord>,
}

impl Report<'_> {
    /// From the start of the period before, if there is one.
    fn span(&self) -> Period {
        Period { from: self.before.unwrap_or(self.period).from, ..self.period }
    }

    fn trend_of(&self, period: Period) -> Trend {
        Trend::new(&self.history, period, TrendStep::suiting(period), self.request.language)
    }

    fn before_after(&self) -> Option<BeforeAfter<'_>> {
        Some(BeforeAfter { history: &self.history, periods: [self.before?, self.period] })
    }

    fn is_incomplete(&self) -> bool {
        self.history.is_incomplete(self.span())
    }

    fn runs(&self) -> Vec<&Comparison> {
        let mut runs: Vec<_> = self.history.copy_tasks(self.span()).collect();
        runs.sort_by_key(|run| run.at);
        runs
    }

    /// None, unless words were asked for.
    fn costliest(&self) -> Vec<CostlyWord> {
        let logged = self.logged.as_ref().filter(|_| self.request.words);
        logged.map(|logged| costliest(&logged.costs, WORDS_LISTED)).unwrap_or_default()
    }
}

/// By what the profile knows today.
fn teachable(profile: &Path, logged: &LoggedWords) -> Vec<TeachableWord> {
    if logged.costs.values().all(|cost| cost.avoidable() <= 1) {
        return Vec::new();
    }
    let Snapshot { settings, model_path, memory, .. } = Snapshot::read(profile);
    // The window, too, goes on with the built-in model if its own is damaged.
    let own = model_path.and_then(|path| Model::open(&path).ok());
    let Some(model) = own.or_else(|| Model::built_in().ok()) else { return Vec::new() };
    let personal = Some(memory.personal(&model));
    let simulation = Simulation { personal, ..Simulation::new(model, settings.bar()) };
    worth_teaching(&simulation, &logged.costs, WORDS_LISTED)
}

pub struct Made {
    pub bytes: Vec<u8>,
    /// What could not be read, and so is missing from it.
    pub errors: Vec<ProfileError>,
    /// The characters that a PDF shows as boxes, as its font lacks them.
    pub unprintable: String,
}

impl ReportRequest {
    /// For all days, without names, notes or words.
    pub fn new(format: Format, language: Language, today: Date) -> Self {
        let (name, clinician, notes) = Default::default();
        Self {
            format,
            period: Period::ALL,
            before: None,
            language,
            name,
            clinician,
            notes,
            words: false,
            today,
        }
    }

    /// Both with their ends. An open end between them is taken from the other.
    pub fn periods(&self, history: &History) -> Result<(Option<Period>, Period), ReportError> {
        let (Some(mut before), mut after) = (self.before, self.period) else {
            return Ok((None, self.period.closed(history, self.today)));
        };
        if before.to == Date::MAX {
            before.to = after.from.saturating_sub(1.day());
        } else if after.from == Date::MIN {
            after.from = before.to.saturating_add(1.day());
        }
        if before.from > before.to || before.to >= after.from || after.from > after.to {
            return Err(ReportError::PeriodsOverlap);
        }
        Ok((Some(before.closed(history, self.today)), after.closed(history, self.today)))
    }

    /// Reads the profile and changes nothing.
    pub fn make(&self, profile: &Path) -> Result<Made, ReportError> {
        let (history, mut errors) = History::read(profile).map_err(ReportError::Unreadable)?;
        let ((before, period), log) = (self.periods(&history)?, WordLog::of(profile));
        let has_consent = log.consent().is_some();
        if (self.words || self.format == Format::Lam) && !has_consent {
            return Err(ReportError::NoConsent(profile.to_owned()));
        }
        let logged =
            (has_consent && !matches!(self.format, Format::Csv | Format::Lam)).then(|| {
                let (logged, unread) = LoggedWords::read(&log, period);
                errors.extend(unread);
                logged
            });
        let teachable =
            logged.as_ref().filter(|_| self.words).map(|logged| teachable(profile, logged));
        let teachable = teachable.unwrap_or_default();
        let report = Report { request: self, history, period, before, logged, teachable };
        let mut unprintable = String::new();
        let bytes = match self.format {
            Format::Pdf => {
                let (bytes, lacking) = pdf::file(&contents::document(&report), self.language);
                unprintable.extend(lacking);
                bytes
            }
            Format::Html => {
                html::page(&contents::document(&report), self.language).into_string().into_bytes()
            }
            Format::Csv => csv::table(&report),
            Format::Json => format!("{:#}\n", json::report(&report)).into_bytes(),
            Format::Lam => lam::log(&log, report.span(), &mut errors).into_bytes(),
        };
        Ok(Made { bytes, errors, unprintable })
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
