//! The typist's voice: messages, cues for scanning, and the call for attention.

use std::ops::RangeInclusive;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::auto_speak::AutoSpeak;
use super::engine::{Connect, Manner, RATES, SpeechError, VOLUMES};
use super::errors::speech_error;
use super::speaker::Speaker;
use crate::notice::Notice;
use crate::profile::Profile;
use crate::task::Wake;

const SETTINGS: &str = "voice.json";

pub const USUAL_CALL: &str = "Hallo! Ich brauche bitte Hilfe!";
/// Between the words of a call and their repetition. The tone sounds at its start.
const CALL_PAUSE: Duration = Duration::from_secs(5);
const SAMPLE: &str = "Guten Tag! So klingt meine Stimme.";
/// By how many percent one press changes the rate or the volume.
pub const PERCENT_STEP: u32 = 10;

/// The names are a stored format: add to them, never change them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct VoiceSettings {
    pub manner: Manner,
    #[serde(rename = "echo")]
    pub auto_speak: AutoSpeak,
    /// The call for attention, if not the usual one.
    pub call: String,
}

impl VoiceSettings {
    fn call(&self) -> &str {
        if self.call.trim().is_empty() { USUAL_CALL } else { self.call.trim() }
    }
}

pub struct Voice {
    speaker: Speaker,
    pub settings: VoiceSettings,
    saved_settings: VoiceSettings,

    last_said: Option<String>,
    is_calling: bool,
    /// When the call is said again. There is no such time while it is being said.
    call_again: Option<Instant>,
    /// The error that has been told. It is told again only when the typist asks for speech.
    told: Option<SpeechError>,
}

fn turn(percent: &mut u32, turns: i32, limits: RangeInclusive<u32>) {
    let turned = percent.saturating_add_signed(turns.saturating_mul(PERCENT_STEP.cast_signed()));
    *percent = turned.clamp(*limits.start(), *limits.end());
}

impl Voice {
    pub fn new(connect: Connect, wake: &Wake, profile: &Profile) -> Self {
        let settings: VoiceSettings = profile.load(SETTINGS);
        let speaker = Speaker::new(connect, wake.clone());
        Self {
            speaker,
            saved_settings: settings.clone(),
            settings,
            last_said: None,
            is_calling: false,
            call_again: None,
            told: None,
        }
    }

    /// Moves speech on and saves the settings. Returns an error that is to be told.
    pub fn poll(&mut self, now: Instant, profile: &Profile) -> Option<Notice> {
        let new = self.speaker.poll(now).filter(|&error| self.told.replace(error) != Some(error));
        self.told = self.told.and(self.speaker.error());
        if self.saved_settings != self.settings {
            self.saved_settings.clone_from(&self.settings);
            profile.save(SETTINGS, &self.settings);
        }
        new.map(|error| Notice::worded(|language| speech_error(error, language)))
    }

    pub fn speaker(&self) -> &Speaker {
        &self.speaker
    }

    pub fn look_for_voices(&mut self) {
        self.speaker.look_for_voices();
    }

    /// Speaks a sample in place of all else.
    pub fn try_out(&mut self) {
        self.speaker.stop();
        self.speaker.say(SAMPLE, &self.settings.manner);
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
        self.speaker.say(text, &self.settings.manner);
        self.last_said = Some(text.to_owned());
    }

    /// Names what a scan has reached, quicker and softer than the message, and never over it.
    pub fn cue(&mut self, text: &str) {
        let Manner { voice, rate, volume } = self.settings.manner.clone();
        let (rate, volume) = (rate.saturating_add(rate / 4), volume - volume / 3);
        self.speaker.cue(text, &Manner { voice, rate, volume });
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
        self.speaker.say(self.settings.call(), &loudest);
    }

    /// The text of the call, to be shown until it is ended. It may not have been heard.
    pub fn calling(&self) -> Option<&str> {
        self.is_calling.then(|| self.settings.call())
    }
}
