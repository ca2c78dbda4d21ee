//! The voices of Windows and macOS. Both take the text as plain text.

#[cfg(target_os = "macos")]
#[path = "macos_render.rs"]
mod render;
#[cfg(windows)]
#[path = "winrt_render.rs"]
mod render;
#[cfg(windows)]
mod sapi;

use std::sync::Arc;
use std::time::{Duration, Instant};

use aid::sound::Sound;
use aid::speech::{Engine, Fallback, Manner, SpeechError, VoiceChoice};
use parking_lot::Mutex;
use tts::{Tts, Voice};

use super::voice_list::{InstalledVoice, choose, listed};

/// macOS says that it is speaking only once the sound has begun.
const SLOWEST_START: Duration = Duration::from_secs(1);

struct System {
    /// None where it does not start, and SAPI has voices all the same.
    tts: Option<Arc<Mutex<Tts>>>,
    tts_voices: Vec<Voice>,
    voices: Vec<InstalledVoice>,
    /// When the text was handed over, until it is known to be under way.
    starting: Option<Instant>,
    #[cfg(windows)]
    sapi: Option<sapi::SapiVoice>,
    fallback: Option<Fallback>,
}

/// On macOS the crate can make only one in a run, as it registers a class of a fixed name.
fn synthesizer() -> Option<Arc<Mutex<Tts>>> {
    static KEPT: Mutex<Option<Arc<Mutex<Tts>>>> = Mutex::new(None);
    let mut kept = KEPT.lock();
    let tts = kept.clone().or_else(|| Some(Arc::new(Mutex::new(Tts::default().ok()?))))?;
    *kept = cfg!(target_os = "macos").then(|| tts.clone());
    Some(tts)
}

pub(super) fn connect() -> Result<Box<dyn Engine>, SpeechError> {
    let mut system = System {
        tts: synthesizer(),
        tts_voices: Vec::new(),
        voices: Vec::new(),
        starting: None,
        #[cfg(windows)]
        sapi: None,
        fallback: None,
    };
    let has_answered = system.list_voices();
    match (system.voices.is_empty(), has_answered) {
        (false, _) => Ok(Box::new(system)),
        (true, true) => Err(SpeechError::NoVoice),
        (true, false) => Err(SpeechError::NotStarted),
    }
}

impl System {
    /// Says whether the system's own engine has answered.
    fn list_voices(&mut self) -> bool {
        let answer = self.tts.as_ref().and_then(|tts| tts.lock().voices().ok());
        let has_answered = answer.is_some();
        self.tts_voices = answer.unwrap_or_default();
        let voices = self.tts_voices.iter().map(|voice| {
            let (id, language) = (voice.id(), voice.language());
            let name = format!("{} ({})", voice.name(), language.as_str());
            let is_german = language.primary_language() == "de";
            InstalledVoice { choice: VoiceChoice { id, name }, is_german, is_sapi: false }
        });
        #[cfg(windows)]
        let voices = voices.chain(sapi::voices());
        self.voices = listed(voices.collect());
        has_answered
    }

    fn voice_for(&mut self, manner: &Manner) -> Result<String, SpeechError> {
        let id = manner.voice.as_deref();
        // What was missing may have been installed since.
        if choose(&self.voices, id).is_none_or(|(_, fallback)| fallback.is_some()) {
            self.list_voices();
        }
        let (voice, fallback) = choose(&self.voices, id).ok_or(SpeechError::NoVoice)?;
        self.fallback = fallback;
        Ok(voice.choice.id.clone())
    }

    fn tts_voice(&self, id: &str) -> Result<&Voice, SpeechError> {
        self.tts_voices.iter().find(|voice| voice.id() == id).ok_or(SpeechError::Failed)
    }

    fn start_tts(&mut self, id: &str, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        let mut tts = self.tts.as_ref().ok_or(SpeechError::NotStarted)?.lock();
        tts.set_voice(self.tts_voice(id)?).map_err(|_| SpeechError::Failed)?;
        let rate = tts.normal_rate() * manner.rate as f32 / 100.0;
        let rate = rate.clamp(tts.min_rate(), tts.max_rate());
        let volume = tts.max_volume() * (manner.volume as f32 / 100.0);
        tts.set_rate(rate).map_err(|_| SpeechError::Failed)?;
        tts.set_volume(volume).map_err(|_| SpeechError::Failed)?;
        tts.speak(text, true).map_err(|_| SpeechError::Failed)?;
        self.starting = Some(Instant::now());
        Ok(())
    }

    /// A banked voice can be listed and still not speak, as when its licence has run out.
    #[cfg(windows)]
    fn stand_in_for(&mut self, id: &str, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        let other = self.voices.iter().find(|voice| !voice.is_sapi).ok_or(SpeechError::Failed)?;
        let other = other.choice.id.clone();
        self.fallback = Some(Fallback::MissingVoice(id.to_owned()));
        self.start_tts(&other, text, manner)
    }
}

impl Engine for System {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        self.list_voices();
        self.voices.iter().map(|voice| voice.choice.clone()).collect()
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        let id = self.voice_for(manner)?;
        #[cfg(windows)]
        if id.starts_with(sapi::PREFIX) {
            // The engine of a banked voice is slow to load, so it is kept.
            let kept = self.sapi.take().filter(|voice| voice.id == id);
            let voice = kept.or_else(|| sapi::SapiVoice::open(&id).ok());
            self.sapi = voice.and_then(|mut voice| voice.start(text, manner).ok().map(|()| voice));
            return if self.sapi.is_some() { Ok(()) } else { self.stand_in_for(&id, text, manner) };
        }
        #[cfg(windows)]
        self.sapi.take();
        self.start_tts(&id, text, manner)
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        #[cfg(windows)]
        if let Some(voice) = self.sapi.take() {
            let Ok(has_ended) = voice.has_ended() else {
                return self.stand_in_for(&voice.id, &voice.text, &voice.manner).map(|()| false);
            };
            self.sapi = Some(voice);
            return Ok(has_ended);
        }
        let Some(tts) = &self.tts else { return Ok(true) };
        let is_speaking = tts.lock().is_speaking().map_err(|_| SpeechError::Failed)?;
        self.starting.take_if(|since| is_speaking || since.elapsed() > SLOWEST_START);
        Ok(!is_speaking && self.starting.is_none())
    }

    fn stop(&mut self) {
        #[cfg(windows)]
        if let Some(voice) = &self.sapi {
            voice.stop();
        }
        if let Some(tts) = &self.tts {
            tts.lock().stop().ok();
        }
    }

    fn render(&mut self, text: &str, manner: &Manner) -> Result<Sound, SpeechError> {
        let id = self.voice_for(manner)?;
        #[cfg(windows)]
        if id.starts_with(sapi::PREFIX) {
            return sapi::render(&id, text, manner).ok_or(SpeechError::Failed);
        }
        let wav = render::wav(self.tts_voice(&id)?, text, manner.rate);
        let sound = wav.ok().and_then(|wav| Sound::decode(wav).ok());
        Ok(sound.ok_or(SpeechError::Failed)?.at_volume(manner.volume))
    }

    fn take_fallback(&mut self) -> Option<Fallback> {
        self.fallback.take()
    }
}

impl Drop for System {
    fn drop(&mut self) {
        self.stop();
    }
}
