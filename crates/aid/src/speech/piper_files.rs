//! Finding Piper voices. The id of one is its file, so it needs no list to be found again.

use std::path::Path;

use walkdir::WalkDir;

use super::engine::VoiceChoice;

const PREFIX: &str = "piper:";
/// As deep as a copy of Piper's own collection: `de/de_DE/thorsten/medium/*.onnx`.
const DEPTH: usize = 5;
/// Somebody may choose their whole home folder.
const MOST_ENTRIES: usize = 20_000;

/// The file of a voice, if it is one of Piper's.
pub fn piper_file(id: &str) -> Option<&Path> {
    id.strip_prefix(PREFIX).map(Path::new)
}

/// The voice in a file that ends in `.onnx`.
pub fn piper_voice(file: &Path) -> Option<VoiceChoice> {
    file.extension().filter(|end| end.eq_ignore_ascii_case("onnx"))?;
    let (stem, file) = (file.file_stem()?.to_str()?, std::path::absolute(file).ok()?);
    let name = format!("{} (Piper)", stem.strip_prefix("de_DE-").unwrap_or(stem));
    Some(VoiceChoice { id: format!("{PREFIX}{}", file.to_str()?), name })
}

pub fn piper_voices(folder: &Path) -> Vec<VoiceChoice> {
    let is_shown = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    };
    // The folder's own files come first, so that the limit does not hide them.
    let walk = WalkDir::new(folder)
        .max_depth(DEPTH)
        .sort_by_key(|entry| (entry.file_type().is_dir(), entry.file_name().to_owned()));
    let entries = walk.into_iter().filter_entry(is_shown).take(MOST_ENTRIES).flatten();
    entries.filter_map(|entry| piper_voice(entry.path())).collect()
}

/// The usual voice stays first, as it stands in for a chosen one that is missing.
pub fn with_piper_voices(mut voices: Vec<VoiceChoice>, folder: Option<&Path>) -> Vec<VoiceChoice> {
    let after_usual = voices.len().min(1);
    voices.splice(after_usual..after_usual, folder.map(piper_voices).unwrap_or_default());
    voices
}
