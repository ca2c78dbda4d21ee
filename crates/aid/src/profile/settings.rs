//! What the user has chosen. The names are a stored format: add to them, never change them.

use serde::{Deserialize, Serialize};

use crate::access::Access;
use crate::locale::Language;
use crate::session::{BarSettings, OfferAgain};

/// One above each column of the large keys.
const LARGE_SLOTS: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ModelChoice {
    #[default]
    BuiltIn,
    Trained,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Theme {
    #[default]
    Light,
    Dark,
    HighContrast,
}

/// Larger keys take their room from the message and the bar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum KeySize {
    Small,
    #[default]
    Medium,
    Large,
}

/// How the large window was left, in the system's points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct WindowPlace {
    /// Its top left corner, where the system tells it.
    pub position: Option<[i32; 2]>,
    pub size: [u32; 2],
    pub maximized: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Looks {
    pub theme: Theme,
    pub text_percent: u32,
    pub key_size: KeySize,
    pub full_screen: bool,
    pub panel_folded: bool,
    pub panel_locked: bool,
    pub window: Option<WindowPlace>,
}

impl Default for Looks {
    fn default() -> Self {
        Self {
            theme: Theme::default(),
            text_percent: 100,
            key_size: KeySize::default(),
            full_screen: false,
            panel_folded: false,
            panel_locked: false,
            window: None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// Until one is chosen, the system's language holds.
    pub language: Option<Language>,
    /// With none, there is no prediction.
    pub slots: u32,
    pub offer_again: OfferAgain,
    pub phrases: bool,
    pub hold_back_grave_words: bool,
    pub model: ModelChoice,
    /// Nothing is learned, and no text or count is stored.
    pub private: bool,
    pub access: Access,
    pub looks: Looks,
    pub clear_after_speaking: bool,
    pub phrases_stay_open: bool,
    /// The texts of the phrases that stand on the writing screen.
    pub pinned_phrases: Vec<String>,
}

impl Default for Settings {
    fn default() -> Self {
        let BarSettings { slots, offer_again, phrases, hold_back_grave_words, .. } =
            BarSettings::default();
        Self {
            language: None,
            slots: slots as u32,
            offer_again,
            phrases,
            hold_back_grave_words,
            model: ModelChoice::default(),
            private: false,
            access: Access::default(),
            looks: Looks::default(),
            clear_after_speaking: false,
            phrases_stay_open: false,
            pinned_phrases: Vec::new(),
        }
    }
}

impl Settings {
    pub fn bar(&self) -> BarSettings {
        let Self { slots, offer_again, phrases, hold_back_grave_words, .. } = *self;
        let most =
            if self.access.has_large_keys() { LARGE_SLOTS } else { BarSettings::default().slots };
        let slots = most.min(slots as usize);
        BarSettings {
            slots,
            offer_again,
            phrases,
            hold_back_grave_words,
            method: self.access.method,
        }
    }
}
