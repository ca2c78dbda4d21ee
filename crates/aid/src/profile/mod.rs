//! One user's folder: settings, the unfinished message, what was learned, and backups of it all.

mod backup;
mod document;
mod error;
mod folder;
mod journal;
mod memory;
mod open;
mod overlap;
mod profile_list;
mod restart_on_panic;
mod restore;
mod settings;
mod snapshot;
mod source;
mod text_import;
mod word_edit;

pub use self::restore::stage::stage_backup;
pub use self::{
    backup::{BACKUP_EXTENSION, BackupError, BackupFileError, MOST_FILES, MOST_GIB, back_up},
    folder::{private_file, set_aside, sweep},
    open::{Precedence, Profile, Stored, Turn},
    profile_list::{Entry, LONGEST_NAME, ProfileList, default_folder},
    restart_on_panic::restart_on_panic,
    restore::{earlier_states, stage::stage_earlier},
    source::{About, Source},
};
pub use self::{
    error::{FileError, ProfileError},
    folder::{Lock, create_private, write_atomically},
    memory::{Memory, Update},
    restore::finish_restore,
    settings::*,
    snapshot::Snapshot,
    source::count_words,
    text_import::TextImport,
    word_edit::{WordEdit, single_word},
};

const SETTINGS: &str = "settings.json";
const MODEL: &str = "trained.wfm";
