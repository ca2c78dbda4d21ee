//! The settings and the model under which the counts came about.

use serde::{Deserialize, Serialize};

use crate::access::{Access, Method, Order};
use crate::locale::{Language, tr};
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
    if is_so { tr!(language, "setup-yes") } else { tr!(language, "setup-no") }.to_owned()
}

pub(super) fn offer_again_name(again: OfferAgain, language: Language) -> &'static str {
    match again {
        OfferAgain::Never => tr!(language, "setup-again-never"),
        OfferAgain::Overlooked => tr!(language, "setup-again-overlooked"),
        OfferAgain::Always => tr!(language, "setup-again-always"),
    }
}

pub(super) fn access_rows(access: &Access, language: Language) -> Vec<SettingRow> {
    let time = |ms: u32| format!("{}\u{a0}ms", language.count(ms.into()));
    let Access { scan, dwell, tremor, .. } = access;
    let method = match access.method {
        Method::Direct => tr!(language, "setup-method-direct"),
        Method::Scan if scan.two_switches => {
            tr!(language, "setup-method-two-switches")
        }
        Method::Scan => tr!(language, "setup-method-one-switch"),
        Method::Dwell => tr!(language, "setup-method-dwell"),
    };
    let mut rows = vec![(tr!(language, "setup-method"), method.to_owned())];
    match access.method {
        Method::Scan if !scan.two_switches => rows.extend([
            (tr!(language, "setup-step-time"), time(scan.step_ms)),
            (tr!(language, "setup-first-item-time"), time(scan.first_ms)),
            (tr!(language, "setup-suggestions-time"), time(scan.bar_ms)),
            (tr!(language, "setup-rounds"), scan.rounds.to_string()),
        ]),
        Method::Dwell => rows.extend([
            (tr!(language, "setup-dwell-time"), time(dwell.time_ms)),
            (tr!(language, "setup-grace-time"), time(dwell.grace_ms)),
        ]),
        Method::Direct | Method::Scan => {}
    }
    let order = match access.order {
        None => tr!(language, "setup-order-default"),
        Some(Order::Qwertz) => "QWERTZ",
        Some(Order::Alphabetical) => tr!(language, "setup-order-alphabetical"),
        Some(Order::Large) => tr!(language, "setup-order-large"),
        Some(Order::Frequency) => tr!(language, "setup-order-frequency"),
    };
    rows.extend([
        (tr!(language, "setup-order"), order.to_owned()),
        (tr!(language, "setup-hold-time"), time(tremor.hold_ms)),
        (tr!(language, "setup-pause-time"), time(tremor.pause_ms)),
    ]);
    rows
}

impl Setup {
    /// Those settings that bear on the figures.
    pub fn rows(&self, language: Language) -> Vec<SettingRow> {
        let again = offer_again_name(self.offer_again, language);
        let kind = match self.model {
            ModelKind::BuiltIn => tr!(language, "setup-model-built-in"),
            ModelKind::Trained => tr!(language, "setup-model-trained"),
            ModelKind::File => tr!(language, "setup-model-file"),
        };
        let model = tr!(language, "setup-model-size", kind, count = self.model_words);
        let phrases = yes_or_no(self.phrases, language);
        let mut rows = access_rows(&self.access, language);
        rows.extend([
            (tr!(language, "setup-slots"), self.slots.to_string()),
            (tr!(language, "setup-again"), again.to_owned()),
            (tr!(language, "setup-phrases"), phrases),
            (tr!(language, "setup-model"), model),
        ]);
        rows
    }

    /// What is different now, in words.
    pub fn changes_since(&self, earlier: &Self, language: Language) -> Vec<String> {
        let earlier = earlier.rows(language);
        let change = |(name, now): SettingRow| {
            let (_, before) = earlier.iter().find(|(other, _)| *other == name)?;
            (*before != now).then(|| tr!(language, "change-setting", name, now, before))
        };
        self.rows(language).into_iter().filter_map(change).collect()
    }
}
