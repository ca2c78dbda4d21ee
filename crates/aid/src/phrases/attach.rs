//! Giving recordings to phrases that are there already.

use rustc_hash::FxHashMap;

use super::recorded::{sound_alike, wording};
use super::{Phrase, Phrasebook};

/// What the recordings of an import mean for the present phrases.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Attachments {
    /// The phrases that get one, as they will be.
    pub phrases: Vec<Phrase>,
    /// Recordings that their phrase has already.
    pub known: usize,
    /// Recordings of phrases that have another, which they keep.
    pub clashes: usize,
}

impl Phrasebook {
    /// Finds the phrases here that `other` has recorded. With `drains`, they leave `other`, so
    /// that a folder of recordings doubles no phrase.
    pub fn attachments(&self, other: &mut Self, drains: bool) -> Attachments {
        let mut present: FxHashMap<String, Vec<Phrase>> = FxHashMap::default();
        for phrase in self.phrases() {
            present.entry(wording(&phrase.text)).or_default().push(phrase.clone());
        }
        let mut found = Attachments::default();
        let mut is_present = |new: &Phrase| {
            let alike = present.entry(wording(&new.text)).or_default();
            let fits = |old: &&mut Phrase| sound_alike(&old.text, &new.text);
            let is_known = alike.iter().any(|old| old.recording == new.recording);
            // `Ja.wav` belongs to `Ja.` before `Ja?`.
            let rank = |old: &&mut Phrase| (old.text != new.text, old.text.ends_with('?'));
            let Some(old) = alike.iter_mut().filter(fits).min_by_key(rank) else {
                alike.extend(drains.then(|| new.clone()));
                return false;
            };
            if is_known {
                found.known += usize::from(drains);
            } else if old.recording.is_empty() {
                old.recording.clone_from(&new.recording);
                found.phrases.push(old.clone());
            } else {
                found.clashes += 1;
            }
            true
        };
        for category in &mut other.categories {
            category.phrases.retain(|new| new.recording.is_empty() || !is_present(new) || !drains);
        }
        other.categories.retain(|category| !drains || !category.phrases.is_empty());
        found
    }

    /// Gives each recording to the phrases of its text that have none.
    pub fn attach(&mut self, recorded: &[Phrase]) {
        let by_text: FxHashMap<_, _> =
            recorded.iter().map(|it| (&it.text, &it.recording)).collect();
        for phrase in self.phrases_mut().filter(|phrase| phrase.recording.is_empty()) {
            phrase.recording = by_text.get(&phrase.text).map_or("", |name| name).to_owned();
        }
    }

    pub(super) fn detach(&mut self, recorded: &[Phrase]) {
        let by_text: FxHashMap<_, _> =
            recorded.iter().map(|it| (&it.text, &it.recording)).collect();
        for phrase in self.phrases_mut() {
            if by_text.get(&phrase.text) == Some(&&phrase.recording) {
                phrase.recording.clear();
            }
        }
    }

    pub(super) fn phrases_mut(&mut self) -> impl Iterator<Item = &mut Phrase> {
        self.categories.iter_mut().flat_map(|category| &mut category.phrases)
    }
}
