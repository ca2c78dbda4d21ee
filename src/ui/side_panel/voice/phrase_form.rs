//! The form for one category, phrase or abbreviation.

use aid::locale::{Language, tr};
use aid::phrase_library::{EntryKind, PhraseForm, PhraseLibrary};
use aid::speech::Voice;
use egui::{Button, Key, RichText, Ui};

use super::phrase_recording::RecordingField;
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
        EntryKind::Category => {
            (tr!(language, "phrases-category"), vec![tr!(language, "phrases-name")])
        }
        EntryKind::Phrase(_) => (
            tr!(language, "phrases-phrase"),
            vec![tr!(language, "phrases-spoken"), tr!(language, "phrases-label")],
        ),
        EntryKind::Abbreviation => (
            tr!(language, "phrases-abbreviation"),
            vec![tr!(language, "phrases-letters"), tr!(language, "phrases-stands-for")],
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
        let (label, places) = (tr!(language, "phrases-place"), form.places);
        let written = |place| format!("{place} / {places}");
        stepper(ui, label, &mut form.place, (1..=places, 1), written);
    }
    if let Some(objection) = form.objection {
        ui.label(RichText::new(language.text(objection)).font(theme::strong(16.0)));
    }
    is_entered
}

pub(super) fn show_form(
    ui: &mut Ui,
    form: &mut PhraseForm,
    (is_fresh, recording): (&mut bool, &mut RecordingField),
    (library, voice): (&mut PhraseLibrary, &mut Voice),
    language: Language,
) -> Option<Closed> {
    let is_entered = fields(ui, form, is_fresh, language);
    if matches!(form.subject, EntryKind::Phrase(_)) {
        recording.show(ui, form, (library, voice), language);
    }
    let (saves, cancels) = ui.columns(2, |columns| {
        let save = wide(&mut columns[0], Button::new(tr!(language, "phrases-save")));
        let cancel = wide(&mut columns[1], Button::new(tr!(language, "common-cancel")));
        (save.clicked(), cancel.clicked())
    });
    let delete = match form.subject {
        EntryKind::Category => {
            tr!(language, "phrases-delete-category")
        }
        EntryKind::Phrase(_) => tr!(language, "phrases-delete-phrase"),
        EntryKind::Abbreviation => tr!(language, "phrases-delete-abbreviation"),
    };
    if let Some(index) = form.index.filter(|_| wide(ui, Button::new(delete)).clicked()) {
        library.delete(form.subject, index);
        return Some(Closed::Deleted);
    }
    if (saves || is_entered) && !library.is_adding_recording() {
        if let Some(index) = library.save(form) {
            return Some(Closed::Saved(index));
        }
        ui.request_repaint();
    }
    cancels.then_some(Closed::Cancelled)
}
