//! The figures that follow from the counts, each with its name and a plain explanation.
//! `docs/statistics.md` has the exact definitions.

use super::Counts;
use super::tally::ksr;
use crate::profile::Language;

/// As is usual in research on text entry, so that long words are not held against the typist.
const CHARACTERS_IN_A_WORD: f64 = 5.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    Percent,
    Count,
    /// With so many places after the point.
    Decimal(u32),
}

/// Texts are German, then English.
pub struct Figure {
    /// Its name in JSON.
    pub key: &'static str,
    pub(super) name: [&'static str; 2],
    pub(super) explanation: [&'static str; 2],
    pub unit: Unit,
    /// Nothing where there is nothing to divide by.
    pub value: fn(&Counts) -> Option<f64>,
}

impl Figure {
    pub fn name(&self, language: Language) -> &'static str {
        language.pick(self.name[0], self.name[1])
    }

    pub fn explanation(&self, language: Language) -> &'static str {
        language.pick(self.explanation[0], self.explanation[1])
    }

    /// A round value on the axis of a plot.
    pub fn tick(&self, value: f64, language: Language) -> String {
        if self.unit == Unit::Percent {
            language.percent(value)
        } else {
            language.decimal(value, 0)
        }
    }

    pub fn written(&self, counts: &Counts, language: Language) -> String {
        (self.value)(counts).map_or("–".to_owned(), |value| match self.unit {
            Unit::Percent => language.fine_percent(value),
            Unit::Count => language.decimal(value, 0),
            Unit::Decimal(places) => language.decimal(value, places),
        })
    }
}

pub(super) fn ratio(part: i64, whole: i64) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

pub const SAVINGS: Figure = Figure {
    key: "ksr",
    name: ["Gesparte Tastendrücke", "Keystrokes saved"],
    explanation: [
        "So viel weniger Tasten waren nötig als beim Schreiben Buchstabe für Buchstabe. \
         Korrekturen zählen mit, darum kann der Wert unter null liegen.",
        "How many fewer keys it took than writing letter by letter. Corrections count, so the \
         figure can be below zero.",
    ],
    unit: Unit::Percent,
    value: |counts| ksr(counts.keys(), counts.needed as f64),
};

pub const PERFECT_SAVINGS: Figure = Figure {
    key: "perfect_ksr",
    name: ["Mögliche Ersparnis", "Possible savings"],
    explanation: [
        "So viel hätte beim selben Text gespart, wer sich nie vertippt und jeden passenden \
         Vorschlag sofort nimmt.",
        "What someone who never mistypes, and takes every fitting suggestion at once, would have \
         saved on the same text.",
    ],
    unit: Unit::Percent,
    value: |counts| ksr(counts.perfect_keys as f64, counts.perfect_needed as f64),
};

pub const SPEED: Figure = Figure {
    key: "words_per_minute",
    name: ["Wörter pro Minute", "Words a minute"],
    explanation: [
        "Fünf Zeichen gelten als ein Wort. Pausen von mehr als einer Minute und die Zeit \
         zwischen zwei Nachrichten zählen nicht.",
        "Five characters count as one word. Pauses of more than a minute, and the time between \
         two messages, are left out.",
    ],
    unit: Unit::Decimal(1),
    value: |counts| {
        Some(ratio(counts.timed_characters.max(0), counts.active_ms)? * 60e3 / CHARACTERS_IN_A_WORD)
    },
};

pub const PASSED_OVER: Figure = Figure {
    key: "passed_over_percent",
    name: ["Übergangene Vorschläge", "Suggestions passed over"],
    explanation: [
        "So oft stand das gewünschte Wort schon in der Leiste, und es wurde trotzdem \
         weitergetippt.",
        "How often the wanted word was already in the bar, and the typing went on all the same.",
    ],
    unit: Unit::Percent,
    value: |counts| Some(ratio(counts.passed_over, counts.offered)? * 100.0),
};

pub(super) const KEYS_PER_CHARACTER: Figure = Figure {
    key: "keys_per_character",
    name: ["Tasten pro Zeichen", "Keys for each character"],
    explanation: [
        "Der Aufwand mit allen Korrekturen. Ohne Vorschläge und ohne Fehler liegt er bei 1.",
        "The effort, with all corrections. Without suggestions and without errors it is 1.",
    ],
    unit: Unit::Decimal(2),
    value: |counts| (counts.needed > 0).then(|| counts.keys() / counts.needed as f64),
};

pub(super) const SWITCH_PRESSES: Figure = Figure {
    key: "switch_presses_per_character",
    name: ["Tasterdrücke pro Zeichen", "Switch presses for each character"],
    explanation: [
        "So oft wurde beim Scannen der Taster für ein Zeichen gedrückt.",
        "How often the switch was pressed for one character while scanning.",
    ],
    unit: Unit::Decimal(2),
    value: |counts| ratio(counts.switch_presses, counts.switch_characters),
};

