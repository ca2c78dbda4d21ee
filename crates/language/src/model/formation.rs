//! The one view of a word's two parts that training and prediction must share.

use super::Part;
use crate::morphology::Morphology;
use crate::text::{capitalized, starts_upper};

/// A way to coin a word from a modifier and a head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formation {
    /// `Abend|sitzung`
    Noun,
    /// `eis|kalt`. It shares its modifiers with the nouns.
    Adjective,
    /// `heraus|gesucht`
    Prefixed,
}

impl Formation {
    /// Where its heads are counted.
    pub fn heads(self) -> Part {
        match self {
            Self::Noun => Part::Head,
            Self::Adjective => Part::AdjectiveHead,
            Self::Prefixed => Part::PrefixedHead,
        }
    }
}

impl Morphology {
    /// A compound's modifier as it would start a noun, and its head as it is written on its own.
    pub(crate) fn split_parts(&self, word: &str) -> Option<(Formation, String, String)> {
        let last_hyphen = word.rfind('-').map(|hyphen| hyphen + 1);
        let (modifier, head) = word.split_at_checked(last_hyphen.or_else(|| self.split(word))?)?;
        let head = if last_hyphen.is_none() && starts_upper(word) {
            capitalized(head)
        } else {
            head.to_owned()
        };
        let formation = if starts_upper(&head) { Formation::Noun } else { Formation::Adjective };
        head.starts_with(char::is_alphabetic).then(|| (formation, capitalized(modifier), head))
    }

    /// [`Self::split_parts`] for nouns alone.
    pub fn split_noun(&self, word: &str) -> Option<(String, String)> {
        self.split_parts(word).and_then(|(formation, modifier, head)| {
            (formation == Formation::Noun).then_some((modifier, head))
        })
    }
}
