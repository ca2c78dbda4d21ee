//! Starting the program when its user logs in.

pub(crate) mod choice;
#[cfg(all(unix, not(target_os = "macos")))]
#[path = "xdg.rs"]
mod list;
#[cfg(any(windows, target_os = "macos"))]
#[path = "system.rs"]
mod list;

use std::io;
use std::path::{Path, PathBuf};

/// The program's place in the system's list of what starts at login.
#[derive(Clone, Debug)]
pub(crate) struct LoginEntry {
    /// Asked for at the start, as the system forgets it once an update has replaced the file.
    pub program: PathBuf,
    /// The user's folder for settings.
    #[cfg_attr(any(windows, target_os = "macos"), allow(dead_code))]
    pub settings: PathBuf,
}

impl LoginEntry {
    pub fn of_user() -> Option<Self> {
        let settings = directories::BaseDirs::new()?.config_dir().to_owned();
        Some(Self { program: std::env::current_exe().ok()?, settings })
    }

    pub fn exists(&self) -> bool {
        list::contains(self)
    }

    /// Without a profile's folder, the program opens the one that was open last.
    pub fn add(&self, profile: Option<&Path>) -> io::Result<()> {
        let text = |path: &Path| {
            let path = std::path::absolute(path)?.into_os_string();
            path.into_string().map_err(|_| io::Error::from(io::ErrorKind::InvalidFilename))
        };
        let profile = profile.map(text).transpose()?;
        let arguments: Vec<&str> =
            profile.iter().flat_map(|folder| ["--profile", folder]).collect();
        list::add(self, &text(&self.program)?, &arguments)
    }

    pub fn remove(&self) -> io::Result<()> {
        list::remove(self)
    }
}
