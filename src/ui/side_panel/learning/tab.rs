//! The pages for learning and profiles by name.

use aid::locale::{Language, tr};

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
            Self::Learn => tr!(language, "page-learn"),
            Self::Sources => tr!(language, "page-sources"),
            Self::Words => tr!(language, "page-words"),
            Self::Profiles => tr!(language, "page-profiles"),
            Self::BaseModel => tr!(language, "page-base-model"),
        }
    }
}
