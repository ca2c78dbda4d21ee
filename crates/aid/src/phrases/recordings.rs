//! The recordings of a profile. Each is kept as it came, under a name made from its content.
//!
//! None is ever deleted: it may be all that is left of a voice.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use language::file_io::write_atomically;
use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};

use crate::profile::create_private;
use crate::sound::{Sound, SoundError, SoundFormat, read_sound_file};

const FOLDER: &str = "recordings";
/// Half of what a backup holds, so that recordings never stand in the way of one.
pub const MOST_RECORDINGS: usize = 5000;
pub const RECORDINGS_MIB: u64 = 1024;

enum Content {
    Bytes(Vec<u8>),
    /// It is read again when it is stored, so that a large folder need not fit into memory.
    File(PathBuf, u64),
}

/// Recordings that can be played, and that are not in the profile yet.
#[derive(Default)]
pub struct NewRecordings(FxHashMap<String, Content>);

impl std::fmt::Debug for NewRecordings {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_list().entries(self.0.keys()).finish()
    }
}

fn name_of(bytes: &[u8]) -> String {
    let hash: String =
        Sha256::digest(bytes)[..12].iter().map(|byte| format!("{byte:02x}")).collect();
    format!("{hash}.{}", SoundFormat::of(bytes).extension)
}

impl NewRecordings {
    /// Returns the name that it will have.
    pub fn add(&mut self, bytes: Vec<u8>) -> Result<String, SoundError> {
        let name = name_of(&bytes);
        if !self.0.contains_key(&name) {
            Sound::decode(bytes.clone())?;
            self.0.insert(name.clone(), Content::Bytes(bytes));
        }
        Ok(name)
    }

    pub fn add_file(&mut self, path: &Path) -> Result<String, SoundError> {
        let bytes = read_sound_file(path)?;
        let (name, size) = (name_of(&bytes), bytes.len() as u64);
        Sound::decode(bytes)?;
        self.0.insert(name.clone(), Content::File(path.to_owned(), size));
        Ok(name)
    }

    pub fn retain(&mut self, is_wanted: impl Fn(&str) -> bool) {
        self.0.retain(|name, _| is_wanted(name));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

#[derive(Debug)]
pub enum RecordingError {
    Sound(PathBuf, SoundError),
    Unwritable(PathBuf, io::Error),
    /// The profile would have more than [`MOST_RECORDINGS`] or [`RECORDINGS_MIB`].
    Full,
}

/// A profile without a folder has none.
#[derive(Clone, Default)]
pub struct RecordingFolder(Option<PathBuf>);

impl RecordingFolder {
    pub fn of(profile: Option<&Path>) -> Self {
        Self(profile.map(|profile| profile.join(FOLDER)))
    }

    /// The name comes from a file, and must not lead out of the folder.
    pub fn file(&self, name: &str) -> Option<PathBuf> {
        let (stem, extension) = name.split_once('.')?;
        let is_plain =
            |part: &str| !part.is_empty() && part.chars().all(|c| c.is_ascii_alphanumeric());
        (is_plain(stem) && is_plain(extension)).then_some(self.0.as_ref()?.join(name))
    }

    /// One that is there already is written again, which mends it if it was damaged.
    pub fn store(&self, NewRecordings(new): NewRecordings) -> Result<(), RecordingError> {
        let Some(folder) = &self.0 else {
            return Err(RecordingError::Unwritable(FOLDER.into(), ErrorKind::NotFound.into()));
        };
        let unwritable = |error| RecordingError::Unwritable(folder.clone(), error);
        create_private(folder).map_err(unwritable)?;
        let present = folder.read_dir().map_err(unwritable)?.flatten();
        let others = present.filter(|file| !new.contains_key(&*file.file_name().to_string_lossy()));
        let mut sizes: Vec<u64> =
            others.flat_map(|file| file.metadata()).map(|it| it.len()).collect();
        sizes.extend(new.values().map(|content| match content {
            Content::Bytes(bytes) => bytes.len() as u64,
            Content::File(_, size) => *size,
        }));
        if sizes.len() > MOST_RECORDINGS || sizes.iter().sum::<u64>() > RECORDINGS_MIB << 20 {
            return Err(RecordingError::Full);
        }
        for (name, content) in new {
            let bytes = match content {
                Content::Bytes(bytes) => bytes,
                Content::File(path, _) => {
                    read_sound_file(&path).map_err(|error| RecordingError::Sound(path, error))?
                }
            };
            write_atomically(&folder.join(name), &bytes).map_err(unwritable)?;
        }
        Ok(())
    }
}
