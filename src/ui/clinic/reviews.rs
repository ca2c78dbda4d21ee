//! The thread on which the perfect typist writes the real typist's messages again.

use std::sync::Arc;

use aid::session::BarSettings;
use aid::session::message::Written;
use aid::stats::{Counts, Receipt, Recorder, Review, Reviewer};
use crossbeam_channel::{Receiver, Sender};
use egui::Context;
use language::model::Model;
use language::personal::Personal;

use crate::ui::care::Care;
use crate::ui::work::{Answers, Died, Task};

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

pub(super) struct Reviews {
    window: Context,
    pub bar: BarSettings,
    worker: Option<(Sender<Job>, Task<Reply>)>,
    unanswered: usize,
    previewed: Option<Written>,
    last_finished: String,
    /// Of the message being written.
    pub preview: Counts,
}

impl Reviews {
    pub fn new(window: &Context) -> Self {
        let (bar, last_finished, preview) = Default::default();
        Self {
            window: window.clone(),
            bar,
            worker: None,
            unanswered: 0,
            previewed: None,
            last_finished,
            preview,
        }
    }

    fn send(&mut self, purpose: Purpose, written: Written, care: &Care) {
        let Some(model) = care.model().cloned() else { return };
        let job =
            Job { purpose, written, model, personal: care.personal().cloned(), bar: self.bar };
        let (jobs, _) = self.worker.get_or_insert_with(|| {
            let (jobs, received) = crossbeam_channel::unbounded();
            (jobs, Task::answering(&self.window, move |replies| serve(&received, replies)))
        });
        self.unanswered += usize::from(jobs.send(job).is_ok());
    }

    pub fn preview(&mut self, written: Written, care: &Care) {
        if self.previewed.as_ref() != Some(&written) {
            self.previewed = Some(written.clone());
            self.send(Purpose::Preview, written, care);
        }
    }

    pub fn finished(&mut self, written: Written, receipt: Option<Receipt>, care: &Care) {
        (self.previewed, self.preview) = (None, Counts::default());
        // A message that is spoken and then finished is in the conversation once.
        let before = std::mem::replace(&mut self.last_finished, written.text.trim_end().to_owned());
        if receipt.is_some() || before != self.last_finished {
            self.send(Purpose::Finished(receipt), written, care);
        }
    }

    pub fn poll(&mut self, recorder: &mut Recorder) {
        while let Some(reply) = self.worker.as_ref().and_then(|(_, replies)| replies.poll()) {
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
                Err(Died) => (self.worker, self.unanswered) = (None, 0),
            }
        }
    }

    #[cfg(test)]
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
