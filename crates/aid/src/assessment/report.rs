//! Saving a report, and what is told of it.

use std::path::{Path, PathBuf};

use crate::notice::Notice;
use crate::profile::Language;
use crate::say;
use crate::stats::report::{ReportError, Request};
use crate::wording::unwritable;

/// Never replaces a file: an earlier report may have been for another period or person.
pub fn save(request: &Request, profile: &Path, folder: &Path) -> Result<PathBuf, ReportError> {
    let stem =
        format!("Wortflink-{}-{}", request.language.pick("Bericht", "report"), request.today);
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
                return (
                    language.pick("Der Bericht ist gespeichert", "The report is saved"),
                    path.display().to_string(),
                );
            }
            Some(Err(ReportError::Unwritable { path, cause })) => {
                format!("{} {}", path.display(), unwritable(cause, language))
            }
            Some(Err(ReportError::NoConsent(_))) => say!(
                language,
                "Für Wörter muss das Wortprotokoll an sein.",
                "Words need the word log to be on.",
            ),
            Some(Err(ReportError::Unreadable(_))) | None => say!(
                language,
                "Die Statistik im Ordner des Profils ist nicht lesbar. Prüfen Sie die Zugriffsrechte.",
                "The statistics in the profile's folder cannot be read. Check the permissions.",
            ),
        };
        (language.pick("Der Bericht wurde nicht gespeichert", "The report was not saved"), details)
    };
    Notice::worded(words)
}
