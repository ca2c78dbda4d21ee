//! Piper's voices: an ONNX model that turns phonemes into sound, and its settings in JSON.

mod config;
mod phonemes;
mod sentences;
#[cfg(all(test, target_os = "linux"))]
mod tests;
mod voice;
mod worker;

pub(super) use self::sentences::sentences;
pub(super) use self::worker::{PiperWorker, Synthesis};
