//! Recordings of a voice, and the names of their files, which are their texts.

use aid::phrases::import;
use aid::sound::Sound;

use super::{Target, fixture};

const FILES: [&str; 7] = [
    "16-bit.wav",
    "tagged.mp3",
    "aac.m4a",
    "lossless.m4a",
    "vorbis.ogg",
    "opus-speech.ogg",
    "opus-stereo.ogg",
];

/// The first line is the file's name.
pub(super) const RECORDINGS: Target = Target {
    name: "recordings",
    feed,
    seeds: || {
        let named = |file| ["03 - Ich_liebe_dich (2)\n".into(), fixture(file)].concat();
        FILES.map(|file| format!("sounds/{file}")).iter().map(|file| named(file)).collect()
    },
};

fn feed(input: &[u8]) {
    let mut parts = input.splitn(2, |&byte| byte == b'\n');
    let name = String::from_utf8_lossy(parts.next().unwrap()).replace(['/', '\\', ':'], "");
    let content = parts.next().unwrap_or_default();
    let Ok(sound) = Sound::decode(content.to_vec()) else { return };
    let sound = sound.at_volume(100);
    assert!(sound.samples.iter().all(|sample| sample.abs() <= 1.001));
    sound.to_wav().unwrap();

    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join(format!("{name}.wav"));
    if std::fs::write(&file, content).is_ok()
        && let Ok(imported) = import(&file)
    {
        let phrases = imported.book.categories.iter().flat_map(|category| &category.phrases);
        phrases.for_each(|phrase| assert!(!phrase.text.is_empty()));
    }
}
