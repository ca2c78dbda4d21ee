//! The thread that builds a personal model and teaches it new messages. Storing never waits for it.

use std::sync::Arc;
use std::thread;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Sender, TryRecvError};
use language::personal::Personal;

use crate::ui::work::Died;

/// Ten million words take seconds. A thread that owes an answer for this long hangs.
const PATIENCE: Duration = Duration::from_secs(300);

/// Dropping it lets the thread end by itself.
pub(super) struct Learner {
    messages: Sender<Vec<String>>,
    pub answers: Receiver<Arc<Personal>>,
    owed: usize,
    waiting_since: Instant,
}

impl Learner {
    pub fn start(build: impl FnOnce() -> Personal + Send + 'static) -> Self {
        let (messages, received) = crossbeam_channel::unbounded::<Vec<String>>();
        let (answer, answers) = crossbeam_channel::unbounded();
        let work = move || {
            let mut personal = Arc::new(build());
            while let Some(new) = answer.send(personal.clone()).ok().and(received.recv().ok()) {
                Arc::make_mut(&mut personal).learn_all(new.iter().map(String::as_str));
            }
        };
        // A thread that cannot start drops its sender, and so counts as dead.
        thread::Builder::new().spawn(work).ok();
        Self { messages, answers, owed: 1, waiting_since: Instant::now() }
    }

    pub fn learn(&mut self, messages: Vec<String>) {
        if self.owed == 0 {
            self.waiting_since = Instant::now();
        }
        self.owed += 1;
        self.messages.send(messages).ok();
    }

    pub fn is_busy(&self) -> bool {
        self.owed > 0
    }

    /// The next state of the model, if there is one yet.
    pub fn poll(&mut self, now: Instant) -> Option<Result<Arc<Personal>, Died>> {
        match self.answers.try_recv() {
            Ok(personal) => {
                (self.owed, self.waiting_since) = (self.owed - 1, now);
                Some(Ok(personal))
            }
            Err(TryRecvError::Empty) => {
                (self.is_busy() && now > self.waiting_since + PATIENCE).then_some(Err(Died))
            }
            Err(TryRecvError::Disconnected) => Some(Err(Died)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thread_that_hangs_or_panics_counts_as_dead() {
        let (release, blocked) = crossbeam_channel::bounded::<()>(0);
        let mut learner = Learner::start(move || panic!("released: {:?}", blocked.recv()));
        assert!(learner.poll(Instant::now()).is_none());
        assert!(matches!(learner.poll(Instant::now() + 2 * PATIENCE), Some(Err(Died))));
        drop(release);
        assert!(learner.answers.recv().is_err());
        assert!(matches!(learner.poll(Instant::now()), Some(Err(Died))));
    }
}
