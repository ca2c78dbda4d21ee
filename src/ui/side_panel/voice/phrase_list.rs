//! A long list in sheets. Each row opens what it names.

use aid::locale::{Language, tr};
use egui::{Atom, Button, Ui};

use crate::ui::theme;
use crate::ui::widgets::wide;

/// Imports can bring thousands of rows, too many to scroll through or to draw.
const ROWS_ON_A_SHEET: usize = 25;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Sheets {
    /// Which one is shown.
    sheet: usize,
}

impl Sheets {
    /// Returns the index of the item that was chosen.
    pub fn rows<T>(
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
            ui.label(theme::remark(tr!(language, "phrases-empty")));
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
            if wide(&mut columns[0], Button::new(tr!(language, "phrases-previous"))).clicked() {
                self.sheet = (self.sheet + sheets - 1) % sheets;
            }
            if wide(&mut columns[2], Button::new(tr!(language, "phrases-next"))).clicked() {
                self.sheet = (self.sheet + 1) % sheets;
            }
        });
    }
}
