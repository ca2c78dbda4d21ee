//! What the user has chosen. The names are a stored format: add to them, never change them.

use serde::{Deserialize, Serialize};

use crate::session::BarSettings;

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
    pub repeat_passed_over: bool,
    pub phrases: bool,
    pub model: ModelChoice,
}

impl Default for Settings {
    fn default() -> Self {
        let BarSettings { repeat_passed_over, phrases, .. } = BarSettings::default();
        Self { language: None, repeat_passed_over, phrases, model: ModelChoice::default() }
    }
}

impl Settings {
    pub fn bar(&self) -> BarSettings {
        let Self { repeat_passed_over, phrases, .. } = *self;
        BarSettings { repeat_passed_over, phrases, ..BarSettings::default() }
    }
}
