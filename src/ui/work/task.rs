//! One piece of work on a thread of its own.

use std::thread;

use crossbeam_channel::{Receiver, Sender, TryRecvError};
use egui::Context;

/// The thread ended without a result.
#[derive(Debug, PartialEq, Eq)]
pub(in crate::ui) struct Died;

/// A thread's line to the window. It wakes the window for each answer and when it is
/// dropped, so that a thread that panics is noticed too.
pub(in crate::ui) struct Answers<T> {
    sender: Option<Sender<T>>,
    window: Context,
}

impl<T> Answers<T> {
    pub fn send(&self, answer: T) {
        if self.sender.as_ref().is_some_and(|sender| sender.send(answer).is_ok()) {
            self.window.request_repaint();
        }
    }
}

impl<T> Drop for Answers<T> {
    fn drop(&mut self) {
        self.sender = None;
        self.window.request_repaint();
    }
}

pub(in crate::ui) struct Task<T> {
    answers: Receiver<T>,
}

impl<T: Send + 'static> Task<T> {
    /// Starts work that has one result.
    pub fn start(window: &Context, work: impl FnOnce() -> T + Send + 'static) -> Self {
        Self::answering(window, |answers| answers.send(work()))
    }

    /// Starts work that answers many times.
    pub fn answering(window: &Context, work: impl FnOnce(&Answers<T>) + Send + 'static) -> Self {
        let (sender, received) = crossbeam_channel::unbounded();
        let answers = Answers { sender: Some(sender), window: window.clone() };
        // A thread that cannot start drops its sender, and so counts as dead.
        thread::Builder::new().spawn(move || work(&answers)).ok();
        Self { answers: received }
    }

    /// The next answer, if there is one yet.
    pub fn poll(&self) -> Option<Result<T, Died>> {
        match self.answers.try_recv() {
            Ok(answer) => Some(Ok(answer)),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(Err(Died)),
        }
    }
}
