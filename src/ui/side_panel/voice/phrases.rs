//! The page on which phrases and abbreviations are edited, imported and exported.

use aid::locale::{Language, tr};
use aid::phrase_library::{EntryKind, PhraseForm, PhraseLibrary};
use aid::phrases::{Abbreviation, Category, Change, Phrase, Phrasebook};
use aid::speech::Voice;
use egui::{Align, Button, Ui};

use super::phrase_files::PhraseFiles;
use super::phrase_form::{Closed, show_form};
use super::phrase_list::Sheets;
use super::phrase_recording::RecordingField;
use crate::ui::theme;
use crate::ui::widgets::{choice, heading, wide};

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
pub(super) struct PhrasesPage {
    list: List,
    sheets: Sheets,
    /// Stands in place of the list while it is open.
    form: Option<PhraseForm>,
    /// The form has yet to be shown.
    form_is_fresh: bool,
    recording: RecordingField,
    files: PhraseFiles,
    /// The list and whether a form was open, in the last frame.
    shown: (List, Sheets, bool),
}

impl PhrasesPage {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        library: &mut PhraseLibrary,
        voice: &mut Voice,
        language: Language,
    ) {
        let view = self.view();
        if std::mem::replace(&mut self.shown, view) != view {
            ui.scroll_to_cursor(Some(Align::Min));
        }
        if let Some(form) = &mut self.form {
            let state = (&mut self.form_is_fresh, &mut self.recording);
            if let Some(closed) = show_form(ui, form, state, (library, voice), language) {
                match (form.subject, closed) {
                    (EntryKind::Category, Closed::Saved(index)) => self.open(List::Phrases(index)),
                    (EntryKind::Category, Closed::Deleted) => self.open(List::Categories),
                    _ => {}
                }
                library.abandon_recording();
                (self.form, self.recording) = Default::default();
            }
        } else {
            self.form_is_fresh = true;
            self.tabs(ui, language);
            self.take_back_button(ui, library, language);
            let book = library.book();
            match self.list {
                List::Categories => self.categories(ui, book, language),
                List::Phrases(category) => self.phrases(ui, book, category, language),
                List::Abbreviations => self.abbreviations(ui, book, language),
                List::Files => self.files.show(ui, library, language),
            }
        }
        if self.view() != view {
            ui.request_repaint();
        }
    }

    fn view(&self) -> (List, Sheets, bool) {
        (self.list, self.sheets, self.form.is_some())
    }

    fn open(&mut self, list: List) {
        (self.list, self.sheets) = (list, Sheets::default());
    }

    fn tabs(&mut self, ui: &mut Ui, language: Language) {
        let tabs = [
            (List::Categories, tr!(language, "phrases-categories")),
            (List::Abbreviations, tr!(language, "phrases-abbreviations")),
            (List::Files, tr!(language, "phrases-files")),
        ];
        if let Some(list) = choice(ui, &tabs, Some(self.list)) {
            self.open(list);
        }
    }

    fn categories(&mut self, ui: &mut Ui, book: &Phrasebook, language: Language) {
        if wide(ui, Button::new(tr!(language, "phrases-new-category"))).clicked() {
            self.form = Some(PhraseForm::open(EntryKind::Category, None, book));
        }
        ui.separator();
        let label = |category: &Category| format!("{} ({})", category.name, category.phrases.len());
        if let Some(index) = self.sheets.rows(ui, &book.categories, label, language) {
            self.open(List::Phrases(index));
        }
    }

    fn phrases(&mut self, ui: &mut Ui, book: &Phrasebook, index: usize, language: Language) {
        let Some(category) = book.categories.get(index) else { return self.open(List::Categories) };
        heading(ui, &category.name);
        ui.columns(2, |columns| {
            let new = Button::new(tr!(language, "phrases-new-phrase"));
            if wide(&mut columns[0], new).clicked() {
                self.form = Some(PhraseForm::open(EntryKind::Phrase(index), None, book));
            }
            let change = Button::new(tr!(language, "phrases-edit-category"));
            if wide(&mut columns[1], change).clicked() {
                self.form = Some(PhraseForm::open(EntryKind::Category, Some(index), book));
            }
        });
        ui.separator();
        let label = |phrase: &Phrase| match phrase.recording.is_empty() {
            true => phrase.text.clone(),
            false => format!("🔊 {}", phrase.text),
        };
        if let Some(row) = self.sheets.rows(ui, &category.phrases, label, language) {
            self.form = Some(PhraseForm::open(EntryKind::Phrase(index), Some(row), book));
        }
    }

    fn abbreviations(&mut self, ui: &mut Ui, book: &Phrasebook, language: Language) {
        ui.label(theme::remark(tr!(language, "phrases-abbreviations-explanation")));
        if wide(ui, Button::new(tr!(language, "phrases-new-abbreviation"))).clicked() {
            self.form = Some(PhraseForm::open(EntryKind::Abbreviation, None, book));
        }
        ui.separator();
        let label = |entry: &Abbreviation| format!("{}: {}", entry.short, entry.long);
        if let Some(row) = self.sheets.rows(ui, &book.abbreviations, label, language) {
            self.form = Some(PhraseForm::open(EntryKind::Abbreviation, Some(row), book));
        }
    }

    fn take_back_button(&mut self, ui: &mut Ui, library: &mut PhraseLibrary, language: Language) {
        let bring_back = |name: &str| tr!(language, "phrases-bring-back", name);
        let label = match library.last_change() {
            None => return,
            Some(Change::DeletedPhrase { phrase, .. }) => bring_back(phrase.caption()),
            Some(Change::DeletedCategory { category, .. }) => bring_back(&category.name),
            Some(Change::DeletedAbbreviation { entry, .. }) => bring_back(&entry.short),
            Some(Change::DeletedRecording(phrase)) => {
                bring_back(&format!("🔊 {}", phrase.caption()))
            }
            Some(Change::Added(..)) => tr!(language, "phrases-undo-import").into(),
        };
        if wide(ui, Button::new(label).truncate()).clicked() {
            let categories = library.book().categories.len();
            library.take_back();
            // The open category may now stand at another place.
            if matches!(self.list, List::Phrases(_))
                && library.book().categories.len() != categories
            {
                self.open(List::Categories);
            }
        }
    }
}
