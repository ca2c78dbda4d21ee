//! Work on a thread of its own. Nothing here blocks its caller.

use std::sync::Arc;
use std::thread;

use crossbeam_channel::{Receiver, Sender, TryRecvError};

/// Asks the window for a frame, from any thread.
pub type Wake = Arc<dyn Fn() + Send + Sync>;

/// For a caller that polls anyway.
pub fn no_wake() -> Wake {
    Arc::new(|| {})
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
#[error("the thread ended without a result")]
pub struct WorkerError;

/// A thread's line to the aid. It wakes the window for each answer and when it is
/// dropped, so that a thread that panics is noticed too.
pub struct Answers<T> {
    sender: Option<Sender<T>>,
    wake: Wake,
}

impl<T> Answers<T> {
    /// Says whether anybody still listens.
    pub fn send(&self, answer: T) -> bool {
        let is_sent = self.sender.as_ref().is_some_and(|sender| sender.send(answer).is_ok());
        if is_sent {
            (self.wake)();
        }
        is_sent
    }
}

impl<T> Drop for Answers<T> {
    fn drop(&mut self) {
        self.sender = None;
        (self.wake)();
    }
}

/// A thread that answers requests for as long as they come.
pub struct Worker<R, T> {
    requests: Option<Sender<R>>,
    pub(crate) answers: Receiver<T>,
}

impl<R: Send + 'static, T: Send + 'static> Worker<R, T> {
    pub fn start(
        wake: &Wake,
        work: impl FnOnce(&Receiver<R>, &Answers<T>) + Send + 'static,
    ) -> Self {
        let (requests, received) = crossbeam_channel::unbounded();
        let (sender, answers) = crossbeam_channel::unbounded();
        let line = Answers { sender: Some(sender), wake: wake.clone() };
        // A thread that cannot start drops its sender, and so counts as dead.
        thread::Builder::new().spawn(move || work(&received, &line)).ok();
        Self { requests: Some(requests), answers }
    }

    /// Says whether the thread still listens.
    pub fn send(&self, request: R) -> bool {
        self.requests.as_ref().is_some_and(|requests| requests.send(request).is_ok())
    }

    /// The next answer, if there is one yet.
    pub fn poll(&self) -> Option<Result<T, WorkerError>> {
        match self.answers.try_recv() {
            Ok(answer) => Some(Ok(answer)),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(Err(WorkerError)),
        }
    }

    /// Tells the thread that no more requests will come, and hands back their line.
    pub(crate) fn close(&mut self) -> Option<Sender<R>> {
        self.requests.take()
    }
}

/// Work that has one result.
pub struct Task<T>(Worker<(), T>);

impl<T: Send + 'static> Task<T> {
    pub fn start(wake: &Wake, work: impl FnOnce() -> T + Send + 'static) -> Self {
        Self(Worker::start(wake, |_, answers| _ = answers.send(work())))
    }

    pub fn poll(&self) -> Option<Result<T, WorkerError>> {
        self.0.poll()
    }

    /// Takes the result once there is one, and the task with it.
    pub fn finish(task: &mut Option<Self>) -> Option<Result<T, WorkerError>> {
        task.as_ref()?.poll().inspect(|_| *task = None)
    }
}
