//! Builds the tables from a corpus, a noun table and the user's corrections.

pub mod corrections;
mod guessing;
mod listed_words;
mod productivity;
mod signatures;
mod unlisted;

use std::collections::BTreeMap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use self::listed_words::ListedWords;
use self::productivity::Edges;
use self::signatures::mark_stems;
use crate::morphology::evidence::documents::Documents;
use crate::morphology::evidence::survey::{Survey, survey};
use crate::morphology::inflection::endings::EndingRules;
use crate::morphology::inflection::left_context::LeftContexts;
use crate::morphology::lexicon::declension::{Declension, Declensions, Reading, ReadingSets};
use crate::morphology::lexicon::dictionary::{
    Dictionary, KnownSplit, LONGEST_WORD, Level, Trait, WordProfile, WordProfiles,
};
use crate::morphology::lexicon::training_scale::TrainingScale;
use crate::morphology::linkers::shares::LinkerShares;
use crate::morphology::split::splitter::Case;
use crate::morphology::split::weights::SplitFeature;
use crate::morphology::{Corrections, Evidence, Morphology, NounTable, WordForms};
use crate::text::fold;

/// Each round of splitting tells the next which parts are productive.
const ROUNDS: usize = 2;
const LONGEST_KEPT_SINGLETON: usize = 18;
/// Only a cut with this score makes its parts productive, or chance matches would breed.
const CONFIDENT: f32 = 2.0;

/// The classes in order, and each lemma in lower case with the number of its class.
fn classify(nouns: &NounTable) -> (Declensions, Vec<(String, u32)>) {
    let mut numbers: FxHashMap<Declension, u32> = FxHashMap::default();
    let (mut classes, mut lemmas) = (Vec::new(), Vec::new());
    for noun in nouns.nouns.iter().filter(|noun| noun.lemma.len() <= LONGEST_WORD) {
        for &gender in &noun.genders {
            let number = numbers.entry(noun.declension(gender)).or_insert_with_key(|class| {
                classes.push(class.clone());
                classes.len() as u32 - 1
            });
            lemmas.push((fold(&noun.lemma), *number));
        }
    }
    if !lemmas.is_empty() {
        classes.extend(Declension::plural_only());
    }
    (Declensions::new(classes.iter()), lemmas)
}

/// A morphology in the making. Its dictionary is rebuilt from `profiles` after each step.
pub(crate) struct TableBuilder<'a> {
    pub morphology: Morphology,
    pub profiles: WordProfiles,
    pub survey: &'a Survey,
    pub sets: ReadingSets,
    /// Each listed lemma in lower case, with the number of its class.
    pub lemmas: Vec<(String, u32)>,
}

impl<'a> TableBuilder<'a> {
    fn new(survey: &'a Survey, nouns: &NounTable, listed: &ListedWords) -> Self {
        let (declensions, lemmas) = classify(nouns);
        let words =
            survey.values().map(|usage| u64::from(usage.upper) + u64::from(usage.lower)).sum();
        let morphology = Morphology {
            dictionary: Dictionary::new(&WordProfiles::default()),
            ending_rules: (!lemmas.is_empty())
                .then(|| EndingRules::learn(&lemmas, declensions.classes())),
            class_guesser: None,
            declensions,
            left_contexts: LeftContexts::learn(std::iter::empty()),
            linkers: LinkerShares::new(&BTreeMap::new(), |_| None),
            setting: TrainingScale::new(words, !lemmas.is_empty()),
        };
        let mut builder = Self {
            morphology,
            profiles: WordProfiles::default(),
            survey,
            sets: ReadingSets::default(),
            lemmas: Vec::new(),
        };
        builder.enter_listed_forms(&lemmas);
        builder.lemmas = lemmas;
        for (word, usage) in survey {
            usage.describe(builder.profiles.entry(word.clone()).or_default());
        }
        mark_stems(&mut builder.profiles);
        listed.mark(&mut builder.profiles);
        builder.publish();
        builder
    }

    pub fn publish(&mut self) {
        self.morphology.declensions.store_sets(&self.sets);
        self.morphology.dictionary = Dictionary::new(&self.profiles);
    }

