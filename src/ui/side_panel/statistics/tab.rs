//! The clinician's pages by name.

use aid::locale::{Language, tr};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ui) enum StatisticsTab {
    Figures,
    Trend,
    Language,
    Advice,
    CopyTask,
    Simulation,
    Report,
    Consent,
}

impl StatisticsTab {
    pub const ALL: [Self; 8] = [
        Self::Figures,
        Self::Trend,
        Self::Language,
        Self::Advice,
        Self::CopyTask,
        Self::Simulation,
        Self::Report,
        Self::Consent,
    ];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Figures => tr!(language, "page-figures"),
            Self::Trend => tr!(language, "page-trend"),
            Self::Language => tr!(language, "page-language"),
            Self::Advice => tr!(language, "page-advice"),
            Self::CopyTask => tr!(language, "page-copy-task"),
            Self::Simulation => tr!(language, "page-simulation"),
            Self::Report => tr!(language, "page-report"),
            Self::Consent => tr!(language, "page-word-log"),
        }
    }
}
