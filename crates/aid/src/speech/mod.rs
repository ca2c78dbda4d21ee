//! Speech that never makes its caller wait, and that ends even if the engine hangs or dies.

mod auto_speak;
mod engine;
mod errors;
mod normalizer;
mod piper_files;
mod reading;
mod settings;
mod speaker;
#[cfg(test)]
mod tests;
mod voice;
mod worker;

pub use self::auto_speak::AutoSpeak;
pub use self::engine::{
    Connect, Engine, Fallback, Manner, RATES, SpeechError, VOLUMES, VoiceChoice,
};
pub use self::errors::{fallback_notice, speech_error};
pub use self::normalizer::{Pronunciation, spoken_words};
pub use self::piper_files::{piper_file, piper_voice, piper_voices, with_piper_voices};
pub use self::reading::{passages, render};
pub use self::settings::{USUAL_CALL, VOICE_SETTINGS, VoiceSettings};
pub use self::speaker::{Passage, Speaker};
pub use self::voice::{PERCENT_STEP, Voice};
