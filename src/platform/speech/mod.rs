//! Speech that never makes its caller wait, and that ends even if the engine hangs or dies.

#[cfg(all(unix, not(target_os = "macos")))]
mod dispatcher;
#[cfg(all(unix, not(target_os = "macos")))]
mod espeak;
#[cfg(all(unix, not(target_os = "macos")))]
#[path = "linux.rs"]
mod installed;
#[cfg(any(windows, target_os = "macos"))]
#[path = "system.rs"]
mod installed;
#[cfg(test)]
pub(crate) mod pretend;
mod speaker;
#[cfg(test)]
mod tests;
mod worker;

use std::ops::RangeInclusive;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
pub(crate) use speaker::Speaker;

/// In percent of the engine's usual rate.
pub(crate) const RATES: RangeInclusive<u32> = 50..=200;
/// In percent of the engine's loudest. Never nothing: a muted voice would seem broken.
pub(crate) const VOLUMES: RangeInclusive<u32> = 10..=100;

/// How a text is spoken. The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Manner {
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
    fn within_limits(&self) -> Self {
        let within =
            |value: u32, range: RangeInclusive<u32>| value.clamp(*range.start(), *range.end());
        let (rate, volume) = (within(self.rate, RATES), within(self.volume, VOLUMES));
        Self { voice: self.voice.clone(), rate, volume }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct VoiceChoice {
    pub id: String,
    pub name: String,
}

/// Why nothing was heard. It never holds the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SpeechError {
    NoVoice,
    #[cfg_attr(any(windows, target_os = "macos"), allow(dead_code))]
    NoSound,
    /// The engine ended with an error, or did not end at all.
    Failed,
}

/// Something that speaks one text at a time. Dropping it silences it.
pub(crate) trait Engine {
    /// The German voices, the usual one first.
    fn voices(&mut self) -> Vec<VoiceChoice>;
    /// Starts on a text without control characters.
    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError>;
    fn has_ended(&mut self) -> Result<bool, SpeechError>;
    fn stop(&mut self);
}

/// Makes an engine on the thread that will use it, and again after each fault.
pub(crate) type Connect = Arc<dyn Fn() -> Result<Box<dyn Engine>, SpeechError> + Send + Sync>;

/// The speech that this system has.
#[cfg_attr(test, expect(dead_code, reason = "tests start engines of their own"))]
pub(crate) fn installed() -> Connect {
    Arc::new(installed::connect)
}
