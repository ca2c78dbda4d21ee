//! The voice's pages by name.

use aid::locale::{Language, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ui) enum VoiceTab {
    Voice,
    Pronunciations,
    Phrases,
}

impl VoiceTab {
    pub const ALL: [Self; 3] = [Self::Voice, Self::Pronunciations, Self::Phrases];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Voice => tr!(language, "page-voice"),
            Self::Pronunciations => tr!(language, "page-pronunciations"),
            Self::Phrases => tr!(language, "page-phrases"),
        }
    }
}
