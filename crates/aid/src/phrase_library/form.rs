//! One category, phrase or abbreviation while it is edited. Nothing changes until it is saved.

use crate::locale::{TextKey, key};
use crate::phrases::{Abbreviation, Category, Phrase, Phrasebook, tidy};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    Category,
    /// A phrase of this category.
    Phrase(usize),
    Abbreviation,
}

pub struct PhraseForm {
    pub subject: EntryKind,
    /// Where it stands in its list, unless it is new.
    pub index: Option<usize>,
    /// Where it is to stand, counted from 1.
    pub place: u32,
    pub places: u32,
    pub texts: [String; 2],
    /// The name of a phrase's recording, or nothing.
    pub recording: String,
    /// Why it could not be saved, in German and English.
    pub objection: Option<TextKey>,
}

impl PhraseForm {
    pub fn open(subject: EntryKind, index: Option<usize>, book: &Phrasebook) -> Self {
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
            EntryKind::Category => {
                look_up(&book.categories, index, |category| [&category.name, ""])
            }
            EntryKind::Phrase(category) => {
                let phrases = book.categories.get(category).map_or(&[][..], |it| &it.phrases);
                look_up(phrases, index, |phrase| [&phrase.text, &phrase.label])
            }
            EntryKind::Abbreviation => {
                look_up(&book.abbreviations, index, |entry| [&entry.short, &entry.long])
            }
        };
        let place = index.map_or(places, |index| index + 1) as u32;
        let (places, recording) = (places as u32, String::new());
        let mut form = Self { subject, index, place, places, texts, recording, objection: None };
        form.recording = form.phrase(book).map(|it| it.recording.clone()).unwrap_or_default();
        form
    }

    /// The phrase as it is stored, if the form is for one.
    pub(super) fn phrase<'a>(&self, book: &'a Phrasebook) -> Option<&'a Phrase> {
        let EntryKind::Phrase(category) = self.subject else { return None };
        book.categories.get(category)?.phrases.get(self.index?)
    }

    /// Returns the index that it has got.
    pub(crate) fn save(&self, book: &mut Phrasebook) -> Result<usize, TextKey> {
        let [first, second] = &self.texts;
        let is_another = |found: Option<usize>| found.is_some() && found != self.index;
        if tidy(first).is_empty() {
            return Err(key!("phrases-error-empty"));
        }
        match self.subject {
            EntryKind::Category => {
                let name = tidy(first);
                if is_another(book.find_category(&name)) {
                    return Err(key!("phrases-error-category-exists"));
                }
                let phrases =
                    |old: Option<Category>| old.map(|old| old.phrases).unwrap_or_default();
                Ok(self.put(&mut book.categories, |old| Category { name, phrases: phrases(old) }))
            }
            EntryKind::Phrase(category) => {
                let gone = key!("phrases-error-category-gone");
                let category = book.categories.get_mut(category).ok_or(gone)?;
                let phrase =
                    Phrase { recording: self.recording.clone(), ..Phrase::new(first, second) };
                Ok(self.put(&mut category.phrases, |_| phrase))
            }
            EntryKind::Abbreviation => {
                let entry = Abbreviation::new(first, second);
                if !entry.is_usable() {
                    return Err(key!("phrases-error-bad-abbreviation"));
                }
                if is_another(book.find_abbreviation(&entry.short)) {
                    return Err(key!("phrases-error-abbreviation-exists"));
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
}
