//! What the user has chosen. The names are a stored format: add to them, never change them.

use serde::{Deserialize, Serialize};

use crate::access::Access;
use crate::session::{BarSettings, OfferAgain};

/// The language of the interface. Predictions are always German.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[serde(rename = "de")]
    German,
    #[serde(rename = "en")]
    English,
}

impl Language {
    /// Each text stands with its translation where it is used.
    pub fn pick<T>(self, german: T, english: T) -> T {
        match self {
            Self::German => german,
            Self::English => english,
        }
    }

    /// The number with its thousands set apart.
    pub fn count(self, number: u64) -> String {
        match number {
            0..1000 => number.to_string(),
            _ => {
                format!("{}{}{:03}", self.count(number / 1000), self.pick('.', ','), number % 1000)
            }
        }
    }

    pub fn percent(self, percent: f64) -> String {
        // Adding zero turns a rounded -0 into 0.
        format!("{}{}", percent.round() + 0.0, self.pick("\u{a0}%", "%")).replace('-', "−")
    }
}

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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Looks {
    pub theme: Theme,
    pub text_percent: u32,
    pub key_size: KeySize,
    pub full_screen: bool,
    pub panel_folded: bool,
    pub panel_locked: bool,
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
    pub model: ModelChoice,
    /// Nothing is learned, and no text or count is stored.
    pub private: bool,
    pub access: Access,
    pub looks: Looks,
    pub clear_after_speaking: bool,
}

impl Default for Settings {
    fn default() -> Self {
        let BarSettings { slots, offer_again, phrases } = BarSettings::default();
        Self {
            language: None,
            slots: slots as u32,
            offer_again,
            phrases,
            model: ModelChoice::default(),
            private: false,
            access: Access::default(),
            looks: Looks::default(),
            clear_after_speaking: false,
        }
    }
}

impl Settings {
    pub fn bar(&self) -> BarSettings {
        let Self { slots, offer_again, phrases, .. } = *self;
        let slots = BarSettings::default().slots.min(slots as usize);
        BarSettings { slots, offer_again, phrases }
    }
}

#[cfg(test)]
mod tests {
    use super::Language::{English, German};

    #[test]
    fn numbers_follow_the_language() {
        assert_eq!(German.count(1_002_030), "1.002.030");
        assert_eq!(English.count(1000), "1,000");
        assert_eq!(German.percent(57.6), "58\u{a0}%");
        assert_eq!(English.percent(-0.2), "0%");
        assert_eq!(English.percent(-12.0), "−12%");
    }
}
