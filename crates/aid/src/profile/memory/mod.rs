//! All that a profile has learned, as the text from which its personal model is built.

mod upkeep;

use std::path::{Path, PathBuf};

use language::model::Model;
use language::personal::Personal;
use language::text::fold;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::ProfileError;
use super::folder::sweep;
use super::journal::Journal;
use super::overlap::Overlap;
use super::source::Source;
use super::word_edit::{self, WordEdit};

const SOURCES: &str = "sources.log";
const MESSAGES: &str = "messages.log";
const WORDS: &str = "words.log";

#[derive(Clone, Serialize, Deserialize)]
struct Finished {
    text: String,
}

/// What a personal model has to do to catch up with its memory.
pub enum Update {
    Nothing,
    Learn(Vec<String>),
    Rebuild,
}

pub struct Memory {
    folder: Option<PathBuf>,
    sources: Journal<Source>,
    messages: Journal<Finished>,
    edits: Journal<WordEdit>,
}

fn needed(folder: &Option<PathBuf>) -> Result<&Path, ProfileError> {
    folder.as_deref().ok_or(ProfileError::NoFolder)
}

/// Leaves out the sources that `present` or an earlier one holds.
fn unknown<'a>(present: impl Iterator<Item = &'a Source>, mut new: Vec<Source>) -> Vec<Source> {
    let mut known: FxHashSet<_> = present.map(|source| source.about.fingerprint.clone()).collect();
    new.retain(|source| known.insert(source.about.fingerprint.clone()));
    new
}

impl Memory {
    fn unread(folder: Option<&Path>) -> Self {
        Self {
            folder: folder.map(Path::to_owned),
            sources: Journal::new(SOURCES),
            messages: Journal::new(MESSAGES),
            edits: Journal::new(WORDS),
        }
    }

    /// Reads the journals and mends damaged ones. Without a folder, all lasts only for this run.
    pub fn open(folder: Option<&Path>) -> Self {
        let mut memory = Self::unread(folder);
        folder.inspect(|folder| sweep(folder));
        memory.refresh();
        memory
    }

    /// Reads the journals and changes nothing.
    pub fn look_at(folder: &Path) -> Self {
        let mut memory = Self::unread(None);
        memory.sources.look(folder);
        memory.messages.look(folder);
        memory.edits.look(folder);
        memory
    }

    /// Takes in what other programs have changed. If nothing, it only asks for three file sizes.
    pub fn refresh(&mut self) {
        if let Some(folder) = &self.folder {
            self.sources.refresh(folder);
            self.messages.refresh(folder);
            self.edits.refresh(folder);
        }
    }

    /// What was found wrong since the last call.
    pub fn take_errors(&mut self) -> Vec<ProfileError> {
        let all = [&mut self.sources.errors, &mut self.messages.errors, &mut self.edits.errors];
        all.into_iter().flat_map(std::mem::take).collect()
    }

    /// What has changed since the last call. The first says `Rebuild`.
    pub fn take_update(&mut self) -> Update {
        match (self.sources.take_news(), self.edits.take_news(), self.messages.take_news()) {
            (Some(sources), Some(edits), Some(new)) if sources.is_empty() && edits.is_empty() => {
                if new.is_empty() {
                    Update::Nothing
                } else {
                    Update::Learn(new.into_iter().map(|message| message.text).collect())
                }
            }
            _ => Update::Rebuild,
        }
    }

    /// Oldest first.
    pub fn messages(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.messages.records().map(|message| message.text.as_str())
    }

    /// The words that are no longer offered, the latest first.
    pub fn forgotten(&self) -> Vec<String> {
        let mut listed = FxHashSet::default();
        let changes_only_case = |edit: &&WordEdit| matches!(edit, WordEdit::Correct { word, to } if fold(word) == fold(to));
        let edits = word_edit::in_force(self.edits.records()).into_iter().rev();
        let words = edits.filter(|edit| !changes_only_case(edit)).filter_map(WordEdit::bars);
        words.filter(|word| listed.insert(fold(word))).map(str::to_owned).collect()
    }

    /// The lines of the sources, each passage once.
    fn source_lines(&self, overlap: &mut Overlap) -> Vec<&str> {
        self.sources.records().flat_map(|source| overlap.fresh_lines(&source.text)).collect()
    }

    /// Messages come last, as they tell best how the typist writes now.
    pub fn personal(&self, model: &Model) -> Personal {
        self.personal_with(model, &[])
    }

    /// The personal model as it would be with one more source of these lines.
    pub fn personal_with(&self, model: &Model, lines: &[&str]) -> Personal {
        let mut personal = Personal::new(model);
        let sources = self.source_lines(&mut Overlap::default());
        let edits = word_edit::in_force(self.edits.records());
        let texts = sources.into_iter().chain(lines.iter().copied());
        let entries = edits.iter().flat_map(|edit| edit.lines());
        personal.learn_all(texts.chain(entries).chain(self.messages()));
        edits.iter().for_each(|edit| edit.apply(&mut personal));
        personal
    }

    /// Those of the sources that are not here yet, each once.
    pub fn unknown(&self, sources: Vec<Source>) -> Vec<Source> {
        unknown(self.sources.records(), sources)
    }

    /// The lines that these sources would add.
    pub fn fresh_lines<'a>(&self, sources: &'a [Source]) -> Vec<&'a str> {
        let mut overlap = Overlap::default();
        self.source_lines(&mut overlap);
        sources.iter().flat_map(|source| overlap.fresh_lines(&source.text)).collect()
    }

    pub fn add_sources(&mut self, sources: Vec<Source>) -> Result<(), ProfileError> {
        self.sources.append(needed(&self.folder)?, |present| unknown(present.iter(), sources))
    }

    /// The message is on disk when this returns, and does not count if it fails.
    pub fn store_message(&mut self, text: &str) -> Result<(), ProfileError> {
        if text.trim().is_empty() {
            return Ok(());
        }
        self.messages.append(needed(&self.folder)?, |_| vec![Finished { text: text.to_owned() }])
    }

    /// The edits are on disk when this returns, and do not count if it fails.
    pub fn store_edits(&mut self, edits: Vec<WordEdit>) -> Result<(), ProfileError> {
        self.edits.append(needed(&self.folder)?, |_| edits)
    }
}
