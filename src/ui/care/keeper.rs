//! The thread that stores what the typist finishes, and keeps the personal model up to date.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};
use egui::Context;
use rustc_hash::FxHashSet;

use crate::model::Model;
use crate::personal::Personal;
use crate::profile::{About, Edit, Memory, Precedence, Problem, Profile, Turn, Update};
use crate::ui::notice::{Notice, say};
use crate::ui::work::{Answers, Died, Task};

/// How often it looks for other programs' changes, and tries a failed write again.
const INTERVAL: Duration = Duration::from_secs(1);
const EARLIER_MESSAGES: usize = 50;

pub(super) enum Request {
    Model(Model),
    Message(String, Turn),
    Edit(Edit),
    /// By its fingerprint.
    RemoveSource(String),
    EraseMessages,
    Refresh,
}

/// The window's view of the profile's memory.
#[derive(Default)]
pub(super) struct Learned {
    pub personal: Option<Arc<Personal>>,
    /// The newest first, as in the other lists.
    pub sources: Vec<About>,
    pub messages: usize,
    pub earlier: Vec<String>,
    pub forgotten: Vec<String>,
}

#[derive(Default)]
struct Reply {
    /// The number of requests that it answers.
    served: usize,
    learned: Option<Learned>,
    notices: Vec<Notice>,
}

/// Dropping it waits until all is on disk.
pub(super) struct Keeper {
    requests: Option<Sender<Request>>,
    replies: Option<Task<Reply>>,
    /// Closes when the thread ends.
    running: Receiver<()>,
    precedence: Precedence,
    unanswered: usize,
    learned: Learned,
}

fn learning_failed() -> Notice {
    Notice::worded(|language| {
        let details = say!(
            language,
            "Im Programm ist ein Fehler aufgetreten. Sie können weiterschreiben. Starten Sie Wortflink bei Gelegenheit neu.",
            "The program met an error. You can go on typing. Restart Wortflink when you can.",
        );
        (language.pick("Das Lernen ist ausgefallen", "Learning has failed"), details)
    })
}

impl Keeper {
    pub fn start(window: &Context, profile: &Profile) -> Self {
        let (requests, received) = crossbeam_channel::unbounded();
        let (alive, running) = crossbeam_channel::bounded(0);
        let folder = profile.folder().map(ToOwned::to_owned);
        let replies = Task::answering(window, move |replies| {
            let _alive = alive;
            let memory = Memory::open(folder.as_deref());
            Worker { memory, model: None, personal: None, is_failing: false }
                .run(&received, replies);
        });
        let mut keeper = Self {
            requests: Some(requests),
            replies: Some(replies),
            running,
            precedence: profile.precedence(),
            unanswered: 0,
            learned: Learned::default(),
        };
        keeper.ask(Request::Refresh);
        keeper
    }

    pub fn ask(&mut self, request: Request) {
        if self.requests.as_ref().is_some_and(|requests| requests.send(request).is_ok()) {
            self.unanswered += 1;
        }
    }

    pub fn keep_message(&mut self, text: &str) {
        self.ask(Request::Message(text.to_owned(), self.precedence.take_turn()));
    }

    pub fn learned(&self) -> &Learned {
        &self.learned
    }

    /// Says whether `learned` has changed.
    pub fn poll(&mut self, notices: &mut Vec<Notice>) -> bool {
        let mut has_changed = false;
        while let Some(reply) = self.replies.as_ref().and_then(Task::poll) {
            let reply = reply.unwrap_or_else(|Died| {
                self.replies = None;
                Reply { served: self.unanswered, learned: None, notices: vec![learning_failed()] }
            });
            self.unanswered -= reply.served;
            notices.extend(reply.notices);
            if let Some(learned) = reply.learned {
                (self.learned, has_changed) = (learned, true);
            }
        }
        has_changed
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.unanswered > 0
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        self.requests = None;
        self.running.recv().ok();
    }
}

struct Worker {
    memory: Memory,
    model: Option<Model>,
    personal: Option<Arc<Personal>>,
    is_failing: bool,
}

impl Worker {
    fn run(mut self, requests: &Receiver<Request>, replies: &Answers<Reply>) {
        loop {
            let first = requests.recv_timeout(INTERVAL);
            if matches!(first, Err(RecvTimeoutError::Disconnected)) {
                self.memory.flush().ok();
                return;
            }
            let batch: Vec<Request> = first.into_iter().chain(requests.try_iter()).collect();
            let mut reply = Reply { served: batch.len(), ..Reply::default() };
            let has_new_model = batch.iter().any(|request| matches!(request, Request::Model(_)));
            reply.notices.extend(self.store(batch).into_iter().map(Notice::Profile));

            let update = self.memory.take_update();
            let update = if has_new_model { Update::Rebuild } else { update };
            if !matches!(update, Update::Nothing) {
                // Messages must go on being stored even if one of them trips up the model.
                if panic::catch_unwind(AssertUnwindSafe(|| self.learn(update))).is_err() {
                    self.model = None;
                    reply.notices.push(learning_failed());
                }
                reply.learned = Some(self.learned());
            }
            if reply.served > 0 || reply.learned.is_some() || !reply.notices.is_empty() {
                replies.send(reply);
            }
        }
    }

    fn store(&mut self, batch: Vec<Request>) -> Vec<Problem> {
        let (mut problems, mut turns) = (Vec::new(), Vec::new());
        for request in batch {
            match request {
                Request::Model(model) => self.model = Some(model),
                Request::Message(text, turn) => {
                    self.memory.hold_message(text);
                    turns.push(turn);
                }
                Request::Edit(edit) => self.memory.hold_edit(edit),
                Request::RemoveSource(id) => problems.extend(self.memory.remove_source(&id).err()),
                Request::EraseMessages => problems.extend(self.memory.erase_messages().err()),
                Request::Refresh => {}
            }
        }
        let failure = self.memory.flush().err();
        drop(turns);
        // One notice for a run of failures, not one for every attempt.
        let was_failing = std::mem::replace(&mut self.is_failing, failure.is_some());
        problems.extend(failure.filter(|_| !was_failing));
        self.memory.refresh();
        problems.extend(self.memory.take_problems());
        problems
    }

    fn learn(&mut self, update: Update) {
        let Some(model) = &self.model else { return };
        self.personal = Some(Arc::new(match (update, self.personal.take()) {
            (Update::Learn(messages), Some(personal)) => {
                let mut personal = Arc::unwrap_or_clone(personal);
                personal.learn_all(messages.iter().map(String::as_str));
                personal
            }
            _ => self.memory.personal(model),
        }));
    }

    fn learned(&self) -> Learned {
        let mut listed = FxHashSet::default();
        let earlier =
            self.memory.messages().rev().map(str::trim).filter(|text| listed.insert(*text));
        Learned {
            personal: self.personal.clone(),
            sources: self.memory.sources().rev().cloned().collect(),
            messages: self.memory.messages().count(),
            earlier: earlier.take(EARLIER_MESSAGES).map(str::to_owned).collect(),
            forgotten: self.memory.forgotten(),
        }
    }
}
