//! The clinician's pages, and the counting behind them.

use egui::{Context, Ui};

use super::care::Care;
use super::notice::Notice;
use crate::profile::{Language, Profile, Settings};
use crate::session::{Bar, Message};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Page {
    Figures,
    Trend,
    CopyTask,
    Simulation,
    Report,
    Consent,
}

impl Page {
    pub const ALL: [Self; 6] =
        [Self::Figures, Self::Trend, Self::CopyTask, Self::Simulation, Self::Report, Self::Consent];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Figures => language.pick("Kennzahlen", "Figures"),
            Self::Trend => language.pick("Verlauf", "Trend"),
            Self::CopyTask => language.pick("Abschreibtest", "Copy task"),
            Self::Simulation => "Simulation",
            Self::Report => language.pick("Bericht", "Report"),
            Self::Consent => language.pick("Wortprotokoll", "Word log"),
        }
    }
}

/// What the typist has just done to the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Act<'a> {
    /// `Message::type_char`, once for each character.
    Letter(char),
    /// `Message::take`, with this slot of the bar that was seen.
    Slot(usize),
    /// `Message::add_phrase`.
    Phrase(&'a str),
    /// A deletion, an undo, a discard, or a move of the caret.
    Correction,
    Paste,
}

/// What the typist's surface shows of a running copy task.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct CopyStep {
    pub sentence: String,
    /// Counted from 1. Each number is written into an empty `Message` of its own.
    pub number: usize,
    pub total: usize,
    /// With none, there is no prediction.
    pub slots: usize,
    /// While paused, the typist has their own message and settings back.
    pub paused: bool,
}

pub(super) struct Clinic {}

impl Clinic {
    pub fn new(_window: &Context, _profile: &Profile) -> Self {
        Self {}
    }

    /// Once a frame, before that frame's acts. Notes private mode and changes of the settings.
    pub fn poll(&mut self, _settings: &Settings, _care: &Care) -> Vec<Notice> {
        Vec::new()
    }

    /// Right after each act, with the message that it changed and the bar that was on screen.
    pub fn act(&mut self, _act: Act, _message: &mut Message, _seen: &Bar) {}

    /// The message is finished or spoken. Due before `Message::clear` and `Care::finished`.
    /// A second call for the same text counts nothing.
    pub fn finish(&mut self, _message: &mut Message, _care: &Care) {}

    /// A stored phrase or an earlier message was said without going through the message.
    pub fn phrase_said(&mut self, _phrase: &str) {}

    /// Every accepted press of a switch while scanning, before the act that it may cause.
    pub fn switch_press(&mut self) {}

    /// Every selection by dwelling, before the act that it causes.
    pub fn dwell_selection(&mut self) {}

    /// Texts were learned, or a base model was trained.
    pub fn trained(&mut self) {}

    pub fn copy_step(&self) -> Option<CopyStep> {
        None
    }

    /// The typist is done with the sentence. Due in place of `finish`.
    pub fn copy_done(&mut self, _message: &mut Message) {}

    pub fn copy_pause(&mut self, _paused: bool) {}

    pub fn copy_stop(&mut self) {}

    /// The savings of this message and of today, and a line while the word log is on.
    pub fn show_live(&mut self, _ui: &mut Ui, _language: Language) {}

    /// `message` is the one on the typist's surface.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        page: Page,
        _message: &Message,
        _care: &Care,
        language: Language,
    ) {
        ui.label(page.title(language));
    }
}
