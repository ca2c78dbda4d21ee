//! The `.onnx.json` beside a voice. Fields and defaults are those of Piper 1.8.

use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};

use language::file_io::read_at_most;
use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

/// One with 900 speakers has 20 KiB.
const MOST_BYTES: u64 = 4 << 20;

#[derive(Deserialize)]
pub struct PiperConfig {
    pub audio: AudioSection,
    pub espeak: EspeakSection,
    #[serde(default)]
    pub inference: InferenceSection,
    #[serde(default)]
    pub default_speaker_id: i32,
    #[serde(default)]
    phoneme_type: Option<String>,
    phoneme_id_map: HashMap<String, Vec<i32>>,
    /// Phonemes that a voice takes as one, as `a` and `ɪ`.
    #[serde(default)]
    vowel_clusters: Option<Vec<Vec<String>>>,
}

#[derive(Deserialize)]
pub struct AudioSection {
    pub sample_rate: u32,
}

#[derive(Deserialize)]
pub struct EspeakSection {
    pub voice: String,
}

#[derive(Deserialize)]
#[serde(default)]
pub struct InferenceSection {
    pub noise_scale: f32,
    pub length_scale: f32,
    pub noise_w: f32,
}

impl Default for InferenceSection {
    fn default() -> Self {
        Self { noise_scale: 0.667, length_scale: 1.0, noise_w: 0.8 }
    }
}

impl PiperConfig {
    /// Downloads and trainings do not always give the file its proper name.
    pub fn file_of(model: &Path) -> PathBuf {
        let proper = model.with_added_extension("json");
        let names =
            [proper.clone(), model.with_extension("json"), model.with_file_name("config.json")];
        names.into_iter().find(|name| name.is_file()).unwrap_or(proper)
    }

    pub fn read(file: &Path) -> Option<Self> {
        let bytes = read_at_most(File::open(file).ok()?, MOST_BYTES).ok()??;
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
        serde_json::from_slice(bytes).ok().filter(Self::is_usable)
    }

    fn is_usable(&self) -> bool {
        let InferenceSection { noise_scale, length_scale, noise_w } = self.inference;
        // espeak-ng would take any path for a voice.
        let is_name = |c: char| c.is_ascii_alphanumeric() || c == '-';
        (4000..=192_000).contains(&self.audio.sample_rate)
            && (0.1..=5.0).contains(&length_scale)
            && [noise_scale, noise_w].iter().all(|noise| (0.0..=2.0).contains(noise))
            && self.espeak.voice.starts_with(char::is_alphabetic)
            && self.espeak.voice.chars().all(is_name)
            && (self.reads_letters() || self.is_of_type("espeak") || self.phoneme_type.is_none())
            && ["^", "_", "$"].iter().all(|mark| self.phoneme_id_map.contains_key(*mark))
    }

    /// Some versions of Piper write `PhonemeType.ESPEAK`.
    fn is_of_type(&self, name: &str) -> bool {
        self.phoneme_type.as_ref().is_some_and(|stated| stated.to_lowercase().ends_with(name))
    }

    /// Whether the voice was trained on letters in place of phonemes.
    pub fn reads_letters(&self) -> bool {
        self.is_of_type("text")
    }

    /// `^` and `$` stand around the phonemes, and `_` between them. Unknown ones are left out.
    pub fn ids(&self, phonemes: &str) -> Vec<i32> {
        let map = |phoneme: &str| self.phoneme_id_map.get(phoneme).map_or(&[][..], Vec::as_slice);
        let clusters: Vec<String> =
            self.vowel_clusters.iter().flatten().map(|it| it.concat()).collect();
        let phonemes: String = phonemes.nfd().collect();
        let (mut ids, mut rest) = ([map("^"), map("_")].concat(), &*phonemes);
        while let Some(first) = rest.chars().next() {
            let cluster = clusters.iter().filter(|cluster| rest.starts_with(*cluster));
            let length = cluster.map(String::len).fold(first.len_utf8(), usize::max);
            if let own @ [_, ..] = map(&rest[..length]) {
                ids.extend([own, map("_")].concat());
            }
            rest = &rest[length..];
        }
        ids.extend(map("$"));
        ids
    }
}
