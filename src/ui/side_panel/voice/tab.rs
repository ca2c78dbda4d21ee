//! The voice's pages by name.

use aid::locale::{Language, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ui) enum VoiceTab {
    Voice,
    Phrases,
}

impl VoiceTab {
    pub const ALL: [Self; 2] = [Self::Voice, Self::Phrases];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Voice => tr!(language, "page-voice"),
            Self::Phrases => tr!(language, "page-phrases"),
        }
    }
}
