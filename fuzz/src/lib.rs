//! Feeds arbitrary bytes to each parser, and checks what comes of them.
//!
//! `fuzz/run` drives these targets with libFuzzer, and a quick test with seeded damage.

mod bundle;
mod documents;
mod model;
mod piper;
mod recordings;
mod small_model;
mod stored;
#[cfg(test)]
mod tests;
mod training;
mod typing;
mod words;

use std::path::{Path, PathBuf};

/// One parser, or a few that read the same kind of input.
pub struct Target {
    /// As in `libfuzzer/manifest.toml`.
    pub name: &'static str,
    /// Panics if the parser does, or if it breaks a promise.
    pub feed: fn(&[u8]),
    /// Sound inputs to start from.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

/// All that there are.
pub const TARGETS: &[Target] = &[
    model::MODEL,
    stored::PROFILE,
    stored::STATISTICS,
    stored::BACKUP,
    stored::BOARDS,
    documents::TEXT,
    documents::MAIL,
    documents::CHATS,
    documents::LISTS,
    documents::MARKUP,
    documents::OFFICE,
    documents::RTF,
    documents::PDF,
    words::PROTOCOL,
    words::TOKENS,
    words::MORPHOLOGY,
    words::SPOKEN,
    words::TABLES,
    training::TRAINING,
    recordings::RECORDINGS,
    piper::PIPER,
    typing::EDITOR,
    typing::PRESSES,
];

fn fixture_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/fixtures").join(name)
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(fixture_path(name)).unwrap()
}

/// A temporary folder with these files.
fn folder_with<'a>(
    files: impl IntoIterator<Item = (&'a str, impl AsRef<[u8]>)>,
) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }
    folder
}
