//! Saving a report.

use std::path::{Path, PathBuf};

use aid::profile::Language;
use aid::stats::Period;
use aid::stats::report::{Format, ReportError, Request};
use egui::Ui;
use jiff::civil::Date;

use crate::ui::care::controls::{main_button, remark};
use crate::ui::care::paths::{PathInput, Pick};
use crate::ui::notice::{Notice, say, unwritable};
use crate::ui::widgets;
use crate::ui::work::Task;

pub(super) struct ReportPage {
    profile: Option<PathBuf>,
    format: Format,
    /// Until one is chosen, that of the window.
    language: Option<Language>,
    name: String,
    words: bool,
    folder: PathInput,
    saving: Option<Task<Result<PathBuf, ReportError>>>,
}

/// Never replaces a file: an earlier report may have been for another period or person.
fn save(request: &Request, profile: &Path, folder: &Path) -> Result<PathBuf, ReportError> {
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

fn told(outcome: Option<Result<PathBuf, ReportError>>) -> Notice {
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

fn about(format: Format, language: Language) -> &'static str {
    match format {
        Format::Html => language.pick(
            "Mit Kurven, Einstellungen und Begriffen. Öffnen Sie die Datei im Browser, und drucken Sie sie dort, auch als PDF.",
            "With plots, settings and definitions. Open the file in a browser and print it there, also as a PDF.",
        ),
        Format::Csv => language.pick("Eine Zeile pro Tag, für Excel.", "A row for each day, for Excel with German settings."),
        Format::Json => language.pick("Alle Zahlen, für andere Programme.", "All the numbers, for other programs."),
        Format::Lam => language.pick(
            "Jeder Tastendruck mit Uhrzeit und Wortlaut. Dafür muss das Wortprotokoll an sein.",
            "Every press with its time and its text. This needs the word log to be on.",
        ),
    }
}

impl ReportPage {
    pub fn new(profile: Option<PathBuf>) -> Self {
        let mut folder = PathInput::default();
        if let Some(user) = directories::UserDirs::new() {
            folder.typed = user.document_dir().unwrap_or(user.home_dir()).display().to_string();
        }
        let (language, name, words, saving) = Default::default();
        Self { profile, format: Format::Html, language, name, words, folder, saving }
    }

    pub fn poll(&mut self) -> Option<Notice> {
        let answer = self.saving.as_ref()?.poll()?;
        self.saving = None;
        Some(told(answer.ok()))
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.saving.is_some()
    }

    fn contents(&mut self, ui: &mut Ui, has_consent: bool, language: Language) {
        let formats = [
            (Format::Html, language.pick("Zum Drucken", "For printing")),
            (Format::Csv, language.pick("Tabelle (CSV)", "Table (CSV)")),
            (Format::Json, "JSON"),
            (Format::Lam, language.pick("LAM-Protokoll", "LAM log")),
        ];
        self.format = widgets::choice(ui, &formats, Some(self.format)).unwrap_or(self.format);
        remark(ui, about(self.format, language));
        // The tick must not outlast the consent that it was given under.
        self.words &= has_consent;
        if self.format == Format::Lam {
            return;
        }
        let languages = [
            (Language::German, language.pick("Auf Deutsch", "In German")),
            (Language::English, language.pick("Auf Englisch", "In English")),
        ];
        self.language =
            widgets::choice(ui, &languages, self.language.or(Some(language))).or(self.language);
        widgets::text_field(
            ui,
            language.pick("Name im Bericht", "Name in the report"),
            &mut self.name,
        );
        if has_consent && self.format != Format::Csv {
            ui.checkbox(
                &mut self.words,
                language.pick("Aufwendigste Wörter nennen", "List the words that cost most"),
            );
        }
    }

    /// Without a period, nothing can be saved.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        (period, today): (Option<Period>, Date),
        has_consent: bool,
        language: Language,
    ) {
        widgets::heading(ui, language.pick("Inhalt", "Contents"));
        self.contents(ui, has_consent, language);
        self.folder.field(ui, language.pick("Ordner für den Bericht", "Folder for the report"));
        let picked = self.folder.pickers(ui, &[Pick::Folder], language);
        self.folder.fill(&picked);
        let may_save = self.saving.is_none() && (has_consent || self.format != Format::Lam);
        let ready = period.zip(self.profile.clone()).zip(self.folder.path()).filter(|_| may_save);
        if main_button(ui, ready.is_some(), language.pick("Bericht speichern", "Save the report"))
            && let Some(((period, profile), folder)) = ready
        {
            let (language, name) = (self.language.unwrap_or(language), self.name.trim().to_owned());
            let request =
                Request { format: self.format, period, language, name, words: self.words, today };
            self.saving = Some(Task::start(ui, move || save(&request, &profile, &folder)));
        }
    }
}
