//! The thread that talks to the engine.

use std::sync::Arc;
use std::thread;
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, TryRecvError};

use super::{Connect, Engine, Manner, SpeechError, VoiceChoice};

/// How often a speaking engine is asked whether it has ended.
const GLANCE: Duration = Duration::from_millis(15);
/// How long closing waits for the engine to fall silent.
const FAREWELL: Duration = Duration::from_millis(100);

pub(super) type Wake = Arc<dyn Fn() + Send + Sync>;

pub(super) enum Order {
    /// Cuts off what is being spoken.
    Speak {
        turn: u64,
        text: String,
        manner: Manner,
    },
    Stop,
    ListVoices,
    /// Finds out early whether there is an engine at all.
    Connect,
}

pub(super) enum News {
    Ended(u64, Result<(), SpeechError>),
    Voices(Vec<VoiceChoice>),
    Unavailable(SpeechError),
    Died,
}

pub(super) struct Worker {
    orders: Option<Sender<Order>>,
    news: Receiver<News>,
}

impl Worker {
    pub fn start(connect: Connect, wake: Wake) -> Self {
        let worker = Self::idle(connect, wake);
        worker.send(Order::Connect);
        worker
    }

    /// A worker that connects when it is needed, so that a crashing engine starts no loop.
    pub fn idle(connect: Connect, wake: Wake) -> Self {
        let (orders, received) = crossbeam_channel::unbounded();
        let (report, news) = crossbeam_channel::unbounded();
        let work =
            move || Desk { connect, engine: None, turn: None, report, wake }.serve(&received);
        // A thread that cannot start drops its sender, and so counts as dead.
        thread::Builder::new().name("speech".into()).spawn(work).ok();
        Self { orders: Some(orders), news }
    }

    pub fn send(&self, order: Order) {
        self.orders.as_ref().and_then(|orders| orders.send(order).ok());
    }

    pub fn news(&self) -> Option<News> {
        match self.news.try_recv() {
            Ok(news) => Some(news),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(News::Died),
        }
    }
}

impl Drop for Worker {
    /// An engine in another process would speak on after this program has ended.
    fn drop(&mut self) {
        self.orders = None;
        while self.news.recv_timeout(FAREWELL).is_ok() {}
    }
}

struct Desk {
    connect: Connect,
    engine: Option<Box<dyn Engine>>,
    /// The order that is being spoken.
    turn: Option<u64>,
    report: Sender<News>,
    wake: Wake,
}

impl Desk {
    fn serve(&mut self, orders: &Receiver<Order>) {
        loop {
            match orders.recv_timeout(if self.turn.is_some() { GLANCE } else { Duration::MAX }) {
                Ok(order) => self.obey(order),
                Err(RecvTimeoutError::Timeout) => self.glance(),
                Err(RecvTimeoutError::Disconnected) => return self.silence(),
            }
        }
    }

    fn obey(&mut self, order: Order) {
        match order {
            Order::Speak { turn, text, manner } => {
                self.silence();
                self.turn = Some(turn);
                if let Err(fault) = self.engine().and_then(|engine| engine.start(&text, &manner)) {
                    self.end(Err(fault));
                }
            }
            Order::Stop => self.silence(),
            Order::ListVoices => {
                let voices = self.engine().map(|engine| engine.voices());
                self.tell(News::Voices(voices.unwrap_or_default()));
            }
            Order::Connect => {
                if let Err(fault) = self.engine() {
                    self.tell(News::Unavailable(fault));
                }
            }
        }
    }

    fn engine(&mut self) -> Result<&mut Box<dyn Engine>, SpeechError> {
        let engine = self.engine.take().map_or_else(|| (self.connect)(), Ok)?;
        Ok(self.engine.insert(engine))
    }

    fn glance(&mut self) {
        match self.engine.as_mut().map_or(Ok(true), |engine| engine.has_ended()) {
            Ok(false) => {}
            ended => self.end(ended.map(drop)),
        }
    }

    fn end(&mut self, result: Result<(), SpeechError>) {
        if result.is_err() {
            self.engine = None;
        }
        if let Some(turn) = self.turn.take() {
            self.tell(News::Ended(turn, result));
        }
    }

    fn silence(&mut self) {
        if let (Some(_), Some(engine)) = (self.turn.take(), &mut self.engine) {
            engine.stop();
        }
    }

    fn tell(&self, news: News) {
        self.report.send(news).ok();
        (self.wake)();
    }
}

impl Drop for Desk {
    fn drop(&mut self) {
        if thread::panicking() {
            self.tell(News::Died);
        }
    }
}
