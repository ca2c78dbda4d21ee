//! The thread that fills the bar.

use std::sync::Arc;
use std::time::Duration;

use crossbeam_channel::Receiver;
use language::model::Model;
use language::personal::Personal;

use crate::session::{Attention, Bar, BarSettings, Shortcuts, Suggester, Suggestion};
use crate::task::{Answers, Wake, Worker, WorkerError};

/// A bar takes milliseconds. A worker that owes one for this long hangs.
const PATIENCE: Duration = Duration::from_secs(5);

enum Request {
    Suggest { edit: u64, before_caret: String, tail: String },
    Taken(Suggestion),
    Finish(String),
    Settings(BarSettings),
    Model(Model),
    Personal(Arc<Personal>),
    Shortcuts(Shortcuts),
}

/// The number of an edit, its bar, and what is known of the typist by then.
type Reply = (u64, Bar, Attention);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Health {
    Sound,
    Died,
    Reported,
}

struct Thread {
    worker: Worker<Request, Reply>,
    /// When it counts as hanging, if it owes a bar.
    deadline: Option<Duration>,
}

pub struct PredictionWorker {
    wake: Wake,
    /// These five are all that a new worker needs to go on where the last one died.
    model: Option<Model>,
    personal: Option<Arc<Personal>>,
    shortcuts: Shortcuts,
    settings: BarSettings,
    attention: Attention,
    /// There is none without a model, nor between a worker's death and the next edit.
    thread: Option<Thread>,
    edit: u64,
    /// The edit whose bar has yet to come in.
    awaited: Option<u64>,
    /// The text of the latest request, unless something has changed its answer since.
    asked: Option<[String; 2]>,
    health: Health,
}

impl PredictionWorker {
    pub fn new(wake: &Wake, settings: BarSettings) -> Self {
        Self {
            wake: wake.clone(),
            model: None,
            personal: None,
            shortcuts: Shortcuts::default(),
            settings,
            attention: Attention::default(),
            thread: None,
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

    /// Drops the conversation so far, whose words are otherwise still favoured, and goes on from
    /// this estimate of the typist.
    pub fn start_over(&mut self, attention: Attention) {
        (self.thread, self.asked, self.attention) = (None, None, attention);
    }

    pub fn attention(&self) -> Attention {
        self.attention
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

    /// Asks for the bar between this text and the rest of its word, unless it was asked for already.
    pub fn ask(&mut self, before_caret: &str, tail: &str, now: Duration) {
        if self.asked.as_ref().is_some_and(|asked| *asked == [before_caret, tail]) {
            return;
        }
        if self.thread.is_none() {
            self.thread = self.model.clone().map(|model| self.start_thread(model));
        }
        if let Some(thread) = &mut self.thread {
            thread.deadline.get_or_insert(now + PATIENCE);
        }
        self.edit += 1;
        self.awaited = Some(self.edit);
        let [before_caret, tail] =
            self.asked.insert([before_caret, tail].map(String::from)).clone();
        self.send(Request::Suggest { edit: self.edit, before_caret, tail });
    }

    /// The bar for the latest edit, once it is in. A worker that dies or hangs leaves an empty one.
    pub fn reply(&mut self, now: Duration) -> Option<Bar> {
        loop {
            let thread = self.thread.as_mut()?;
            let hangs = thread.deadline.is_some_and(|deadline| now > deadline);
            match thread.worker.poll().or(hangs.then_some(Err(WorkerError)))? {
                Ok((edit, bar, attention)) if self.awaited == Some(edit) => {
                    self.attention = attention;
                    (self.awaited, thread.deadline) = (None, None);
                    return Some(bar);
                }
                Ok(_stale) => thread.deadline = Some(now + PATIENCE),
                Err(WorkerError) => {
                    self.thread = None;
                    self.health = self.health.max(Health::Died);
                    (self.wake)();
                    return Some(Bar::default());
                }
            }
        }
    }

    /// When to ask for the reply again, even without being woken.
    pub fn deadline(&self) -> Option<Duration> {
        self.thread.as_ref()?.deadline
    }

    pub fn is_busy(&self) -> bool {
        self.thread.is_some() && self.awaited.is_some()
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
        if let Some(thread) = &self.thread {
            thread.worker.send(request);
        }
    }

    fn start_thread(&self, model: Model) -> Thread {
        let Self { settings, attention, .. } = *self;
        let worker = Worker::start(&self.wake, move |requests, replies| {
            let mut suggester = Suggester::new(model, settings);
            suggester.set_attention(attention);
            serve(suggester, requests, replies);
        });
        let personal = self.personal.clone().map(Request::Personal);
        for request in personal.into_iter().chain([Request::Shortcuts(self.shortcuts.clone())]) {
            worker.send(request);
        }
        Thread { worker, deadline: None }
    }
}

#[cfg(test)]
impl PredictionWorker {
    /// Ends the worker's thread behind the aid's back.
    pub fn kill_worker(&mut self) {
        self.thread.as_mut().unwrap().worker.close();
    }
}

fn serve(mut suggester: Suggester, requests: &Receiver<Request>, replies: &Answers<Reply>) {
    for request in requests {
        match request {
            // A bar that nobody will see must not count as passed over.
            Request::Suggest { .. } if !requests.is_empty() => {}
            Request::Suggest { edit, before_caret, tail } => {
                let bar = suggester.suggest(&before_caret, &tail).clone();
                replies.send((edit, bar, suggester.attention()));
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

    const NOW: Duration = Duration::from_secs(1);

    fn labels_after(prediction: &mut PredictionWorker, text: &str) -> Vec<String> {
        prediction.ask(text, "", NOW);
        loop {
            match prediction.reply(NOW) {
                Some(bar) => return bar.offers().map(|slot| slot.label.clone()).collect(),
                None => std::thread::sleep(Duration::from_millis(2)),
            }
        }
    }

    /// Leaves the aid with a worker that lives on and is past its time.
    fn hang(prediction: &mut PredictionWorker) {
        let thread = prediction.thread.as_mut().unwrap();
        thread.deadline = Some(Duration::ZERO);
        std::mem::forget(thread.worker.close());
    }

    #[test]
    fn a_worker_that_dies_or_hangs_is_replaced_with_the_personal_model() {
        let model = Model::built_in().unwrap();
        let mut personal = Personal::new(&model);
        personal.add("Quirinella");
        let mut prediction = PredictionWorker::new(&crate::task::no_wake(), BarSettings::default());
        prediction.swap_model(model);
        prediction.swap_personal(personal.into());
        labels_after(&mut prediction, "");
        for fail in [PredictionWorker::kill_worker, hang] {
            fail(&mut prediction);
            assert!(labels_after(&mut prediction, "Hallo Qui").is_empty());
            assert!(labels_after(&mut prediction, "Hallo Quirin").contains(&"Quirinella".into()));
        }
        assert!(prediction.take_first_death() && !prediction.take_first_death());
    }
}
