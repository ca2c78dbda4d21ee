//! The form for saving a report.

use aid::assessment::Assessment;
use aid::profile::Language;
use aid::stats::Period;
use aid::stats::report::{Format, Request};
use egui::Ui;

use crate::platform::file_picker::Pick;
use crate::ui::controls::{main_button, remark};
use crate::ui::path_input::PathInput;
use crate::ui::widgets;

pub(super) struct ReportPage {
    format: Format,
    /// Until one is chosen, that of the window.
    language: Option<Language>,
    name: String,
    words: bool,
    folder: PathInput,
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

impl Default for ReportPage {
    fn default() -> Self {
        let mut folder = PathInput::default();
        if let Some(user) = directories::UserDirs::new() {
            folder.typed = user.document_dir().unwrap_or(user.home_dir()).display().to_string();
        }
        let (language, name, words) = Default::default();
        Self { format: Format::Html, language, name, words, folder }
    }
}

impl ReportPage {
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
        period: Option<Period>,
        assessment: &mut Assessment,
        language: Language,
    ) {
        let (today, has_consent) =
            (assessment.today(), assessment.recorder.writer.state.consent.is_some());
        widgets::heading(ui, language.pick("Inhalt", "Contents"));
        self.contents(ui, has_consent, language);
        self.folder.field(ui, language.pick("Ordner für den Bericht", "Folder for the report"));
        let picked = self.folder.pickers(ui, &[Pick::Folder], language);
        self.folder.fill(&picked);
        let may_save = assessment.can_save_report() && (has_consent || self.format != Format::Lam);
        let ready = period.zip(self.folder.path()).filter(|_| may_save);
        if main_button(ui, ready.is_some(), language.pick("Bericht speichern", "Save the report"))
            && let Some((period, folder)) = ready
        {
            let (language, name) = (self.language.unwrap_or(language), self.name.trim().to_owned());
            let request =
                Request { format: self.format, period, language, name, words: self.words, today };
            assessment.save_report(request, folder);
        }
    }
}
