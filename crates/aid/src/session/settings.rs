//! What the user can choose about the bar.

use serde::{Deserialize, Serialize};

use crate::access::Method;

/// When a word that was passed over is offered again within the same word.
/// The names are stored in profiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum OfferAgain {
    /// Best for a typist who overlooks nothing
    Never,
    /// The sooner, the more often this typist overlooks words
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
    /// Whether slurs, and words of death, violence and sex, wait until they are mostly typed.
    pub hold_back_grave_words: bool,
    pub method: Method,
}

impl Default for BarSettings {
    fn default() -> Self {
        Self {
            slots: 7,
            offer_again: OfferAgain::Overlooked,
            phrases: true,
            hold_back_grave_words: true,
            method: Method::default(),
        }
    }
}
