//! The settings and the model under which the counts came about.

use serde::{Deserialize, Serialize};

use crate::access::{Access, Method, Order};
use crate::profile::Language;
use crate::session::OfferAgain;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ModelKind {
    BuiltIn,
    Trained,
    File,
}

/// The names are a stored format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Setup {
    pub access: Access,
    pub slots: usize,
    pub offer_again: OfferAgain,
    pub phrases: bool,
    pub model: ModelKind,
    pub model_words: u64,
}

/// The name of a setting, and its value.
type SettingRow = (&'static str, String);

fn yes_or_no(is_so: bool, language: Language) -> String {
    if is_so { language.pick("ja", "yes") } else { language.pick("nein", "no") }.to_owned()
}

fn access_rows(access: &Access, language: Language) -> Vec<SettingRow> {
    let time = |ms: u32| format!("{}\u{a0}ms", language.count(ms.into()));
    let Access { scan, dwell, tremor, .. } = access;
    let method = match access.method {
        Method::Direct => language.pick("direkt", "direct"),
        Method::Scan if scan.two_switches => {
            language.pick("Scannen mit zwei Tastern", "scanning with two switches")
        }
        Method::Scan => language.pick("Scannen mit einem Taster", "scanning with one switch"),
        Method::Dwell => language.pick("Verweilen", "dwelling"),
    };
    let mut rows = vec![(language.pick("Bedienung", "Access method"), method.to_owned())];
    match access.method {
        Method::Scan if !scan.two_switches => rows.extend([
            (language.pick("Schrittzeit", "Step time"), time(scan.step_ms)),
            (language.pick("Zugabe am Anfang", "Extra for the first item"), time(scan.first_ms)),
            (language.pick("Zugabe für Vorschläge", "Extra for suggestions"), time(scan.bar_ms)),
            (language.pick("Runden", "Rounds"), scan.rounds.to_string()),
        ]),
        Method::Dwell => rows.extend([
            (language.pick("Verweilzeit", "Dwell time"), time(dwell.time_ms)),
            (language.pick("Nachsicht bei Zittern", "Grace for jitter"), time(dwell.grace_ms)),
        ]),
        Method::Direct | Method::Scan => {}
    }
    let order = match access.order {
        None => language.pick("Standard", "default"),
        Some(Order::Qwertz) => "QWERTZ",
        Some(Order::Alphabetical) => language.pick("alphabetisch", "alphabetical"),
        Some(Order::Frequency) => language.pick("nach Häufigkeit", "by frequency"),
    };
    rows.extend([
        (language.pick("Anordnung der Buchstaben", "Order of the letters"), order.to_owned()),
        (language.pick("Haltezeit", "Hold time"), time(tremor.hold_ms)),
        (language.pick("Pause nach Druck", "Pause after a press"), time(tremor.pause_ms)),
    ]);
    rows
}

impl Setup {
    /// Those settings that bear on the figures.
    pub fn rows(&self, language: Language) -> Vec<SettingRow> {
        let again = match self.offer_again {
            OfferAgain::Never => language.pick("nie", "never"),
            OfferAgain::Overlooked => language.pick("wenn wohl übersehen", "if likely overlooked"),
            OfferAgain::Always => language.pick("immer", "always"),
        };
        let kind = match self.model {
            ModelKind::BuiltIn => language.pick("eingebaut", "built in"),
            ModelKind::Trained => language.pick("selbst trainiert", "trained here"),
            ModelKind::File => language.pick("aus einer Datei", "from a file"),
        };
        let words = language.count(self.model_words);
        let model = format!("{kind}, {words} {}", language.pick("Wörter", "words"));
        let phrases = yes_or_no(self.phrases, language);
        let mut rows = access_rows(&self.access, language);
        rows.extend([
            (language.pick("Zahl der Vorschläge", "Number of suggestions"), self.slots.to_string()),
            (language.pick("Übergangenes wieder anbieten", "Offer a word again"), again.to_owned()),
            (language.pick("Mehrere Wörter pro Platz", "Several words in a slot"), phrases),
            (language.pick("Sprachmodell", "Language model"), model),
        ]);
        rows
    }

    /// What is different now, in words.
    pub fn changes_since(&self, earlier: &Self, language: Language) -> Vec<String> {
        let earlier = earlier.rows(language);
        let change = |(name, now): SettingRow| {
            let (_, before) = earlier.iter().find(|(other, _)| *other == name)?;
            let instead = language.pick("statt", "instead of");
            (*before != now).then(|| format!("{name}: {now} {instead} {before}"))
        };
        self.rows(language).into_iter().filter_map(change).collect()
    }
}
