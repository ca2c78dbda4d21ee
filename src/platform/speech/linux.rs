//! Which of the two engines speaks.
//!
//! espeak-ng is the usual one: it tells when there is no sound device, and a process that hangs
//! can be ended. speech-dispatcher then accepts the text and never ends it. It speaks when one
//! of its voices is chosen, or when espeak-ng is missing.

use super::dispatcher::{self, Dispatcher};
use super::espeak::Espeak;
use aid::sound::Sound;
use aid::speech::{Engine, Fallback, Manner, SpeechError, VoiceChoice};

pub(super) fn connect() -> Result<Box<dyn Engine>, SpeechError> {
    Either::connect(Espeak::new("espeak-ng", Vec::new()), Box::new(Dispatcher::of_user))
}

type Dial = Box<dyn Fn() -> Result<Dispatcher, SpeechError>>;

pub(super) struct Either {
    espeak: Espeak,
    dial: Dial,
    dispatcher: Option<Dispatcher>,
    uses_dispatcher: bool,
    fallback: Option<Fallback>,
}

impl Either {
    pub fn connect(espeak: Espeak, dial: Dial) -> Result<Box<dyn Engine>, SpeechError> {
        if let Err(own) = espeak.check() {
            // Only if both are missing is there no voice.
            let worse = |other| if own == SpeechError::NoVoice { other } else { own };
            return Ok(Box::new(dial().map_err(worse)?));
        }
        Ok(Box::new(Self {
            espeak,
            dial,
            dispatcher: None,
            uses_dispatcher: false,
            fallback: None,
        }))
    }

    fn dispatcher(&mut self) -> Option<&mut Dispatcher> {
        self.dispatcher = self.dispatcher.take().or_else(|| (self.dial)().ok());
        self.dispatcher.as_mut()
    }

    fn in_use(&mut self) -> &mut dyn Engine {
        match &mut self.dispatcher {
            Some(dispatcher) if self.uses_dispatcher => dispatcher,
            _ => &mut self.espeak,
        }
    }
}

impl Engine for Either {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        [self.espeak.voices(), self.dispatcher().map(Engine::voices).unwrap_or_default()].concat()
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        let is_chosen = manner.voice.as_ref().is_some_and(|id| id.starts_with(dispatcher::PREFIX));
        self.uses_dispatcher = is_chosen
            && self.dispatcher().is_some_and(|service| service.start(text, manner).is_ok());
        if self.uses_dispatcher {
            return Ok(());
        }
        // Another voice is better than none. The next text dials again.
        self.dispatcher = None;
        self.espeak.start(text, manner)
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        self.in_use().has_ended()
    }

    fn stop(&mut self) {
        self.in_use().stop();
    }

    fn render(&mut self, text: &str, manner: &Manner) -> Result<Sound, SpeechError> {
        self.uses_dispatcher = false;
        let voice = manner.voice.clone().filter(|id| !id.starts_with(dispatcher::PREFIX));
        self.fallback = (voice != manner.voice).then_some(Fallback::NoFileOutput);
        self.espeak.render(text, &Manner { voice, ..*manner })
    }

    fn take_fallback(&mut self) -> Option<Fallback> {
        self.fallback.take().or_else(|| self.in_use().take_fallback())
    }
}
