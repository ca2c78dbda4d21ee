//! What the morphology was learned from, as far as the splitter must allow for it.

use bytes::Bytes;

use crate::store::{Archive, ArchiveError, Table};

/// The size of the corpus that the weights were fitted on, in words.
const FITTED_ON: u64 = 46_000_000;

#[derive(Clone, Copy)]
pub(crate) struct TrainingScale {
    /// How many times the fitted corpus must be halved to be as small as this one.
    pub halvings: u8,
    pub has_lexicon: bool,
}

impl TrainingScale {
    pub fn new(words: u64, has_lexicon: bool) -> Self {
        Self { halvings: (FITTED_ON / words.max(1)).max(1).ilog2() as u8, has_lexicon }
    }
}

impl Table for TrainingScale {
    fn put(&self, archive: &mut Archive, name: &str) {
        Bytes::from(vec![self.halvings, self.has_lexicon.into()]).put(archive, name);
    }

    fn get(archive: &Archive, name: &str) -> Result<Self, ArchiveError> {
        match Bytes::get(archive, name)?[..] {
            [halvings, has_lexicon] => Ok(Self { halvings, has_lexicon: has_lexicon != 0 }),
            _ => Err(ArchiveError::Damaged(format!("section {name} has the wrong size"))),
        }
    }
}
