//! The port through which the aid speaks.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::sound::Sound;

/// In percent of the engine's usual rate.
pub const RATES: RangeInclusive<u32> = 50..=200;

/// In percent of the engine's loudest. Never nothing: a muted voice would seem broken.
pub const VOLUMES: RangeInclusive<u32> = 10..=100;

/// How a text is spoken. The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Manner {
    /// The id of a [`VoiceChoice`]. Without one, or with an unknown one, a German voice speaks.
    pub voice: Option<String>,
    pub rate: u32,
    pub volume: u32,
}

impl Default for Manner {
    fn default() -> Self {
        Self { voice: None, rate: 100, volume: 80 }
    }
}

impl Manner {
    pub(crate) fn within_limits(&self) -> Self {
        let within =
            |value: u32, range: RangeInclusive<u32>| value.clamp(*range.start(), *range.end());
        let (rate, volume) = (within(self.rate, RATES), within(self.volume, VOLUMES));
        Self { voice: self.voice.clone(), rate, volume }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VoiceChoice {
    pub id: String,
    pub name: String,
}

/// Why nothing was heard. It never holds the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpeechError {
    NoVoice,
    /// An engine is installed, but it does not start.
    NotStarted,
    NoSound,
    /// The engine ended with an error, or did not end at all.
    Failed,
}

/// Why a text was heard, but not in the voice that it should have had.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fallback {
    /// The file of a Piper voice, or the id of another one.
    MissingVoice(String),
    DamagedVoice(PathBuf),
    /// Piper voices get their phonemes from it.
    NoEspeak,
    SlowVoice,
    NoGermanVoice,
    DamagedRecording(PathBuf),
    /// The chosen voice speaks only through the loudspeaker.
    NoFileOutput,
}

/// Something that speaks one text at a time. Dropping it silences it.
pub trait Engine {
    /// The German voices, the usual one first.
    fn voices(&mut self) -> Vec<VoiceChoice>;
    /// Starts on a text without control characters.
    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError>;
    fn has_ended(&mut self) -> Result<bool, SpeechError>;
    fn stop(&mut self);
    /// The sound of a text, which is not played.
    fn render(&mut self, text: &str, manner: &Manner) -> Result<Sound, SpeechError>;

    /// Begins to load a voice, without waiting for it. Tells if nothing could speak.
    fn prepare(&mut self, _voice: Option<&str>) -> Result<(), SpeechError> {
        Ok(())
    }

    /// As `start`, but another voice speaks if this one is not loaded yet.
    fn start_at_once(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        self.start(text, manner)
    }

    /// Starts on a recording in place of a text.
    fn play(&mut self, _sound: Sound) -> Result<(), SpeechError> {
        Err(SpeechError::Failed)
    }

    /// What has had to stand in since this was last asked.
    fn take_fallback(&mut self) -> Option<Fallback> {
        None
    }
}

/// Makes an engine on the thread that will use it, and again after each error.
pub type Connect = Arc<dyn Fn() -> Result<Box<dyn Engine>, SpeechError> + Send + Sync>;
