//! The thread that stores what the typist finishes, and has a [`PersonalModelWorker`] learn it.

use std::sync::Arc;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, Select, TryRecvError};
use language::model::Model;
use language::personal::Personal;
use rustc_hash::FxHashSet;

use super::personal_model_worker::PersonalModelWorker;
use crate::locale::tr;
use crate::notice::Notice;
use crate::profile::{
    About, Memory, Precedence, Profile, ProfileError, Retry, Source, Turn, Update, WordEdit,
    restart_on_panic,
};
use crate::task::{Answers, Wake, Worker, WorkerError};
use crate::wording::excerpt;

/// How often it looks for other programs' changes, and tries a failed write again.
const INTERVAL: Duration = Duration::from_secs(1);
const EARLIER_MESSAGES: usize = 50;
const EXCERPT_CHARS: usize = 80;

pub enum MemoryRequest {
    Model(Model),
    Message(String, Turn),
    WordEdit(WordEdit),
    /// By its fingerprint.
    RemoveSource(String),
    RemoveMessage(String),
    EraseMessages,
    Refresh,
}

/// The aid's view of the profile's memory.
#[derive(Default)]
pub struct Learned {
    pub personal: Option<Arc<Personal>>,
    /// The newest first, as in the other lists. Each with how it starts.
    pub sources: Vec<(About, String)>,
    pub messages: usize,
    pub earlier: Vec<String>,
    pub forgotten: Vec<String>,
}

#[derive(Default)]
struct Reply {
    /// The number of requests that it answers.
    served: usize,
    /// Whether a newer personal model is on its way.
    is_learning: bool,
    learned: Option<Learned>,
    notices: Vec<Notice>,
}

/// Dropping it waits until all is on disk.
pub struct MemoryWorker {
    /// None once it has died.
    worker: Option<Worker<MemoryRequest, Reply>>,
    precedence: Precedence,
    unanswered: usize,
    is_learning: bool,
    learned: Learned,
}

fn learning_failed() -> Notice {
    Notice::worded(|language| {
        let details = tr!(language, "learning-died-details").to_owned();
        (tr!(language, "learning-died"), details)
    })
}

impl MemoryWorker {
    pub fn start(wake: &Wake, profile: &Profile) -> Self {
        let folder = profile.folder().map(ToOwned::to_owned);
        let worker = Worker::start(wake, move |requests, replies| {
            let memory = Memory::open(folder.as_deref());
            let mut thread = MemoryThread {
                memory,
                model: None,
                learner: None,
                personal: None,
                retry: Retry::default(),
                has_lost_a_learner: false,
            };
            restart_on_panic(|| thread.run(requests, replies));
        });
        let mut started = Self {
            worker: Some(worker),
            precedence: profile.precedence(),
            unanswered: 0,
            is_learning: false,
            learned: Learned::default(),
        };
        started.ask(MemoryRequest::Refresh);
        started
    }

    pub fn ask(&mut self, request: MemoryRequest) {
        if self.worker.as_ref().is_some_and(|worker| worker.send(request)) {
            self.unanswered += 1;
        }
    }

    pub fn keep_message(&mut self, text: &str) {
        self.ask(MemoryRequest::Message(text.to_owned(), self.precedence.take_turn()));
    }

    pub fn learned(&self) -> &Learned {
        &self.learned
    }

    /// Says whether `learned` has changed.
    pub fn poll(&mut self, notices: &mut Vec<Notice>) -> bool {
        let mut has_changed = false;
        while let Some(reply) = self.worker.as_ref().and_then(Worker::poll) {
            let reply = reply.unwrap_or_else(|WorkerError| {
                self.worker = None;
                Reply {
                    served: self.unanswered,
                    notices: vec![learning_failed()],
                    ..Reply::default()
                }
            });
            self.unanswered -= reply.served;
            self.is_learning = reply.is_learning;
            notices.extend(reply.notices);
            if let Some(learned) = reply.learned {
                (self.learned, has_changed) = (learned, true);
            }
        }
        has_changed
    }

    pub fn is_busy(&self) -> bool {
        self.unanswered > 0 || self.is_learning
    }
}

impl Drop for MemoryWorker {
    fn drop(&mut self) {
        if let Some(mut worker) = self.worker.take() {
            worker.close();
            worker.answers.iter().for_each(drop);
        }
    }
}

