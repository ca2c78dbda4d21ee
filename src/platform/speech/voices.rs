//! The engine that the aid is given: Piper's voices and recordings through our own player, and
//! the system's engine for all else and in place of a Piper voice that cannot speak.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use aid::sound::Sound;
use aid::speech::{Connect, Engine, Fallback, Manner, SpeechError, VoiceChoice, piper_file};
use crossbeam_channel::TryRecvError;

use super::piper::{PiperWorker, Synthesis, sentences};
use crate::platform::player::Player;

/// How long a message waits for its first sound, loading included, and how long a call does.
const PATIENCE: Duration = Duration::from_secs(6);
const URGENT_PATIENCE: Duration = Duration::from_millis(1500);
/// More sound than this is not made ahead.
const SECONDS_AHEAD: f64 = 10.0;

struct PiperText {
    synthesis: Synthesis,
    /// The sentences whose sound has not come yet.
    sentences: VecDeque<String>,
    manner: Manner,
    /// When the system's voice takes over, if nothing has been heard by then.
    deadline: Instant,
    is_urgent: bool,
    has_failed: bool,
}

pub(super) struct AllVoices {
    connect: Connect,
    /// Made when it is needed, as Piper and recordings work without it.
    system: Option<Box<dyn Engine>>,
    system_speaks: bool,
    piper: PiperWorker,
    text: Option<PiperText>,
    player: Option<Player>,
    fallback: Option<Fallback>,
}

impl AllVoices {
    pub fn new(connect: Connect, piper: PiperWorker) -> Self {
        let (system, system_speaks, text, player, fallback) = Default::default();
        Self { connect, system, system_speaks, piper, text, player, fallback }
    }

    fn system(&mut self) -> Result<&mut Box<dyn Engine>, SpeechError> {
        let system = self.system.take().map_or_else(|| (self.connect)(), Ok)?;
        Ok(self.system.insert(system))
    }

    fn start_system(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        self.system_speaks = true;
        self.system()?.start(text, &for_system(manner))
    }

    fn begin(&mut self, text: &str, manner: &Manner, is_urgent: bool) -> Result<(), SpeechError> {
        self.stop();
        let Some(file) = manner.voice.as_deref().and_then(piper_file) else {
            return self.start_system(text, manner);
        };
        let state = self.piper.state(file);
        if is_urgent && state != Some(Ok(())) {
            self.piper.load(Some(file));
            self.fallback = state.and_then(Result::err);
            return self.start_system(text, manner);
        }
        let sentences = sentences(text);
        self.text = Some(PiperText {
            synthesis: self.piper.say(file, sentences.clone(), manner),
            sentences: sentences.into(),
            manner: manner.clone(),
            deadline: Instant::now() + if is_urgent { URGENT_PATIENCE } else { PATIENCE },
            is_urgent,
            has_failed: false,
        });
        Ok(())
    }

    /// Hands the player what Piper has made meanwhile.
    fn feed(&mut self) -> Result<(), SpeechError> {
        let is_hungry = self.player.as_ref().is_none_or(|it| it.seconds_left() < SECONDS_AHEAD);
        let is_at_work = |text: &&mut PiperText| !text.has_failed && !text.sentences.is_empty();
        let Some(text) = self.text.as_mut().filter(is_at_work).filter(|_| is_hungry) else {
            return Ok(());
        };
        match text.synthesis.sounds.try_recv() {
            Ok(Ok(sound)) => {
                text.sentences.pop_front();
                match &self.player {
                    Some(player) => player.append(sound),
                    None => self.player = Some(Player::start(sound)?),
                }
            }
            Ok(Err(fallback)) => (text.has_failed, self.fallback) = (true, Some(fallback)),
            Err(TryRecvError::Empty) if self.player.is_some() || Instant::now() < text.deadline => {
            }
            Err(_) => {
                text.has_failed = true;
                self.fallback = (!text.is_urgent).then_some(Fallback::SlowVoice);
            }
        }
        Ok(())
    }
}

/// The system's engine does not know Piper's voices, and would report one as missing.
fn for_system(manner: &Manner) -> Manner {
    Manner { voice: manner.voice.clone().filter(|id| piper_file(id).is_none()), ..*manner }
}

impl Engine for AllVoices {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        self.system().map(|system| system.voices()).unwrap_or_default()
    }

    fn prepare(&mut self, voice: Option<&str>) -> Result<(), SpeechError> {
        self.piper.load(voice.and_then(piper_file));
        self.system().map(drop)
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        self.begin(text, manner, false)
    }

    fn start_at_once(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        self.begin(text, manner, true)
    }

    fn play(&mut self, sound: Sound) -> Result<(), SpeechError> {
        self.stop();
        self.player = Some(Player::start(sound)?);
        Ok(())
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        if self.system_speaks {
            self.system_speaks = !self.system()?.has_ended()?;
            return Ok(!self.system_speaks);
        }
        self.feed()?;
        let is_silent = self.player.as_ref().map_or(Ok(true), Player::has_ended)?;
        let owes_sound = |text: &PiperText| !text.has_failed && !text.sentences.is_empty();
        if !is_silent || self.text.as_ref().is_some_and(owes_sound) {
            return Ok(false);
        }
        self.player = None;
        match self.text.take().filter(|text| text.has_failed) {
            Some(PiperText { sentences, manner, .. }) => {
                self.start_system(&Vec::from(sentences).join(" "), &manner).map(|()| false)
            }
            None => Ok(true),
        }
    }

    fn stop(&mut self) {
        (self.player, self.text) = (None, None);
        if let (true, Some(system)) = (std::mem::take(&mut self.system_speaks), &mut self.system) {
            system.stop();
        }
    }

    fn render(&mut self, text: &str, manner: &Manner) -> Result<Sound, SpeechError> {
        if let Some(file) = manner.voice.as_deref().and_then(piper_file) {
            let (synthesis, mut whole) =
                (self.piper.say(file, sentences(text), manner), Sound::default());
            match synthesis.sounds.iter().try_for_each(|sound| sound.map(|it| whole.append(it))) {
                Ok(()) => return Ok(whole),
                Err(fallback) => self.fallback = Some(fallback),
            }
        }
        self.system()?.render(text, &for_system(manner))
    }

    fn take_fallback(&mut self) -> Option<Fallback> {
        self.fallback.take().or_else(|| self.system.as_mut()?.take_fallback())
    }
}
