//! The lists of categories, phrases and abbreviations. Each row opens what it names.

use aid::phrases::{Abbreviation, Category, Phrase, Phrasebook};
use aid::profile::Language;
use egui::{Atom, Button, Ui};

use super::forms::{Form, Subject};
use super::{Editor, List};
use crate::ui::theme;
use crate::ui::widgets::{heading, wide};

/// Imports can bring thousands of rows, too many to scroll through or to draw.
const ROWS_ON_A_SHEET: usize = 25;

impl Editor {
    pub(super) fn categories(&mut self, ui: &mut Ui, book: &Phrasebook, language: Language) {
        if wide(ui, Button::new(language.pick("Neues Thema …", "New category …"))).clicked() {
            self.form = Some(Form::open(Subject::Category, None, book));
        }
        ui.separator();
        let label = |category: &Category| format!("{} ({})", category.name, category.phrases.len());
        if let Some(index) = self.rows(ui, &book.categories, label, language) {
            self.open(List::Phrases(index));
        }
    }

    pub(super) fn phrases(
        &mut self,
        ui: &mut Ui,
        book: &Phrasebook,
        index: usize,
        language: Language,
    ) {
        let Some(category) = book.categories.get(index) else { return self.open(List::Categories) };
        heading(ui, &category.name);
        ui.columns(2, |columns| {
            let new = Button::new(language.pick("Neuer Satz …", "New phrase …"));
            if wide(&mut columns[0], new).clicked() {
                self.form = Some(Form::open(Subject::Phrase(index), None, book));
            }
            let change = Button::new(language.pick("Thema ändern …", "Edit category …"));
            if wide(&mut columns[1], change).clicked() {
                self.form = Some(Form::open(Subject::Category, Some(index), book));
            }
        });
        ui.separator();
        let label = |phrase: &Phrase| phrase.text.clone();
        if let Some(row) = self.rows(ui, &category.phrases, label, language) {
            self.form = Some(Form::open(Subject::Phrase(index), Some(row), book));
        }
    }

    pub(super) fn abbreviations(&mut self, ui: &mut Ui, book: &Phrasebook, language: Language) {
        ui.label(theme::remark(language.pick(
            "Schreiben Sie ein Kürzel, so steht sein Text unter den Vorschlägen.",
            "Type an abbreviation, and its text is among the suggestions.",
        )));
        if wide(ui, Button::new(language.pick("Neues Kürzel …", "New abbreviation …"))).clicked()
        {
            self.form = Some(Form::open(Subject::Abbreviation, None, book));
        }
        ui.separator();
        let label = |entry: &Abbreviation| format!("{}: {}", entry.short, entry.long);
        if let Some(row) = self.rows(ui, &book.abbreviations, label, language) {
            self.form = Some(Form::open(Subject::Abbreviation, Some(row), book));
        }
    }

    /// Returns the index of the item that was chosen.
    fn rows<T>(
        &mut self,
        ui: &mut Ui,
        items: &[T],
        label: impl Fn(&T) -> String,
        language: Language,
    ) -> Option<usize> {
        let sheets = items.len().div_ceil(ROWS_ON_A_SHEET);
        self.sheet = self.sheet.min(sheets.saturating_sub(1));
        let first = self.sheet * ROWS_ON_A_SHEET;
        if sheets == 0 {
            ui.label(theme::remark(language.pick("Hier steht noch nichts.", "Nothing here yet.")));
        } else if sheets > 1 {
            self.sheet_choice(ui, sheets, language);
        }
        let mut chosen = None;
        for (index, item) in items.iter().enumerate().skip(first).take(ROWS_ON_A_SHEET) {
            if wide(ui, Button::new((label(item), Atom::grow())).truncate()).clicked() {
                chosen = Some(index);
            }
        }
        chosen
    }

    fn sheet_choice(&mut self, ui: &mut Ui, sheets: usize, language: Language) {
        ui.columns(3, |columns| {
            let place = egui::Label::new(format!("{} / {sheets}", self.sheet + 1));
            let size = [columns[1].available_width(), theme::TARGET];
            columns[1].add_sized(size, place);
            if wide(&mut columns[0], Button::new(language.pick("Vorige", "Previous"))).clicked() {
                self.sheet = (self.sheet + sheets - 1) % sheets;
            }
            if wide(&mut columns[2], Button::new(language.pick("Nächste", "Next"))).clicked() {
                self.sheet = (self.sheet + 1) % sheets;
            }
        });
    }
}
