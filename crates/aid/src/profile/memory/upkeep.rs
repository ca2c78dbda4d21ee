//! What only the window does with a memory: going on when the disk fails, and removing from it.

use std::fs;

use super::{Finished, MESSAGES, Memory, needed};
use crate::profile::folder::entries_starting;
use crate::profile::journal::Journal;
use crate::profile::open::MESSAGE;
use crate::profile::{ProfileError, Source, WordEdit, earlier_states};

impl Memory {
    /// What it holds now, without its folder.
    pub fn copy(&self) -> Self {
        let Self { sources, messages, edits, .. } = self;
        Self {
            folder: None,
            sources: sources.copy(),
            messages: messages.copy(),
            edits: edits.copy(),
        }
    }

    /// Oldest first.
    pub fn sources(&self) -> impl DoubleEndedIterator<Item = &Source> {
        self.sources.records()
    }

    pub fn remove_source(&mut self, fingerprint: &str) -> Result<(), ProfileError> {
        self.sources.remove(needed(&self.folder)?, |source| source.about.fingerprint == fingerprint)
    }

    /// The message counts at once, and is stored by the next `flush` that succeeds.
    pub fn hold_message(&mut self, text: String) {
        if !text.trim().is_empty() {
            self.messages.hold(Finished { text });
        }
    }

    /// The edit counts at once, and is stored by the next `flush` that succeeds.
    pub fn hold_edit(&mut self, edit: WordEdit) {
        self.edits.hold(edit);
    }

    pub fn flush(&mut self) -> Result<(), ProfileError> {
        let Some(folder) = &self.folder else { return Ok(()) };
        self.messages.flush(folder).and(self.edits.flush(folder))
    }

    /// Removes each message with this text, also from the states that a restore has kept.
    pub fn remove_message(&mut self, text: &str) -> Result<(), ProfileError> {
        let folder = needed(&self.folder)?;
        let goes = |message: &Finished| message.text.trim() == text.trim();
        self.messages.remove(folder, goes)?;
        let mut states = earlier_states(folder).into_iter();
        states.try_for_each(|state| match state.join(MESSAGES).exists() {
            true => Journal::new(MESSAGES).remove(&state, goes),
            false => Ok(()),
        })
    }

    /// Erases the finished messages, with every copy of them that the folder keeps, and the
    /// message that was being written in each earlier state.
    pub fn erase_messages(&mut self) -> Result<(), ProfileError> {
        let folder = needed(&self.folder)?;
        self.messages.remove(folder, |_| true)?;
        let earlier = earlier_states(folder);
        let copies = earlier
            .iter()
            .flat_map(|state| [MESSAGES, MESSAGE].map(|name| entries_starting(state, name)))
            .flatten();
        let mut copies = copies.chain(entries_starting(folder, &format!("{MESSAGES}.")));
        copies.try_for_each(fs::remove_file).map_err(ProfileError::unwritable(folder))
    }
}
