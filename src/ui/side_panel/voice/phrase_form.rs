//! The form for one category, phrase or abbreviation.

use aid::phrase_library::{EntryKind, PhraseForm, PhraseLibrary};
use aid::profile::Language;
use egui::{Button, Key, RichText, Ui};

use crate::ui::theme;
use crate::ui::widgets::{heading, stepper, text_field, wide};

/// How a form is left.
pub(super) enum Closed {
    /// At this index of its list.
    Saved(usize),
    Deleted,
    Cancelled,
}

fn labels(form: &PhraseForm, language: Language) -> (&'static str, Vec<&'static str>) {
    match form.subject {
        EntryKind::Category => (language.pick("Thema", "Category"), vec!["Name"]),
        EntryKind::Phrase(_) => (
            language.pick("Satz", "Phrase"),
            vec![
                language.pick("Was gesprochen wird", "What is spoken"),
                language.pick("Kurze Aufschrift (freiwillig)", "Short label (optional)"),
            ],
        ),
        EntryKind::Abbreviation => (
            language.pick("Kürzel", "Abbreviation"),
            vec![language.pick("Buchstaben", "Letters"), language.pick("Steht für", "Stands for")],
        ),
    }
}

/// Returns whether Enter was pressed in a field.
fn fields(ui: &mut Ui, form: &mut PhraseForm, is_fresh: &mut bool, language: Language) -> bool {
    let (title, labels) = labels(form, language);
    heading(ui, title);
    let mut is_entered = false;
    for (label, text) in labels.into_iter().zip(&mut form.texts) {
        let field = text_field(ui, label, text);
        is_entered |= field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        if std::mem::take(is_fresh) && form.index.is_none() {
            field.request_focus();
        }
    }
    if form.subject != EntryKind::Abbreviation {
        let (label, places) = (language.pick("Platz", "Place"), form.places);
        let written = |place| format!("{place} / {places}");
        stepper(ui, label, &mut form.place, (1..=places, 1), written);
    }
    if let Some([german, english]) = form.objection {
        ui.label(RichText::new(language.pick(german, english)).font(theme::strong(16.0)));
    }
    is_entered
}

pub(super) fn show_form(
    ui: &mut Ui,
    form: &mut PhraseForm,
    is_fresh: &mut bool,
    library: &mut PhraseLibrary,
    language: Language,
) -> Option<Closed> {
    let is_entered = fields(ui, form, is_fresh, language);
    let (saves, cancels) = ui.columns(2, |columns| {
        let save = wide(&mut columns[0], Button::new(language.pick("Speichern", "Save")));
        let cancel = wide(&mut columns[1], Button::new(language.pick("Abbrechen", "Cancel")));
        (save.clicked(), cancel.clicked())
    });
    let delete = match form.subject {
        EntryKind::Category => {
            language.pick("Thema samt Sätzen löschen", "Delete with its phrases")
        }
        EntryKind::Phrase(_) => language.pick("Satz löschen", "Delete the phrase"),
        EntryKind::Abbreviation => language.pick("Kürzel löschen", "Delete the abbreviation"),
    };
    if let Some(index) = form.index.filter(|_| wide(ui, Button::new(delete)).clicked()) {
        library.delete(form.subject, index);
        return Some(Closed::Deleted);
    }
    if saves || is_entered {
        if let Some(index) = library.save(form) {
            return Some(Closed::Saved(index));
        }
        ui.request_repaint();
    }
    cancels.then_some(Closed::Cancelled)
}
