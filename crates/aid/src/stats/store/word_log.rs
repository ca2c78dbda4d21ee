//! What the user wrote, press by press. It exists only while they consent to it.

use std::path::{Path, PathBuf};

use jiff::civil::{Date, DateTime};
use language::file_io::write_atomically;
use serde::{Deserialize, Serialize};

use super::{folder_in, lines, partly_damaged, unreadable};
use crate::profile::ProfileError;
use crate::stats::Period;

const CONSENT: &str = "consent.log";

/// The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Event {
    /// Writing goes on in another message, which holds so many characters already.
    Begun(usize),
    Revised(Revision),
    /// A stored phrase was said without going through the message.
    Said(String),
    Finish,
    /// The new words of what was just finished or said.
    Words(Vec<String>),
    /// A word of a finished message, with the presses for it.
    Cost(String, u32),
    // Version 1 has these in place of the first three. They tell the press, and not its effect.
    Spelled(char),
    Completed(String),
    NextWord(String),
    Abbreviation(String),
    Phrase(String),
    Correction,
    Paste,
}

/// What one press did to the message. The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Revision {
    pub kind: RevisionKind,
    /// The characters behind the place of the change.
    pub behind: usize,
    /// So many before that place were removed, and then the text was added.
    pub removed: usize,
    pub added: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RevisionKind {
    Spelled,
    Predicted,
    Stored,
    Corrected,
    Pasted,
}

#[derive(Serialize, Deserialize)]
struct Consent {
    since: DateTime,
}

pub struct WordLog {
    folder: PathBuf,
}

impl WordLog {
    pub fn of(profile: &Path) -> Self {
        Self { folder: folder_in(profile).join("words") }
    }

    /// Since when the user consents. A record that cannot be read is no consent.
    pub fn consent(&self) -> Option<DateTime> {
        Some(lines::read::<Consent>(&self.folder.join(CONSENT)).ok()?.records.first()?.since)
    }

    /// Hands over each event of the period, a day at a time, and returns what could not be read.
    pub fn read(&self, period: Period, mut each: impl FnMut(DateTime, Event)) -> Vec<ProfileError> {
        let day_of = |name: &str| {
            let day: Date = name.strip_suffix(".log")?.parse().ok()?;
            (period.from..=period.to).contains(&day).then_some(day)
        };
        let mut errors = Vec::new();
        let files = lines::files(&self.folder, day_of);
        let files = files.map_err(|cause| errors.push(unreadable(&self.folder, cause)));
        for (day, path) in files.unwrap_or_default() {
            match lines::read(&path) {
                Ok(lines::Content { records, unreadable }) => {
                    if !unreadable.is_empty() {
                        errors.push(partly_damaged(&path, records.len()));
                    }
                    records.into_iter().for_each(|(at, event)| each(day.to_datetime(at), event));
                }
                Err(cause) => errors.push(unreadable(&path, cause)),
            }
        }
        errors
    }
}

/// These need the lock of the statistics.
mod writing {
    use std::fs;
    use std::io::{self, ErrorKind, Write};

    use super::*;
    use crate::profile::{create_private, earlier_states, private_file};

    impl WordLog {
        pub fn exists(&self) -> bool {
            self.folder.exists()
        }

        pub fn begin(&self, since: DateTime) -> io::Result<()> {
            create_private(&self.folder)?;
            write_atomically(
                &self.folder.join(CONSENT),
                lines::encode(&Consent { since })?.as_bytes(),
            )
        }

        /// Deletes the profile's log, and those of its states before a restore.
        pub fn delete_all(profile: &Path) -> io::Result<()> {
            Self::of(profile).delete()?;
            earlier_states(profile).iter().try_for_each(|state| Self::of(state).delete())
        }

        /// The consent goes first, so that nothing more is logged even if the rest fails.
        fn delete(&self) -> io::Result<()> {
            fs::remove_file(self.folder.join(CONSENT)).ok();
            match fs::remove_dir_all(&self.folder) {
                Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
                outcome => outcome,
            }
        }

        /// Adds events of one day, unless another window has revoked the consent meanwhile.
        pub fn append(&self, day: Date, events: &[(DateTime, Event)]) -> io::Result<()> {
            if self.consent().is_none() {
                return Ok(());
            }
            // The first line break parts these from a line that a crash has cut short.
            let mut text = String::from("\n");
            for (at, event) in events {
                text += &lines::encode(&(at.time(), event))?;
            }
            let path = self.folder.join(format!("{day}.log"));
            let file = private_file().append(true).open(&path)?;
            let length = file.metadata()?.len();
            // What a full disk has let through would be there twice after the next attempt.
            // Windows does not shorten a file through a handle for appending.
            let take_back = || private_file().open(&path)?.set_len(length);
            (&file).write_all(text.trim_end().as_bytes()).inspect_err(|_| drop(take_back()))
        }
    }
}
