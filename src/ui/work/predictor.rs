//! The thread that fills the bar.

use std::sync::Arc;

use crossbeam_channel::{Receiver, Sender};
use egui::Context;
use parking_lot::RwLock;

use super::task::{Answers, Died, Task};
use crate::model::Model;
use crate::session::{Bar, BarSettings, Suggester, Suggestion};

enum Request {
    Suggest { edit: u64, before_caret: String },
    Taken(Suggestion),
    Finish(String),
    Settings(BarSettings),
    ModelSwapped,
}

/// A bar, and the number of the edit that it answers.
type Reply = (u64, Bar);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Health {
    Sound,
    Died,
    Reported,
}

struct Worker {
    requests: Sender<Request>,
    replies: Task<Reply>,
}

pub(in crate::ui) struct Predictor {
    window: Context,
    model: Option<Arc<RwLock<Model>>>,
    settings: BarSettings,
    /// There is none without a model, nor between a worker's death and the next edit.
    worker: Option<Worker>,
    edit: u64,
    /// The edit whose bar has yet to come in.
    awaited: Option<u64>,
    /// The text of the latest request, unless something has changed its answer since.
    asked: Option<String>,
    health: Health,
}

impl Predictor {
    pub fn new(window: &Context, settings: BarSettings) -> Self {
        let window = window.clone();
        Self {
            window,
            model: None,
            settings,
            worker: None,
            edit: 0,
            awaited: None,
            asked: None,
            health: Health::Sound,
        }
    }

    pub fn swap_model(&mut self, model: Model) {
        match &self.model {
            Some(shared) => *shared.write() = model,
            None => self.model = Some(Arc::new(RwLock::new(model))),
        }
        self.tell(Request::ModelSwapped);
    }

    pub fn set_settings(&mut self, settings: BarSettings) {
        if std::mem::replace(&mut self.settings, settings) != settings {
            self.tell(Request::Settings(settings));
        }
    }

    pub fn taken(&mut self, suggestion: Suggestion) {
        self.tell(Request::Taken(suggestion));
    }

    pub fn finish(&mut self, message: &str) {
        self.tell(Request::Finish(message.to_owned()));
    }

    /// Asks for the bar after this text, unless it was asked for already.
    pub fn ask(&mut self, before_caret: &str) {
        if self.asked.as_deref() == Some(before_caret) {
            return;
        }
        if self.worker.is_none() {
            self.worker = self.model.clone().map(|model| self.start_worker(model));
        }
        self.edit += 1;
        self.awaited = Some(self.edit);
        self.send(Request::Suggest { edit: self.edit, before_caret: before_caret.to_owned() });
        self.asked = Some(before_caret.to_owned());
    }

    /// The bar for the latest edit, once it is in. A dead worker leaves an empty one.
    pub fn reply(&mut self) -> Option<Bar> {
        loop {
            match self.worker.as_ref()?.replies.poll()? {
                Ok((edit, bar)) if self.awaited == Some(edit) => {
                    self.awaited = None;
                    return Some(bar);
                }
                Ok(_stale) => {}
                Err(Died) => {
                    self.worker = None;
                    self.health = self.health.max(Health::Died);
                    self.window.request_repaint();
                    return Some(Bar::default());
                }
            }
        }
    }

    /// True once, so that a worker that keeps dying does not bury the typist in notices.
    pub fn take_first_death(&mut self) -> bool {
        let is_news = self.health == Health::Died;
        if is_news {
            self.health = Health::Reported;
        }
        is_news
    }

    fn tell(&mut self, change: Request) {
        self.send(change);
        self.asked = None;
    }

    /// A worker that no longer listens is found out by `reply`.
    fn send(&self, request: Request) {
        if let Some(worker) = &self.worker {
            worker.requests.send(request).ok();
        }
    }

    fn start_worker(&self, model: Arc<RwLock<Model>>) -> Worker {
        let (requests, received) = crossbeam_channel::unbounded();
        let settings = self.settings;
        let work = move |replies: &Answers<Reply>| serve(&model, settings, &received, replies);
        Worker { requests, replies: Task::answering(&self.window, work) }
    }
}

#[cfg(test)]
impl Predictor {
    pub fn is_waiting(&self) -> bool {
        self.worker.is_some() && self.awaited.is_some()
    }

    /// Ends the worker's thread behind the window's back.
    pub fn kill_worker(&mut self) {
        self.worker.as_mut().unwrap().requests = crossbeam_channel::unbounded().0;
    }
}

fn serve(
    model: &RwLock<Model>,
    settings: BarSettings,
    requests: &Receiver<Request>,
    replies: &Answers<Reply>,
) {
    // The lock is held for the clone alone, so that a swap never waits for a prediction.
    let current = || model.read().clone();
    let mut suggester = Suggester::new(current(), settings);
    for request in requests {
        match request {
            // A bar that nobody will see must not count as passed over.
            Request::Suggest { .. } if !requests.is_empty() => {}
            Request::Suggest { edit, before_caret } => {
                let suggestions = suggester.suggest(&before_caret);
                replies.send((edit, Bar { before_caret, suggestions }));
            }
            Request::Taken(suggestion) => suggester.taken(&suggestion),
            Request::Finish(message) => suggester.finish(&message),
            Request::Settings(settings) => suggester.set_settings(settings),
            Request::ModelSwapped => suggester.set_model(current()),
        }
    }
}
