//! Which guide is open, and how far it has been read.

use crate::locale::{Language, tr};

/// A turn moves by less than a page, so that a row that was cut off is seen whole.
const PAGE_SHARE: f32 = 0.8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guide {
    Typist,
    Voice,
    Caretaker,
    Clinician,
}

impl Guide {
    pub const ALL: [Self; 4] = [Self::Typist, Self::Voice, Self::Caretaker, Self::Clinician];

    pub fn title(self, language: Language) -> &'static str {
        match self {
            Self::Typist => tr!(language, "guide-typist"),
            Self::Voice => tr!(language, "guide-voice"),
            Self::Caretaker => tr!(language, "guide-caretaker"),
            Self::Clinician => tr!(language, "guide-clinician"),
        }
    }
}

/// In the units of the window, which measures the text as it draws it.
#[derive(Clone, Copy, Default)]
pub struct GuidePosition {
    /// How far the text is scrolled, and how far it can be.
    pub offset: f32,
    pub end: f32,
    pub page_height: f32,
}

impl GuidePosition {
    /// Goes on by so many pages, or back if negative.
    pub fn turn(&mut self, pages: i8) {
        self.offset = self.turned(pages);
    }

    pub fn can_turn(&self, pages: i8) -> bool {
        (self.turned(pages) - self.offset).abs() >= 1.0
    }

    fn turned(&self, pages: i8) -> f32 {
        (self.offset + f32::from(pages) * PAGE_SHARE * self.page_height).clamp(0.0, self.end)
    }
}
