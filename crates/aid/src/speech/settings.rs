//! What a profile keeps about its voice.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::auto_speak::AutoSpeak;
use super::engine::Manner;
use super::normalizer::Pronunciation;

pub const VOICE_SETTINGS: &str = "voice.json";
pub const USUAL_CALL: &str = "Hallo! Ich brauche bitte Hilfe!";

/// The names are a stored format: add to them, never change them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct VoiceSettings {
    pub manner: Manner,
    #[serde(rename = "echo")]
    pub auto_speak: AutoSpeak,
    /// The call for attention, if not the usual one.
    pub call: String,
    /// Where the user keeps Piper voices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub voice_folder: Option<PathBuf>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub pronunciations: Vec<Pronunciation>,
}

impl VoiceSettings {
    pub(super) fn call(&self) -> &str {
        if self.call.trim().is_empty() { USUAL_CALL } else { self.call.trim() }
    }

    /// Adds an entry, or changes the one for the same word. The list stays in alphabetical order.
    pub fn pronounce(&mut self, written: &str, spoken: &str) {
        let (written, spoken) = (written.trim().to_owned(), spoken.trim().to_owned());
        self.pronunciations.retain(|entry| entry.written.to_lowercase() != written.to_lowercase());
        self.pronunciations.push(Pronunciation { written, spoken });
        self.pronunciations.sort_by_cached_key(|entry| entry.written.to_lowercase());
    }
}
