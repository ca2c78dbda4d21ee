//! Where `serve` keeps how attentive the typist is. The window saves it through its open profile.

use std::path::{Path, PathBuf};

use language::file_io::write_atomically;

use super::{ATTENTION, ProfileError, document};
use crate::session::Attention;

pub struct AttentionFile {
    path: PathBuf,
    stored: Attention,
}

impl AttentionFile {
    /// There is none for a file that cannot be used, so that it is left as it is.
    pub fn read(folder: &Path) -> Result<Self, ProfileError> {
        let path = folder.join(ATTENTION);
        match document::read(&path) {
            Ok(stored) => Ok(Self { path, stored }),
            Err(cause) => Err(ProfileError::Unusable { path, cause, kept_as: None }),
        }
    }

    pub fn stored(&self) -> Attention {
        self.stored
    }

    pub fn save(&mut self, attention: Attention) -> Result<(), ProfileError> {
        if std::mem::replace(&mut self.stored, attention) == attention {
            return Ok(());
        }
        write_atomically(&self.path, document::encode(&attention).as_bytes())
            .map_err(ProfileError::unwritable(self.path.parent().unwrap_or(&self.path)))
    }
}
