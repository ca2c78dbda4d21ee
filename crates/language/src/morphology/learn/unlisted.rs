//! Learns the inflection of the nouns that the noun table lacks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rayon::prelude::*;

use super::TableBuilder;
use crate::morphology::Morphology;
use crate::morphology::evidence::survey::Usage;
use crate::morphology::inflection::cascade::is_surely_a_name;
use crate::morphology::inflection::paradigms::Unknown;
use crate::morphology::lexicon::declension::{Declensions, Gender, Reading, ReadingSets};
use crate::morphology::lexicon::dictionary::{Trait, WordProfile};
use crate::morphology::split::splitter::Case;

/// How much better a listed form's articles must fit a singular before the listing is doubted.
const CONTRADICTION: f32 = 3.0;
/// A compound with an unlisted head needs this many occurrences to be judged on its own.
const FEWEST_TO_DIFFER: u32 = 3;

/// Makes `reading` the first one of an entry.
pub(super) fn put_first(
    profile: &mut WordProfile,
    reading: Reading,
    declensions: &Declensions,
    sets: &mut ReadingSets,
) {
    let earlier: Vec<u32> = declensions.readings(profile.readings).map(Reading::code).collect();
    if !earlier.contains(&reading.code()) {
        profile.mark(Trait::Guessed);
    }
    let others = earlier.into_iter().filter(|&code| code != reading.code());
    profile.readings = sets.number(std::iter::once(reading.code()).chain(others).collect());
}

impl Morphology {
    /// Whether the articles before a form rule out what the table lists it as: `eine Fratze` is no
    /// plural of `Fratz`.
    fn is_contradicted(&self, profile: WordProfile, usage: &Usage) -> bool {
        let listed = self
            .declensions
            .readings(profile.readings)
            .fold(0, |cells, reading| cells | reading.agreement());
        let support = |cells| self.left_contexts.support(&usage.contexts, cells);
        Gender::ALL
            .iter()
            .any(|gender| support(gender.agreement(0xf)) > support(listed).max(0.0) + CONTRADICTION)
    }

    /// A rare compound has nothing to add to its head, unless that is ambiguous.
    pub(super) fn has_plain_head(&self, word: &str, usage: &Usage) -> bool {
        match self.inflected_head(word) {
            Some(head) => {
                head.is(Trait::Listed) && self.declensions.readings(head.readings).count() == 1
            }
            None => usage.upper < FEWEST_TO_DIFFER && self.head_of(word, Case::Capital).is_some(),
        }
    }

    /// Whether a word's forms and articles could tell more than the table and its head do.
    fn is_in_doubt(&self, word: &str, usage: &Usage) -> bool {
        let profile = self.dictionary.profile(word);
        if profile.readings != 0 {
            return profile.is_inflected()
                && !profile.is(Trait::Guessed)
                && self.is_contradicted(profile, usage);
        }
        let may_be_noun = profile.is_nominal() || usage.contexts.len() > 1;
        may_be_noun && !self.has_plain_head(word, usage) && !is_surely_a_name(profile)
    }
}

impl TableBuilder<'_> {
    /// Lets listed compounds speak for their heads. They rank the classes of `Mutter` and `Teil`,
    /// and give one to a head that the table lacks.
    pub fn learn_heads(&mut self) {
        let morphology = &self.morphology;
        let declensions = &morphology.declensions;
        let mut votes: BTreeMap<String, BTreeMap<u32, u32>> = BTreeMap::new();
        for (word, profile) in self.profiles.iter().filter(|(_, profile)| profile.is(Trait::Lemma))
        {
            let lemmas =
                declensions.readings(profile.readings).filter(|reading| reading.is_lemma());
            for (at, reading) in morphology.head_of(word, Case::Capital).into_iter().zip(lemmas) {
                *votes
                    .entry(word[at..].to_owned())
                    .or_default()
                    .entry(reading.class.number)
                    .or_default() += 1;
            }
        }
        for (head, classes) in &votes {
            let voters = || {
                classes
                    .iter()
                    .map(|(&number, &count)| (&declensions.classes()[number as usize], count))
            };
            let support = |reading: &Reading| {
                let own = &reading.class.declension;
                let same_gender =
                    voters().filter(|(class, _)| class.declension.gender == own.gender);
                let same_plural = same_gender.clone().filter(|(class, _)| {
                    own.plural().is_some() && class.declension.plural() == own.plural()
                });
                Reverse((
                    same_gender.map(|(_, count)| count).sum::<u32>(),
                    same_plural.map(|(_, count)| count).sum::<u32>(),
                ))
            };
            let entry = morphology.dictionary.profile(head);
            let mut candidates: Vec<Reading> = declensions.readings(entry.readings).collect();
            // A head that the corpus has as a word is left to its own forms and articles.
            let is_missing = if entry.is(Trait::Listed) {
                !entry.is(Trait::Lemma) && classes.values().sum::<u32>() > 1
            } else {
                !entry.upper.is_seen()
            };
            if is_missing {
                candidates = voters().flat_map(|(class, _)| class.readings()).collect();
            }
            let Some(best) =
                candidates.into_iter().filter(|reading| reading.is_lemma()).min_by_key(support)
            else {
                continue;
            };
            for (form, reading) in best.class.forms(head) {
                let is_free =
                    !morphology.dictionary.profile(&form).is_word() && !votes.contains_key(&form);
                if reading.is_lemma() || is_free {
                    let profile = self.profiles.entry(form).or_default();
                    put_first(profile, reading, declensions, &mut self.sets);
                }
            }
        }
        self.publish();
    }

    /// Groups the corpus's remaining forms into paradigms.
    pub fn learn_paradigms(&mut self) {
        let morphology = &self.morphology;
        let mut unknown: Unknown = (self.survey.par_iter())
            .filter(|(word, usage)| morphology.is_in_doubt(word, usage))
            .map(|(word, usage)| (word.as_str(), usage.contexts.clone()))
            .collect();
        // The articles of `Retro-Look` and `Partnerlook` tell the gender of `Look`.
        let mut compounds: Vec<_> = (self.survey.par_iter())
            .filter(|(_, usage)| !usage.contexts.is_empty())
            .filter_map(|(word, usage)| {
                Some((&word[morphology.head_of(word, Case::Capital)?..], &usage.contexts))
            })
            .filter(|(head, _)| morphology.dictionary.profile(head).readings == 0)
            .collect();
        compounds.sort_unstable();
        for (head, contexts) in compounds {
            unknown.entry(head).or_default().extend(contexts);
        }
        for member in morphology.group(&unknown).iter().flat_map(|paradigm| &paradigm.members) {
            let head = morphology.inflected_head(member.form).unwrap_or_default();
            let mut inherited = morphology.declensions.readings(head.readings).map(Reading::code);
            let is_news =
                inherited.next() != Some(member.reading.code()) || inherited.next().is_some();
            if let Some(profile) = self.profiles.get_mut(member.form).filter(|_| is_news) {
                put_first(profile, member.reading, &morphology.declensions, &mut self.sets);
            }
        }
        self.publish();
    }
}
