//! Ports that reach no device and do as they are told, for driving the aid without one.

mod window;

use std::sync::Arc;
use std::time::Duration;
use std::time::Instant;

use parking_lot::{Mutex, MutexGuard};

pub use self::window::{NOWHERE, centre_of, frame};
use crate::Ports;
use crate::floating::{
    DesktopRights, FloatingError, OpenOtherProgram, OtherProgram, Stroke, Typed,
};
use crate::sound::Sound;
use crate::speech::Speaker;
use crate::speech::{Connect, Engine, Fallback, Manner, SpeechError, VoiceChoice};
use crate::task::no_wake;

pub fn ports(engine: &PretendEngine, program: &PretendProgram) -> Ports {
    Ports {
        wake: no_wake(),
        speech: engine.connect(),
        tone: engine.tone(),
        other_program: program.open(),
        desktop: DesktopRights::All,
    }
}

#[derive(Default)]
pub struct EngineScript {
    /// No text ends by itself.
    pub holds: bool,
    pub error: Option<SpeechError>,
    pub panics: bool,
    pub started: Vec<(String, Manner)>,
    /// The texts among them that were not to wait for a voice.
    pub urgent: Vec<String>,
    pub played: Vec<Sound>,
    /// What is reported for each text.
    pub fallback: Option<Fallback>,
    fallback_is_due: bool,
    pub stops: usize,
    pub tones: usize,
}

#[derive(Clone, Default)]
pub struct PretendEngine(Arc<Mutex<EngineScript>>);

impl PretendEngine {
    /// The texts that have reached it, cues among them.
    pub fn heard(&self) -> Vec<String> {
        self.script().started.iter().map(|(text, _)| text.clone()).collect()
    }

    pub fn script(&self) -> MutexGuard<'_, EngineScript> {
        self.0.lock()
    }

    pub fn tone(&self) -> std::rc::Rc<dyn Fn()> {
        let engine = self.clone();
        std::rc::Rc::new(move || engine.script().tones += 1)
    }

    pub fn connect(&self) -> Connect {
        let engine = self.clone();
        Arc::new(move || match engine.script().error {
            Some(SpeechError::NoVoice) => Err(SpeechError::NoVoice),
            _ => Ok(Box::new(engine.clone())),
        })
    }
}

impl Engine for PretendEngine {
    fn voices(&mut self) -> Vec<VoiceChoice> {
        let voice = |name: &str| VoiceChoice { id: name.to_lowercase(), name: name.to_owned() };
        ["Anna", "Bernd", "Clara"].map(voice).into()
    }

    fn start(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        let mut script = self.script();
        assert!(!script.panics, "the engine was told to panic");
        script.started.push((text.to_owned(), manner.clone()));
        script.fallback_is_due = true;
        script.error.map_or(Ok(()), Err)
    }

    fn start_at_once(&mut self, text: &str, manner: &Manner) -> Result<(), SpeechError> {
        self.script().urgent.push(text.to_owned());
        self.start(text, manner)
    }

    fn play(&mut self, sound: Sound) -> Result<(), SpeechError> {
        self.script().played.push(sound);
        Ok(())
    }

    /// A sample for each letter.
    fn render(&mut self, text: &str, manner: &Manner) -> Result<Sound, SpeechError> {
        self.start(text, manner)?;
        Ok(Sound { rate: 8000, samples: vec![0.5; text.chars().count()] })
    }

    fn take_fallback(&mut self) -> Option<Fallback> {
        let mut script = self.script();
        script.fallback.clone().filter(|_| std::mem::take(&mut script.fallback_is_due))
    }

    fn has_ended(&mut self) -> Result<bool, SpeechError> {
        Ok(!self.script().holds)
    }

    fn stop(&mut self) {
        self.script().stops += 1;
    }
}

/// Another program, which holds what is typed into it.
#[derive(Clone, Default)]
pub struct PretendProgram(Arc<Mutex<ProgramState>>);

#[derive(Default)]
struct ProgramState {
    text: String,
    is_followed: bool,
    typed: Vec<Typed>,
}

impl PretendProgram {
    pub fn text(&self) -> String {
        self.0.lock().text.clone()
    }

    /// As a physical keyboard would.
    pub fn type_in(&self, text: &str) {
        self.send(Stroke::of_text(text).collect());
        let mut state = self.0.lock();
        let is_followed = state.is_followed;
        let told = |stroke| if is_followed { Typed::Stroke(stroke) } else { Typed::Unseen };
        state.typed.extend(Stroke::of_text(text).map(told));
    }

    pub fn open(&self) -> OpenOtherProgram {
        let program = self.clone();
        std::rc::Rc::new(move |_| Ok(Box::new(program.clone())))
    }
}

impl OtherProgram for PretendProgram {
    fn send(&self, strokes: Vec<Stroke>) {
        let text = &mut self.0.lock().text;
        for stroke in strokes {
            match stroke {
                Stroke::Backspace => drop(text.pop()),
                Stroke::Enter => text.push('\n'),
                Stroke::Letter(letter) => text.push(letter),
                other => text.push_str(&format!("<{other:?}>")),
            }
        }
    }

    fn keys(&self) -> Vec<(&'static str, bool)> {
        Vec::new()
    }

    fn typed(&self) -> Vec<Typed> {
        std::mem::take(&mut self.0.lock().typed)
    }

    fn follow(&self, follows: bool) {
        self.0.lock().is_followed = follows;
    }

    fn error(&self) -> Option<FloatingError> {
        None
    }
}

/// Waits for other threads. The limit only ends a test that hangs.
#[track_caller]
pub fn eventually(mut condition: impl FnMut() -> bool) {
    for _ in 0..20_000 {
        if condition() {
            return;
        }
        std::thread::sleep(Duration::from_millis(3));
    }
    panic!("it never came to that");
}

/// Polls until the condition holds, while the clock stands still. Returns the errors on the way.
#[track_caller]
pub fn poll_until(speaker: &mut Speaker, condition: impl Fn(&Speaker) -> bool) -> Vec<SpeechError> {
    let (now, mut errors) = (Instant::now(), Vec::new());
    eventually(|| {
        errors.extend(speaker.poll(now));
        condition(speaker)
    });
    errors
}

#[track_caller]
pub fn say_out(speaker: &mut Speaker, text: &str, manner: &Manner) -> Vec<SpeechError> {
    speaker.say(text, manner);
    poll_until(speaker, |speaker| !speaker.is_speaking())
}
