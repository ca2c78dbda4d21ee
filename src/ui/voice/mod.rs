//! The typist's voice and phrases, with their pages in the side panel.

mod echo;
mod editor;
mod exchange;
mod floating;
mod settings_page;
mod words;

use std::ops::RangeInclusive;
use std::time::Instant;

use aid::phrases::{Category, Phrase, Phrasebook};
use aid::profile::{Language, Profile};
use aid::session::Shortcuts;

use echo::Echo;
use egui::{Context, Ui};
pub(super) use floating::Floating;
use serde::{Deserialize, Serialize};

use super::notice::Notice;
use crate::platform::speech::{self, Manner, Speaker, SpeechError};

const SETTINGS: &str = "voice.json";
const PHRASES: &str = "phrases.json";
const USUAL_CALL: &str = "Hallo! Ich brauche bitte Hilfe!";
/// By how many percent one press changes the rate or the volume.
const STEP: u32 = 10;
/// The category of the phrases that the typist keeps.
const OWN_PHRASES: &str = "Eigene";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Page {
    Voice,
    Phrases,
}

impl Page {
    pub const ALL: [Self; 2] = [Self::Voice, Self::Phrases];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Voice => language.pick("Stimme", "Voice"),
            Self::Phrases => language.pick("Sätze bearbeiten", "Edit phrases"),
        }
    }
}

/// The names are a stored format: add to them, never change them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
struct VoiceSettings {
    manner: Manner,
    echo: Echo,
    /// The call for attention, if not the usual one.
    call: String,
}

impl VoiceSettings {
    fn call(&self) -> &str {
        if self.call.trim().is_empty() { USUAL_CALL } else { self.call.trim() }
    }
}

pub(super) struct Voice {
    window: Context,
    speaker: Speaker,
    settings: VoiceSettings,
    saved_settings: VoiceSettings,
    book: Phrasebook,
    book_is_unsaved: bool,
    shortcuts_are_stale: bool,
    last_said: Option<String>,
    is_calling: bool,
    /// The fault that has been told. It is told again only when the typist asks for speech.
    told: Option<SpeechError>,
    settings_page: settings_page::SettingsPage,
    editor: editor::Editor,
    #[cfg(test)]
    record: tests::Record,
}

fn turn(percent: &mut u32, turns: i32, limits: RangeInclusive<u32>) {
    let turned = percent.saturating_add_signed(turns.saturating_mul(STEP.cast_signed()));
    *percent = turned.clamp(*limits.start(), *limits.end());
}

impl Voice {
    pub fn new(window: &Context, profile: &Profile) -> Self {
        #[cfg(test)]
        let record = tests::Record::default();
        #[cfg(test)]
        let connect = record.engine.connect();
        #[cfg(not(test))]
        let connect = speech::installed();
        let woken = window.clone();
        let settings: VoiceSettings = profile.load(SETTINGS);
        Self {
            window: window.clone(),
            speaker: Speaker::new(connect, move || woken.request_repaint()),
            saved_settings: settings.clone(),
            settings,
            book: profile.load(PHRASES),
            book_is_unsaved: false,
            shortcuts_are_stale: true,
            last_said: None,
            is_calling: false,
            told: None,
            settings_page: Default::default(),
            editor: Default::default(),
            #[cfg(test)]
            record,
        }
    }

    /// Moves speech on and saves what has changed. To be called in every frame.
    pub fn poll(&mut self, profile: &Profile) -> Vec<Notice> {
        let mut notices = Vec::new();
        let now = Instant::now();
        if let Some(fault) = self.speaker.poll(now)
            && self.told.replace(fault) != Some(fault)
        {
            notices.push(Notice::worded(|language| words::fault(fault, language)));
        }
        self.told = self.told.and(self.speaker.fault());
        if let Some(deadline) = self.speaker.deadline() {
            self.window.request_repaint_after(deadline.saturating_duration_since(now));
        }
        if self.editor.poll(&mut self.book) {
            self.book_changed();
        }
        if self.saved_settings != self.settings {
            self.saved_settings.clone_from(&self.settings);
            profile.save(SETTINGS, &self.settings);
        }
        if std::mem::take(&mut self.book_is_unsaved) {
            profile.save(PHRASES, &self.book);
        }
        notices
    }

    pub fn show(&mut self, ui: &mut Ui, page: Page, language: Language) {
        match page {
            Page::Voice => {
                self.settings_page.show(ui, &mut self.settings, &mut self.speaker, language)
            }
            Page::Phrases => {
                if self.editor.show(ui, &mut self.book, language) {
                    self.book_changed();
                }
            }
        }
        if self.saved_settings != self.settings {
            ui.request_repaint();
        }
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
        if let Some(ended) = self.settings.echo.ended(before, after) {
            self.speak(ended);
        }
    }

    fn speak(&mut self, text: &str) {
        #[cfg(test)]
        self.record.spoken.push(text.to_owned());
        self.speaker.say(text, &self.settings.manner);
        self.last_said = Some(text.to_owned());
    }

    /// Names what a scan has reached, quicker and softer than the message, and never over it.
    pub fn cue(&mut self, text: &str) {
        #[cfg(test)]
        self.record.cued.push(text.to_owned());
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
        turn(&mut self.settings.manner.rate, turns, speech::RATES);
    }

    pub fn turn_volume(&mut self, turns: i32) {
        turn(&mut self.settings.manner.volume, turns, speech::VOLUMES);
    }

    /// Calls for attention at once and at full volume.
    pub fn call(&mut self) {
        self.stop();
        (self.is_calling, self.told) = (true, None);
        #[cfg(test)]
        self.record.spoken.push(self.settings.call().to_owned());
        let loudest = Manner { volume: *speech::VOLUMES.end(), ..self.settings.manner.clone() };
        self.speaker.say(self.settings.call(), &loudest);
    }

    /// The text of the call, to be shown until it is ended. It may not have been heard.
    pub fn calling(&self) -> Option<&str> {
        self.is_calling.then(|| self.settings.call())
    }

    pub fn end_call(&mut self) {
        self.is_calling = false;
    }

    pub fn phrasebook(&self) -> &Phrasebook {
        &self.book
    }

    /// Stores a text among the typist's own phrases.
    pub fn keep_phrase(&mut self, text: &str) {
        let phrase = Phrase::new(text, "");
        if !phrase.text.is_empty() {
            let categories = vec![Category { name: OWN_PHRASES.to_owned(), phrases: vec![phrase] }];
            self.book.merge(Phrasebook { categories, ..Phrasebook::empty() });
            self.book_changed();
        }
    }

    /// The abbreviations and phrases for the bar, at first and whenever they have changed.
    pub fn take_shortcuts(&mut self) -> Option<Shortcuts> {
        std::mem::take(&mut self.shortcuts_are_stale).then(|| self.book.shortcuts())
    }

    fn book_changed(&mut self) {
        (self.book_is_unsaved, self.shortcuts_are_stale) = (true, true);
        self.window.request_repaint();
    }
}

#[cfg(test)]
mod tests;
