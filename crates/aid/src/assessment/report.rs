//! Saving a report, and what is told of it.

use std::path::{Path, PathBuf};

use crate::locale::{Language, tr};
use crate::notice::Notice;
use crate::stats::report::{ReportError, ReportRequest};
use crate::wording::unwritable;

/// Never replaces a file: an earlier report may have been for another period or person.
pub fn save(
    request: &ReportRequest,
    profile: &Path,
    folder: &Path,
) -> Result<PathBuf, ReportError> {
    let stem = format!("Wortflink-{}-{}", tr!(request.language, "export-file-name"), request.today);
    let ending = format!("{:?}", request.format).to_lowercase();
    let numbered = (2..).map(|number| format!("{stem}-{number}"));
    let mut paths = [stem.clone()]
        .into_iter()
        .chain(numbered)
        .map(|name| folder.join(name).with_extension(&ending));
    let path = paths.find(|path| path.symlink_metadata().is_err()).unwrap_or_default();
    request.make(profile)?.save(&path).map(|()| path)
}

pub fn told(outcome: Option<Result<PathBuf, ReportError>>) -> Notice {
    let words = |language: Language| {
        let details = match &outcome {
            Some(Ok(path)) => {
                return (tr!(language, "export-saved"), path.display().to_string());
            }
            Some(Err(ReportError::Unwritable { path, cause })) => unwritable(path, cause, language),
            Some(Err(ReportError::NoConsent(_))) => {
                tr!(language, "export-needs-word-log").to_owned()
            }
            Some(Err(ReportError::Unreadable(_))) | None => {
                tr!(language, "export-unreadable").to_owned()
            }
        };
        (tr!(language, "export-failed"), details)
    };
    Notice::worded(words)
}