pub(super) const DWELL_SELECTIONS: Figure = Figure {
    key: "dwell_selections_per_character",
    name: ["Verweilklicks pro Zeichen", "Dwell selections for each character"],
    explanation: [
        "So viele Felder wurden für ein Zeichen durch Verweilen ausgelöst.",
        "How many targets were selected by dwelling for one character.",
    ],
    unit: Unit::Decimal(2),
    value: |counts| ratio(counts.dwell_selections, counts.dwell_characters),
};

const COMPOUND_SAVINGS: Figure = Figure {
    key: "compound_ksr",
    name: ["Ersparnis bei Komposita", "Savings on compounds"],
    explanation: [
        "Gesparte Tasten bei zusammengesetzten Wörtern wie „Krankenhausbett“, ohne Leer- und \
         Satzzeichen.",
        "Keys saved on words that are put together, such as “Krankenhausbett”, without spaces \
         and punctuation.",
    ],
    unit: Unit::Percent,
    value: |counts| ksr(counts.compound_keys as f64, counts.compound_letters as f64),
};

const OTHER_SAVINGS: Figure = Figure {
    key: "other_words_ksr",
    name: ["Ersparnis bei anderen Wörtern", "Savings on other words"],
    explanation: [
        "Gesparte Tasten bei allen übrigen Wörtern, ohne Leer- und Satzzeichen.",
        "Keys saved on all other words, without spaces and punctuation.",
    ],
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

pub const CHARACTERS: Figure = amount!(
    needed,
    ["Geschriebene Zeichen", "Characters written"],
    [
        "So viele Tasten wären ohne Hilfe nötig. Eingefügter und gelöschter Text zählt nicht.",
        "As many keys would be needed without help. Pasted and deleted text is left out."
    ]
);

pub const CORRECTIONS: Figure = amount!(
    corrections,
    ["Korrekturen", "Corrections"],
    [
        "Tasten zum Löschen, zum Rückgängigmachen und zum Bewegen der Schreibmarke.",
        "Keys for deleting, undoing and moving the caret."
    ]
);

pub const AMOUNTS: [Figure; 9] = [
    CHARACTERS,
    amount!(
        typed,
        ["Getippte Zeichen", "Characters typed"],
        ["Einzeln eingegebene Zeichen.", "Characters that were entered one by one."]
    ),
    amount!(
        selections,
        ["Gewählte Vorschläge", "Suggestions taken"],
        [
            "Aus der Leiste übernommene Wörter und Wortteile. Jede Wahl zählt als eine Taste.",
            "Words and parts of words taken from the bar. Each counts as one key."
        ]
    ),
    CORRECTIONS,
    amount!(
        shortcuts,
        ["Sätze und Kürzel", "Phrases and abbreviations"],
        [
            "So oft wurde Gespeichertes benutzt. Es geht nicht in die Ersparnis ein.",
            "How often stored text was used. It is left out of the savings."
        ]
    ),
    amount!(
        shortcut_characters,
        ["Zeichen aus Sätzen und Kürzeln", "Characters from stored text"],
        [
            "Die Länge des gespeicherten Textes, der benutzt wurde.",
            "The length of the stored text that was used."
        ]
    ),
    amount!(
        shortcut_keys,
        ["Tasten für Sätze und Kürzel", "Keys for stored text"],
        [
            "Die Tasten zum Abrufen von Gespeichertem.",
            "The keys that it took to call stored text up."
        ]
    ),
    amount!(
        messages,
        ["Nachrichten", "Messages"],
        [
            "So oft wurde neuer Text abgeschlossen oder gesprochen.",
            "How often new text was finished or spoken."
        ]
    ),
    Figure {
        key: "active_minutes",
        name: ["Schreibzeit in Minuten", "Minutes of writing"],
        explanation: [
            "Die Zeit, in der geschrieben wurde, ohne Pausen.",
            "The time spent on writing, without pauses.",
        ],
        unit: Unit::Decimal(1),
        value: |counts| ratio(counts.active_ms, 60_000),
    },
];

pub fn all() -> impl Iterator<Item = &'static Figure> {
    HEADLINES.iter().chain(&DETAILS).chain(&AMOUNTS)
}

/// The title and the explanation of `Counts::slots`.
pub fn about_slots(language: Language) -> [&'static str; 2] {
    language.pick(
        [
            "Gewählte Vorschläge nach Platz",
            "Werden die hinteren Plätze kaum genutzt, werden sie vielleicht nicht gelesen.",
        ],
        ["Suggestions taken by slot", "If the last slots are hardly used, they may go unread."],
    )
}
