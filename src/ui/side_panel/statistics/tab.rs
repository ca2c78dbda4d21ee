//! The clinician's pages by name.

use aid::profile::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::ui) enum StatisticsTab {
    Figures,
    Trend,
    CopyTask,
    Simulation,
    Report,
    Consent,
}

impl StatisticsTab {
    pub const ALL: [Self; 6] =
        [Self::Figures, Self::Trend, Self::CopyTask, Self::Simulation, Self::Report, Self::Consent];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Figures => language.pick("Kennzahlen", "Figures"),
            Self::Trend => language.pick("Verlauf", "Trend"),
            Self::CopyTask => language.pick("Abschreibtest", "Copy task"),
            Self::Simulation => "Simulation",
            Self::Report => language.pick("Bericht", "Report"),
            Self::Consent => language.pick("Wortprotokoll", "Word log"),
        }
    }
}
