//! Gathers the words and modifiers that the typed letters may start.

use std::ops::Range;

use super::compounds::{Compounds, Joint};
use super::habits::Casing;
use super::mixture::{Best, Mixture};
use super::outlook::Outlook;
use super::{Weights, restraint, tolerance};
use crate::model::{Tables, WordId};
use crate::text::{capitalized, fold, starts_upper};

const MODIFIERS: usize = 8;
const CHAINED_MODIFIERS: usize = 3;
const LOOSE_WORDS: usize = 5;
/// A joint this much less likely than the best is not worth a search.
const NEGLIGIBLE_JOINT: f32 = 1e-7;

#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    /// The whole word, or all of it up to the end of the modifier, as it would be written.
    pub text: String,
    /// Of the word, or of all words that the modifier starts.
    pub probability: f32,
    /// Whether it starts with the typed letters, case aside.
    pub is_exact: bool,
    pub id: Option<WordId>,
}

/// Each list has the likeliest first.
#[derive(Default)]
pub(crate) struct Candidates {
    pub words: Vec<Candidate>,
    pub modifiers: Vec<Candidate>,
}

/// The open word.
#[derive(Clone, Copy)]
pub(crate) struct Typed<'a> {
    pub text: &'a str,
    /// How many of its bytes are modifiers taken from the bar.
    pub chosen: usize,
}

pub(super) struct Gathering<'a> {
    pub tables: &'a Tables,
    pub outlook: &'a Outlook,
    pub weights: &'a Weights,
    pub words: &'a Mixture<'a>,
    pub compounds: &'a Compounds<'a>,
    pub casing: &'a Casing<'a>,
    pub typed: Typed<'a>,
    /// The typed text in lower case.
    pub folded: &'a str,
}

/// Adds to the candidate with the same text, if there is one.
fn merge(candidates: &mut Vec<Candidate>, new: Candidate) {
    match candidates.iter_mut().find(|known| known.text == new.text) {
        Some(known) => {
            known.id = if new.probability > known.probability {
                new.id.or(known.id)
            } else {
                known.id.or(new.id)
            };
            known.probability += new.probability;
        }
        None => candidates.push(new),
    }
}

fn rank(candidates: &mut [Candidate]) {
    candidates.sort_by(|a, b| b.probability.total_cmp(&a.probability));
}

impl Gathering<'_> {
    fn starting_with(&self, folded: &str) -> Range<WordId> {
        self.tables.vocabulary.narrow(&self.tables.vocabulary.words(), folded)
    }

    fn preference(&self, id: WordId) -> f32 {
        self.casing.likeliest(self.tables.vocabulary.is_capitalized(id))
    }

    fn add(
        &self,
        candidates: &mut Vec<Candidate>,
        word: String,
        probability: f32,
        id: Option<WordId>,
    ) {
        let is_exact = fold(&word).starts_with(self.folded);
        for (text, share) in self.casing.spellings(word) {
            merge(candidates, Candidate { text, probability: probability * share, is_exact, id });
        }
    }

    fn add_known(&self, candidates: &mut Vec<Candidate>, found: Vec<(WordId, f32)>) {
        for (id, probability) in found {
            self.add(candidates, self.tables.vocabulary.word(id), probability, Some(id));
        }
    }

    fn loose_words(&self, exact: &Range<WordId>, floor: f32) -> Vec<(WordId, f32)> {
        let (settled, open) = self.typed.text.split_at(self.typed.chosen);
        let mut best = Best::new(LOOSE_WORDS, floor);
        for (range, weight) in
            tolerance::readings(&self.tables.vocabulary, &fold(settled), &fold(open), self.weights)
        {
            self.words.search(
                &range,
                weight,
                |id| if exact.contains(&id) { 0.0 } else { self.preference(id) },
                &mut best,
            );
        }
        best.into_found()
    }

    fn joints(&self) -> Vec<Joint> {
        if self.weights.new_compound == 0.0 {
            return Vec::new();
        }
        self.compounds.joints(self.typed.text, self.typed.chosen)
    }

    fn words(&self, joints: &[Joint], count: usize) -> Vec<Candidate> {
        let mut words = Vec::new();
        let range = self.starting_with(self.folded);
        let known = self.words.best(&range, count, |id| self.preference(id));
        let mut floor = known.get(count - 1).map_or(0.0, |&(_, worst)| worst);
        self.add_known(&mut words, known);
        for (word, probability) in &self.outlook.recent.unknown {
            if fold(word).starts_with(self.folded) {
                self.add(
                    &mut words,
                    word.clone(),
                    probability * self.casing.likeliest(starts_upper(word)),
                    None,
                );
            }
        }
        for joint in joints {
            let heads = self.compounds.heads(
                joint,
                self.typed.text,
                count,
                floor / self.casing.capital_word,
            );
            floor =
                heads.get(count - 1).map_or(floor, |(_, worst)| worst * self.casing.capital_word);
            for (word, probability) in heads {
                self.add(
                    &mut words,
                    capitalized(&word),
                    probability * self.casing.capital_word,
                    None,
                );
            }
        }
        self.add_known(&mut words, self.loose_words(&range, floor));
        words
    }

    fn modifiers(&self, joints: &[Joint], floor: f32) -> Vec<Candidate> {
        let mut modifiers = Vec::new();
        let likeliest = joints.iter().fold(0.0, |best: f32, joint| best.max(joint.probability));
        let mut found =
            self.compounds.modifiers(&self.compounds.word_start(), self.typed.text, MODIFIERS);
        for joint in joints
            .iter()
            .filter(|joint| joint.probability > floor.max(NEGLIGIBLE_JOINT * likeliest))
        {
            found.extend(self.compounds.modifiers(joint, self.typed.text, CHAINED_MODIFIERS));
        }
        for (modifier, probability) in
            found.into_iter().filter(|(modifier, _)| modifier.len() > self.typed.text.len())
        {
            self.add(
                &mut modifiers,
                capitalized(&modifier),
                probability * self.casing.capital_word,
                None,
            );
        }
        for modifier in &mut modifiers {
            let folded = fold(&modifier.text);
            let range = self.starting_with(&folded);
            let longer = self.tables.vocabulary.spellings(&range, &folded).end..range.end;
            modifier.probability += self.words.mass(&longer, |id| {
                self.casing.as_capital(self.tables.vocabulary.is_capitalized(id))
            });
        }
        modifiers
    }

    pub fn gather(&self, count: usize) -> Candidates {
        let joints = self.joints();
        let mut words = self.words(&joints, count);
        rank(&mut words);
        let floor = words.get(count - 1).map_or(0.0, |worst| worst.probability);
        let mut modifiers = if self.weights.new_compound > 0.0 {
            self.modifiers(&joints, floor)
        } else {
            Vec::new()
        };
        rank(&mut modifiers);
        for list in [&mut words, &mut modifiers] {
            list.truncate(2 * count);
            list.retain(|candidate| restraint::may_offer(&fold(&candidate.text), self.folded));
        }
        Candidates { words, modifiers }
    }
}
