//! The page on which phrases and abbreviations are edited, imported and exported.

mod forms;
mod lists;

use aid::phrases::{Change, Phrasebook};
use aid::profile::Language;

use egui::{Align, Button, Ui};
use forms::Form;

use super::exchange::Exchange;
use crate::ui::widgets::{choice, wide};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum List {
    #[default]
    Categories,
    /// The phrases of this category.
    Phrases(usize),
    Abbreviations,
    Files,
}

#[derive(Default)]
pub(super) struct Editor {
    list: List,
    /// Which part of a long list is shown.
    sheet: usize,
    /// Stands in place of the list while it is open.
    form: Option<Form>,
    /// What can be taken back, the latest last.
    changes: Vec<Change>,
    exchange: Exchange,
    /// The list and whether a form was open, in the last frame.
    shown: (List, usize, bool),
    has_changed_book: bool,
}

impl Editor {
    /// Takes in an import that has been read. Returns whether the book has changed.
    pub fn poll(&mut self, book: &mut Phrasebook) -> bool {
        let added = self.exchange.poll(book);
        self.note(added);
        std::mem::take(&mut self.has_changed_book)
    }

    /// Returns whether the book has changed.
    pub fn show(&mut self, ui: &mut Ui, book: &mut Phrasebook, language: Language) -> bool {
        let view = self.view();
        if std::mem::replace(&mut self.shown, view) != view {
            ui.scroll_to_cursor(Some(Align::Min));
        }
        if self.form.is_some() {
            self.show_form(ui, book, language);
        } else {
            self.tabs(ui, language);
            self.take_back_button(ui, book, language);
            match self.list {
                List::Categories => self.categories(ui, book, language),
                List::Phrases(category) => self.phrases(ui, book, category, language),
                List::Abbreviations => self.abbreviations(ui, book, language),
                List::Files => self.exchange.show(ui, book, language),
            }
        }
        if self.view() != view {
            ui.request_repaint();
        }
        std::mem::take(&mut self.has_changed_book)
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.exchange.is_busy()
    }

    fn view(&self) -> (List, usize, bool) {
        (self.list, self.sheet, self.form.is_some())
    }

    fn open(&mut self, list: List) {
        (self.list, self.sheet) = (list, 0);
    }

    fn note(&mut self, change: Option<Change>) {
        self.has_changed_book |= change.is_some();
        self.changes.extend(change);
    }

    fn tabs(&mut self, ui: &mut Ui, language: Language) {
        let tabs = [
            (List::Categories, language.pick("Themen", "Categories")),
            (List::Abbreviations, language.pick("Kürzel", "Abbreviations")),
            (List::Files, language.pick("Dateien", "Files")),
        ];
        if let Some(list) = choice(ui, &tabs, Some(self.list)) {
            self.open(list);
        }
    }

    fn take_back_button(&mut self, ui: &mut Ui, book: &mut Phrasebook, language: Language) {
        let bring_back =
            |name: &str| format!("{}: {name}", language.pick("Zurückholen", "Bring back"));
        let label = match self.changes.last() {
            None => return,
            Some(Change::DeletedPhrase { phrase, .. }) => bring_back(phrase.caption()),
            Some(Change::DeletedCategory { category, .. }) => bring_back(&category.name),
            Some(Change::DeletedAbbreviation { entry, .. }) => bring_back(&entry.short),
            Some(Change::Added(_)) => {
                language.pick("Import zurücknehmen", "Take the import back").into()
            }
        };
        if wide(ui, Button::new(label).truncate()).clicked()
            && let Some(change) = self.changes.pop()
        {
            let categories = book.categories.len();
            book.take_back(change);
            // The open category may now stand at another place.
            if matches!(self.list, List::Phrases(_)) && book.categories.len() != categories {
                self.open(List::Categories);
            }
            self.exchange.forget_report();
            self.has_changed_book = true;
        }
    }
}
