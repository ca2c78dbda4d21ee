//! Gathers a text's unknown word forms into paradigms (Nakov et al., sections 5 and 7).
//!
//! Every form proposes the lemmas that could give it, and every lemma its classes. The
//! hypothesis that covers the most forms, with the best ending rule and the best-fitting
//! articles, takes its forms first; the others go on with what is left.

use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::cascade::possible_lemmas;
use super::left_context::LeftContext;
use crate::morphology::Morphology;
use crate::morphology::lexicon::declension::{Class, Reading};
use crate::morphology::lexicon::dictionary::Trait;
use crate::morphology::spelling::letters;

/// What covering one more form is worth, in the logarithms that hypotheses are scored in.
const COVERAGE: f32 = 2.5;
/// The cost of a lemma that the text does not hold.
const UNSEEN_LEMMA: f32 = 4.0;
/// The probability of a head's other classes, beside its first.
const OTHER_CLASS: f32 = 0.2;
/// The weight of a guess by ending, without a head and with one.
const BY_ENDING: f32 = 0.7;
const AGAINST_HEAD: f32 = 0.02;
const PLURAL_ONLY: f32 = 0.001;
/// A form is this many levels more frequent than its lemma at most: `Kosten` is no plural of `Kosta`.
const MOST_LEAD: u8 = 14;

/// Unknown forms in lower case, with the contexts that they were seen in.
pub(crate) type Unknown<'a> = FxHashMap<&'a str, Vec<(LeftContext, u32)>>;

pub(crate) struct Member<'t, 'a> {
    pub form: &'t str,
    pub reading: Reading<'a>,
    gain: f32,
}

pub(crate) struct Paradigm<'t, 'a> {
    pub lemma: String,
    pub members: Vec<Member<'t, 'a>>,
    prior: f32,
}

impl Paradigm<'_, '_> {
    /// In thousandths, so that it can be ordered.
    fn score(&self) -> i64 {
        let has_lemma = self.members.iter().any(|member| member.reading.is_lemma());
        let gains: f32 = self.members.iter().map(|member| member.gain).sum();
        (1000.0 * (self.prior + gains - if has_lemma { 0.0 } else { UNSEEN_LEMMA })) as i64
    }
}

impl Morphology {
    /// The classes that a lemma may have, by its listed head or else its ending, with probabilities.
    fn classes_of(&self, lemma: &str) -> Vec<(&Class, f32)> {
        let classes = self.declensions.classes();
        let head = self.inflected_head(lemma).unwrap_or_default();
        let inherited =
            self.declensions.readings(head.readings).filter(|reading| reading.is_lemma());
        let mut found: Vec<_> = inherited
            .zip(0..)
            .map(|(reading, rank)| (reading.class, if rank == 0 { 1.0 } else { OTHER_CLASS }))
            .collect();
        let weight = if head.readings == 0 { BY_ENDING } else { AGAINST_HEAD };
        let guesses = self.ending_rules.iter().flat_map(|rules| rules.guesses(lemma, classes));
        found.extend(guesses.map(|guess| (guess.class, weight * guess.probability)));
        found.extend(self.declensions.plural_only(lemma).map(|class| (class, PLURAL_ONLY)));
        found
    }

    /// Whether listed lemmas end like `form` over more letters than like its would-be lemma:
    /// `Hämmerchen` is no plural of `Hämmerche`.
    fn ends_like_a_lemma(&self, form: &str, lemma: &str) -> bool {
        let added = letters(form).saturating_sub(letters(lemma));
        (self.ending_rules.as_ref())
            .is_some_and(|rules| rules.longest_rule(form) > rules.longest_rule(lemma) + added)
    }

    fn hypotheses<'t, 'a>(&'a self, lemma: &str, unknown: &Unknown<'t>) -> Vec<Paradigm<'t, 'a>> {
        let frequency = self.dictionary.profile(lemma).upper;
        let hypothesis = |(class, probability): (&'a Class, f32)| {
            let member = |(form, reading): (String, Reading<'a>)| {
                let (&form, contexts) = unknown.get_key_value(form.as_str())?;
                let gain = COVERAGE + self.left_contexts.support(contexts, reading.agreement());
                let lead = self.dictionary.profile(form).upper.0.saturating_sub(frequency.0);
                let is_doubtful =
                    || form != lemma && !frequency.is_seen() && self.ends_like_a_lemma(form, lemma);
                (gain > 0.0 && lead <= MOST_LEAD && !is_doubtful()).then_some(Member {
                    form,
                    reading,
                    gain,
                })
            };
            let members: Vec<_> = class.forms(lemma).filter_map(member).collect();
            (!members.is_empty()).then(|| Paradigm {
                lemma: lemma.to_owned(),
                members,
                prior: probability.ln(),
            })
        };
        self.classes_of(lemma).into_iter().filter_map(hypothesis).collect()
    }

    /// Each form ends up in one paradigm at most.
    pub(crate) fn group<'t, 'a>(&'a self, unknown: &Unknown<'t>) -> Vec<Paradigm<'t, 'a>> {
        // A lemma that the text lacks needs two forms or an article to speak for it.
        let mut backing: FxHashMap<String, usize> = FxHashMap::default();
        for (&form, contexts) in unknown {
            let inherited =
                self.declensions.readings(self.inflected_head(form).unwrap_or_default().readings);
            let by_head =
                inherited.filter_map(|reading| reading.rewrite().undo(form)).map(String::from);
            for lemma in by_head.chain([form.to_owned()]) {
                *backing.entry(lemma).or_default() += 2;
            }
            for lemma in possible_lemmas(form) {
                *backing.entry(lemma).or_default() += 1 + contexts.len();
            }
        }
        let mut lemmas: Vec<String> = backing
            .into_iter()
            .filter_map(|(lemma, backing)| (backing > 1).then_some(lemma))
            .collect();
        lemmas.par_sort_unstable();
        let mut hypotheses: Vec<Paradigm> = (lemmas.par_iter())
            .filter(|lemma| !self.dictionary.profile(lemma).is(Trait::Lemma))
            .flat_map_iter(|lemma| self.hypotheses(lemma, unknown))
            .collect();

        let mut queue: BinaryHeap<(i64, usize)> =
            hypotheses.iter().map(Paradigm::score).zip(0..).collect();
        let mut taken = FxHashSet::default();
        let mut chosen = vec![false; hypotheses.len()];
        while let Some((score, number)) = queue.pop().filter(|&(score, _)| score > 0) {
            let hypothesis = &mut hypotheses[number];
            hypothesis.members.retain(|member| !taken.contains(member.form));
            if hypothesis.score() < score {
                queue.push((hypothesis.score(), number));
            } else {
                taken.extend(hypothesis.members.iter().map(|member| member.form));
                chosen[number] = true;
            }
        }
        hypotheses
            .into_iter()
            .zip(chosen)
            .filter_map(|(paradigm, chosen)| chosen.then_some(paradigm))
            .collect()
    }
}
