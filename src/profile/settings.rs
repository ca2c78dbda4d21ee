//! What the user has chosen. The names are a stored format: add to them, never change them.

use serde::{Deserialize, Serialize};

use crate::session::{BarSettings, OfferAgain};

/// The language of the interface. Predictions are always German.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Language {
    #[serde(rename = "de")]
    German,
    #[serde(rename = "en")]
    English,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ModelChoice {
    #[default]
    BuiltIn,
    Trained,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    /// Until one is chosen, the system's language holds.
    pub language: Option<Language>,
    pub offer_again: OfferAgain,
    pub phrases: bool,
    pub model: ModelChoice,
}

impl Default for Settings {
    fn default() -> Self {
        let BarSettings { offer_again, phrases, .. } = BarSettings::default();
        Self { language: None, offer_again, phrases, model: ModelChoice::default() }
    }
}

impl Settings {
    pub fn bar(&self) -> BarSettings {
        let Self { offer_again, phrases, .. } = *self;
        BarSettings { offer_again, phrases, ..BarSettings::default() }
    }
}
