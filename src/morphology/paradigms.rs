//! Gathers a text's unknown word forms into paradigms (Nakov et al., sections 5 and 7).
//!
//! Every form proposes the lemmas that could give it, and every lemma its classes. The
//! hypothesis that covers the most forms, with the best ending rule and the best-fitting
//! articles, takes its forms first; the others go on with what is left.

use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use rayon::prelude::*;

use super::Morphology;
use super::declension::{Class, Reading};
use super::dictionary::Trait;
use super::inflection::{LOWEST_SCORE, possible_lemmas};
use super::survey::Usage;

/// What covering one more form is worth, in the logarithms that hypotheses are scored in.
const COVERAGE: f32 = 2.5;
/// The cost of a lemma that the text does not hold.
const UNSEEN_LEMMA: f32 = 3.0;
/// The probability of a head's other classes, beside its first.
const OTHER_CLASS: f32 = 0.3;

/// Unknown forms in lower case, with their usage.
pub(super) type Unknown<'a> = BTreeMap<&'a str, &'a Usage>;

pub(super) struct Member<'t, 'a> {
    pub form: &'t str,
    pub reading: Reading<'a>,
    gain: f32,
}

pub(super) struct Paradigm<'t, 'a> {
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
        let (inherited, is_listed) = self.inherited_readings(lemma);
        if is_listed {
            let lemmas = inherited.iter().filter(|reading| reading.is_lemma()).enumerate();
            return lemmas
                .map(|(rank, reading)| (reading.class, if rank == 0 { 1.0 } else { OTHER_CLASS }))
                .collect();
        }
        let guesses = self.endings.guesses(lemma, self.declensions.classes());
        // A weak rule still offers its classes, but at a price that only other evidence can pay.
        let trust =
            guesses.first().map_or(0.0, |best| if best.score >= LOWEST_SCORE { 0.5 } else { 0.05 });
        guesses.iter().map(|guess| (guess.class, trust * guess.probability)).collect()
    }

    fn hypotheses<'t, 'a>(&'a self, lemma: &str, unknown: &Unknown<'t>) -> Vec<Paradigm<'t, 'a>> {
        let hypothesis = |(class, probability): (&'a Class, f32)| {
            let member = |(form, reading): (String, Reading<'a>)| {
                let (&form, usage) = unknown.get_key_value(form.as_str())?;
                let gain =
                    COVERAGE + self.left_contexts.support(&usage.contexts, reading.agreement());
                (gain > 0.0).then_some(Member { form, reading, gain })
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
    pub(super) fn group<'t, 'a>(&'a self, unknown: &Unknown<'t>) -> Vec<Paradigm<'t, 'a>> {
        let mut lemmas = BTreeSet::new();
        for &form in unknown.keys() {
            let (inherited, _) = self.inherited_readings(form);
            lemmas.extend(
                inherited
                    .iter()
                    .filter_map(|reading| reading.rewrite().undo(form))
                    .map(String::from),
            );
            lemmas.extend(possible_lemmas(form).chain([form.to_owned()]));
        }
        let mut hypotheses: Vec<Paradigm> = (lemmas.par_iter())
            .filter(|lemma| !self.dictionary.profile(lemma).is(Trait::Listed))
            .flat_map_iter(|lemma| self.hypotheses(lemma, unknown))
            .collect();

        let mut queue: BinaryHeap<(i64, usize)> =
            hypotheses.iter().map(Paradigm::score).zip(0..).collect();
        let mut taken = BTreeSet::new();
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
