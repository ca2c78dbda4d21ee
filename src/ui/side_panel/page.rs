//! The pages of the side panel, in their sections.

use aid::guide::Guide;
use aid::locale::{Language, tr};

use super::learning::LearningTab;
use super::statistics::StatisticsTab;
use super::voice::VoiceTab;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ui) enum Page {
    Access,
    Looks,
    Writing,
    Voice(VoiceTab),
    Learning(LearningTab),
    Statistics(StatisticsTab),
}

impl Page {
    pub fn sections() -> [Vec<Self>; 4] {
        [
            vec![Self::Access, Self::Looks, Self::Writing],
            VoiceTab::ALL.map(Self::Voice).into(),
            LearningTab::ALL.map(Self::Learning).into(),
            StatisticsTab::ALL.map(Self::Statistics).into(),
        ]
    }

    pub fn section_title(self, language: Language) -> &'static str {
        match self {
            Self::Access | Self::Looks | Self::Writing => {
                tr!(language, "page-settings")
            }
            Self::Voice(_) => tr!(language, "guide-voice"),
            Self::Learning(_) => tr!(language, "page-learning"),
            Self::Statistics(_) => tr!(language, "page-statistics"),
        }
    }

    pub fn guide(self) -> Guide {
        match self {
            Self::Access | Self::Looks | Self::Writing => Guide::Typist,
            Self::Voice(_) => Guide::Voice,
            Self::Learning(_) => Guide::Caretaker,
            Self::Statistics(_) => Guide::Clinician,
        }
    }

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Access => tr!(language, "page-access"),
            Self::Looks => tr!(language, "page-looks"),
            Self::Writing => tr!(language, "guide-typist"),
            Self::Voice(page) => page.title(language),
            Self::Learning(page) => page.title(language),
            Self::Statistics(page) => page.title(language),
        }
    }
}
