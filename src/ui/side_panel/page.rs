//! The pages of the side panel, in their sections.

use aid::guide::Guide;
use aid::profile::Language;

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
                language.pick("Einstellungen", "Settings")
            }
            Self::Voice(_) => language.pick("Stimme und Sätze", "Voice and phrases"),
            Self::Learning(_) => language.pick("Lernen und Profile", "Learning and profiles"),
            Self::Statistics(_) => language.pick("Auswertung", "Statistics"),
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
            Self::Access => language.pick("Bedienung", "Access"),
            Self::Looks => language.pick("Aussehen", "Looks"),
            Self::Writing => language.pick("Schreiben", "Writing"),
            Self::Voice(page) => page.title(language),
            Self::Learning(page) => page.title(language),
            Self::Statistics(page) => page.title(language),
        }
    }
}
