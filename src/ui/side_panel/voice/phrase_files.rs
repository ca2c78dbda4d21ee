//! The forms for the import and export of phrases.

use std::path::PathBuf;

use aid::locale::{Language, tr};
use aid::phrase_library::PhraseLibrary;
use aid::phrases::open_board::BoardFormat;
use egui::{Align, Button, RichText, Ui};

use super::phrase_preview;
use crate::platform::file_picker::Pick;
use crate::ui::controls::Portion;
use crate::ui::path_input::PathInput;
use crate::ui::theme;
use crate::ui::widgets::{card, choice, heading, wide};

#[derive(Default)]
pub(super) struct PhraseFiles {
    source: PathInput,
    target: PathInput,
    format: BoardFormat,
    shown_categories: Portion<10>,
    report_is_new: bool,
}

impl PhraseFiles {
    pub fn show(&mut self, ui: &mut Ui, library: &mut PhraseLibrary, language: Language) {
        if library.proposal.is_some() {
            return phrase_preview::show(ui, library, &mut self.shown_categories, language);
        }
        if let Some(report) = library.report() {
            let (title, details) = report.words(language);
            card(ui, |ui| {
                ui.label(RichText::new(title).font(theme::strong(16.0)));
                ui.label(details);
                if std::mem::take(&mut self.report_is_new) {
                    ui.scroll_to_rect(ui.min_rect(), Some(Align::Center));
                }
            });
        }
        ui.add_enabled_ui(!library.is_busy(), |ui| {
            self.import_form(ui, library, language);
            self.export_form(ui, library, language);
        });
        self.report_is_new |= library.is_busy();
    }

    fn import_form(&mut self, ui: &mut Ui, library: &mut PhraseLibrary, language: Language) {
        heading(ui, tr!(language, "boards-import-heading"));
        ui.label(theme::remark(tr!(language, "boards-import-explanation")));
        ui.label(theme::remark(tr!(language, "boards-import-recordings")));
        let field = tr!(language, "boards-path");
        let action = tr!(language, "boards-import");
        if let Some(path) =
            ask(ui, &mut self.source, &[Pick::File, Pick::Folder], [field, action], language)
        {
            library.import(path);
        }
    }

    fn export_form(&mut self, ui: &mut Ui, library: &mut PhraseLibrary, language: Language) {
        heading(ui, tr!(language, "boards-export-heading"));
        let formats = [
            (BoardFormat::Package, tr!(language, "boards-package")),
            (BoardFormat::Board, tr!(language, "boards-single")),
        ];
        self.format = choice(ui, &formats, Some(self.format)).unwrap_or(self.format);
        let field = tr!(language, "boards-target");
        let action = tr!(language, "boards-export");
        if let Some(chosen) = ask(ui, &mut self.target, &[Pick::Folder], [field, action], language)
        {
            library.export(chosen, self.format);
        }
    }
}

/// A picker, a field and a button. Returns the path once it is picked or confirmed.
pub(super) fn ask(
    ui: &mut Ui,
    input: &mut PathInput,
    picks: &[Pick],
    [field, action]: [&str; 2],
    language: Language,
) -> Option<PathBuf> {
    let picked = input.pickers(ui, picks, language).pop();
    let is_entered = input.field(ui, field);
    let typed = input.path();
    let button = ui.add_enabled_ui(typed.is_some(), |ui| wide(ui, Button::new(action))).inner;
    picked.or(typed.filter(|_| is_entered || button.clicked()))
}
