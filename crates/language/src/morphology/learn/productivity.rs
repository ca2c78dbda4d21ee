//! How freely a string serves as a modifier or a head, by the splits found so far.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::morphology::Morphology;
use crate::morphology::lexicon::dictionary::{Level, WordProfiles};

/// A string that is a part in fewer than one of 2^7 words is no worse for being rarer still.
const MOST_CHANCE: u32 = 7;
/// Longer strings, in bytes, do not start or end words by chance.
const LONGEST_BY_CHANCE: usize = 8;

/// The first bytes of a word as a number that sorts as they do, with `filler` after a short one.
fn key(bytes: impl Iterator<Item = u8>, filler: u8) -> u128 {
    let padded = bytes.chain(std::iter::repeat(filler)).take(LONGEST_BY_CHANCE + 1);
    padded.fold(0, |key, byte| key << 8 | u128::from(byte))
}

/// The sorted keys of all words, to count those with a given start.
struct Starts(Vec<u128>);

impl Starts {
    fn new(keys: impl Iterator<Item = u128>) -> Self {
        let mut keys: Vec<_> = keys.collect();
        keys.par_sort_unstable();
        Self(keys)
    }

    /// How many times more words go on after `start` than have it as a part, in doublings:
    /// little for `Arbeits`, much for `Kom` and `ster`.
    fn chance(&self, start: impl Iterator<Item = u8> + Clone, as_part: u32) -> u8 {
        let [first, end] = [key(start.clone(), 0), key(start, u8::MAX)]
            .map(|limit| self.0.partition_point(|&key| key <= limit));
        (((end - first) as u32 + 1) / (as_part + 1)).max(1).ilog2().min(MOST_CHANCE) as u8
    }
}

/// The word list from both ends.
pub(crate) struct Edges {
    starts: Starts,
    ends: Starts,
}

impl Edges {
    pub fn new(profiles: &WordProfiles) -> Self {
        let words =
            || profiles.iter().filter(|(_, profile)| profile.is_word()).map(|(word, _)| word);
        Self {
            starts: Starts::new(words().map(|word| key(word.bytes(), 0))),
            ends: Starts::new(words().map(|word| key(word.bytes().rev(), 0))),
        }
    }

    /// Counts the distinct partners of each part of these compounds into `profiles`.
    pub fn count(
        &self,
        compounds: &[(&str, &str)],
        morphology: &Morphology,
        profiles: &mut WordProfiles,
    ) {
        let pairs: Vec<(&str, String)> = (compounds.par_iter())
            .map(|&(modifier, head)| (modifier.trim_end_matches('-'), morphology.index_key(head)))
            .collect();
        let mut seen = FxHashSet::default();
        // For modifiers: distinct head lemmas, and words.
        let mut modifiers = FxHashMap::<&str, (u32, u32)>::default();
        let mut heads = FxHashMap::<&str, u32>::default();
        for (pair, &(_, head)) in pairs.iter().zip(compounds) {
            let (lemmas, words) = modifiers.entry(pair.0).or_default();
            (*lemmas, *words) = (*lemmas + u32::from(seen.insert(pair)), *words + 1);
            *heads.entry(head).or_default() += 1;
        }

        for profile in profiles.values_mut() {
            (profile.as_modifier, profile.as_head) = Default::default();
            (profile.chance_as_modifier, profile.chance_as_head) = (0, 0);
        }
        for (&modifier, &(lemmas, _)) in &modifiers {
            profiles.entry(modifier.to_owned()).or_default().as_modifier = Level::of(lemmas);
        }
        for (&head, &count) in &heads {
            profiles.entry(head.to_owned()).or_default().as_head = Level::of(count);
        }
        profiles.par_iter_mut().filter(|(word, _)| word.len() <= LONGEST_BY_CHANCE).for_each(
            |(word, profile)| {
                let words = modifiers.get(word.as_str()).map_or(0, |&(_, words)| words);
                profile.chance_as_modifier = self.starts.chance(word.bytes(), words);
                profile.chance_as_head = self
                    .ends
                    .chance(word.bytes().rev(), heads.get(word.as_str()).copied().unwrap_or(0));
            },
        );
    }
}
