//! An engine for tests, which makes no sound and does as it is told.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::{Connect, Engine, Manner, SpeechError, VoiceChoice};

#[derive(Default)]
pub(crate) struct Script {
    /// No text ends by itself.
    pub holds: bool,
    pub fault: Option<SpeechError>,
    pub panics: bool,
    pub started: Vec<(String, Manner)>,
    pub stops: usize,
}

#[derive(Clone, Default)]
pub(crate) struct Pretend(Arc<Mutex<Script>>);

impl Pretend {
    pub fn script(&self) -> MutexGuard<'_, Script> {
        self.0.lock()
    }

    pub fn connect(&self) -> Connect {
        let engine = self.clone();
        Arc::new(move || match engine.script().fault {
            Some(SpeechError::NoVoice) => Err(SpeechError::NoVoice),
            _ => Ok(Box::new(engine.clone())),
        })
    }
}

impl Engine for Pretend {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        let voice = |name: &str| VoiceChoice { id: name.to_lowercase(), name: name.to_owned() };
        ["Anna", "Bernd", "Clara"].map(voice).into()
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        let mut script = self.script();
        assert!(!script.panics, "the engine was told to panic");
        script.started.push((text.to_owned(), manner.clone()));
        script.fault.map_or(Ok(()), Err)
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        Ok(!self.script().holds)
    }

    fn stop(&mut self) {
        self.script().stops += 1;
    }
}
