//! Gathers the words and modifiers that the typed letters may start.

use std::ops::Range;

use super::candidate::{Candidate, Candidates, Fit, merge, rank};
use super::compounds::{Compounds, Joint};
use super::next_word::NextWord;
use super::{plausibility, spelling_correction};
use crate::model::{Formation, Tables, WordId};
use crate::personal::{Personal, Word};
use crate::predict::Weights;
use crate::predict::context::capitalization::Casing;
use crate::predict::predictors::urgent_words;
use crate::predict::search::entries::Entries;
use crate::predict::search::mixture::{Best, Mixture};
use crate::text::{
    DOCTOR, TITLES, fold, is_address, is_all_capitals, is_link_start, starts_upper, uncapitalized,
};

/// Words beyond those that are wanted. With letters typed, they tell what a modifier would add.
const SPARE_WORDS: usize = 4;
const SPARE_WORDS_AT_START: usize = 3;
/// A near miss is not looked for when an exact match is this many times likelier.
const OUTCLASSED: f32 = 300.0;
const LETTER_WORDS: usize = 5;
const MODIFIERS: usize = 8;
/// For prefixes, and for the second modifier of a chain.
const FEW_MODIFIERS: usize = 3;
/// Near misses are not searched among words that context would have to lift further than this.
const BEST_LOOSE_LIFT: f32 = 1000.0;
/// A new word that looks like a slip gets at most this share of the word that was probably meant.
const SLIP_SHARE: f32 = 0.05;
const NEGLIGIBLE_CASE: f32 = 0.01;

/// How many words to find.
#[derive(Clone, Copy)]
pub struct Wanted {
    /// So many of the best may be of no use to the caller.
    pub unwanted: usize,
    pub count: usize,
}

/// The open word.
#[derive(Clone, Copy)]
pub struct Typed<'a> {
    pub text: &'a str,
    /// How many of its bytes are modifiers taken from the bar.
    pub chosen: usize,
}

pub struct Gathering<'a> {
    pub tables: &'a Tables,
    pub personal: &'a Personal,
    pub next_word: &'a NextWord,
    pub weights: &'a Weights,
    pub words: &'a Mixture<'a>,
    pub compounds: &'a Compounds<'a>,
    pub casing: &'a Casing<'a>,
    pub typed: Typed<'a>,
    /// The typed text in lower case.
    pub folded: &'a str,
}

