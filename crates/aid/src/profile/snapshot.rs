//! A profile as the commands see it, read without changing it.

use std::path::{Path, PathBuf};

use super::{
    AttentionFile, MODEL, Memory, ModelChoice, ProfileError, SETTINGS, Settings, document,
};

pub struct Snapshot {
    pub settings: Settings,
    /// The trained model, if it is the chosen one.
    pub model_path: Option<PathBuf>,
    pub memory: Memory,
    pub attention: Option<AttentionFile>,
    /// What could not be read. The rest is sound.
    pub errors: Vec<ProfileError>,
}

impl Snapshot {
    /// A folder that does not exist reads as a fresh profile.
    pub fn read(folder: &Path) -> Self {
        Self::around(Memory::look_at(folder), folder)
    }

    pub fn around(mut memory: Memory, folder: &Path) -> Self {
        let (path, mut errors) = (folder.join(SETTINGS), memory.take_errors());
        let settings: Settings = document::read(&path).unwrap_or_else(|cause| {
            errors.push(ProfileError::Unusable { path, cause, kept_as: None });
            Settings::default()
        });
        let model_path = (settings.model == ModelChoice::Trained).then(|| folder.join(MODEL));
        let attention = AttentionFile::read(folder).map_err(|error| errors.push(error)).ok();
        Self { settings, model_path, memory, attention, errors }
    }
}

/// One of a profile's small files. A missing one holds the default.
pub fn look_at_file<T: Default + serde::de::DeserializeOwned>(
    folder: &Path,
    name: &str,
) -> Result<T, ProfileError> {
    let path = folder.join(name);
    document::read(&path).map_err(|cause| ProfileError::Unusable { path, cause, kept_as: None })
}

/// The file of the profile's own model, if that is the chosen one.
pub fn trained_model(folder: &Path) -> Option<PathBuf> {
    let settings: Settings = look_at_file(folder, SETTINGS).ok()?;
    (settings.model == ModelChoice::Trained).then(|| folder.join(MODEL))
}
