//! The form for one category, phrase or abbreviation. Nothing changes until it is saved.

use aid::phrases::{Abbreviation, Category, Phrase, Phrasebook, tidy};
use aid::profile::Language;
use egui::{Button, Key, RichText, Ui};

use super::{Editor, List};
use crate::ui::theme;
use crate::ui::widgets::{heading, stepper, text_field, wide};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subject {
    Category,
    /// A phrase of this category.
    Phrase(usize),
    Abbreviation,
}

pub(super) struct Form {
    subject: Subject,
    /// Where it stands in its list, unless it is new.
    index: Option<usize>,
    /// Where it is to stand, counted from 1.
    place: u32,
    places: u32,
    texts: [String; 2],
    is_fresh: bool,
    /// Why it could not be saved, in German and English.
    objection: Option<[&'static str; 2]>,
}

impl Form {
    pub fn open(subject: Subject, index: Option<usize>, book: &Phrasebook) -> Self {
        fn look_up<T>(
            list: &[T],
            index: Option<usize>,
            texts: impl Fn(&T) -> [&str; 2],
        ) -> (usize, [String; 2]) {
            let item = index.and_then(|index| list.get(index));
            (
                list.len() + usize::from(item.is_none()),
                item.map_or([""; 2], texts).map(String::from),
            )
        }
        let (places, texts) = match subject {
            Subject::Category => look_up(&book.categories, index, |category| [&category.name, ""]),
            Subject::Phrase(category) => {
                let phrases = book.categories.get(category).map_or(&[][..], |it| &it.phrases);
                look_up(phrases, index, |phrase| [&phrase.text, &phrase.label])
            }
            Subject::Abbreviation => {
                look_up(&book.abbreviations, index, |entry| [&entry.short, &entry.long])
            }
        };
        let place = index.map_or(places, |index| index + 1) as u32;
        Self {
            subject,
            index,
            place,
            places: places as u32,
            texts,
            is_fresh: true,
            objection: None,
        }
    }

    fn labels(&self, language: Language) -> (&'static str, Vec<&'static str>) {
        match self.subject {
            Subject::Category => (language.pick("Thema", "Category"), vec!["Name"]),
            Subject::Phrase(_) => (
                language.pick("Satz", "Phrase"),
                vec![
                    language.pick("Was gesprochen wird", "What is spoken"),
                    language.pick("Kurze Aufschrift (freiwillig)", "Short label (optional)"),
                ],
            ),
            Subject::Abbreviation => (
                language.pick("Kürzel", "Abbreviation"),
                vec![
                    language.pick("Buchstaben", "Letters"),
                    language.pick("Steht für", "Stands for"),
                ],
            ),
        }
    }

    /// Returns the index that it has got.
    fn save(&self, book: &mut Phrasebook) -> Result<usize, [&'static str; 2]> {
        let [first, second] = &self.texts;
        let is_another = |found: Option<usize>| found.is_some() && found != self.index;
        if tidy(first).is_empty() {
            return Err([
                "Bitte füllen Sie das erste Feld aus.",
                "Please fill in the first field.",
            ]);
        }
        match self.subject {
            Subject::Category => {
                let name = tidy(first);
                if is_another(book.find_category(&name)) {
                    return Err(["Dieses Thema gibt es schon.", "This category exists already."]);
                }
                let phrases =
                    |old: Option<Category>| old.map(|old| old.phrases).unwrap_or_default();
                Ok(self.put(&mut book.categories, |old| Category { name, phrases: phrases(old) }))
            }
            Subject::Phrase(category) => {
                let gone = ["Das Thema gibt es nicht mehr.", "The category is gone."];
                let category = book.categories.get_mut(category).ok_or(gone)?;
                Ok(self.put(&mut category.phrases, |_| Phrase::new(first, second)))
            }
            Subject::Abbreviation => {
                let entry = Abbreviation::new(first, second);
                if !entry.is_usable() {
                    return Err([
                        "Ein Kürzel ist ein Wort ohne Leer- und Satzzeichen, und es braucht einen Text.",
                        "An abbreviation is one word without spaces or punctuation, and needs a text.",
                    ]);
                }
                if is_another(book.find_abbreviation(&entry.short)) {
                    return Err([
                        "Dieses Kürzel gibt es schon.",
                        "This abbreviation exists already.",
                    ]);
                }
                Ok(self.put(&mut book.abbreviations, |_| entry))
            }
        }
    }

    fn put<T>(&self, list: &mut Vec<T>, renew: impl FnOnce(Option<T>) -> T) -> usize {
        let old = self.index.filter(|&index| index < list.len()).map(|index| list.remove(index));
        let index = (self.place as usize - 1).min(list.len());
        list.insert(index, renew(old));
        index
    }

    /// Returns whether Enter was pressed in a field.
    fn fields(&mut self, ui: &mut Ui, language: Language) -> bool {
        let (title, labels) = self.labels(language);
        heading(ui, title);
        let mut is_entered = false;
        for (label, text) in labels.into_iter().zip(&mut self.texts) {
            let field = text_field(ui, label, text);
            is_entered |= field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if std::mem::take(&mut self.is_fresh) && self.index.is_none() {
                field.request_focus();
            }
        }
        if self.subject != Subject::Abbreviation {
            let (label, places) = (language.pick("Platz", "Place"), self.places);
            let written = |place| format!("{place} / {places}");
            stepper(ui, label, &mut self.place, (1..=places, 1), written);
        }
        if let Some([german, english]) = self.objection {
            ui.label(RichText::new(language.pick(german, english)).font(theme::strong(16.0)));
        }
        is_entered
    }
}

impl Editor {
    pub(super) fn show_form(&mut self, ui: &mut Ui, book: &mut Phrasebook, language: Language) {
        let Some(mut form) = self.form.take() else { return };
        let is_entered = form.fields(ui, language);
        let (saves, cancels) = ui.columns(2, |columns| {
            let save = wide(&mut columns[0], Button::new(language.pick("Speichern", "Save")));
            let cancel = wide(&mut columns[1], Button::new(language.pick("Abbrechen", "Cancel")));
            (save.clicked(), cancel.clicked())
        });
        let delete = match form.subject {
            Subject::Category => {
                language.pick("Thema samt Sätzen löschen", "Delete with its phrases")
            }
            Subject::Phrase(_) => language.pick("Satz löschen", "Delete the phrase"),
            Subject::Abbreviation => language.pick("Kürzel löschen", "Delete the abbreviation"),
        };
        if let Some(index) = form.index.filter(|_| wide(ui, Button::new(delete)).clicked()) {
            return self.delete(form.subject, index, book);
        }
        if saves || is_entered {
            match form.save(book) {
                Ok(index) => {
                    if form.subject == Subject::Category {
                        self.open(List::Phrases(index));
                    }
                    self.has_changed_book = true;
                    return;
                }
                Err(objection) => form.objection = Some(objection),
            }
            ui.request_repaint();
        }
        self.form = (!cancels).then_some(form);
    }

    fn delete(&mut self, subject: Subject, index: usize, book: &mut Phrasebook) {
        self.note(match subject {
            Subject::Category => book.delete_category(index),
            Subject::Phrase(category) => book.delete_phrase(category, index),
            Subject::Abbreviation => book.delete_abbreviation(index),
        });
        if subject == Subject::Category {
            self.open(List::Categories);
        }
    }
}
