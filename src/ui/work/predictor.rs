//! The thread that fills the bar.

use std::sync::Arc;
use std::time::{Duration, Instant};

use aid::session::{Bar, BarSettings, Shortcuts, Suggester, Suggestion};
use crossbeam_channel::{Receiver, Sender};
use egui::Context;
use language::model::Model;
use language::personal::Personal;

use super::task::{Answers, Died, Task};

/// A bar takes milliseconds. A worker that owes one for this long hangs, unless it shares a busy
/// machine with other tests.
const PATIENCE: Duration = Duration::from_secs(if cfg!(test) { 600 } else { 5 });

enum Request {
    Suggest { edit: u64, before_caret: String },
    Taken(Suggestion),
    Finish(String),
    Settings(BarSettings),
    Model(Model),
    Personal(Arc<Personal>),
    Shortcuts(Shortcuts),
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
    /// When it counts as hanging, if it owes a bar.
    deadline: Option<Instant>,
}

impl Worker {
    fn poll(&self, window: &Context) -> Option<Result<Reply, Died>> {
        self.replies.poll().or_else(|| {
            let left = self.deadline?.checked_duration_since(Instant::now());
            left.inspect(|&left| window.request_repaint_after(left)).is_none().then_some(Err(Died))
        })
    }
}

pub(in crate::ui) struct Predictor {
    window: Context,
    /// These four are all that a new worker needs to go on where the last one died.
    model: Option<Model>,
    personal: Option<Arc<Personal>>,
    shortcuts: Shortcuts,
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
            personal: None,
            shortcuts: Shortcuts::default(),
            settings,
            worker: None,
            edit: 0,
            awaited: None,
            asked: None,
            health: Health::Sound,
        }
    }

    pub fn swap_model(&mut self, model: Model) {
        self.model = Some(model.clone());
        self.tell(Request::Model(model));
    }

    pub fn swap_personal(&mut self, personal: Arc<Personal>) {
        self.personal = Some(personal.clone());
        self.tell(Request::Personal(personal));
    }

    /// Drops the conversation so far, whose words are otherwise still favoured.
    pub fn forget_context(&mut self) {
        (self.worker, self.asked) = (None, None);
    }

    pub fn set_shortcuts(&mut self, shortcuts: Shortcuts) {
        if self.shortcuts != shortcuts {
            self.shortcuts = shortcuts.clone();
            self.tell(Request::Shortcuts(shortcuts));
        }
    }

    pub fn set_settings(&mut self, settings: BarSettings) {
        if std::mem::replace(&mut self.settings, settings) != settings {
            self.tell(Request::Settings(settings));
        }
    }

    pub fn taken(&mut self, suggestion: Suggestion) {
        self.tell(Request::Taken(suggestion));
    }

    /// Keeps the message as context, and learns nothing.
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
        if let Some(worker) = &mut self.worker {
            worker.deadline.get_or_insert_with(|| Instant::now() + PATIENCE);
        }
        self.edit += 1;
        self.awaited = Some(self.edit);
        self.send(Request::Suggest { edit: self.edit, before_caret: before_caret.to_owned() });
        self.asked = Some(before_caret.to_owned());
    }

    /// The bar for the latest edit, once it is in. A worker that dies or hangs leaves an empty one.
    pub fn reply(&mut self) -> Option<Bar> {
        loop {
            let worker = self.worker.as_mut()?;
            match worker.poll(&self.window)? {
                Ok((edit, bar)) if self.awaited == Some(edit) => {
                    (self.awaited, worker.deadline) = (None, None);
                    return Some(bar);
                }
                Ok(_stale) => worker.deadline = Some(Instant::now() + PATIENCE),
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

    fn start_worker(&self, model: Model) -> Worker {
        let (requests, received) = crossbeam_channel::unbounded();
        let settings = self.settings;
        let work = move |replies: &Answers<Reply>| {
            serve(Suggester::new(model, settings), &received, replies);
        };
        let personal = self.personal.clone().map(Request::Personal);
        for request in personal.into_iter().chain([Request::Shortcuts(self.shortcuts.clone())]) {
            requests.send(request).ok();
        }
        Worker { requests, replies: Task::answering(&self.window, work), deadline: None }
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

fn serve(mut suggester: Suggester, requests: &Receiver<Request>, replies: &Answers<Reply>) {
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
            Request::Model(model) => suggester.set_model(model),
            Request::Personal(personal) => suggester.set_personal(Arc::unwrap_or_clone(personal)),
            Request::Shortcuts(shortcuts) => suggester.set_shortcuts(shortcuts),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels_after(predictor: &mut Predictor, text: &str) -> Vec<String> {
        predictor.ask(text);
        loop {
            match predictor.reply() {
                Some(bar) => return bar.suggestions.into_iter().map(|slot| slot.label).collect(),
                None => std::thread::sleep(Duration::from_millis(2)),
            }
        }
    }

    /// Leaves the window with a worker that lives on and is past its time.
    fn hang(predictor: &mut Predictor) {
        let worker = predictor.worker.as_mut().unwrap();
        worker.deadline = Some(Instant::now());
        std::mem::forget(std::mem::replace(&mut worker.requests, crossbeam_channel::unbounded().0));
    }

    #[test]
    fn a_worker_that_dies_or_hangs_is_replaced_with_the_personal_model() {
        let model = Model::built_in().unwrap();
        let mut personal = Personal::new(&model);
        personal.add("Quirinella");
        let mut predictor = Predictor::new(&Context::default(), BarSettings::default());
        predictor.swap_model(model);
        predictor.swap_personal(personal.into());
        labels_after(&mut predictor, "");
        for fail in [Predictor::kill_worker, hang] {
            fail(&mut predictor);
            assert!(labels_after(&mut predictor, "Hallo Qui").is_empty());
            assert!(labels_after(&mut predictor, "Hallo Quirin").contains(&"Quirinella".into()));
        }
        assert!(predictor.take_first_death() && !predictor.take_first_death());
    }
}
