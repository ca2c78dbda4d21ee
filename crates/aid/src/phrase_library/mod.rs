//! The open profile's phrases: editing them, taking changes back, and import and export.

mod form;
mod proposal;
mod report;
#[cfg(test)]
mod tests;

pub use self::form::{EntryKind, PhraseForm};
pub use self::proposal::ImportProposal;

use std::path::PathBuf;

use crate::notice::Notice;
use crate::phrases::open_board::{self, BoardError, BoardFormat, Imported};
use crate::phrases::{
    self, Category, Change, NewRecordings, PHRASES, Phrase, Phrasebook, RecordingError,
    RecordingFolder,
};
use crate::profile::Profile;
use crate::session::Shortcuts;
use crate::task::{Task, Wake, WorkerError};

/// The category of the phrases that the typist keeps.
const OWN_PHRASES: &str = "Eigene";

enum Outcome {
    Read(PathBuf, Result<Imported, BoardError>),
    /// With the number of recordings that are left out.
    Written(PathBuf, Result<usize, BoardError>),
    /// The recordings of an accepted import are in the profile.
    Stored(Box<ImportProposal>, Result<(), RecordingError>),
}

pub struct PhraseLibrary {
    wake: Wake,
    book: Phrasebook,
    pub recordings: RecordingFolder,
    /// Brings the recording for a form into the profile, and gives its name.
    recording_task: Option<Task<Result<String, RecordingError>>>,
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
            recordings: RecordingFolder::of(profile.folder()),
            recording_task: None,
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
                Ok(Outcome::Written(path, Ok(lost))) => Some(report::exported(&path, lost)),
                Ok(Outcome::Stored(proposal, Ok(()))) => Some(self.apply(*proposal)),
                Ok(Outcome::Stored(_, Err(error))) => Some(report::not_stored(&error)),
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

    /// There is nothing to ask if nothing is new.
    fn propose(&mut self, imported: Imported) -> Option<Notice> {
        let proposal = self.proposal.insert(ImportProposal::new(imported, &self.book));
        if proposal.is_empty() {
            self.accept_import();
            return self.report.take();
        }
        None
    }

    /// Adds the abbreviations, the recordings and the ticked categories of the proposal.
    pub fn accept_import(&mut self) {
        let Some(mut proposal) = self.proposal.take() else { return };
        let (new, folder) = (proposal.settle(&self.book), self.recordings.clone());
        if new.is_empty() {
            self.report = Some(self.apply(proposal));
        } else {
            // No phrase names a recording before that is safe on disk.
            self.start(move || Outcome::Stored(Box::new(proposal), folder.store(new)));
        }
    }

    fn apply(&mut self, proposal: ImportProposal) -> Notice {
        let (merged, attachments, left_out) = proposal.apply(&mut self.book);
        let report = report::imported(&merged, &attachments, &left_out);
        let is_change = merged.added != Phrasebook::empty() || !attachments.phrases.is_empty();
        self.note(is_change.then_some(Change::Added(merged.added, attachments.phrases)));
        report
    }

    /// Copies a recording into the profile. [`Self::take_recording`] gives it to the form.
    pub fn add_recording(&mut self, path: PathBuf) {
        let folder = self.recordings.clone();
        self.recording_task = Some(Task::start(&self.wake, move || {
            let mut new = NewRecordings::default();
            let name = new.add_file(&path).map_err(|error| RecordingError::Sound(path, error))?;
            folder.store(new).map(|()| name)
        }));
    }

    pub fn is_adding_recording(&self) -> bool {
        self.recording_task.is_some()
    }

    /// For a form that is closed, so that the next one does not get its recording.
    pub fn abandon_recording(&mut self) {
        self.recording_task = None;
    }

    /// Puts the recording into the form once it is there, or tells why it is not.
    pub fn take_recording(&mut self, form: &mut PhraseForm) -> Option<Notice> {
        match Task::finish(&mut self.recording_task)? {
            Ok(Ok(name)) => form.recording = name,
            Ok(Err(error)) => return Some(report::not_stored(&error)),
            Err(WorkerError) => return Some(report::died()),
        }
        None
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
        let loses = |old: &&Phrase| !old.recording.is_empty() && old.recording != form.recording;
        let lost = form.phrase(&self.book).filter(loses).map(|old| old.recording.clone());
        let saved = form.save(&mut self.book);
        form.objection = saved.err();
        if let (Ok(_), Some(recording)) = (saved, lost) {
            let phrase = Phrase { recording, ..Phrase::new(&form.texts[0], &form.texts[1]) };
            self.changes.push(Change::DeletedRecording(phrase));
        }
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

    /// Reads the file, or a folder of recordings. What it would add turns up as the `proposal`.
    pub fn import(&mut self, path: PathBuf) {
        self.start(move || Outcome::Read(path.clone(), phrases::import(&path)));
    }

    /// `chosen` is a folder or a new file.
    pub fn export(&mut self, chosen: PathBuf, format: BoardFormat) {
        let (book, recordings) = (self.book.clone(), self.recordings.clone());
        self.start(move || {
            let path = format.file_for(&chosen);
            Outcome::Written(path.clone(), open_board::export(&book, &recordings, &path))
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
