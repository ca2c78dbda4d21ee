//! The thread that talks to the engine.

use std::path::PathBuf;
use std::time::Duration;

use crossbeam_channel::{Receiver, RecvTimeoutError};

use super::engine::{Connect, Engine, Fallback, Manner, SpeechError, VoiceChoice};
use super::piper_files::with_piper_voices;
use crate::sound::Sound;
use crate::task::{Answers, Wake, Worker};

/// How often a speaking engine is asked whether it has ended.
const GLANCE: Duration = Duration::from_millis(15);
/// How long closing waits for the engine to fall silent.
const FAREWELL: Duration = Duration::from_millis(100);

/// What an engine is given in one go.
pub struct Piece {
    pub text: String,
    /// It is played in place of the text, if it can be.
    pub recording: Option<PathBuf>,
    pub manner: Manner,
    /// It does not wait for a voice to load.
    pub is_urgent: bool,
}

pub enum SpeechOrder {
    /// Cuts off what is being spoken.
    Speak {
        turn: u64,
        piece: Piece,
    },
    Stop,
    /// With the Piper voices of this folder.
    ListVoices(Option<PathBuf>),
    /// Loads a voice, and finds out early whether there is an engine at all.
    Prepare(Option<String>),
}

pub enum News {
    Ended(u64, Result<(), SpeechError>),
    Voices(Vec<VoiceChoice>),
    Unavailable(SpeechError),
    Fallback(Fallback),
    WorkerError,
}

pub struct SpeechWorker(Worker<SpeechOrder, News>);

impl SpeechWorker {
    pub fn start(connect: Connect, wake: &Wake) -> Self {
        let worker = Self::idle(connect, wake);
        worker.send(SpeechOrder::Prepare(None));
        worker
    }

    /// A worker that connects when it is needed, so that a crashing engine starts no loop.
    pub fn idle(connect: Connect, wake: &Wake) -> Self {
        Self(Worker::start(wake, move |orders, news| {
            EngineThread { connect, engine: None, turn: None, news }.serve(orders);
        }))
    }

    pub fn send(&self, order: SpeechOrder) {
        self.0.send(order);
    }

    pub fn news(&self) -> Option<News> {
        Some(self.0.poll()?.unwrap_or(News::WorkerError))
    }
}

impl Drop for SpeechWorker {
    /// An engine in another process would speak on after this program has ended.
    fn drop(&mut self) {
        self.0.close();
        while self.0.answers.recv_timeout(FAREWELL).is_ok() {}
    }
}

struct EngineThread<'a> {
    connect: Connect,
    engine: Option<Box<dyn Engine>>,
    /// The order that is being spoken.
    turn: Option<u64>,
    news: &'a Answers<News>,
}

impl EngineThread<'_> {
    fn serve(&mut self, orders: &Receiver<SpeechOrder>) {
        loop {
            match orders.recv_timeout(if self.turn.is_some() { GLANCE } else { Duration::MAX }) {
                Ok(order) => self.obey(order),
                Err(RecvTimeoutError::Timeout) => self.glance(),
                Err(RecvTimeoutError::Disconnected) => return self.silence(),
            }
        }
    }

    fn obey(&mut self, order: SpeechOrder) {
        match order {
            SpeechOrder::Speak { turn, piece } => {
                self.silence();
                self.turn = Some(turn);
                match self.start(piece) {
                    Ok(()) => self.tell_fallback(),
                    Err(error) => self.end(Err(error)),
                }
            }
            SpeechOrder::Stop => self.silence(),
            SpeechOrder::ListVoices(folder) => {
                let voices = self.engine().map(|engine| engine.voices()).unwrap_or_default();
                self.tell(News::Voices(with_piper_voices(voices, folder.as_deref())));
            }
            SpeechOrder::Prepare(voice) => {
                if let Err(error) = self.engine().and_then(|it| it.prepare(voice.as_deref())) {
                    self.tell(News::Unavailable(error));
                }
            }
        }
    }

    fn start(&mut self, piece: Piece) -> Result<(), SpeechError> {
        let Piece { text, recording, manner, is_urgent } = piece;
        if let Some(file) = recording {
            match Sound::read(&file) {
                Ok(sound) => return self.engine()?.play(sound.at_volume(manner.volume)),
                Err(_) => self.tell(News::Fallback(Fallback::DamagedRecording(file))),
            }
        }
        let engine = self.engine()?;
        if is_urgent { engine.start_at_once(&text, &manner) } else { engine.start(&text, &manner) }
    }

    fn tell_fallback(&mut self) {
        if let Some(fallback) = self.engine.as_mut().and_then(|engine| engine.take_fallback()) {
            self.tell(News::Fallback(fallback));
        }
    }

    fn engine(&mut self) -> Result<&mut Box<dyn Engine>, SpeechError> {
        let engine = self.engine.take().map_or_else(|| (self.connect)(), Ok)?;
        Ok(self.engine.insert(engine))
    }

    fn glance(&mut self) {
        let has_ended = self.engine.as_mut().map_or(Ok(true), |engine| engine.has_ended());
        self.tell_fallback();
        match has_ended {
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
        self.news.send(news);
    }
}
