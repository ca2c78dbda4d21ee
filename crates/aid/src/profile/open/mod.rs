//! The profile that the window has open, and its small files.

mod reserve;
mod saver;

use std::path::{Path, PathBuf};

use crossbeam_channel::{Receiver, Sender};
use parking_lot::Mutex;
use saver::Saver;
pub use saver::{Precedence, Turn};
use serde::{Deserialize, Serialize};

use super::folder::set_aside;
use super::{MODEL, ProfileError, SETTINGS, Settings, document, finish_restore};

pub(super) const MESSAGE: &str = "message.json";

/// What a profile held when it was opened.
#[derive(Debug, Default, PartialEq)]
pub struct Stored {
    pub settings: Settings,
    pub message: String,
}

#[derive(Default, Serialize, Deserialize)]
struct UnfinishedMessage {
    text: String,
}

/// Saving never blocks; dropping the profile waits until all is on disk.
pub struct Profile {
    folder: Option<PathBuf>,
    saver: Saver,
    report: Sender<ProfileError>,
    errors: Receiver<ProfileError>,
    /// Unusable files that could not be set aside, and so must not be written.
    protected: Mutex<Vec<&'static str>>,
    /// Whether opening it put a backup or an earlier state in place.
    pub was_restored: bool,
}

impl Profile {
    /// Opens or creates the folder. `wake` is called when an error turns up later.
    pub fn open(folder: Option<PathBuf>, wake: impl Fn() + Send + 'static) -> (Self, Stored) {
        let (report, errors) = crossbeam_channel::unbounded();
        let restored = folder.as_deref().map_or(Ok(false), finish_restore);
        let was_restored = restored.map_err(|error| report.send(error)).unwrap_or(false);
        let saver_report = report.clone();
        let saver = Saver::start(folder.clone(), move |error| {
            saver_report.send(error).ok();
            wake();
        });
        let profile =
            Self { folder, saver, report, errors, protected: Mutex::default(), was_restored };
        let settings = profile.load(SETTINGS);
        let UnfinishedMessage { text } = profile.load(MESSAGE);
        (profile, Stored { settings, message: text })
    }

    pub fn save_settings(&self, settings: &Settings) {
        self.save(SETTINGS, settings);
    }

    pub fn save_message(&self, text: &str) {
        self.save(MESSAGE, &UnfinishedMessage { text: text.to_owned() });
    }

    /// None where the system names no folder for a user's data.
    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    /// Where the model that this user trained is kept.
    pub fn model_path(&self) -> Option<PathBuf> {
        self.folder.as_ref().map(|folder| folder.join(MODEL))
    }

    pub fn precedence(&self) -> Precedence {
        self.saver.precedence.clone()
    }

    /// The errors since the last call.
    pub fn errors(&self) -> impl Iterator<Item = ProfileError> {
        self.errors.try_iter()
    }

    /// Reads a small JSON file of version 1, whose content is a struct. A missing one gives the
    /// default. So does an unusable one, which is set aside and reported among the `errors`.
    pub fn load<T>(&self, name: &'static str) -> T
    where
        T: Default + serde::de::DeserializeOwned,
    {
        let Some(folder) = &self.folder else { return T::default() };
        let path = folder.join(name);
        document::read(&path).unwrap_or_else(|cause| {
            let kept_as = set_aside(&path).ok();
            if kept_as.is_none() {
                self.protected.lock().push(name);
            }
            self.report.send(ProfileError::Unusable { path, cause, kept_as }).ok();
            T::default()
        })
    }

    /// Has the file replaced on another thread, which tries again if that fails.
    pub fn save(&self, name: &'static str, content: &impl Serialize) {
        if !self.protected.lock().contains(&name) {
            self.saver.save(name, document::encode(content));
        }
    }
}

#[cfg(test)]
mod tests;
