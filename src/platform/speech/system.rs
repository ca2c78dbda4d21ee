//! The voices of Windows and macOS. Both take the text as plain text.

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;
use tts::{Tts, Voice};

use aid::speech::{Engine, Manner, SpeechError, VoiceChoice};

/// macOS says that it is speaking only once the sound has begun.
const SLOWEST_START: Duration = Duration::from_secs(1);

struct System {
    tts: Arc<Mutex<Tts>>,
    /// The German voices, or all of them if there is no German one.
    voices: Vec<Voice>,
    /// When the text was handed over, until it is known to be under way.
    starting: Option<Instant>,
}

/// On macOS the crate can make only one in a run, as it registers a class of a fixed name.
fn synthesizer() -> Result<Arc<Mutex<Tts>>, SpeechError> {
    static KEPT: Mutex<Option<Arc<Mutex<Tts>>>> = Mutex::new(None);
    let mut kept = KEPT.lock();
    if let Some(tts) = &*kept {
        return Ok(tts.clone());
    }
    let tts = Arc::new(Mutex::new(Tts::default().map_err(|_| SpeechError::NoVoice)?));
    *kept = cfg!(target_os = "macos").then(|| tts.clone());
    Ok(tts)
}

pub(super) fn connect() -> Result<Box<dyn Engine>, SpeechError> {
    let tts = synthesizer()?;
    let mut voices = tts.lock().voices().map_err(|_| SpeechError::NoVoice)?;
    let is_german = |voice: &Voice| voice.language().primary_language() == "de";
    if voices.iter().any(is_german) {
        voices.retain(is_german);
    }
    // The Eloquence voices of macOS come first in its list, and sound the least natural.
    voices.sort_by_key(|voice| voice.id().contains("eloquence"));
    Ok(Box::new(System { tts, voices, starting: None }))
}

impl Engine for System {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        let name = |voice: &Voice| format!("{} ({})", voice.name(), voice.language().as_str());
        self.voices.iter().map(|voice| VoiceChoice { id: voice.id(), name: name(voice) }).collect()
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        let mut tts = self.tts.lock();
        let chosen = self.voices.iter().find(|voice| Some(voice.id()) == manner.voice);
        let voice = chosen.or(self.voices.first()).ok_or(SpeechError::NoVoice)?;
        tts.set_voice(voice).map_err(|_| SpeechError::NoVoice)?;
        let rate = tts.normal_rate() * manner.rate as f32 / 100.0;
        let rate = rate.clamp(tts.min_rate(), tts.max_rate());
        let volume = tts.max_volume() * (manner.volume as f32 / 100.0);
        tts.set_rate(rate).map_err(|_| SpeechError::Failed)?;
        tts.set_volume(volume).map_err(|_| SpeechError::Failed)?;
        tts.speak(text, true).map_err(|_| SpeechError::Failed)?;
        self.starting = Some(Instant::now());
        Ok(())
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        let is_speaking = self.tts.lock().is_speaking().map_err(|_| SpeechError::Failed)?;
        self.starting.take_if(|since| is_speaking || since.elapsed() > SLOWEST_START);
        Ok(!is_speaking && self.starting.is_none())
    }

    fn stop(&mut self) {
        self.tts.lock().stop().ok();
    }
}

impl Drop for System {
    fn drop(&mut self) {
        self.stop();
    }
}
