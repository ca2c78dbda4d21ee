//! The figures that follow from the counts, each with its name and a plain explanation.
//! `docs/statistics.md` has the exact definitions.

use super::Counts;
use super::tally::ksr;
use crate::locale::{Language, TextKey, key, tr};

/// As is usual in research on text entry, so that long words are not held against the typist.
const CHARACTERS_IN_A_WORD: f64 = 5.0;

/// Different words are counted in samples of one size, as a longer text has more of them.
pub const SAMPLE_WORDS: usize = 50;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Percent,
    Count,
    /// With so many places after the point.
    Decimal(u32),
}

pub struct Figure {
    /// Its name in JSON.
    pub key: &'static str,
    pub(super) name: TextKey,
    pub(super) explanation: TextKey,
    pub unit: Unit,
    /// Nothing where there is nothing to divide by.
    pub value: fn(&Counts) -> Option<f64>,
}

impl Figure {
    pub fn name(&self, language: Language) -> &'static str {
        language.text(self.name)
    }

    pub fn explanation(&self, language: Language) -> &'static str {
        language.text(self.explanation)
    }

    /// A round value on the axis of a plot.
    pub fn tick(&self, value: f64, language: Language) -> String {
        if self.unit == Unit::Percent {
            language.percent(value)
        } else {
            language.decimal(value, 0)
        }
    }

    fn places(&self) -> u32 {
        match self.unit {
            Unit::Percent => 1,
            Unit::Count => 0,
            Unit::Decimal(places) => places,
        }
    }

    /// Rounded as `written` has it, so that a difference can be checked on the page.
    pub(super) fn as_shown(&self, value: f64) -> f64 {
        let unit = f64::from(10u32.pow(self.places()));
        (value * unit).round() / unit
    }

    pub(super) fn change(&self, change: f64, language: Language) -> String {
        let number = signed(change, self.places(), language);
        if self.unit == Unit::Percent { tr!(language, "figure-points", number) } else { number }
    }

    pub fn written(&self, counts: &Counts, language: Language) -> String {
        (self.value)(counts).map_or("–".to_owned(), |value| match self.unit {
            Unit::Percent => language.fine_percent(value),
            Unit::Count => language.decimal(value, 0),
            Unit::Decimal(places) => language.decimal(value, places),
        })
    }
}

pub(super) fn signed(number: f64, places: u32, language: Language) -> String {
    let written = language.decimal(number, places);
    let is_gain = number > 0.0 && written != language.decimal(0.0, places);
    if is_gain { format!("+{written}") } else { written }
}

pub(super) fn ratio(part: i64, whole: i64) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

pub const SAVINGS: Figure = Figure {
    key: "ksr",
    name: key!("figure-savings"),
    explanation: key!("figure-savings-explanation"),
    unit: Unit::Percent,
    value: |counts| ksr(counts.keys(), counts.needed as f64),
};

/// The savings at a glance. A few characters, or a text that was mostly deleted, have none.
pub fn live_savings(counts: &Counts) -> Option<f64> {
    const LEAST_CHARACTERS: i64 = 10;
    (SAVINGS.value)(counts).filter(|&ksr| counts.needed >= LEAST_CHARACTERS && ksr >= -100.0)
}

pub const PERFECT_SAVINGS: Figure = Figure {
    key: "perfect_ksr",
    name: key!("figure-perfect-savings"),
    explanation: key!("figure-perfect-savings-explanation"),
    unit: Unit::Percent,
    value: |counts| ksr(counts.perfect_keys as f64, counts.perfect_needed as f64),
};

pub const SPEED: Figure = Figure {
    key: "words_per_minute",
    name: key!("figure-speed"),
    explanation: key!("figure-speed-explanation"),
    unit: Unit::Decimal(1),
    value: |counts| {
        Some(ratio(counts.timed_characters.max(0), counts.active_ms)? * 60e3 / CHARACTERS_IN_A_WORD)
    },
};

pub const PASSED_OVER: Figure = Figure {
    key: "passed_over_percent",
    name: key!("figure-passed-over"),
    explanation: key!("figure-passed-over-explanation"),
    unit: Unit::Percent,
    value: |counts| Some(ratio(counts.passed_over, counts.offered)? * 100.0),
};

pub(super) const KEYS_PER_CHARACTER: Figure = Figure {
    key: "keys_per_character",
    name: key!("figure-keys-per-character"),
    explanation: key!("figure-keys-per-character-explanation"),
    unit: Unit::Decimal(2),
    value: |counts| (counts.needed > 0).then(|| counts.keys() / counts.needed as f64),
};

pub(super) const SWITCH_PRESSES: Figure = Figure {
    key: "switch_presses_per_character",
    name: key!("figure-switch-presses"),
    explanation: key!("figure-switch-presses-explanation"),
    unit: Unit::Decimal(2),
    value: |counts| ratio(counts.switch_presses, counts.switch_characters),
};

pub(super) const DWELL_SELECTIONS: Figure = Figure {
    key: "dwell_selections_per_character",
    name: key!("figure-dwell-selections"),
    explanation: key!("figure-dwell-selections-explanation"),
    unit: Unit::Decimal(2),
    value: |counts| ratio(counts.dwell_selections, counts.dwell_characters),
};