impl Gathering<'_> {
    fn starting_with(&self, folded: &str) -> Range<WordId> {
        self.tables.vocabulary.narrow(&self.tables.vocabulary.words(), folded)
    }

    fn preference(&self, id: WordId) -> f32 {
        self.casing.likeliest(self.tables.vocabulary.is_capitalized(id))
    }

    /// Of the typed case, for a word coined at this joint.
    fn likelihood(&self, joint: &Joint) -> f32 {
        self.casing.likeliest(joint.formation == Formation::Noun)
    }

    fn add(
        &self,
        candidates: &mut Vec<Candidate>,
        word: String,
        probability: f32,
        (is_coined, id): (bool, Option<WordId>),
    ) {
        let fit = if fold(&word).starts_with(self.folded) { Fit::Exact } else { Fit::Corrected };
        for (text, share) in self.casing.spellings(word) {
            merge(
                candidates,
                Candidate { text, probability: probability * share, fit, is_coined, id },
            );
        }
    }

    fn add_known(&self, candidates: &mut Vec<Candidate>, found: Vec<(WordId, f32)>) {
        for (id, probability) in found {
            self.add(candidates, self.tables.vocabulary.word(id), probability, (false, Some(id)));
        }
    }

    fn loose_words(&self, exact: &Range<WordId>, count: usize, floor: f32) -> Vec<(WordId, f32)> {
        let (settled, open) = self.typed.text.split_at(self.typed.chosen);
        let mut best = Best::new(count, floor);
        for (range, weight) in spelling_correction::readings(
            &self.tables.vocabulary,
            &fold(settled),
            &fold(open),
            self.weights,
        ) {
            if weight * BEST_LOOSE_LIFT * self.tables.ngrams.best_unigram(&range) < best.floor() {
                continue;
            }
            self.words.search(
                &range,
                weight,
                |id| if exact.contains(&id) { 0.0 } else { self.preference(id) },
                &mut best,
            );
        }
        best.into_found()
    }

    /// After two capitals, words like `PEG` beat those that are likelier in small letters.
    fn letter_words(&self, range: &Range<WordId>, found: &[(WordId, f32)]) -> Vec<(WordId, f32)> {
        if !is_all_capitals(self.typed.text) {
            return Vec::new();
        }
        let vocabulary = &self.tables.vocabulary;
        let is_wanted = |id| {
            vocabulary.is_capitalized(id)
                && found.iter().all(|other| other.0 != id)
                && is_all_capitals(&vocabulary.word(id))
        };
        self.words.best(range, LETTER_WORDS, |id| f32::from(is_wanted(id)))
    }

    fn urgent_words(&self) -> Vec<(WordId, f32)> {
        let ids = urgent_words::starting_with(self.folded)
            .filter_map(|word| self.tables.vocabulary.id(word));
        // One that was just written is not needed again.
        let ids = ids.filter(|id| !self.next_word.cache.in_sentence.contains(id));
        ids.map(|id| (id, self.weights.urgent_word * self.words.score(id) * self.preference(id)))
            .collect()
    }

    fn joints(&self) -> Vec<Joint> {
        if self.weights.new_compound == 0.0 {
            return Vec::new();
        }
        let mut joints = self.compounds.joints(self.typed.text, self.typed.chosen);
        // The likeliest first, as it lets the others be searched less.
        let likelihood = |joint: &Joint| joint.probability * self.likelihood(joint);
        joints.sort_by(|a, b| likelihood(b).total_cmp(&likelihood(a)));
        joints
    }

    /// Adds the words that the vocabulary lacks: the conversation's and the user's.
    fn add_new(&self, words: &mut Vec<Candidate>, count: usize, floor: f32) {
        let (personal, next_word) = (self.personal, self.next_word);
        let fit = |word: &Word| next_word.fit(self.tables, word.stand_in());
        // Several sources may add up for one word, so each may give less than the floor.
        let wanted = (count, floor / 3.0);
        let used = next_word.personal.new_words(personal, self.folded, self.weights, wanted, fit);
        let learned = used.iter().chain(&next_word.personal.new_followers);
        let learned = learned.map(|&(number, chance)| (&*personal.word(number).text, chance));
        let cache = next_word.cache.unknown.iter();
        let cache = cache.map(|(word, share)| (word.as_str(), self.weights.recent_word * share));
        for (word, probability) in learned.chain(cache) {
            if probability > floor / 30.0 && fold(word).starts_with(self.folded) {
                if is_address(word) {
                    merge(words, Candidate::known(word.to_owned(), probability));
                    continue;
                }
                let probability = probability * self.casing.likeliest(starts_upper(word));
                self.add(words, word.to_owned(), probability, (false, None));
            }
        }
    }

    /// Keeps a word that was written once behind a better known one that differs by a slip.
    fn demote_slips(&self, words: &mut [Candidate]) {
        let is_doubtful = |word: &Candidate| {
            let spellings = [word.text.clone(), uncapitalized(&word.text)];
            let number = spellings.iter().find_map(|text| self.personal.number(text));
            number.is_some_and(|number| !self.personal.word(number).is_trusted())
        };
        for at in 0..words.len() {
            if words[at].id.is_none() && is_doubtful(&words[at]) {
                let meant = words.iter().filter(|other| {
                    spelling_correction::differ_by_a_slip(&words[at].text, &other.text)
                        && !is_doubtful(other)
                });
                if let Some(best) = meant.map(|other| other.probability).reduce(f32::max) {
                    words[at].probability = words[at].probability.min(SLIP_SHARE * best);
                }
            }
        }
    }

    fn words(&self, joints: &[Joint], wanted: Wanted, count: usize) -> Vec<Candidate> {
        let mut words = Vec::new();
        let range = self.starting_with(self.folded);
        let known = self.words.best(&range, count, |id| self.preference(id));
        let mut floor = known.get(count - 1).map_or(0.0, |&(_, worst)| worst);
        let letter_words = self.letter_words(&range, &known);
        self.add_known(&mut words, known);
        self.add_known(&mut words, letter_words);
        self.add_known(&mut words, self.urgent_words());
        self.add_new(&mut words, count, floor);
        for joint in joints {
            let likelihood = self.likelihood(joint);
            // Coined words say nothing of what a modifier would add, so one spare is enough.
            let count = wanted.unwanted + wanted.count + 1;
            let heads = self.compounds.heads(joint, self.typed.text, count, floor / likelihood);
            floor = heads.get(count - 1).map_or(floor, |(_, worst)| worst * likelihood);
            for (word, probability) in heads {
                self.add(&mut words, word, probability * likelihood, (true, None));
            }
        }
        // An invention must not keep a correction from being found.
        let to_beat = |word: &Candidate| match word.is_coined {
            true => word.probability / self.weights.slip_over_coined,
            false => word.probability,
        };
        let mut chances: Vec<f32> = words.iter().map(to_beat).collect();
        chances.sort_by(|a, b| b.total_cmp(a));
        let chance = |rank: usize| chances.get(rank).copied().unwrap_or(0.0);
        let floor =
            chance(wanted.unwanted + wanted.count).max(chance(wanted.unwanted) / OUTCLASSED);
        self.add_known(&mut words, self.loose_words(&range, wanted.count, floor));
        if self.personal.word_count() > 0 {
            self.demote_slips(&mut words);
        }
        words
    }

    /// The probability of the vocabulary's words that go on from a modifier, as it is written.
    fn mass_after(&self, modifier: &str) -> f32 {
        let (vocabulary, folded) = (&self.tables.vocabulary, fold(modifier));
        let range = self.starting_with(&folded);
        let longer = vocabulary.spellings(&range, &folded).end..range.end;
        let [small, capital] = [false, true]
            .map(|is_capitalized| self.casing.written_as(starts_upper(modifier), is_capitalized));
        self.words.mass(&longer, |id| if vocabulary.is_capitalized(id) { capital } else { small })
    }

    fn modifiers(&self, joints: &[Joint], floor: f32) -> Vec<Candidate> {
        let starts =
            [Formation::Noun, Formation::Prefixed].map(|formation| self.compounds.start(formation));
        let chains = joints
            .iter()
            .filter(|joint| joint.formation == Formation::Noun && joint.probability > floor);
        let mut modifiers = Vec::new();
        for joint in starts.iter().chain(chains).filter(|joint| {
            self.likelihood(joint) > NEGLIGIBLE_CASE || joint.formation == Formation::Noun
        }) {
            let count = if joint.offset == 0 && joint.formation == Formation::Noun {
                MODIFIERS
            } else {
                FEW_MODIFIERS
            };
            for (modifier, probability) in self.compounds.modifiers(joint, self.typed.text, count) {
                if modifier.len()
                    > self.typed.text.len() + usize::from(joint.formation == Formation::Prefixed)
                {
                    let probability = probability * self.likelihood(joint);
                    self.add(&mut modifiers, modifier, probability, (joint.offset > 0, None));
                }
            }
        }
        modifiers
            .iter_mut()
            .for_each(|modifier| modifier.probability += self.mass_after(&modifier.text));
        modifiers
    }

    fn follows_title(&self) -> bool {
        let is_last = |title| {
            self.tables
                .vocabulary
                .id(title)
                .is_some_and(|id| self.next_word.tail.last() == Some(&id))
        };
        TITLES.into_iter().any(is_last)
    }

    /// After a title the network guesses at names, though it was taught none there.
    fn is_stranger(&self, word: &Candidate) -> bool {
        let is_new_here = |id| Entries::from(&self.next_word.cache.words).value(id) == 0.0;
        starts_upper(&word.text)
            && !DOCTOR.contains(&word.text.as_str())
            && word.id.is_some_and(is_new_here)
            && self.personal.number(&word.text).is_none()
    }

    pub fn gather(&self, wanted: Wanted) -> Candidates {
        let spare = if self.typed.text.is_empty() { SPARE_WORDS_AT_START } else { SPARE_WORDS };
        let count = wanted.unwanted + wanted.count + spare;
        let joints = self.joints();
        let mut words = self.words(&joints, wanted, count);
        if self.typed.text.is_empty() && self.follows_title() {
            words.retain(|word| !self.is_stranger(word));
        }
        rank(&mut words);
        let floor = words.get(count - 1).map_or(0.0, |worst| worst.probability);
        // Before the first letter no modifier is likely enough to be offered.
        let has_modifiers = self.weights.new_compound > 0.0 && !self.typed.text.is_empty();
        let mut modifiers = if has_modifiers { self.modifiers(&joints, floor) } else { Vec::new() };
        rank(&mut modifiers);
        for list in [&mut words, &mut modifiers] {
            list.retain(|candidate| !is_link_start(&candidate.text));
            list.retain(|candidate| candidate.probability > 0.0);
            list.retain(|candidate| !self.personal.is_forgotten(&candidate.text));
        }
        let mut found = Candidates { words, modifiers };
        plausibility::prefer_corrections(&mut found, self.folded, self.weights);
        found.words.truncate(2 * count);
        found
    }
}
