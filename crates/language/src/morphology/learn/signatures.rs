//! Finds stems and suffixes in a word list without knowing any (Goldsmith and Reutter, section 5).
//!
//! A stem's signature is the set of suffixes that it occurs with. A suffix is
//! approved once two stems share a signature of two or more that holds it.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::morphology::grammar::ADJECTIVE_ENDINGS;
use crate::morphology::lexicon::dictionary::{Trait, WordProfiles};
use crate::morphology::spelling::has_vowel;

const LONGEST_SUFFIX: usize = 6;
const SHORTEST_STEM: usize = 3;
/// A set of suffixes, by their places in [`Signatures::suffixes`].
type Signature = u128;

/// Each way to cut a word into a stem and a suffix, the empty suffix first.
fn cuts(word: &str) -> impl Iterator<Item = (&str, &str)> {
    let places = std::iter::once(word.len()).chain(word.char_indices().rev().map(|(at, _)| at));
    (places.take(LONGEST_SUFFIX + 1).map(|at| word.split_at(at)))
        .take_while(|(stem, _)| stem.len() >= SHORTEST_STEM && has_vowel(stem))
}

/// The endings that most often follow a point where words part ways.
fn productive_suffixes<'a>(words: &[&'a str]) -> Vec<&'a str> {
    let mut next_letters: FxHashMap<&str, (Option<char>, bool)> = FxHashMap::default();
    for (stem, suffix) in words.iter().flat_map(|word| cuts(word)) {
        let next = suffix.chars().next();
        let (first, branches) = next_letters.entry(stem).or_insert((next, false));
        *branches |= *first != next;
    }
    let mut stems: FxHashMap<&str, u32> = FxHashMap::default();
    for (stem, suffix) in words.iter().flat_map(|word| cuts(word)) {
        if next_letters[stem].1 {
            *stems.entry(suffix).or_default() += 1;
        }
    }
    let mut ranked: Vec<_> = stems.into_iter().filter(|&(_, stems)| stems > 1).collect();
    ranked.sort_unstable_by_key(|&(suffix, stems)| (Reverse(stems), suffix));
    ranked.into_iter().take(Signature::BITS as usize).map(|(suffix, _)| suffix).collect()
}

struct Signatures<'a> {
    suffixes: Vec<&'a str>,
    /// The stems that occur with two approved suffixes or more.
    stems: FxHashMap<&'a str, Signature>,
}

impl<'a> Signatures<'a> {
    fn find(words: &[&'a str]) -> Self {
        let suffixes = productive_suffixes(words);
        let places: FxHashMap<&str, u32> = suffixes.iter().copied().zip(0..).collect();
        let mut stems: FxHashMap<&str, Signature> = FxHashMap::default();
        for (stem, suffix) in words.iter().flat_map(|word| cuts(word)) {
            if let Some(place) = places.get(suffix) {
                *stems.entry(stem).or_default() |= 1 << place;
            }
        }
        let mut users: FxHashMap<Signature, u32> = FxHashMap::default();
        for &signature in stems.values().filter(|signature| signature.count_ones() > 1) {
            *users.entry(signature).or_default() += 1;
        }
        let shared = users.into_iter().filter(|&(_, users)| users > 1);
        let approved = shared.fold(0, |approved, (signature, _)| approved | signature);
        stems.retain(|_, signature| {
            *signature &= approved;
            signature.count_ones() > 1
        });
        Self { suffixes, stems }
    }

    fn set_of(&self, wanted: &[&str]) -> Signature {
        let places = self.suffixes.iter().zip(0u32..);
        places.filter(|(suffix, _)| wanted.contains(suffix)).map(|(_, place)| 1 << place).sum()
    }
}

/// Marks noun, verb and adjective stems. This stands in for a tagger.
pub(crate) fn mark_stems(profiles: &mut WordProfiles) {
    let mut found: Vec<(String, Trait)> = Vec::new();
    let words = |lower: bool| -> Vec<&str> {
        let seen = profiles.iter().filter(|(_, p)| if lower { p.lower } else { p.upper }.is_seen());
        seen.map(|(word, _)| word.as_str()).filter(|word| !word.contains('-')).collect()
    };

    let capitalised = Signatures::find(&words(false));
    let free = capitalised.set_of(&[""]);
    let noun_stems = capitalised.stems.iter().filter(|&(_, signature)| signature & free != 0);
    found.extend(noun_stems.map(|(&stem, _)| (stem.to_owned(), Trait::NounStem)));

    let small = Signatures::find(&words(true));
    let (en, n) = (small.set_of(&["en"]), small.set_of(&["n"]));
    let finite = small.set_of(&["t", "et", "te", "ete", "end"]);
    let (declined, strong) = (small.set_of(&ADJECTIVE_ENDINGS), small.set_of(&["er", "es", "em"]));
    let (free, weak) = (small.set_of(&[""]), small.set_of(&["e"]));
    for (&stem, &signature) in &small.stems {
        let infinitive = if stem.ends_with("el") || stem.ends_with("er") { n | en } else { en };
        if signature & infinitive != 0 && signature & finite != 0 {
            found.push((stem.to_owned(), Trait::VerbStem));
        }
        // Verbs share `e` and `en`, so those alone prove an adjective only where no verb form is seen.
        let declines = signature & strong != 0 && (signature & (declined | free)).count_ones() > 1;
        let is_no_verb = signature & finite == 0 && signature & free != 0 && signature & weak != 0;
        if declines || is_no_verb {
            found.push((stem.to_owned(), Trait::AdjectiveStem));
            let forms = ADJECTIVE_ENDINGS.iter().chain(&[""]).map(|ending| [stem, ending].concat());
            let seen = forms.filter(|form| profiles.get(form).is_some_and(|p| p.lower.is_seen()));
            found.extend(seen.map(|form| (form, Trait::Adjective)));
        }
    }
    for (word, found) in found {
        profiles.entry(word).or_default().mark(found);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_suffixes_of_a_shared_signature_make_stems() {
        let words = "tisch tische tischen weg wege wegen berg berge wald waldi hund hundi hundu";
        let words: Vec<&str> = words.split(' ').collect();
        let found = Signatures::find(&words[..9]);
        assert_eq!(found.stems["tisch"], found.set_of(&["", "e", "en"]));
        // No other stem has its signature, but both of its suffixes are approved.
        assert_eq!(found.stems["berg"], found.set_of(&["", "e"]));
        assert!(!found.stems.contains_key("wald"));
        assert!(!Signatures::find(&words[..10]).stems.contains_key("wald"));
        assert!(Signatures::find(&words).stems.contains_key("wald"));
    }
}
