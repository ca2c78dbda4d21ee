//! The open profile's phrases: editing them, taking changes back, and import and export.

mod form;
mod report;

pub use self::form::{EntryKind, PhraseForm};

use std::path::PathBuf;

use crate::notice::Notice;
use crate::phrases::open_board::{self, BoardError, BoardFormat, Imported, LeftOut};
use crate::phrases::{self, Category, Change, Phrase, Phrasebook};
use crate::profile::Profile;
use crate::session::Shortcuts;
use crate::task::{Task, Wake, WorkerError};

const PHRASES: &str = "phrases.json";
/// The category of the phrases that the typist keeps.
const OWN_PHRASES: &str = "Eigene";

enum Outcome {
    Read(PathBuf, Result<Imported, BoardError>),
    Written(PathBuf, Result<(), BoardError>),
}

/// What an import would add, while it waits for a yes.
pub struct ImportProposal {
    /// The new phrases, and whether each category is ticked.
    pub categories: Vec<(Category, bool)>,
    pub abbreviations: Vec<phrases::Abbreviation>,
    pub known: usize,
    clashes: usize,
    left_out: LeftOut,
}

pub struct PhraseLibrary {
    wake: Wake,
    book: Phrasebook,
    is_unsaved: bool,
    shortcuts_are_stale: bool,
    /// What can be taken back, the latest last.
    changes: Vec<Change>,
    file_task: Option<Task<Outcome>>,
    /// What the last import or export has done.
    report: Option<Notice>,
    pub proposal: Option<ImportProposal>,
}

impl PhraseLibrary {
    pub fn new(wake: &Wake, profile: &Profile) -> Self {
        Self {
            wake: wake.clone(),
            book: profile.load(PHRASES),
            is_unsaved: false,
            shortcuts_are_stale: true,
            changes: Vec::new(),
            file_task: None,
            report: None,
            proposal: None,
        }
    }

    /// Takes in an import that has been read, and saves what has changed.
    pub fn poll(&mut self, profile: &Profile) {
        if let Some(outcome) = Task::finish(&mut self.file_task) {
            self.report = match outcome {
                Ok(Outcome::Read(_, Ok(imported))) => self.propose(imported),
                Ok(Outcome::Written(path, Ok(()))) => Some(report::exported(&path)),
                Ok(Outcome::Read(path, Err(error)) | Outcome::Written(path, Err(error))) => {
                    Some(report::failed(&path, &error))
                }
                Err(WorkerError) => Some(report::died()),
            };
        }
        if std::mem::take(&mut self.is_unsaved) {
            profile.save(PHRASES, &self.book);
        }
    }

    /// Returns the report at once if there is nothing new to propose.
    fn propose(&mut self, Imported { book, left_out }: Imported) -> Option<Notice> {
        let merged = self.book.clone().merge(book);
        if merged.added == Phrasebook::empty() {
            return Some(report::imported(&merged, &left_out));
        }
        // A table may come back to a category, which is listed once all the same.
        let mut added = Phrasebook::empty();
        added.merge(merged.added);
        self.proposal = Some(ImportProposal {
            categories: added.categories.into_iter().map(|category| (category, true)).collect(),
            abbreviations: added.abbreviations,
            known: merged.known,
            clashes: merged.clashes,
            left_out,
        });
        None
    }

    /// Adds the abbreviations and the ticked categories of the proposal.
    pub fn accept_import(&mut self) {
        let Some(proposal) = self.proposal.take() else { return };
        let ticked = proposal.categories.into_iter().filter(|(_, is_ticked)| *is_ticked);
        let categories = ticked.map(|(category, _)| category).collect();
        let mut merged =
            self.book.merge(Phrasebook { categories, abbreviations: proposal.abbreviations });
        merged.known += proposal.known;
        merged.clashes += proposal.clashes;
        self.report = Some(report::imported(&merged, &proposal.left_out));
        let added = Some(merged.added).filter(|added| *added != Phrasebook::empty());
        self.note(added.map(Change::Added));
    }

    pub fn book(&self) -> &Phrasebook {
        &self.book
    }

    /// Stores a text among the typist's own phrases. Returns the last category that has it.
    pub fn keep_phrase(&mut self, text: &str) -> Option<usize> {
        let phrase = Phrase::new(text, "");
        if !phrase.text.is_empty() {
            let categories = vec![Category { name: OWN_PHRASES.to_owned(), phrases: vec![phrase] }];
            self.book.merge(Phrasebook { categories, ..Phrasebook::empty() });
            self.book_changed();
        }
        let has_it =
            |category: &Category| category.phrases.iter().any(|phrase| phrase.text == text);
        self.book.categories.iter().rposition(has_it)
    }

    /// The abbreviations and phrases for the bar, at first and whenever they have changed.
    pub fn take_shortcuts(&mut self) -> Option<Shortcuts> {
        std::mem::take(&mut self.shortcuts_are_stale).then(|| self.book.shortcuts())
    }

    /// Returns the index that the entry has got. Otherwise the form holds the objection.
    pub fn save(&mut self, form: &mut PhraseForm) -> Option<usize> {
        let saved = form.save(&mut self.book);
        form.objection = saved.err();
        saved.ok().inspect(|_| self.book_changed())
    }

    pub fn delete(&mut self, subject: EntryKind, index: usize) {
        let change = match subject {
            EntryKind::Category => self.book.delete_category(index),
            EntryKind::Phrase(category) => self.book.delete_phrase(category, index),
            EntryKind::Abbreviation => self.book.delete_abbreviation(index),
        };
        self.note(change);
    }

    /// The deletion or import that `take_back` would undo.
    pub fn last_change(&self) -> Option<&Change> {
        self.changes.last()
    }

    pub fn take_back(&mut self) {
        if let Some(change) = self.changes.pop() {
            self.book.take_back(change);
            self.report = None;
            self.book_changed();
        }
    }

    /// Reads the file. What it would add turns up as the `proposal`.
    pub fn import(&mut self, path: PathBuf) {
        self.start(move || Outcome::Read(path.clone(), phrases::import(&path)));
    }

    /// `chosen` is a folder or a new file.
    pub fn export(&mut self, chosen: PathBuf, format: BoardFormat) {
        let book = self.book.clone();
        self.start(move || {
            let path = format.file_for(&chosen);
            Outcome::Written(path.clone(), open_board::export(&book, &path))
        });
    }

    pub fn report(&self) -> Option<&Notice> {
        self.report.as_ref()
    }

    pub fn is_busy(&self) -> bool {
        self.file_task.is_some()
    }

    fn start(&mut self, work: impl FnOnce() -> Outcome + Send + 'static) {
        (self.file_task, self.report) = (Some(Task::start(&self.wake, work)), None);
    }

    fn note(&mut self, change: Option<Change>) {
        if let Some(change) = change {
            self.changes.push(change);
            self.book_changed();
        }
    }

    fn book_changed(&mut self) {
        (self.is_unsaved, self.shortcuts_are_stale) = (true, true);
        (self.wake)();
    }
}
