//! The pages of the side panel, in their sections.

use aid::profile::Language;

use crate::ui::guide::Guide;
use crate::ui::{care, clinic, voice};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ui) enum Page {
    Access,
    Looks,
    Writing,
    Voice(voice::Page),
    Care(care::Page),
    Clinic(clinic::Page),
}

impl Page {
    pub fn sections() -> [Vec<Self>; 4] {
        [
            vec![Self::Access, Self::Looks, Self::Writing],
            voice::Page::ALL.map(Self::Voice).into(),
            care::Page::ALL.map(Self::Care).into(),
            clinic::Page::ALL.map(Self::Clinic).into(),
        ]
    }

    pub fn section_title(self, language: Language) -> &'static str {
        match self {
            Self::Access | Self::Looks | Self::Writing => {
                language.pick("Einstellungen", "Settings")
            }
            Self::Voice(_) => language.pick("Stimme und Sätze", "Voice and phrases"),
            Self::Care(_) => language.pick("Lernen und Profile", "Learning and profiles"),
            Self::Clinic(_) => language.pick("Auswertung", "Statistics"),
        }
    }

    pub fn guide(self) -> Guide {
        match self {
            Self::Access | Self::Looks | Self::Writing => Guide::Typist,
            Self::Voice(_) => Guide::Voice,
            Self::Care(_) => Guide::Caretaker,
            Self::Clinic(_) => Guide::Clinician,
        }
    }

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Access => language.pick("Bedienung", "Access"),
            Self::Looks => language.pick("Aussehen", "Looks"),
            Self::Writing => language.pick("Schreiben", "Writing"),
            Self::Voice(page) => page.title(language),
            Self::Care(page) => page.title(language),
            Self::Clinic(page) => page.title(language),
        }
    }
}
