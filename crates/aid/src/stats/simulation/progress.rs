//! How far a simulation has come, and the request to stop it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the simulation was cancelled")]
pub struct Cancelled;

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
    /// From 0 to 1, for the latest call of `simulate` or `study`.
    pub fn fraction(&self) -> f32 {
        (self.0.done.load(Relaxed) as f32 / self.0.expected.load(Relaxed).max(1) as f32).min(1.0)
    }

    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Relaxed)
    }

    pub(super) fn begin(&self, lines: &[String], passes: usize) {
        self.0.done.store(0, Relaxed);
        self.0.expected.store(lines.iter().map(String::len).sum::<usize>() * passes, Relaxed);
    }

    pub(super) fn advance(&self, bytes: usize) -> Result<(), Cancelled> {
        self.0.done.fetch_add(bytes, Relaxed);
        if self.is_cancelled() { Err(Cancelled) } else { Ok(()) }
    }
}