const COMPOUND_SAVINGS: Figure = Figure {
    key: "compound_ksr",
    name: key!("figure-compound-savings"),
    explanation: key!("figure-compound-savings-explanation"),
    unit: Unit::Percent,
    value: |counts| ksr(counts.compound_keys as f64, counts.compound_letters as f64),
};

const OTHER_SAVINGS: Figure = Figure {
    key: "other_words_ksr",
    name: key!("figure-other-savings"),
    explanation: key!("figure-other-savings-explanation"),
    unit: Unit::Percent,
    value: |counts| ksr(counts.other_keys as f64, counts.other_letters as f64),
};

/// What a clinician looks at first.
pub const HEADLINES: [Figure; 4] = [SAVINGS, PERFECT_SAVINGS, SPEED, PASSED_OVER];
pub const DETAILS: [Figure; 5] =
    [COMPOUND_SAVINGS, OTHER_SAVINGS, KEYS_PER_CHARACTER, SWITCH_PRESSES, DWELL_SELECTIONS];

macro_rules! amount {
    ($field:ident, $name:expr, $explanation:expr) => {
        Figure {
            key: stringify!($field),
            name: $name,
            explanation: $explanation,
            unit: Unit::Count,
            value: |counts| Some(counts.$field as f64),
        }
    };
}

pub const CHARACTERS: Figure =
    amount!(needed, key!("figure-characters"), key!("figure-characters-explanation"));

pub const CORRECTIONS: Figure =
    amount!(corrections, key!("figure-corrections"), key!("figure-corrections-explanation"));

pub const AMOUNTS: [Figure; 9] = [
    CHARACTERS,
    amount!(typed, key!("figure-typed"), key!("figure-typed-explanation")),
    amount!(selections, key!("figure-selections"), key!("figure-selections-explanation")),
    CORRECTIONS,
    amount!(shortcuts, key!("figure-shortcuts"), key!("figure-shortcuts-explanation")),
    amount!(
        shortcut_characters,
        key!("figure-shortcut-characters"),
        key!("figure-shortcut-characters-explanation")
    ),
    amount!(shortcut_keys, key!("figure-shortcut-keys"), key!("figure-shortcut-keys-explanation")),
    amount!(messages, key!("figure-messages"), key!("figure-messages-explanation")),
    Figure {
        key: "active_minutes",
        name: key!("figure-active-minutes"),
        explanation: key!("figure-active-minutes-explanation"),
        unit: Unit::Decimal(1),
        value: |counts| ratio(counts.active_ms, 60_000),
    },
];

pub const PASSED_OVER_KEYS: Figure = Figure {
    key: "passed_over_keys",
    name: key!("figure-passed-over-keys"),
    explanation: key!("figure-passed-over-keys-explanation"),
    unit: Unit::Count,
    // Days of version 1 have words that were passed over, and no count of their keys.
    value: |counts| {
        let is_counted =
            counts.passed_over_keys > 0 || (counts.offered > 0 && counts.passed_over == 0);
        is_counted.then_some(counts.passed_over_keys as f64)
    },
};

macro_rules! share_of_words {
    ($field:ident, $name:expr, $explanation:expr) => {
        Figure {
            key: concat!(stringify!($field), "_percent"),
            name: $name,
            explanation: $explanation,
            unit: Unit::Percent,
            value: |counts| Some(ratio(counts.$field, counts.words)? * 100.0),
        }
    };
}

/// What speech therapists report. The last three are the shares of all words.
pub const LANGUAGE: [Figure; 6] = [
    Figure {
        key: "mean_utterance_words",
        name: key!("figure-utterance-length"),
        explanation: key!("figure-utterance-length-explanation"),
        unit: Unit::Decimal(1),
        value: |counts| ratio(counts.utterance_words, counts.utterances),
    },
    Figure {
        key: "words",
        name: key!("figure-words"),
        explanation: key!("figure-words-explanation"),
        unit: Unit::Count,
        value: |counts| (counts.words > 0).then_some(counts.words as f64),
    },
    Figure {
        key: "different_words_in_50",
        name: key!("figure-different-words"),
        explanation: key!("figure-different-words-explanation"),
        unit: Unit::Decimal(1),
        value: |counts| ratio(counts.sample_different_words, counts.samples),
    },
    share_of_words!(spelled_words, key!("figure-spelled"), key!("figure-spelled-explanation")),
    share_of_words!(
        predicted_words,
        key!("figure-predicted"),
        key!("figure-predicted-explanation")
    ),
    share_of_words!(
        phrase_words,
        key!("figure-from-phrases"),
        key!("figure-from-phrases-explanation")
    ),
];

/// Those of version 1, whose columns in the CSV table keep their places.
pub(super) fn of_keystrokes() -> impl Iterator<Item = &'static Figure> {
    HEADLINES.iter().chain(&DETAILS).chain(&AMOUNTS)
}

pub(super) fn of_words() -> impl Iterator<Item = &'static Figure> {
    [&PASSED_OVER_KEYS].into_iter().chain(&LANGUAGE)
}

pub fn all() -> impl Iterator<Item = &'static Figure> {
    of_keystrokes().chain(of_words())
}

/// The title and the explanation of `Counts::slots`.
pub fn about_slots(language: Language) -> [&'static str; 2] {
    [tr!(language, "figure-slots"), tr!(language, "figure-slots-explanation")]
}
