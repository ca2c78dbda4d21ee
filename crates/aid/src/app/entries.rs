//! The typist's own changes to phrases and abbreviations.

use super::state::Aid;
use crate::action::{Entry, EntryChange, View};
use crate::editor::MessageDraft;
use crate::locale::tr;
use crate::notice::Notice;
use crate::phrase_library::{EntryKind, PhraseForm};
use crate::phrases::{Change, tidy, wording};
use crate::tiles::{list_of, pinned};

/// An entry, and which of its two texts the editor holds.
pub(super) struct EntryEdit {
    form: PhraseForm,
    /// Its texts as they were, by which it is found if a helper moves it meanwhile.
    original: [String; 2],
    field: usize,
}

impl Aid {
    pub(super) fn change_entry(&mut self, entry: Entry, change: EntryChange) {
        let Entry { kind, index } = entry;
        let mut form = PhraseForm::open(kind, Some(index), self.phrases.book());
        match change {
            EntryChange::Pin => {
                let pins = pinned(self.phrases.book(), &self.settings);
                let mut pins: Vec<String> = pins.map(|phrase| phrase.text.clone()).collect();
                if pins.extract_if(.., |pin| *pin == form.texts[0]).count() == 0 {
                    pins.push(form.texts[0].clone());
                }
                self.settings.pinned_phrases = pins;
                self.typing.view = View::Writing;
            }
            EntryChange::Write(field) => {
                self.typing.put_own_aside(MessageDraft::resumed(&form.texts[field]));
                self.typing.entry = Some(EntryEdit { original: form.texts.clone(), form, field });
                self.typing.view = View::Writing;
            }
            EntryChange::Move(places) => {
                form.place = form.place.saturating_add_signed(places.into()).clamp(1, form.places);
                let index = self.phrases.save(&mut form).unwrap_or(index);
                self.typing.view = View::Entry(Entry { kind, index });
            }
            EntryChange::Delete => {
                self.phrases.delete(kind, index);
                self.typing.view = list_of(entry);
            }
        }
    }

    pub(super) fn has_deleted_entry(&self) -> bool {
        matches!(
            self.phrases.last_change(),
            Some(Change::DeletedPhrase { .. } | Change::DeletedAbbreviation { .. })
        )
    }

    pub(super) fn end_entry(&mut self, stores: bool) {
        let Some(mut edit) = self.typing.entry.take() else { return };
        let kind = edit.form.subject;
        let mut view = list_of(Entry { kind, index: edit.form.index.unwrap_or(0) });
        if stores {
            edit.form.texts[edit.field] = tidy(self.typing.message().text());
            let is_abbreviation = kind == EntryKind::Abbreviation;
            if is_abbreviation && edit.field == 0 && edit.original[1].is_empty() {
                // A new abbreviation needs its other half.
                self.typing.editor.exchange(MessageDraft::resumed(&edit.form.texts[1]));
                self.typing.entry = Some(EntryEdit { field: 1, ..edit });
                return;
            }
            let Some(index) = self.store_entry(&mut edit) else {
                if is_abbreviation && edit.original[1].is_empty() && !edit.form.texts[1].is_empty()
                {
                    self.typing.editor.exchange(MessageDraft::resumed(&edit.form.texts[0]));
                    edit.field = 0;
                }
                self.typing.entry = Some(edit);
                return;
            };
            view = View::Entry(Entry { kind, index });
        }
        self.typing.take_own_back();
        self.typing.view = view;
    }

    /// Returns the index that it has got, or tells why it has none.
    fn store_entry(&mut self, EntryEdit { form, original, .. }: &mut EntryEdit) -> Option<usize> {
        let (kind, book) = (form.subject, self.phrases.book());
        let length = PhraseForm::open(kind, None, book).places as usize - 1;
        form.index =
            (0..length).find(|&index| PhraseForm::open(kind, Some(index), book).texts == *original);
        // The recording would go on saying the old words.
        if wording(&form.texts[0]) != wording(&original[0]) {
            form.recording.clear();
        }
        let saved = self.phrases.save(form);
        if let Some(objection) = form.objection {
            self.notices.push(Notice::worded(|language| {
                (tr!(language, "banner-entry-not-stored"), language.text(objection).to_owned())
            }));
        } else if let Some(pin) =
            self.settings.pinned_phrases.iter_mut().find(|pin| **pin == original[0])
        {
            pin.clone_from(&form.texts[0]);
        }
        saved
    }
}