    fn enter_listed_forms(&mut self, lemmas: &[(String, u32)]) {
        let classes = self.morphology.declensions.classes();
        let mut forms: Vec<(String, bool, u64, Reading)> = Vec::new();
        for (lemma, number) in lemmas {
            let count = self.survey.get(lemma).map_or(0, |usage| u64::from(usage.upper));
            for (form, reading) in classes[*number as usize].forms(lemma) {
                // Lemmas keep the table's order. `Herden` is four cells of `Herde` and one of `Herd`.
                let likelihood = if reading.is_lemma() {
                    0
                } else {
                    (count + 1) * u64::from(reading.cells().count_ones())
                };
                forms.push((form, !reading.is_lemma(), u64::MAX - likelihood, reading));
            }
        }
        forms.par_sort_by(|a, b| (&a.0, a.1, a.2).cmp(&(&b.0, b.1, b.2)));
        for readings in forms.chunk_by(|a, b| a.0 == b.0) {
            let (form, is_inflected, ..) = &readings[0];
            let profile = self.profiles.entry(form.clone()).or_default();
            profile.readings =
                self.sets.number(readings.iter().map(|entry| entry.3.code()).collect());
            profile.mark(Trait::Listed);
            if !is_inflected {
                profile.mark(Trait::Lemma);
            }
        }
    }

    /// Decides every word anew, and counts the distinct partners of each part.
    fn split_all(
        &mut self,
        edges: &Edges,
        documents: Option<&Documents>,
        corrections: &Corrections,
    ) {
        let morphology = &self.morphology;
        let decisions = morphology.decide_all(&self.profiles, documents, corrections);
        let confident = decisions.iter().filter(|(_, decision)| decision.is_confident);
        let compounds: Vec<_> =
            confident.filter_map(|(word, decision)| Some(word.split_at(decision.head?))).collect();
        edges.count(&compounds, morphology, &mut self.profiles);
        for (word, decision) in &decisions {
            if let Some(profile) = self.profiles.get_mut(word) {
                profile.verdict = KnownSplit::of(decision.head);
                if decision.is_corrected {
                    profile.mark(Trait::Corrected);
                }
            }
        }
        self.publish();
    }

    fn learn_left_contexts(&mut self) {
        let declensions = &self.morphology.declensions;
        let observed = self.survey.iter().flat_map(|(word, usage)| {
            let set = self.profiles.get(word).map_or(0, |profile| profile.readings);
            let agreement =
                declensions.readings(set).fold(0, |cells, reading| cells | reading.agreement());
            usage.contexts.iter().map(move |&(context, count)| (agreement, context, count))
        });
        self.morphology.left_contexts = LeftContexts::learn(observed);
    }

    fn learn_linkers(&mut self) {
        let morphology = &self.morphology;
        let capitalised = self.survey.iter().filter(|(_, usage)| usage.upper > 0);
        let words: Vec<&str> = capitalised.map(|(word, _)| word.as_str()).collect();
        let gender_of =
            |noun: &str| morphology.readings(noun).0.first().map(|reading| reading.gender());
        self.morphology.linkers =
            LinkerShares::new(&morphology.count_candidates(&words), gender_of);
    }

    /// Forgets the rare words that nothing depends on, if the corpus is large.
    fn prune(&mut self) {
        if self.morphology.setting.halvings < 3 {
            self.profiles.retain(|word, profile| is_worth_keeping(word, *profile));
            self.publish();
        }
    }
}

fn is_worth_keeping(word: &str, profile: WordProfile) -> bool {
    let (frequency, productivity) =
        (profile.upper.max(profile.lower), profile.as_modifier.max(profile.as_head));
    let lasting = [Trait::Listed, Trait::Corrected, Trait::VerbStem, Trait::AdjectiveStem];
    if lasting.into_iter().any(|kind| profile.is(kind)) || productivity > Level::of(1) {
        true
    } else if word.contains('-') {
        frequency > Level::of(2)
    } else if profile.verdict.head().is_some() {
        // Short compounds are the ones that complete ellipses.
        frequency > Level::of(1) || word.len() <= LONGEST_KEPT_SINGLETON
    } else {
        frequency > Level::of(1)
            || profile.is(Trait::Noun)
            || (profile.is(Trait::Guessed) && !profile.is_word())
            || (profile.is_word() && productivity.is_seen())
    }
}

#[derive(Clone, Copy)]
struct Decision {
    head: Option<usize>,
    is_confident: bool,
    is_corrected: bool,
}

