//! The typist's voice: messages, cues for scanning, and the call for attention.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use language::model::Model;

use super::engine::{Connect, Fallback, Manner, RATES, SpeechError, VOLUMES};
use super::errors::{fallback_notice, speech_error};
use super::normalizer::spoken_words;
use super::reading::passages;
use super::settings::{VOICE_SETTINGS, VoiceSettings};
use super::speaker::{Passage, Speaker};
use crate::notice::Notice;
use crate::phrases::RecordedPhrases;
use crate::profile::Profile;
use crate::task::Wake;

/// Between the words of a call and their repetition. The tone sounds at its start.
const CALL_PAUSE: Duration = Duration::from_secs(5);
const SAMPLE: &str = "Guten Tag! So klingt meine Stimme.";
/// By how many percent one press changes the rate or the volume.
pub const PERCENT_STEP: u32 = 10;

pub struct Voice {
    speaker: Speaker,
    pub settings: VoiceSettings,
    saved_settings: VoiceSettings,
    pub(crate) recordings: RecordedPhrases,
    /// It knows the genders of nouns.
    pub(crate) model: Option<Model>,
    last_said: Option<String>,
    is_calling: bool,
    /// When the call is said again. There is no such time while it is being said.
    call_again: Option<Instant>,
    /// The error that has been told. It is told again only when the typist asks for speech.
    told: Option<SpeechError>,
    /// Each is told once, and again only when the voice is tried out.
    told_fallbacks: Vec<Fallback>,
}

fn turn(percent: &mut u32, turns: i32, limits: RangeInclusive<u32>) {
    let turned = percent.saturating_add_signed(turns.saturating_mul(PERCENT_STEP.cast_signed()));
    *percent = turned.clamp(*limits.start(), *limits.end());
}

impl Voice {
    pub fn new(connect: Connect, wake: &Wake, profile: &Profile) -> Self {
        let settings: VoiceSettings = profile.load(VOICE_SETTINGS);
        let mut speaker = Speaker::new(connect, wake.clone());
        if settings.manner.voice.is_some() {
            speaker.prepare(settings.manner.voice.clone());
        }
        Self {
            speaker,
            saved_settings: settings.clone(),
            settings,
            recordings: RecordedPhrases::default(),
            model: None,
            last_said: None,
            is_calling: false,
            call_again: None,
            told: None,
            told_fallbacks: Vec::new(),
        }
    }

    /// Moves speech on and saves the settings. Returns what is to be told.
    pub fn poll(&mut self, now: Instant, profile: &Profile) -> Vec<Notice> {
        if self.saved_settings != self.settings {
            if self.saved_settings.manner.voice != self.settings.manner.voice {
                self.speaker.prepare(self.settings.manner.voice.clone());
            }
            self.saved_settings.clone_from(&self.settings);
            profile.save(VOICE_SETTINGS, &self.settings);
        }
        let new = self.speaker.poll(now).filter(|&error| self.told.replace(error) != Some(error));
        self.told = self.told.and(self.speaker.error());
        let mut notices = Vec::new();
        for fallback in self.speaker.take_fallbacks() {
            if !self.told_fallbacks.contains(&fallback) {
                notices.push(Notice::worded(|language| fallback_notice(&fallback, language)));
                self.told_fallbacks.push(fallback);
            }
        }
        notices.extend(new.map(|error| Notice::worded(|language| speech_error(error, language))));
        notices
    }

    pub fn speaker(&self) -> &Speaker {
        &self.speaker
    }

    pub fn look_for_voices(&mut self) {
        self.speaker.look_for_voices(self.settings.voice_folder.clone());
    }

    /// Lists the Piper voices of this folder from now on. A voice's own file stands for its folder.
    pub fn choose_voice_folder(&mut self, chosen: PathBuf) {
        let mut folder = std::path::absolute(&chosen).unwrap_or(chosen);
        if folder.extension().is_some_and(|end| end == "onnx" || end == "json") {
            folder.pop();
        }
        // The settings could not hold a name that is no Unicode.
        self.settings.voice_folder = Some(folder.to_string_lossy().into_owned().into());
        self.look_for_voices();
    }

    /// Speaks a sample in place of all else.
    pub fn try_out(&mut self) {
        self.try_words(SAMPLE);
    }

