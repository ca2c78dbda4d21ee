//! What the user can choose about the bar.

use serde::{Deserialize, Serialize};

/// When a word that was passed over is offered again within the same word.
/// The names are stored in profiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum OfferAgain {
    /// Best for a typist who overlooks nothing
    Never,
    /// Only once the letters leave little doubt that it was overlooked
    Overlooked,
    /// Whenever it is among the best
    Always,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BarSettings {
    pub slots: usize,
    pub offer_again: OfferAgain,
    /// Whether a slot may hold a word with what follows it.
    pub phrases: bool,
}

impl Default for BarSettings {
    fn default() -> Self {
        Self { slots: 7, offer_again: OfferAgain::Overlooked, phrases: true }
    }
}