impl Morphology {
    /// The lemma whose split an inflected form takes over.
    fn leader(
        &self,
        word: &str,
        profile: WordProfile,
        corrections: &Corrections,
    ) -> Option<String> {
        let is_verb = profile.is(Trait::ListedVerb) && profile.is_listed_small();
        if profile.is(Trait::Lemma) || is_verb || corrections.heads.contains_key(word) {
            return None;
        }
        let lemma = self.index_key(word);
        let other = self.dictionary.profile(&lemma);
        let frequency = |profile: WordProfile| profile.upper.max(profile.lower).0;
        let is_lemma = if profile.is(Trait::Listed) {
            other.is(Trait::Lemma)
        } else {
            other.is_word()
                && other.is_mostly_lower() == profile.is_mostly_lower()
                && frequency(other) + 6 >= frequency(profile)
        };
        (lemma != word && (is_lemma || corrections.heads.contains_key(&lemma))).then_some(lemma)
    }

    fn decide(
        &self,
        word: &str,
        profile: WordProfile,
        documents: Option<&Documents>,
        corrections: &Corrections,
    ) -> Decision {
        if let Some(&head) = corrections.heads.get(word) {
            return Decision { head, is_confident: true, is_corrected: true };
        }
        if word.contains('-') {
            return Decision {
                head: self.head_after_hyphen(word, profile),
                is_confident: true,
                is_corrected: false,
            };
        }
        let bonus = |parts: [&str; 2]| {
            let sum = documents.map_or(0, |documents| documents.best_sum(word, parts, self));
            SplitFeature::SharedDocument.weight() * f32::from(Level::of(sum).0)
        };
        let (head, score) = self.best_cut(word, profile, Case::Capital, &bonus).unzip();
        Decision { head, is_confident: score >= Some(CONFIDENT), is_corrected: false }
    }

    /// Decides the lemmas among `profiles`, and lets their forms follow.
    fn decide_all(
        &self,
        profiles: &WordProfiles,
        documents: Option<&Documents>,
        corrections: &Corrections,
    ) -> Vec<(String, Decision)> {
        let words: Vec<(&str, WordProfile, Option<String>)> = (profiles.par_iter())
            .filter(|(word, profile)| profile.is_word() || corrections.heads.contains_key(*word))
            .map(|(word, &profile)| {
                (word.as_str(), profile, self.leader(word, profile, corrections))
            })
            .collect();
        let decided: FxHashMap<&str, Decision> = (words
            .par_iter()
            .filter(|(.., leader)| leader.is_none()))
        .map(|&(word, profile, _)| (word, self.decide(word, profile, documents, corrections)))
        .collect();
        let follow = |(word, profile, leader): &(&str, WordProfile, Option<String>)| {
            let lemma = leader.as_deref().unwrap_or(word);
            let decision = decided.get(lemma).map_or_else(
                || self.decide(word, *profile, documents, corrections),
                |&decision| Decision {
                    head: decision
                        .head
                        .filter(|&at| at < word.len() && word.get(..at) == lemma.get(..at)),
                    ..decision
                },
            );
            ((*word).to_owned(), decision)
        };
        words.par_iter().map(follow).collect()
    }

    /// Learns from a corpus. The result does not depend on the number of threads.
    pub fn learn(
        evidence: &Evidence,
        nouns: &NounTable,
        corrections: &Corrections,
        forms: &WordForms,
    ) -> Self {
        let survey = survey(evidence);
        let listed = ListedWords::new(forms);
        let mut builder = TableBuilder::new(&survey, nouns, &listed);
        for word in corrections.heads.keys() {
            builder.profiles.entry(word.clone()).or_default();
        }
        let edges = Edges::new(&builder.profiles);
        for _ in 0..ROUNDS {
            builder.split_all(&edges, None, corrections);
        }
        let documents = Documents::index(evidence, &builder.morphology);
        builder.split_all(&edges, Some(&documents), corrections);
        drop((edges, documents));
        builder.learn_left_contexts();
        builder.learn_heads();
        builder.learn_paradigms();
        builder.learn_linkers();
        builder.prune();
        builder.protect_listed_words(&listed);
        builder.learn_guesser();
        builder.revise_unlisted();
        builder.morphology
    }
}
