//! The thread on which the perfect typist writes the real typist's messages again.

use std::sync::Arc;

use crossbeam_channel::Receiver;
use language::model::Model;
use language::personal::Personal;

use crate::learning::Learning;
use crate::session::BarSettings;
use crate::session::message::Written;
use crate::stats::{Counts, Receipt, Recorder, Review, Reviewer};
use crate::task::{Answers, Wake, Worker, WorkerError};

#[derive(Clone, Copy)]
enum Purpose {
    /// The message is still being written.
    Preview,
    /// Without a receipt, the message is only context.
    Finished(Option<Receipt>),
}

/// What the typist had at the time, so before the message was learned.
struct Job {
    purpose: Purpose,
    written: Written,
    model: Model,
    personal: Option<Arc<Personal>>,
    bar: BarSettings,
}

/// Nothing for a job that was not worth doing.
type Reply = Option<(Purpose, Review)>;

pub struct Reviews {
    wake: Wake,
    pub bar: BarSettings,
    worker: Option<Worker<Job, Reply>>,
    unanswered: usize,
    previewed: Option<Written>,
    last_finished: String,
    /// Of the message being written.
    pub preview: Counts,
}

impl Reviews {
    pub fn new(wake: &Wake) -> Self {
        let (bar, last_finished, preview) = Default::default();
        Self {
            wake: wake.clone(),
            bar,
            worker: None,
            unanswered: 0,
            previewed: None,
            last_finished,
            preview,
        }
    }

    fn send(&mut self, purpose: Purpose, written: Written, learning: &Learning) {
        let Some(model) = learning.model().cloned() else { return };
        let job =
            Job { purpose, written, model, personal: learning.personal().cloned(), bar: self.bar };
        let worker = self.worker.get_or_insert_with(|| Worker::start(&self.wake, serve));
        self.unanswered += usize::from(worker.send(job));
    }

    pub fn preview(&mut self, written: Written, learning: &Learning) {
        if self.previewed.as_ref() != Some(&written) {
            self.previewed = Some(written.clone());
            self.send(Purpose::Preview, written, learning);
        }
    }

    pub fn finished(&mut self, written: Written, receipt: Option<Receipt>, learning: &Learning) {
        (self.previewed, self.preview) = (None, Counts::default());
        // A message that is spoken and then finished is in the conversation once.
        let before = std::mem::replace(&mut self.last_finished, written.text.trim_end().to_owned());
        if receipt.is_some() || before != self.last_finished {
            self.send(Purpose::Finished(receipt), written, learning);
        }
    }

    pub fn poll(&mut self, recorder: &mut Recorder) {
        while let Some(reply) = self.worker.as_ref().and_then(Worker::poll) {
            self.unanswered = self.unanswered.saturating_sub(1);
            match reply {
                Ok(Some((Purpose::Finished(Some(receipt)), review))) => {
                    recorder.reviewed(receipt, review);
                }
                Ok(Some((Purpose::Preview, review))) if self.previewed.is_some() => {
                    self.preview = review.counts;
                }
                Ok(_) => {}
                // Those messages go without a comparison, and the next starts a new thread.
                Err(WorkerError) => (self.worker, self.unanswered) = (None, 0),
            }
        }
    }

    pub fn is_busy(&self) -> bool {
        self.unanswered > 0
    }
}

fn serve(jobs: &Receiver<Job>, replies: &Answers<Reply>) {
    let mut reviewer = None;
    for Job { purpose, written, model, personal, bar } in jobs {
        if matches!(purpose, Purpose::Preview) && !jobs.is_empty() {
            replies.send(None);
            continue;
        }
        let reviewer = reviewer.get_or_insert_with(|| Reviewer::new(model.clone()));
        reviewer.equip(&model, bar, personal.map(Arc::unwrap_or_clone));
        let is_wanted = !matches!(purpose, Purpose::Finished(None));
        let review = is_wanted.then(|| (purpose, reviewer.review(&written)));
        if matches!(purpose, Purpose::Finished(_)) {
            reviewer.finish(&written.text);
        }
        replies.send(review);
    }
}
