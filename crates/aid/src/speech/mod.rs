//! Speech that never makes its caller wait, and that ends even if the engine hangs or dies.

mod auto_speak;
mod engine;
mod errors;
mod speaker;
#[cfg(test)]
mod tests;
mod voice;
mod worker;

pub use self::auto_speak::AutoSpeak;
pub use self::engine::{Connect, Engine, Manner, RATES, SpeechError, VOLUMES, VoiceChoice};
pub use self::errors::speech_error;
pub use self::speaker::Speaker;
pub use self::voice::{PERCENT_STEP, USUAL_CALL, Voice};
