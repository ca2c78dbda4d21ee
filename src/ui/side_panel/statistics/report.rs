//! The form for saving a report.

use aid::assessment::Assessment;
use aid::locale::{Language, tr};
use aid::stats::Period;
use aid::stats::report::{Format, ReportRequest};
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
        Format::Html => tr!(language, "export-html-explanation"),
        Format::Csv => tr!(language, "export-csv-explanation"),
        Format::Json => tr!(language, "export-json-explanation"),
        Format::Lam => tr!(language, "export-lam-explanation"),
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
            (Format::Html, tr!(language, "export-html")),
            (Format::Csv, tr!(language, "export-csv")),
            (Format::Json, "JSON"),
            (Format::Lam, tr!(language, "export-lam")),
        ];
        self.format = widgets::choice(ui, &formats, Some(self.format)).unwrap_or(self.format);
        remark(ui, about(self.format, language));
        // The tick must not outlast the consent that it was given under.
        self.words &= has_consent;
        if self.format == Format::Lam {
            return;
        }
        let languages = [
            (Language::German, tr!(language, "export-in-german")),
            (Language::English, tr!(language, "export-in-english")),
        ];
        self.language =
            widgets::choice(ui, &languages, self.language.or(Some(language))).or(self.language);
        widgets::text_field(ui, tr!(language, "export-name"), &mut self.name);
        if has_consent && self.format != Format::Csv {
            ui.checkbox(&mut self.words, tr!(language, "export-words"));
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
        widgets::heading(ui, tr!(language, "export-contents"));
        self.contents(ui, has_consent, language);
        self.folder.field(ui, tr!(language, "export-folder"));
        let picked = self.folder.pickers(ui, &[Pick::Folder], language);
        self.folder.fill(&picked);
        let may_save = assessment.can_save_report() && (has_consent || self.format != Format::Lam);
        let ready = period.zip(self.folder.path()).filter(|_| may_save);
        if main_button(ui, ready.is_some(), tr!(language, "export-save"))
            && let Some((period, folder)) = ready
        {
            let (language, name) = (self.language.unwrap_or(language), self.name.trim().to_owned());
            let request = ReportRequest {
                format: self.format,
                period,
                language,
                name,
                words: self.words,
                today,
            };
            assessment.save_report(request, folder);
        }
    }
}
