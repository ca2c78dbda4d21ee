//! The interface's texts, numbers and dates in each of its languages.
//!
//! The texts stand in `assets/locales`, in one [Fluent](https://projectfluent.org) file for each
//! language. The tests hold these files against each other and against every [`tr!`] and [`key!`].

mod catalogue;
mod numbers;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use catalogue::Catalogue;
pub use catalogue::Value;
use serde::{Deserialize, Serialize};

pub use crate::{key, tr};

/// The language of the interface. Predictions are always German.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[serde(rename = "de")]
    German,
    #[serde(rename = "en")]
    English,
}

/// Names a text where the language is not known yet, as in a constant. [`key!`] makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextKey(#[doc(hidden)] pub &'static str);

impl Language {
    /// In the order of the variants.
    pub const ALL: [Self; 2] = [Self::German, Self::English];

    /// As in ISO 639-1.
    pub fn code(self) -> &'static str {
        match self {
            Self::German => "de",
            Self::English => "en",
        }
    }

    fn source(self) -> &'static str {
        match self {
            Self::German => include_str!("../../../../assets/locales/de.ftl"),
            Self::English => include_str!("../../../../assets/locales/en.ftl"),
        }
    }

    fn catalogue(self) -> &'static Catalogue {
        static ALL: LazyLock<[Catalogue; Language::ALL.len()]> =
            LazyLock::new(|| Language::ALL.map(Catalogue::new));
        &ALL[self as usize]
    }

    /// A text without variables.
    pub fn text(self, TextKey(key): TextKey) -> &'static str {
        self.catalogue().fixed(key).unwrap_or(key)
    }

    #[doc(hidden)]
    pub fn text_with(self, TextKey(key): TextKey, values: &[(&str, Value)]) -> String {
        self.catalogue().format(key, values).unwrap_or_else(|| key.to_owned())
    }
}

/// The [`TextKey`] of a text without variables.
#[macro_export]
macro_rules! key {
    ($key:literal) => {
        $crate::locale::TextKey($key)
    };
}

/// A text in a language: a `&'static str`, or a `String` if it has variables.
///
/// Variables are given as in `format!`, and are shown as they are. Only `count` is a number: it
/// chooses the plural, and `NUMBER($count)` sets its thousands apart.
///
/// ```
/// use aid::locale::{Language, tr};
///
/// assert_eq!(tr!(Language::German, "report-period"), "Zeitraum");
/// assert_eq!(tr!(Language::English, "condition-slots", count = 1), "1 slot");
/// ```
#[macro_export]
macro_rules! tr {
    (@value count $value:expr) => { $crate::locale::Value::Count($value as u64) };
    (@value $name:ident $value:expr) => { $crate::locale::Value::Text(&$value) };
    (@variable $name:ident) => { $crate::tr!(@value $name $name) };
    (@variable $name:ident $value:expr) => { $crate::tr!(@value $name $value) };
    ($language:expr, $key:literal $(,)?) => {
        $language.text($crate::locale::TextKey($key))
    };
    ($language:expr, $key:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $language.text_with(
            $crate::locale::TextKey($key),
            &[$((stringify!($name), $crate::tr!(@variable $name $($value)?))),+],
        )
    };
}
