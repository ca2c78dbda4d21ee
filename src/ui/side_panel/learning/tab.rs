//! The pages for learning and profiles by name.

use aid::profile::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ui) enum LearningTab {
    Learn,
    Sources,
    Words,
    Profiles,
    BaseModel,
}

impl LearningTab {
    pub const ALL: [Self; 5] =
        [Self::Learn, Self::Sources, Self::Words, Self::Profiles, Self::BaseModel];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Learn => language.pick("Texte lernen", "Learn texts"),
            Self::Sources => language.pick("Gelernte Texte", "Learned texts"),
            Self::Words => language.pick("Wortliste", "Word list"),
            Self::Profiles => language.pick("Profile und Sicherung", "Profiles and backup"),
            Self::BaseModel => language.pick("Grundmodell", "Base model"),
        }
    }
}
