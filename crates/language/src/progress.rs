//! How far a training or a simulation has come, and the request to stop it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the work was cancelled")]
pub struct CancelledError;

/// Clones share their state.
#[derive(Clone, Default)]
pub struct Progress(Arc<Shared>);

#[derive(Default)]
struct Shared {
    done: AtomicUsize,
    expected: AtomicUsize,
    cancelled: AtomicBool,
}

impl Progress {
    /// From 0 to 1.
    pub fn fraction(&self) -> f32 {
        (self.0.done.load(Relaxed) as f32 / self.0.expected.load(Relaxed).max(1) as f32).min(1.0)
    }

    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Relaxed)
    }

    /// Starts again at none of `expected` steps.
    pub fn begin(&self, expected: usize) {
        self.0.done.store(0, Relaxed);
        self.0.expected.store(expected, Relaxed);
    }

    /// Counts more steps as done, and fails once the work is cancelled.
    pub fn advance(&self, steps: usize) -> Result<(), CancelledError> {
        self.0.done.fetch_add(steps, Relaxed);
        if self.is_cancelled() { Err(CancelledError) } else { Ok(()) }
    }

    pub(crate) fn done(&self) -> usize {
        self.0.done.load(Relaxed)
    }

    /// Like `advance`, for work that knows where it stands.
    pub(crate) fn reach(&self, done: usize, expected: usize) -> Result<(), CancelledError> {
        self.0.expected.store(expected, Relaxed);
        self.0.done.store(done, Relaxed);
        self.advance(0)
    }
}
