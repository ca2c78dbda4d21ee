//! Saving a report, and what is told of it.

use std::path::{Path, PathBuf};

use crate::locale::{Language, tr};
use crate::stats::report::{ReportError, ReportRequest};
use crate::wording::unwritable;

pub struct SavedReport {
    pub path: PathBuf,
    /// The characters that the PDF shows as boxes.
    pub unprintable: String,
    /// A part of the records could not be read.
    pub is_incomplete: bool,
}

/// Never replaces a file: an earlier report may have been for another period or person.
pub fn save(
    request: &ReportRequest,
    profile: &Path,
    folder: &Path,
) -> Result<SavedReport, ReportError> {
    let stem = format!("Wortflink-{}-{}", tr!(request.language, "export-file-name"), request.today);
    let ending = format!("{:?}", request.format).to_lowercase();
    let numbered = (2..).map(|number| format!("{stem}-{number}"));
    let mut paths = [stem.clone()]
        .into_iter()
        .chain(numbered)
        .map(|name| folder.join(name).with_extension(&ending));
    let path = paths.find(|path| path.symlink_metadata().is_err()).unwrap_or_default();
    let made = request.make(profile)?;
    made.save(&path)?;
    Ok(SavedReport { path, is_incomplete: !made.errors.is_empty(), unprintable: made.unprintable })
}

/// The cause and the remedy. There is no error if the thread has died.
pub fn not_saved(error: Option<&ReportError>, language: Language) -> String {
    match error {
        Some(ReportError::Unwritable { path, cause }) => unwritable(path, cause, language),
        Some(ReportError::NoConsent(_)) => tr!(language, "export-needs-word-log").to_owned(),
        Some(ReportError::PeriodsOverlap) => tr!(language, "export-overlap").to_owned(),
        Some(ReportError::Unreadable(_)) | None => tr!(language, "export-unreadable").to_owned(),
    }
}
