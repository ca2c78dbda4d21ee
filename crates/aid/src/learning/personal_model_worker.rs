//! The thread that builds a personal model and teaches it new messages. Storing never waits for it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use language::personal::Personal;

use super::free_memory;
use crate::task::{Worker, WorkerError, no_wake};

/// Ten million words take seconds. A thread that owes an answer for this long hangs.
const PATIENCE: Duration = Duration::from_secs(300);

/// Dropping it lets the thread end by itself.
pub struct PersonalModelWorker {
    pub worker: Worker<Vec<String>, Arc<Personal>>,
    owed: usize,
    waiting_since: Instant,
}

impl PersonalModelWorker {
    pub fn start(build: impl FnOnce() -> Personal + Send + 'static) -> Self {
        let worker = Worker::<Vec<String>, _>::start(&no_wake(), move |messages, answers| {
            let mut personal = Arc::new(build());
            while answers.send(personal.clone()) {
                free_memory::release();
                let Ok(new) = messages.recv() else { return };
                Arc::make_mut(&mut personal).learn_all(new.iter().map(String::as_str));
            }
        });
        Self { worker, owed: 1, waiting_since: Instant::now() }
    }

    pub fn learn(&mut self, messages: Vec<String>) {
        if self.owed == 0 {
            self.waiting_since = Instant::now();
        }
        self.owed += 1;
        self.worker.send(messages);
    }

    pub fn is_busy(&self) -> bool {
        self.owed > 0
    }

    /// The next state of the model, if there is one yet.
    pub fn poll(&mut self, now: Instant) -> Option<Result<Arc<Personal>, WorkerError>> {
        let hangs = self.is_busy() && now > self.waiting_since + PATIENCE;
        let answer = self.worker.poll().or(hangs.then_some(Err(WorkerError)))?;
        Some(answer.inspect(|_| (self.owed, self.waiting_since) = (self.owed - 1, now)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thread_that_hangs_or_panics_counts_as_dead() {
        let (release, blocked) = crossbeam_channel::bounded::<()>(0);
        let mut learner =
            PersonalModelWorker::start(move || panic!("released: {:?}", blocked.recv()));
        assert!(learner.poll(Instant::now()).is_none());
        assert!(matches!(learner.poll(Instant::now() + 2 * PATIENCE), Some(Err(WorkerError))));
        drop(release);
        assert!(learner.worker.answers.recv().is_err());
        assert!(matches!(learner.poll(Instant::now()), Some(Err(WorkerError))));
    }
}
