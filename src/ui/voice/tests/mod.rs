//! The voice without sound, for its own tests and for those of the whole window.

mod editing;
mod panel;
mod speaking;

use super::Voice;
use crate::platform::speech::pretend::Pretend;

#[derive(Default)]
pub(super) struct Record {
    pub spoken: Vec<String>,
    pub cued: Vec<String>,
    pub engine: Pretend,
}

impl Voice {
    pub fn spoken(&self) -> Vec<String> {
        self.record.spoken.clone()
    }

    pub fn cued(&self) -> Vec<String> {
        self.record.cued.clone()
    }

    /// What has reached the engine.
    pub fn heard(&self) -> Vec<String> {
        self.record.engine.script().started.iter().map(|(text, _)| text.clone()).collect()
    }

    pub fn break_speech(&self, panics: bool) {
        self.record.engine.script().panics = panics;
    }

    /// Keeps every text going until it is stopped or this is switched off.
    pub fn hold_speech(&self, holds: bool) {
        self.record.engine.script().holds = holds;
    }
}
