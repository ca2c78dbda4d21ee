//! The stages of a training, and their shares of its progress.

use super::TrainError;
use crate::progress::Progress;

const STEPS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Reading,
    Splitting,
    Counting,
    Classes,
    Network,
}

impl Stage {
    const ALL: [Self; 5] =
        [Self::Reading, Self::Splitting, Self::Counting, Self::Classes, Self::Network];

    /// The first and the last of the steps that the stage takes, roughly.
    fn steps(self) -> (usize, usize) {
        match self {
            Self::Reading => (0, 4_999),
            Self::Splitting => (5_000, 14_999),
            Self::Counting => (15_000, 19_999),
            Self::Classes => (20_000, 29_999),
            Self::Network => (30_000, STEPS),
        }
    }
}

impl Progress {
    /// Where a training stands.
    pub fn stage(&self) -> Stage {
        let done = self.done();
        Stage::ALL.into_iter().find(|stage| done <= stage.steps().1).unwrap_or(Stage::Network)
    }

    /// Notes how much of a stage is done, and fails once the training is cancelled.
    pub(super) fn report(&self, stage: Stage, done: f32) -> Result<(), TrainError> {
        let (first, last) = stage.steps();
        let step = first + ((last - first) as f32 * done.clamp(0.0, 1.0)) as usize;
        self.reach(step, STEPS).map_err(|_| TrainError::Cancelled)
    }
}
