//! What an import would add, while it waits for a yes.

use rustc_hash::FxHashSet;

use crate::phrases::open_board::{Imported, LeftOut};
use crate::phrases::{Abbreviation, Attachments, Category, Merged, NewRecordings, Phrasebook};

pub struct ImportProposal {
    /// The new phrases, and whether each category is ticked.
    pub categories: Vec<(Category, bool)>,
    pub abbreviations: Vec<Abbreviation>,
    pub attachments: Attachments,
    pub known: usize,
    clashes: usize,
    pub left_out: LeftOut,
    recordings: NewRecordings,
}

impl ImportProposal {
    pub(super) fn new(imported: Imported, present: &Phrasebook) -> Self {
        let Imported { mut book, left_out, recordings, is_only_recordings } = imported;
        let attachments = present.attachments(&mut book, is_only_recordings);
        let merged = present.clone().merge(book);
        // A table may come back to a category, which is listed once all the same.
        let mut added = Phrasebook::empty();
        added.merge(merged.added);
        Self {
            categories: added.categories.into_iter().map(|category| (category, true)).collect(),
            abbreviations: added.abbreviations,
            known: merged.known + attachments.known,
            attachments,
            clashes: merged.clashes,
            left_out,
            recordings,
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.categories.is_empty()
            && self.abbreviations.is_empty()
            && self.attachments.phrases.is_empty()
    }

    /// Drops the categories that are not ticked. Returns the recordings that the rest needs, and
    /// those that `present` has already, as a file that has gone missing is then mended.
    pub(super) fn settle(&mut self, present: &Phrasebook) -> NewRecordings {
        self.categories.retain(|(_, is_ticked)| *is_ticked);
        let new = self.categories.iter().flat_map(|(category, _)| &category.phrases);
        let phrases = new.chain(&self.attachments.phrases).chain(present.phrases());
        let needed: FxHashSet<&str> = phrases.map(|phrase| &*phrase.recording).collect();
        self.recordings.retain(|name| needed.contains(name));
        std::mem::take(&mut self.recordings)
    }

    pub(super) fn apply(self, book: &mut Phrasebook) -> (Merged, Attachments, LeftOut) {
        book.attach(&self.attachments.phrases);
        let categories = self.categories.into_iter().map(|(category, _)| category).collect();
        let mut merged = book.merge(Phrasebook { categories, abbreviations: self.abbreviations });
        merged.known += self.known;
        merged.clashes += self.clashes;
        (merged, self.attachments, self.left_out)
    }
}
