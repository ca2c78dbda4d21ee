//! One user's folder: settings, the unfinished message, what was learned, and backups of it all.

#[cfg(any(feature = "window", fuzzing))]
mod backup;
mod document;
mod edit;
mod folder;
mod journal;
mod lesson;
mod memory;
#[cfg(feature = "window")]
mod open;
mod overlap;
#[cfg(feature = "window")]
mod persevere;
mod problem;
mod restore;
mod settings;
#[cfg(any(feature = "window", fuzzing))]
mod shelf;
mod snapshot;
mod source;

#[cfg(any(feature = "window", fuzzing))]
pub(crate) use self::restore::stage::stage_backup;
#[cfg(feature = "window")]
pub(crate) use self::{
    backup::{BACKUP_EXTENSION, BackupError, BackupFault, MOST_FILES, MOST_GIB, back_up},
    folder::{private_file, set_aside, sweep},
    open::{Precedence, Profile, Stored, Turn},
    persevere::persevere,
    restore::{earlier_states, stage::stage_earlier},
    shelf::{Entry, LONGEST_NAME, Shelf, default_folder},
    source::{About, Source},
};
pub(crate) use self::{
    edit::{Edit, single_word},
    folder::{Lock, create_private, write_atomically},
    lesson::Lesson,
    memory::{Memory, Update},
    problem::{Flaw, Problem},
    restore::finish_restore,
    settings::*,
    snapshot::Snapshot,
    source::count_words,
};

const SETTINGS: &str = "settings.json";
const MODEL: &str = "trained.wfm";
