//! The one view of a noun compound that training and prediction must share.

use crate::morphology::Morphology;
use crate::text::{capitalized, starts_upper};

impl Morphology {
    /// The modifier as written, and the head as it is written on its own.
    pub(crate) fn split_noun(&self, word: &str) -> Option<(String, String)> {
        if !starts_upper(word) {
            return None;
        }
        let last_hyphen = word.rfind('-').map(|hyphen| hyphen + 1);
        let (modifier, head) = word.split_at_checked(last_hyphen.or_else(|| self.split(word))?)?;
        let head = if last_hyphen.is_some() { head.to_owned() } else { capitalized(head) };
        starts_upper(&head).then(|| (modifier.to_owned(), head))
    }
}
