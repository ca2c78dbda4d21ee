//! How freely a string serves as a modifier or a head, by the splits found so far.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Morphology;
use super::dictionary::{Level, Profiles};

/// A string that is a part in fewer than one of 2^7 words is no worse for being rarer still.
const MOST_CHANCE: u32 = 7;
/// Longer strings, in bytes, do not start or end words by chance.
const LONGEST_BY_CHANCE: usize = 8;

/// Words in byte order, to count those with a given start.
struct Starts(Vec<Vec<u8>>);

impl Starts {
    fn new(words: impl ParallelIterator<Item = Vec<u8>>) -> Self {
        let mut words: Vec<_> = words.collect();
        words.par_sort_unstable();
        Self(words)
    }

    /// How many times more words go on after `start` than have it as a part, in doublings:
    /// little for `Arbeits`, much for `Kom` and `ster`.
    fn chance(&self, start: &[u8], as_part: u32) -> u8 {
        let first = self.0.partition_point(|word| &word[..] <= start);
        let words = self.0[first..].partition_point(|word| word.starts_with(start)) as u32;
        ((words + 1) / (as_part + 1)).max(1).ilog2().min(MOST_CHANCE) as u8
    }
}

fn reversed(word: &str) -> Vec<u8> {
    word.bytes().rev().collect()
}

/// The word list from both ends.
pub(super) struct Edges {
    starts: Starts,
    ends: Starts,
}

impl Edges {
    pub fn new(profiles: &Profiles) -> Self {
        let words =
            || profiles.par_iter().filter(|(_, profile)| profile.is_word()).map(|(word, _)| word);
        Self {
            starts: Starts::new(words().map(|word| word.as_bytes().to_vec())),
            ends: Starts::new(words().map(|word| reversed(word))),
        }
    }

    /// Counts the distinct partners of each part of these compounds into `profiles`.
    pub fn count(
        &self,
        compounds: &[(&str, &str)],
        morphology: &Morphology,
        profiles: &mut Profiles,
    ) {
        let mut pairs: Vec<(&str, String, &str)> = (compounds.par_iter())
            .map(|&(modifier, head)| {
                (modifier.trim_end_matches('-'), morphology.index_key(head), head)
            })
            .collect();
        pairs.par_sort_unstable();
        // For modifiers: distinct head lemmas, and words.
        let mut modifiers = FxHashMap::<&str, (u32, u32)>::default();
        let mut heads = FxHashMap::<&str, u32>::default();
        for forms in pairs.chunk_by(|a, b| (a.0, &a.1) == (b.0, &b.1)) {
            let (lemmas, words) = modifiers.entry(forms[0].0).or_default();
            (*lemmas, *words) = (*lemmas + 1, *words + forms.len() as u32);
            forms.iter().for_each(|&(_, _, head)| *heads.entry(head).or_default() += 1);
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
                profile.chance_as_modifier = self.starts.chance(word.as_bytes(), words);
                profile.chance_as_head = self
                    .ends
                    .chance(&reversed(word), heads.get(word.as_str()).copied().unwrap_or(0));
            },
        );
    }
}
