//! Import and export of phrases. The files are another thread's work.

mod report;

use std::path::PathBuf;

use aid::phrases::open_board::{self, BoardError, Format, Imported};
use aid::phrases::{Change, Phrasebook};
use aid::profile::Language;
use egui::{Align, Button, RichText, Ui};

use crate::ui::care::paths::{PathInput, Pick};
use crate::ui::notice::Notice;
use crate::ui::theme;
use crate::ui::widgets::{card, choice, heading, wide};
use crate::ui::work::{Died, Task};

enum Outcome {
    Read(PathBuf, Result<Imported, BoardError>),
    Written(PathBuf, Result<(), BoardError>),
}

#[derive(Default)]
pub(super) struct Exchange {
    source: PathInput,
    target: PathInput,
    format: Format,
    running: Option<Task<Outcome>>,
    report: Option<Notice>,
    report_is_new: bool,
}

impl Exchange {
    /// Adds an import that has been read to the book, and returns how to take that back.
    pub fn poll(&mut self, book: &mut Phrasebook) -> Option<Change> {
        let outcome = self.running.as_ref()?.poll()?;
        let mut added = None;
        self.report = Some(match outcome {
            Ok(Outcome::Read(_, Ok(Imported { book: read, left_out }))) => {
                let merged = book.merge(read);
                let report = report::imported(&merged, &left_out);
                added = Some(merged.added).filter(|added| *added != Phrasebook::empty());
                report
            }
            Ok(Outcome::Written(path, Ok(()))) => report::exported(&path),
            Ok(Outcome::Read(path, Err(fault)) | Outcome::Written(path, Err(fault))) => {
                report::fault(&path, &fault)
            }
            Err(Died) => report::died(),
        });
        (self.running, self.report_is_new) = (None, true);
        added.map(Change::Added)
    }

    pub fn is_busy(&self) -> bool {
        self.running.is_some()
    }

    pub fn forget_report(&mut self) {
        self.report = None;
    }

    pub fn show(&mut self, ui: &mut Ui, book: &Phrasebook, language: Language) {
        if let Some(report) = &self.report {
            let (title, details) = report.words(language);
            card(ui, |ui| {
                ui.label(RichText::new(title).font(theme::strong(16.0)));
                ui.label(details);
                if std::mem::take(&mut self.report_is_new) {
                    ui.scroll_to_rect(ui.min_rect(), Some(Align::Center));
                }
            });
        }
        ui.add_enabled_ui(!self.is_busy(), |ui| {
            self.import_form(ui, language);
            self.export_form(ui, book, language);
        });
    }

    fn import_form(&mut self, ui: &mut Ui, language: Language) {
        heading(ui, "Import");
        ui.label(theme::remark(language.pick(
            "Liest Tafeln im Open Board Format (.obf, .obz). Ihre Sätze bleiben alle erhalten.",
            "Reads boards in Open Board Format (.obf, .obz). All your phrases are kept.",
        )));
        let field = language.pick("Pfad der Datei", "Path of the file");
        let action = language.pick("Importieren", "Import phrases");
        if let Some(path) = ask(ui, &mut self.source, Pick::File, [field, action], language) {
            let read = move || Outcome::Read(path.clone(), open_board::import(&path));
            self.start(ui, read);
        }
    }

    fn export_form(&mut self, ui: &mut Ui, book: &Phrasebook, language: Language) {
        heading(ui, "Export");
        let formats = [
            (Format::Package, language.pick("Mit Themen (.obz)", "With categories (.obz)")),
            (Format::Board, language.pick("Eine Tafel (.obf)", "One board (.obf)")),
        ];
        self.format = choice(ui, &formats, Some(self.format)).unwrap_or(self.format);
        let field = language.pick("Ordner oder neue Datei", "Folder or new file");
        let action = language.pick("Exportieren", "Export phrases");
        if let Some(chosen) = ask(ui, &mut self.target, Pick::Folder, [field, action], language) {
            let (book, format) = (book.clone(), self.format);
            self.start(ui, move || {
                let path = format.file_for(&chosen);
                Outcome::Written(path.clone(), open_board::export(&book, &path))
            });
        }
    }

    fn start(&mut self, ui: &Ui, work: impl FnOnce() -> Outcome + Send + 'static) {
        (self.running, self.report) = (Some(Task::start(ui, work)), None);
    }
}

/// A picker, a field and a button. Returns the path once it is picked or confirmed.
fn ask(
    ui: &mut Ui,
    input: &mut PathInput,
    pick: Pick,
    [field, action]: [&str; 2],
    language: Language,
) -> Option<PathBuf> {
    let picked = input.pickers(ui, &[pick], language).pop();
    let is_entered = input.field(ui, field);
    let typed = input.path();
    let button = ui.add_enabled_ui(typed.is_some(), |ui| wide(ui, Button::new(action))).inner;
    picked.or(typed.filter(|_| is_entered || button.clicked()))
}
