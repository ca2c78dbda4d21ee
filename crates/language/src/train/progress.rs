//! How far a training has come, and the request to stop it.

use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;

use super::TrainError;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Stage {
    #[default]
    Reading,
    Splitting,
    Counting,
    Classes,
    Network,
}

impl Stage {
    /// The stretch of the whole that the stage takes, roughly.
    fn span(self) -> (f32, f32) {
        match self {
            Self::Reading => (0.0, 0.05),
            Self::Splitting => (0.05, 0.15),
            Self::Counting => (0.15, 0.2),
            Self::Classes => (0.2, 0.25),
            Self::Network => (0.25, 1.0),
        }
    }
}

/// Shared between the training and whoever watches it.
#[derive(Default)]
pub struct Progress {
    reached: Mutex<(Stage, f32)>,
    cancelled: AtomicBool,
}

impl Progress {
    pub fn stage(&self) -> Stage {
        self.reached.lock().0
    }

    /// From 0 to 1, over all stages.
    pub fn fraction(&self) -> f32 {
        let (stage, done) = *self.reached.lock();
        let (start, end) = stage.span();
        start + (end - start) * done.clamp(0.0, 1.0)
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Notes how much of a stage is done, and fails once the training is cancelled.
    pub(super) fn report(&self, stage: Stage, done: f32) -> Result<(), TrainError> {
        *self.reached.lock() = (stage, done);
        if self.cancelled.load(Ordering::Relaxed) { Err(TrainError::Cancelled) } else { Ok(()) }
    }
}
