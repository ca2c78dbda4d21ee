//! The aid's side of speech. It keeps the queue and the deadline, so that both outlive a
//! worker that is stuck in an engine.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::engine::{Connect, Fallback, Manner, SpeechError, VoiceChoice};
use super::worker::{News, Piece, SpeechOrder, SpeechWorker};
use crate::sound::LONGEST_RECORDING;
use crate::task::Wake;

/// Longer texts go to the engine in pieces, so that a hang shows within about a minute.
const LONGEST_PIECE: usize = 400;
/// For an engine to start, and a wireless loudspeaker to wake up.
const START_ALLOWANCE: Duration = Duration::from_secs(8);
/// More than twice what a letter takes at the usual rate.
const LETTER_ALLOWANCE: Duration = Duration::from_millis(150);
/// A digit or a sign is spoken as one word or several.
const LETTERS_IN_A_SIGN: u32 = 8;

/// A stretch of a text that is heard in one voice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    /// What an engine is given. It stands in for a recording that cannot be played.
    pub words: String,
    pub recording: Option<PathBuf>,
}

pub struct Speaker {
    connect: Connect,
    wake: Wake,
    worker: SpeechWorker,
    waiting: VecDeque<Piece>,
    /// When the piece that is being spoken must have ended. Cues have no deadline.
    deadline: Option<Instant>,
    /// The number of the last order. News of earlier ones is stale.
    turn: u64,
    voices: Option<Vec<VoiceChoice>>,
    error: Option<SpeechError>,
    fallbacks: Vec<Fallback>,
}

impl Speaker {
    /// `wake` asks for a call of [`Self::poll`].
    pub fn new(connect: Connect, wake: Wake) -> Self {
        let worker = SpeechWorker::start(connect.clone(), &wake);
        let (waiting, deadline, turn, voices, error, fallbacks) = Default::default();
        Self { connect, wake, worker, waiting, deadline, turn, voices, error, fallbacks }
    }

    /// Has a voice loaded before it is needed.
    pub fn prepare(&mut self, voice: Option<String>) {
        self.worker.send(SpeechOrder::Prepare(voice));
    }

    /// Speaks the text after all that was said before it, and in place of a cue.
    pub fn say(&mut self, text: &str, manner: &Manner) {
        self.queue(vec![Passage { words: text.to_owned(), recording: None }], manner, false);
    }

    /// The same for passages. What is urgent does not wait for a voice to load.
    pub fn queue(&mut self, passages: Vec<Passage>, manner: &Manner, is_urgent: bool) {
        for Passage { words, recording } in passages {
            let texts =
                if recording.is_some() { vec![pieces(&words).join(" ")] } else { pieces(&words) };
            self.waiting.extend(texts.into_iter().map(|text| {
                let (recording, manner) = (recording.clone(), manner.within_limits());
                Piece { text, recording, manner, is_urgent }
            }));
        }
        (self.wake)();
    }

    /// Speaks a short text in place of the last cue, unless a message is being spoken.
    pub fn cue(&mut self, text: &str, manner: &Manner) {
        if let (false, Some(text)) = (self.is_speaking(), pieces(text).into_iter().next()) {
            self.order(Piece {
                text,
                recording: None,
                manner: manner.within_limits(),
                is_urgent: true,
            });
        }
    }

    pub fn stop(&mut self) {
        self.waiting.clear();
        self.deadline = None;
        self.turn += 1;
        self.worker.send(SpeechOrder::Stop);
    }

    /// Whether a message is being spoken. Cues do not count.
    pub fn is_speaking(&self) -> bool {
        self.deadline.is_some() || !self.waiting.is_empty()
    }

    /// What kept the last text from being heard.
    pub fn error(&self) -> Option<SpeechError> {
        self.error
    }

    /// What has had to stand in since this was last asked.
    pub fn take_fallbacks(&mut self) -> Vec<Fallback> {
        std::mem::take(&mut self.fallbacks)
    }

    /// Asks for the [`Self::voices`], which may start a speech service.
    pub fn look_for_voices(&mut self, piper_folder: Option<PathBuf>) {
        self.worker.send(SpeechOrder::ListVoices(piper_folder));
    }

    pub fn voices(&self) -> Option<&[VoiceChoice]> {
        self.voices.as_deref()
    }

    /// When to poll again, even without being woken.
    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }

    /// Moves the queue on. Returns an error that is new, or that has just cost a message.
    pub fn poll(&mut self, now: Instant) -> Option<SpeechError> {
        let (known, was_speaking) = (self.error, self.deadline.is_some());
        let mut error = None;
        while let Some(news) = self.worker.news() {
            match news {
                News::Voices(voices) => self.voices = Some(voices),
                News::Unavailable(cause) => self.error = Some(cause),
                News::Fallback(fallback) => self.fallbacks.push(fallback),
                News::Ended(turn, result) if turn == self.turn => {
                    (self.deadline, self.error, error) = (None, result.err(), result.err());
                }
                News::Ended(..) => {}
                News::WorkerError => {
                    error = Some(self.replace_worker());
                    break;
                }
            }
        }
        if self.deadline.is_some_and(|deadline| now >= deadline) {
            error = Some(self.replace_worker());
        }
        if was_speaking && error.is_some() {
            self.waiting.clear();
            return error;
        }
        if self.deadline.is_none()
            && let Some(piece) = self.waiting.pop_front()
        {
            self.deadline = Some(now + allowance(&piece));
            self.order(piece);
        }
        self.error.filter(|_| self.error != known)
    }

    fn order(&mut self, piece: Piece) {
        self.turn += 1;
        self.worker.send(SpeechOrder::Speak { turn: self.turn, piece });
    }

    fn replace_worker(&mut self) -> SpeechError {
        self.worker = SpeechWorker::idle(self.connect.clone(), &self.wake);
        self.deadline = None;
        *self.error.insert(SpeechError::Failed)
    }
}

fn allowance(Piece { text, manner, recording, .. }: &Piece) -> Duration {
    if recording.is_some() {
        return START_ALLOWANCE + LONGEST_RECORDING;
    }
    let is_plain = |c: char| c.is_lowercase() || matches!(c, ' ' | ',' | '.');
    let letters = text.chars().map(|c| if is_plain(c) { 1 } else { LETTERS_IN_A_SIGN });
    START_ALLOWANCE + LETTER_ALLOWANCE * letters.sum::<u32>() * 100 / manner.rate
}

/// The text without control characters, which engines take for commands, cut after sentences
/// where possible.
pub fn pieces(text: &str) -> Vec<String> {
    let text = text.replace(char::is_control, " ");
    let mut rest = text.trim();
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        let end = rest.char_indices().nth(LONGEST_PIECE).map_or(rest.len(), |(limit, _)| {
            let head = &rest[..limit];
            let sentence = [". ", "! ", "? "].iter().filter_map(|stop| head.rfind(stop)).max();
            sentence.or_else(|| head.rfind(' ')).map_or(limit, |at| at + 1)
        });
        pieces.push(rest[..end].trim_end().to_owned());
        rest = rest[end..].trim_start();
    }
    pieces
}
