//! Merging and deleting, and taking either back without touching what was done since.

use language::text::fold;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Abbreviation, Category, Phrase, Phrasebook};

/// Something that can be taken back.
#[derive(Debug)]
pub enum Change {
    DeletedPhrase {
        category: String,
        index: usize,
        phrase: Phrase,
    },
    DeletedCategory {
        index: usize,
        category: Category,
    },
    DeletedAbbreviation {
        index: usize,
        entry: Abbreviation,
    },
    /// The phrase as it was before its recording was removed or replaced.
    DeletedRecording(Phrase),
    /// An import: what is new, and the earlier phrases that have got a recording.
    Added(Phrasebook, Vec<Phrase>),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Merged {
    pub added: Phrasebook,
    /// Phrases and abbreviations that were there already.
    pub known: usize,
    /// Abbreviations that stand for something else here, and keep doing so.
    pub clashes: usize,
}

fn insert<T>(list: &mut Vec<T>, index: usize, item: T) {
    list.insert(index.min(list.len()), item);
}

fn remove<T>(list: &mut Vec<T>, index: usize) -> Option<T> {
    (index < list.len()).then(|| list.remove(index))
}

impl Phrasebook {
    /// Adds what is new, after what is there. Nothing present is changed or moved.
    pub fn merge(&mut self, other: Self) -> Merged {
        let mut merged = Merged { added: Self::empty(), known: 0, clashes: 0 };
        let mut places = self.places();
        for Category { name, mut phrases } in other.categories {
            let index = *places.entry(fold(&name)).or_insert_with(|| {
                self.categories.push(Category { name: name.clone(), phrases: Vec::new() });
                self.categories.len() - 1
            });
            let present = &mut self.categories[index].phrases;
            let mut texts: FxHashSet<_> = present.iter().map(|old| old.text.clone()).collect();
            merged.known += phrases.extract_if(.., |new| !texts.insert(new.text.clone())).count();
            present.extend_from_slice(&phrases);
            if !phrases.is_empty() {
                merged.added.categories.push(Category { name, phrases });
            }
        }
        let meaning = |entry: &Abbreviation| (fold(&entry.short), entry.long.clone());
        let mut meanings: FxHashMap<_, _> = self.abbreviations.iter().map(meaning).collect();
        for entry in other.abbreviations {
            match meanings.get(&fold(&entry.short)) {
                Some(long) if *long == entry.long => merged.known += 1,
                Some(_) => merged.clashes += 1,
                None => {
                    meanings.extend([meaning(&entry)]);
                    merged.added.abbreviations.push(entry);
                }
            }
        }
        self.abbreviations.extend_from_slice(&merged.added.abbreviations);
        merged
    }

    pub fn delete_phrase(&mut self, category: usize, index: usize) -> Option<Change> {
        let Category { name, phrases } = self.categories.get_mut(category)?;
        let phrase = remove(phrases, index)?;
        Some(Change::DeletedPhrase { category: name.clone(), index, phrase })
    }

    pub fn delete_category(&mut self, index: usize) -> Option<Change> {
        Some(Change::DeletedCategory { index, category: remove(&mut self.categories, index)? })
    }

    pub fn delete_abbreviation(&mut self, index: usize) -> Option<Change> {
        Some(Change::DeletedAbbreviation { index, entry: remove(&mut self.abbreviations, index)? })
    }

    pub fn take_back(&mut self, change: Change) {
        match change {
            Change::DeletedPhrase { category: name, index, phrase } => {
                match self.find_category(&name) {
                    Some(at) => insert(&mut self.categories[at].phrases, index, phrase),
                    None => self.categories.push(Category { name, phrases: vec![phrase] }),
                }
            }
            Change::DeletedCategory { index, category } => {
                if self.find_category(&category.name).is_some() {
                    self.merge(Self { categories: vec![category], ..Self::empty() });
                } else {
                    insert(&mut self.categories, index, category);
                }
            }
            // Beside a newer one of the same letters, so that neither wording is lost.
            Change::DeletedAbbreviation { index, entry } => {
                insert(&mut self.abbreviations, index, entry);
            }
            Change::DeletedRecording(old) => {
                let same = self.phrases_mut().filter(|phrase| phrase.text == old.text);
                same.for_each(|phrase| phrase.recording.clone_from(&old.recording));
            }
            Change::Added(added, recorded) => {
                self.subtract(&added);
                self.detach(&recorded);
            }
        }
    }

    /// What has been edited since it was added stays.
    fn subtract(&mut self, added: &Self) {
        let places = self.places();
        let mut touched = FxHashSet::default();
        for Category { name, phrases } in &added.categories {
            let Some(&index) = places.get(&fold(name)) else { continue };
            let phrases: FxHashSet<_> = phrases.iter().collect();
            self.categories[index].phrases.retain(|phrase| !phrases.contains(phrase));
            touched.insert(fold(name));
        }
        self.categories
            .retain(|kept| !kept.phrases.is_empty() || !touched.contains(&fold(&kept.name)));
        let entries: FxHashSet<_> = added.abbreviations.iter().collect();
        self.abbreviations.retain(|entry| !entries.contains(entry));
    }

    /// The index of each category by its folded name.
    fn places(&self) -> FxHashMap<String, usize> {
        self.categories.iter().map(|category| fold(&category.name)).zip(0..).collect()
    }
}
