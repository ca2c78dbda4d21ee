//! Trains the class guesser on the listed nouns, and lets it judge the corpus's other nouns.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rayon::prelude::*;

use super::TableBuilder;
use super::unlisted::put_first;
use crate::morphology::evidence::survey::Survey;
use crate::morphology::inflection::clues::{LemmaClues, Sighting};
use crate::morphology::inflection::endings::EndingRules;
use crate::morphology::inflection::guesser::ClassGuesser;
use crate::morphology::inflection::ranker::{Question, Ranker};
use crate::morphology::lexicon::declension::{Class, Gender, PLURAL};
use crate::morphology::lexicon::dictionary::{Level, Trait};
use crate::morphology::split::splitter::Case;
use crate::store::Packed;

/// A smaller lexicon has too few examples, and is left to heads and ending rules.
const FEWEST_LEMMAS: usize = 1000;
/// Each part of the lexicon is asked about with the ending rules of the other parts.
const FOLDS: usize = 8;
/// A class with this many nouns is considered for every lemma.
const COMMON_CLASS: u32 = 4;

fn sighting<'a>(survey: &'a Survey, form: &str) -> Sighting<'a> {
    survey.get(form).map_or((Level(0), &[]), |usage| (Level::of(usage.upper), &usage.contexts))
}

fn common_classes(lemmas: &[(String, u32)]) -> Vec<u32> {
    let mut counts: BTreeMap<u32, u32> = BTreeMap::new();
    lemmas.iter().for_each(|(_, class)| *counts.entry(*class).or_default() += 1);
    counts.retain(|_, count| *count >= COMMON_CLASS);
    let mut common: Vec<u32> = counts.keys().copied().collect();
    common.sort_by_key(|class| Reverse(counts[class]));
    common
}

impl TableBuilder<'_> {
    /// The questions about a listed lemma, put as if it were not listed, and their answers.
    fn examples(
        &self,
        lemma: &str,
        own: &[&Class],
        rules: &EndingRules,
        common: &[u32],
    ) -> Vec<(Question, Vec<bool>)> {
        let morphology = &self.morphology;
        let mut unlisted = morphology.dictionary.profile(lemma).without_listing();
        self.survey.get(lemma).inspect(|usage| usage.describe(&mut unlisted));
        let head = match lemma.contains('-') {
            true => morphology.head_after_hyphen(lemma, unlisted),
            false => morphology.best_cut(lemma, unlisted, Case::Capital, &|_| 0.0).map(|cut| cut.0),
        };
        let sighting = |form: &str| sighting(self.survey, form);
        let clues = LemmaClues::new(morphology, rules, (lemma, head), &sighting);
        let of_gender = |gender| own.iter().filter(move |class| class.declension.gender == gender);
        let genders = Gender::ALL.map(|gender| of_gender(gender).next().is_some());
        let mut examples = vec![(clues.gender(), genders.to_vec())];
        for (gender, _) in Gender::ALL.into_iter().zip(genders).filter(|&(_, is_right)| is_right) {
            let all = morphology.declensions.classes();
            let (question, classes) =
                clues.plural(gender, common.iter().map(|&number| &all[number as usize]));
            let plurals: Vec<String> = of_gender(gender)
                .flat_map(|class| &class.declension.cells[PLURAL])
                .filter_map(|plural| plural.apply(lemma))
                .collect();
            let is_right = |class: &&Class| match class.declension.plural() {
                Some(plural) => plural.apply(lemma).is_some_and(|form| plurals.contains(&form)),
                None => plurals.is_empty(),
            };
            examples.push((question, classes.iter().map(is_right).collect()));
        }
        examples
    }

    pub fn learn_guesser(&mut self) {
        let lemmas = &self.lemmas;
        if lemmas.len() < FEWEST_LEMMAS {
            return;
        }
        let classes = self.morphology.declensions.classes();
        let mut by_lemma: BTreeMap<&str, Vec<&Class>> = BTreeMap::new();
        for (lemma, number) in lemmas {
            by_lemma.entry(lemma).or_default().push(&classes[*number as usize]);
        }
        let nouns: Vec<_> = by_lemma.into_iter().collect();
        let common = common_classes(lemmas);
        let of_fold = |fold: usize| {
            let (asked, others): (Vec<_>, Vec<_>) =
                nouns.iter().zip(0..).partition(|(_, place)| place % FOLDS == fold);
            let others = others.iter().flat_map(|((lemma, own), _)| {
                own.iter().map(|class| ((*lemma).to_owned(), class.number))
            });
            let rules = EndingRules::learn(&others.collect::<Vec<_>>(), classes);
            let examples =
                asked.iter().map(|((lemma, own), _)| self.examples(lemma, own, &rules, &common));
            examples.flatten().collect::<Vec<_>>()
        };
        let ranker = Ranker::learn((0..FOLDS).into_par_iter().flat_map_iter(of_fold).collect());
        self.morphology.class_guesser = Some(ClassGuesser { ranker, common: Packed::new(&common) });
    }

    /// The class that its articles and forms give an unlisted lemma, if the tables give another.
    fn better_class(&self, word: &str) -> Option<u32> {
        let morphology = &self.morphology;
        let profile = morphology.dictionary.profile(word);
        if profile.is(Trait::Listed) && !profile.is(Trait::Guessed) {
            return None;
        }
        let present = *morphology.readings(word).0.first().filter(|first| first.is_lemma())?;
        let number = morphology.guess_class(word, &|form| sighting(self.survey, form))?;
        let [old, new] = [present.class, &morphology.declensions.classes()[number as usize]]
            .map(|class| (class.declension.gender, class.declension.plural()));
        // The guesser knows no nouns without a singular, like `Kosten`.
        let is_plural_only =
            !present.class.declension.has_singular() && word.ends_with(['n', 's', 'e']);
        (old != new && !is_plural_only).then_some(number)
    }

    /// A model keeps no articles, so what they tell about the corpus's nouns is stored.
    pub fn revise_unlisted(&mut self) {
        if self.morphology.class_guesser.is_none() {
            return;
        }
        let mut revised: Vec<(&String, u32)> = (self.survey.par_iter())
            .filter(|(word, usage)| {
                let is_stored = self.morphology.dictionary.profile(word).readings != 0;
                let may_tell =
                    || !usage.contexts.is_empty() && !self.morphology.has_plain_head(word, usage);
                usage.upper > 0 && (is_stored || may_tell())
            })
            .filter_map(|(word, _)| Some((word, self.better_class(word)?)))
            .collect();
        revised.sort_unstable();
        let morphology = &self.morphology;
        for (lemma, number) in revised {
            for (form, reading) in morphology.declensions.classes()[number as usize].forms(lemma) {
                let follows = || {
                    let profile = morphology.dictionary.profile(&form);
                    profile.is(Trait::Guessed) && morphology.index_key(&form) == *lemma
                };
                if reading.is_lemma() || follows() {
                    let profile = self.profiles.entry(form).or_default();
                    if !profile.is(Trait::Listed) {
                        profile.readings = 0;
                    }
                    put_first(profile, reading, &morphology.declensions, &mut self.sets);
                }
            }
        }
        self.publish();
    }
}
