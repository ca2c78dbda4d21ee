//! How the threads that write to a profile go on after a failed write or a panic.

use std::panic::{self, AssertUnwindSafe};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

/// A panic that comes back every time must not keep the program from closing.
const ATTEMPTS: usize = 10;

/// Runs a thread's loop, and begins it again after a panic. What is not stored yet has to live
/// outside of `work`.
pub fn restart_on_panic(mut work: impl FnMut()) {
    for _ in 0..ATTEMPTS {
        if panic::catch_unwind(AssertUnwindSafe(&mut work)).is_ok() {
            return;
        }
    }
}

/// A thread that is sent what to write. Dropping it waits until the thread has ended.
pub struct WriterThread<T>(Option<(Sender<T>, JoinHandle<()>)>);

impl<T: Send + 'static> WriterThread<T> {
    /// `work` is to return once its channel is closed, and is begun again after a panic.
    pub fn start(mut work: impl FnMut(&Receiver<T>) + Send + 'static) -> Self {
        let (sender, received) = crossbeam_channel::unbounded();
        let thread = thread::Builder::new().spawn(move || restart_on_panic(|| work(&received)));
        Self(thread.ok().map(|thread| (sender, thread)))
    }

    /// Says whether the thread is there to take it.
    pub fn send(&self, change: T) -> bool {
        self.0.as_ref().is_some_and(|(sender, _)| sender.send(change).is_ok())
    }
}

impl<T> Drop for WriterThread<T> {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.0.take() {
            drop(sender);
            thread.join().ok();
        }
    }
}

/// Follows the attempts to write something. A full disk may clear up while the typist rests.
#[derive(Default)]
pub struct Retry {
    is_failing: bool,
}

impl Retry {
    /// The error to report: one for a run of failures, not one for every key.
    pub fn note<E>(&mut self, attempt: Result<(), E>) -> Option<E> {
        let was_failing = std::mem::replace(&mut self.is_failing, attempt.is_err());
        attempt.err().filter(|_| !was_failing)
    }

    pub fn is_failing(&self) -> bool {
        self.is_failing
    }

    /// Waits for the next change, but after a failure no longer than `pause`.
    pub fn wait<T>(&self, changes: &Receiver<T>, pause: Duration) -> Result<T, RecvTimeoutError> {
        changes.recv_timeout(if self.is_failing { pause } else { Duration::MAX })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_goes_on_after_a_panic_but_not_for_ever() {
        for (panics, expected) in [(0, 1), (2, 3), (usize::MAX, ATTEMPTS)] {
            let mut runs = 0;
            restart_on_panic(|| {
                runs += 1;
                assert!(runs > panics);
            });
            assert_eq!(runs, expected);
        }
    }
}