struct MemoryThread {
    memory: Memory,
    model: Option<Model>,
    /// One that has died is replaced at the next change.
    learner: Option<PersonalModelWorker>,
    personal: Option<Arc<Personal>>,
    retry: Retry,
    has_lost_a_learner: bool,
}

impl MemoryThread {
    fn wait(&self, requests: &Receiver<MemoryRequest>) {
        let mut news = Select::new();
        news.recv(requests);
        self.learner.iter().for_each(|learner| _ = news.recv(&learner.worker.answers));
        news.ready_timeout(INTERVAL).ok();
    }

    fn run(&mut self, requests: &Receiver<MemoryRequest>, replies: &Answers<Reply>) {
        loop {
            self.wait(requests);
            let first = requests.try_recv();
            if matches!(first, Err(TryRecvError::Disconnected)) {
                self.memory.flush().ok();
                return;
            }
            let batch: Vec<MemoryRequest> = first.into_iter().chain(requests.try_iter()).collect();
            let mut reply = Reply { served: batch.len(), ..Reply::default() };
            let has_new_model =
                batch.iter().any(|request| matches!(request, MemoryRequest::Model(_)));
            reply.notices.extend(self.store(batch).into_iter().map(Notice::Profile));

            let update = self.memory.take_update();
            let update = if has_new_model { Update::Rebuild } else { update };
            let has_changed = !matches!(update, Update::Nothing);
            self.teach(update);
            if self.hear_learner(&mut reply.notices) || has_changed {
                reply.learned = Some(self.learned());
            }
            reply.is_learning = self.learner.as_ref().is_some_and(PersonalModelWorker::is_busy);
            if reply.served > 0 || reply.learned.is_some() || !reply.notices.is_empty() {
                replies.send(reply);
            }
        }
    }

    fn store(&mut self, batch: Vec<MemoryRequest>) -> Vec<ProfileError> {
        let (mut errors, mut turns) = (Vec::new(), Vec::new());
        for request in batch {
            match request {
                MemoryRequest::Model(model) => self.model = Some(model),
                MemoryRequest::Message(text, turn) => {
                    self.memory.hold_message(text);
                    turns.push(turn);
                }
                MemoryRequest::WordEdit(edit) => self.memory.hold_edit(edit),
                MemoryRequest::RemoveSource(id) => {
                    errors.extend(self.memory.remove_source(&id).err())
                }
                MemoryRequest::RemoveMessage(text) => {
                    errors.extend(self.memory.remove_message(&text).err())
                }
                MemoryRequest::EraseMessages => errors.extend(self.memory.erase_messages().err()),
                MemoryRequest::Refresh => {}
            }
        }
        let flushed = self.memory.flush();
        drop(turns);
        errors.extend(self.retry.note(flushed));
        self.memory.refresh();
        errors.extend(self.memory.take_errors());
        errors
    }

    fn teach(&mut self, update: Update) {
        match (update, &mut self.learner, self.model.clone()) {
            (Update::Nothing, ..) | (.., None) => {}
            (Update::Learn(messages), Some(learner), _) => learner.learn(messages),
            (.., Some(model)) => {
                let memory = self.memory.copy();
                self.learner = Some(PersonalModelWorker::start(move || memory.personal(&model)));
            }
        }
    }

    /// Says whether the learner has answered or died.
    fn hear_learner(&mut self, notices: &mut Vec<Notice>) -> bool {
        match self.learner.as_mut().and_then(|learner| learner.poll(Instant::now())) {
            Some(Ok(personal)) => self.personal = Some(personal),
            Some(Err(WorkerError)) => {
                self.learner = None;
                let is_first = !std::mem::replace(&mut self.has_lost_a_learner, true);
                notices.extend(is_first.then(learning_failed));
            }
            None => return false,
        }
        true
    }

    fn learned(&self) -> Learned {
        let listing =
            |source: &Source| (source.about.clone(), excerpt(source.text.lines(), EXCERPT_CHARS));
        let mut listed = FxHashSet::default();
        let earlier =
            self.memory.messages().rev().map(str::trim).filter(|text| listed.insert(*text));
        Learned {
            personal: self.personal.clone(),
            sources: self.memory.sources().rev().map(listing).collect(),
            messages: self.memory.messages().count(),
            earlier: earlier.take(EARLIER_MESSAGES).map(str::to_owned).collect(),
            forgotten: self.memory.forgotten(),
        }
    }
}
