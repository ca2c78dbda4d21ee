//! The form for saving a report, and opening it.

use aid::assessment::{Assessment, SavedReport, not_saved};
use aid::locale::{Language, tr};
use aid::stats::report::{Format, ReportRequest};
use aid::stats::{BeforeAfter, Period};
use aid::task::Task;
use egui::{Margin, TextEdit, Ui};

use super::parts::side_by_side;
use super::period_choice::DateFields;
use super::table::table;
use crate::platform::file_picker::Pick;
use crate::platform::viewer;
use crate::ui::clock::waker;
use crate::ui::controls::{button, choose, main_button, remark, strong};
use crate::ui::path_input::PathInput;
use crate::ui::widgets;

pub(super) struct ReportPage {
    format: Format,
    /// Until one is chosen, that of the window.
    language: Option<Language>,
    name: String,
    clinician: String,
    notes: String,
    compares: bool,
    before: DateFields,
    words: bool,
    folder: PathInput,
    /// The outcome of saving is yet to be brought into view.
    awaits_outcome: bool,
    opening: Option<Task<bool>>,
    has_no_viewer: bool,
}

fn about(format: Format, language: Language) -> &'static str {
    match format {
        Format::Pdf => tr!(language, "export-pdf-explanation"),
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
        let (language, name, clinician, notes, compares, before, words) = Default::default();
        let (awaits_outcome, opening, has_no_viewer) = Default::default();
        Self {
            format: Format::Pdf,
            language,
            name,
            clinician,
            notes,
            compares,
            before,
            words,
            folder,
            awaits_outcome,
            opening,
            has_no_viewer,
        }
    }
}

impl ReportPage {
    /// Asks for the period before, and shows the two side by side. Says whether they are in order.
    fn comparison(
        &mut self,
        ui: &mut Ui,
        request: &mut ReportRequest,
        assessment: &Assessment,
    ) -> bool {
        let (language, history) = (request.language, &assessment.recorder.writer.state.history);
        ui.checkbox(&mut self.compares, tr!(language, "export-compare"));
        if !self.compares {
            return true;
        }
        let labels = [tr!(language, "export-before-from"), tr!(language, "export-before-to")];
        request.before = self.before.show(ui, labels, language);
        match request.periods(history) {
            Ok((Some(before), after)) => {
                let both = BeforeAfter { history, periods: [before, after] };
                let [before, after] = both.periods.map(|period| period.written(language));
                widgets::card(ui, |ui| {
                    strong(ui, &tr!(language, "export-periods", before, after));
                    table(ui, &both.table(language));
                    ui.label(both.findings(language).join("\n"));
                });
                return true;
            }
            Ok(_) => {}
            Err(error) => strong(ui, &not_saved(Some(&error), language)),
        }
        false
    }

    fn contents(&mut self, ui: &mut Ui, has_consent: bool, language: Language) {
        // The tick must not outlast the consent that it was given under.
        self.words &= has_consent;
        if self.format == Format::Lam {
            return;
        }
        let is_table = self.format == Format::Csv;
        side_by_side(ui, if is_table { 1 } else { 2 }, |ui, column| {
            match column {
                0 => widgets::text_field(ui, tr!(language, "export-name"), &mut self.name),
                _ => {
                    widgets::text_field(ui, tr!(language, "report-clinician"), &mut self.clinician)
                }
            };
        });
        if !is_table {
            let label = ui.label(tr!(language, "report-notes"));
            let notes =
                TextEdit::multiline(&mut self.notes).desired_rows(3).desired_width(f32::INFINITY);
            let notes = ui.add(notes.margin(Margin::symmetric(10, 6))).labelled_by(label.id);
            if notes.clicked_elsewhere() {
                notes.surrender_focus();
            }
        }
        let languages = [
            (Language::German, tr!(language, "export-in-german")),
            (Language::English, tr!(language, "export-in-english")),
        ];
        self.language =
            widgets::choice(ui, &languages, self.language.or(Some(language))).or(self.language);
        if has_consent && !is_table {
            ui.checkbox(&mut self.words, tr!(language, "export-words"));
        }
    }

    fn saved(&mut self, ui: &mut Ui, saved: &SavedReport, language: Language) {
        strong(ui, tr!(language, "export-saved"));
        remark(ui, &saved.path.display().to_string());
        if saved.is_incomplete {
            ui.label(tr!(language, "report-incomplete"));
        }
        if !saved.unprintable.is_empty() {
            ui.label(tr!(language, "export-unprintable", characters = saved.unprintable));
        }
        if button(ui, tr!(language, "export-open")) {
            (self.opening, self.has_no_viewer) =
                (Some(viewer::open(&waker(ui), &saved.path)), false);
        }
        if Task::finish(&mut self.opening).is_some_and(|worked| worked != Ok(true)) {
            (self.has_no_viewer, self.awaits_outcome) = (true, true);
        }
        if self.has_no_viewer {
            ui.label(tr!(language, "export-no-viewer"));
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
        let mut request = ReportRequest::new(self.format, language, assessment.today());
        request.period = period.unwrap_or(Period::ALL);
        let are_periods_sound = period.is_some() && self.comparison(ui, &mut request, assessment);
        let formats = [
            (Format::Pdf, "PDF"),
            (Format::Html, "HTML"),
            (Format::Csv, tr!(language, "export-csv")),
            (Format::Json, "JSON"),
            (Format::Lam, tr!(language, "export-lam")),
        ];
        choose(ui, &mut self.format, &formats);
        remark(ui, about(self.format, language));
        let has_consent = assessment.recorder.writer.state.consent.is_some();
        self.contents(ui, has_consent, language);
        self.folder.field(ui, tr!(language, "export-folder"));
        let may_save = assessment.can_save_report() && (has_consent || self.format != Format::Lam);
        let mut folder = None;
        side_by_side(ui, 2, |ui, column| {
            if column == 0 {
                let picked = self.folder.pickers(ui, &[Pick::Folder], language);
                return self.folder.fill(&picked);
            }
            let ready = self.folder.path().filter(|_| may_save && are_periods_sound);
            let is_pressed = main_button(ui, ready.is_some(), tr!(language, "export-save"));
            folder = ready.filter(|_| is_pressed);
        });
        if let Some(folder) = folder {
            let [name, clinician, notes] =
                [&self.name, &self.clinician, &self.notes].map(|text| text.trim().to_owned());
            let language = self.language.unwrap_or(language);
            let request =
                ReportRequest { language, name, clinician, notes, words: self.words, ..request };
            assessment.save_report(request, folder);
            (self.awaits_outcome, self.has_no_viewer) = (true, false);
        }
        if let Some(outcome) = &assessment.saved_report {
            widgets::card(ui, |ui| match outcome {
                Ok(saved) => self.saved(ui, saved, language),
                Err(error) => {
                    strong(ui, tr!(language, "export-failed"));
                    ui.label(not_saved(error.as_ref(), language));
                }
            });
            if std::mem::take(&mut self.awaits_outcome) {
                ui.scroll_to_cursor(None);
            }
        }
    }
}
