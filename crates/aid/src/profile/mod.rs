//! One user's folder: settings, the unfinished message, what was learned, and backups of it all.

mod attention_file;
mod backup;
pub(crate) mod checksum_line;
mod document;
mod error;
mod folder;
mod journal;
mod memory;
mod open;
mod overlap;
mod profile_list;
mod restore;
mod retry;
mod settings;
mod snapshot;
mod source;
mod text_import;
mod word_edit;

pub use attention_file::AttentionFile;
pub use backup::{
    BACKUP_EXTENSION, BackupError, BackupFileError, MOST_FILES, MOST_GIB, back_up, backup_owner,
    last_backup,
};
pub use error::{FileError, ProfileError};
pub use folder::{Lock, create_private, private_file, set_aside, sweep};
pub use memory::{Memory, Update};
pub use open::{Precedence, Profile, Stored, Turn};
pub use profile_list::{LONGEST_NAME, ProfileEntry, ProfileList, default_folder};
pub use restore::stage::{stage_backup, stage_earlier};
pub use restore::{EarlierState, earlier_states, finish_restore};
pub use retry::{Retry, WriterThread, restart_on_panic};
pub use settings::*;
pub use snapshot::{Snapshot, look_at_file, trained_model};
pub use source::{About, Source, count_words};
pub use text_import::{ReadText, TextImport};
pub use word_edit::{WordEdit, list_entry, single_word};

const SETTINGS: &str = "settings.json";
pub(crate) const ATTENTION: &str = "attention.json";
const MODEL: &str = "trained.wfm";