    /// Speaks the words as they stand, in place of all else.
    pub fn try_words(&mut self, words: &str) {
        self.try_passage(Passage { words: words.to_owned(), recording: None });
    }

    /// Plays the recording of a text, in place of all else.
    pub fn try_recording(&mut self, text: &str, file: PathBuf) {
        self.try_passage(Passage { words: self.words(text), recording: Some(file) });
    }

    fn try_passage(&mut self, passage: Passage) {
        self.told_fallbacks.clear();
        self.speaker.stop();
        self.speaker.queue(vec![passage], &self.settings.manner, false);
    }

    fn words(&self, text: &str) -> String {
        spoken_words(text, &self.settings.pronunciations, self.model.as_ref())
    }

    fn passages(&self, text: &str) -> Vec<Passage> {
        passages(text, &self.recordings, &self.settings.pronunciations, self.model.as_ref())
    }

    /// Speaks the text after what is being spoken. It ends a call for attention.
    pub fn say(&mut self, text: &str) {
        if !text.trim().is_empty() {
            (self.is_calling, self.told) = (false, None);
            self.speak(text);
        }
    }

    /// Speaks the word or sentence that an edit has ended, if that is wanted. Both texts end at
    /// the caret.
    pub fn edited(&mut self, before: &str, after: &str) {
        if let Some(ended) = self.settings.auto_speak.ended(before, after) {
            self.speak(ended);
        }
    }

    fn speak(&mut self, text: &str) {
        self.speaker.queue(self.passages(text), &self.settings.manner, false);
        self.last_said = Some(text.to_owned());
    }

    /// Names what a scan has reached, quicker and softer than the message, and never over it.
    pub fn cue(&mut self, text: &str) {
        let Manner { voice, rate, volume } = self.settings.manner.clone();
        let (rate, volume) = (rate.saturating_add(rate / 4), volume - volume / 3);
        self.speaker.cue(&self.words(text), &Manner { voice, rate, volume });
    }

    /// Falls silent, forgets what was still to be spoken, and ends a call.
    pub fn stop(&mut self) {
        self.is_calling = false;
        self.speaker.stop();
    }

    pub fn can_repeat(&self) -> bool {
        self.last_said.is_some()
    }

    pub fn last_said(&self) -> Option<&str> {
        self.last_said.as_deref()
    }

    pub fn forget_last(&mut self) {
        self.last_said = None;
    }

    /// Says the last text again, from its start.
    pub fn repeat(&mut self) {
        if let Some(text) = self.last_said.take() {
            self.stop();
            self.say(&text);
        }
    }

    /// Whether a message is being spoken. Cues do not count.
    pub fn is_speaking(&self) -> bool {
        self.speaker.is_speaking()
    }

    pub fn manner(&self) -> &Manner {
        &self.settings.manner
    }

    /// Speaks so many steps faster, or slower if negative.
    pub fn turn_rate(&mut self, turns: i32) {
        turn(&mut self.settings.manner.rate, turns, RATES);
    }

    pub fn turn_volume(&mut self, turns: i32) {
        turn(&mut self.settings.manner.volume, turns, VOLUMES);
    }

    /// Calls for attention at once and at full volume.
    pub fn call(&mut self) {
        self.stop();
        (self.is_calling, self.told) = (true, None);
        self.say_call();
    }

    /// Repeats a call when it is time. Says whether its tone is due, which needs no voice.
    pub fn keep_calling(&mut self, now: Instant) -> bool {
        match self.call_again {
            _ if !self.is_calling || self.is_speaking() => false,
            None => self.call_again.replace(now + CALL_PAUSE).is_none(),
            Some(again) => {
                if now >= again {
                    self.say_call();
                }
                false
            }
        }
    }

    /// When to poll again, even without being woken.
    pub fn deadline(&self) -> Option<Instant> {
        self.speaker.deadline().or(self.call_again.filter(|_| self.is_calling))
    }

    fn say_call(&mut self) {
        self.call_again = None;
        let loudest = Manner { volume: *VOLUMES.end(), ..self.settings.manner.clone() };
        self.speaker.queue(self.passages(self.settings.call()), &loudest, true);
    }

    /// The text of the call, to be shown until it is ended. It may not have been heard.
    pub fn calling(&self) -> Option<&str> {
        self.is_calling.then(|| self.settings.call())
    }
}
