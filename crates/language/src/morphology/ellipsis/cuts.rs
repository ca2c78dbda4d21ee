//! Chooses where to cut the complete word (section 4.2 of the paper).
//!
//! Every cut gives a full form. It scores the form's frequency in the corpus,
//! as a level, plus a bonus for the kind of boundary.

use std::cmp::Ordering;

use super::Decider;
use super::patterns::Donor;
use crate::morphology::Morphology;
use crate::morphology::grammar::{Derives, is_prefix, is_suffix, names_the_rest};
use crate::morphology::lexicon::dictionary::{LONGEST_WORD, Level, Trait};
use crate::morphology::spelling::{after_last_hyphen, has_vowel, letters};
use crate::text::{capitalized, fold, is_all_capitals, starts_upper, uncapitalized};

/// What a word in between costs.
const DISTANCE: f32 = 3.0;
/// What it costs to complete a small fragment from a noun.
const SMALL_ON_NOUN: f32 = 12.0;
/// The other way round costs less, as the capital may only open the sentence.
const CAPITAL_ON_SMALL: f32 = 4.0;
/// Any sighting of the full form, before its frequency.
const ATTESTED: f32 = 4.0;
const FREQUENCY: f32 = 0.5;
/// The most that an unmarked cut can score, if the shared part is a word and if it is not.
const UNMARKED_WORD: f32 = 3.5;
const UNMARKED_LETTERS: f32 = 0.1;
const PER_SHARED_BYTE: f32 = 0.1;

#[derive(Clone, Copy, PartialEq)]
enum Boundary {
    /// Between modifier and head, or after a hyphen or digits.
    Top,
    /// Inside the head.
    InHead,
    InModifier,
    /// After a prefix, or before an adjective's suffix.
    Affix,
    /// Before the whole word: `Alpin- und sonstige Rucksäcke`.
    Start,
    /// Anywhere, as the splitter does not know the word. It needs the corpus.
    Unmarked,
}

impl Boundary {
    fn bonus(self) -> f32 {
        match self {
            Self::Top => 8.0,
            Self::InHead => 5.0,
            Self::InModifier => 4.5,
            Self::Affix => 3.0,
            Self::Start => 11.5,
            Self::Unmarked => -4.5,
        }
    }
}

pub(super) struct Solution {
    pub full: String,
    pub decided_by: Decider,
    pub pattern: u8,
    score: f32,
}

/// The best solution, unless another is as good or none is good enough.
fn best(mut solutions: Vec<Solution>) -> Option<Solution> {
    solutions.sort_by(|a, b| b.score.total_cmp(&a.score));
    let mut solutions = solutions.into_iter();
    let best = solutions.next().filter(|best| best.score > 0.0)?;
    solutions
        .find(|other| other.full != best.full)
        .is_none_or(|other| other.score < best.score)
        .then_some(best)
}

fn ends_in_noun(word: &str) -> bool {
    starts_upper(after_last_hyphen(word))
}

/// What it costs that a fragment and a word are written in different case.
fn case_cost(stem: &str, word: &str) -> f32 {
    let has_case = stem.starts_with(char::is_alphabetic) && word.starts_with(char::is_alphabetic);
    match (has_case, starts_upper(stem)) {
        (true, true) if !starts_upper(word) && !ends_in_noun(word) => CAPITAL_ON_SMALL,
        (true, false) if starts_upper(word) && ends_in_noun(word) => SMALL_ON_NOUN,
        _ => 0.0,
    }
}

/// `stem` with the end of `word` from `at`. Acronyms, letters and hyphenated words keep a hyphen.
fn joined(stem: &str, word: &str, at: usize) -> String {
    let (start, tail) = word.split_at(at);
    let is_acronym = is_all_capitals(stem) && !is_all_capitals(word);
    let is_letter = letters(stem) == 1 && stem.starts_with(char::is_alphabetic);
    if start.ends_with('-') {
        format!("{stem}-{tail}")
    } else if is_acronym || is_letter || stem.trim_start_matches('-').contains('-') {
        format!("{stem}-{}", if ends_in_noun(word) { capitalized(tail) } else { tail.to_owned() })
    } else if is_all_capitals(word) {
        format!("{stem}{tail}")
    } else {
        format!("{stem}{}", uncapitalized(tail))
    }
}

impl Morphology {
    /// Every place where `word` could be cut, as a byte offset.
    fn cut_points(&self, word: &str) -> Vec<(usize, Boundary)> {
        let (top, inner) = (self.split(word), self.boundaries(word));
        let classify = |at: usize| {
            let start = inner.iter().copied().rfind(|&start| start < at).unwrap_or(0);
            let (left, right) = (fold(&word[start..at]), fold(&word[at..]));
            let starts_word = right.starts_with(char::is_alphabetic);
            let after_mark =
                left.ends_with(|c: char| c == '-' || c.is_ascii_digit()) && starts_word;
            let after_prefix = is_prefix(&left) && self.dictionary.profile(&right).is_word();
            let is_long = letters(&word[..at]) > 1 && letters(&right) > 2;
            let before_suffix =
                is_long && !starts_upper(word) && is_suffix(&right, Derives::Adjective);
            if inner.contains(&at) {
                Some(match Some(at).cmp(&top) {
                    Ordering::Less => Boundary::InModifier,
                    Ordering::Equal => Boundary::Top,
                    Ordering::Greater => Boundary::InHead,
                })
            } else if after_mark {
                Some(Boundary::Top)
            } else if after_prefix || before_suffix {
                Some(Boundary::Affix)
            } else {
                (is_long && starts_word && has_vowel(&right)).then_some(Boundary::Unmarked)
            }
        };
        word.char_indices().skip(1).filter_map(|(at, _)| Some((at, classify(at)?))).collect()
    }

    /// How often a word occurs in any of its forms; a listed word counts as seen.
    fn attestation(&self, word: &str) -> Level {
        let folded = fold(word);
        let (readings, _) = self.readings(&folded);
        let mut forms = vec![folded.replace('-', ""), folded.replace('ß', "ss"), folded.clone()];
        if !starts_upper(word) {
            forms.push(self.lemma(&folded));
        } else if let Some((reading, lemma)) =
            readings.first().and_then(|first| Some((first, first.rewrite().undo(&folded)?)))
        {
            forms.extend(reading.class.forms(&lemma).map(|(form, _)| form));
        }
        let level = |form: &String| {
            let profile = self.dictionary.profile(form);
            let listed = if profile.is(Trait::Listed) { Level::of(2) } else { Level::default() };
            if starts_upper(word) { profile.upper.max(listed) } else { profile.lower }
        };
        forms.iter().map(level).max().unwrap_or_default()
    }

    fn solution(
        &self,
        full: String,
        shared: &str,
        boundary: Boundary,
        cost: f32,
        pattern: u8,
    ) -> Option<Solution> {
        if full.len() > LONGEST_WORD {
            return None;
        }
        let level = self.attestation(&full);
        let evidence =
            if level.is_seen() { ATTESTED + FREQUENCY * f32::from(level.0) } else { 0.0 };
        // `Kristall|en` is more frequent than `Kristall|fund`, but `en` is no word.
        let profile = self.dictionary.profile(&fold(shared));
        let is_part = profile.is_word() || profile.as_head.max(profile.as_modifier).is_seen();
        let score = match boundary {
            // Among such cuts the longest shared part wins, not the most frequent result.
            Boundary::Unmarked if level.is_seen() => {
                let most = if is_part { UNMARKED_WORD } else { UNMARKED_LETTERS };
                (boundary.bonus() + evidence).min(most) + PER_SHARED_BYTE * shared.len() as f32
            }
            _ => boundary.bonus() + evidence,
        };
        let decided_by = if level.is_seen() { Decider::Corpus } else { Decider::Structure };
        Some(Solution { full, decided_by, pattern, score: score - cost })
    }

    /// The full forms that one word after the fragment allows.
    fn ends_from(&self, stem: &str, donor: &Donor) -> Vec<Solution> {
        let word = match donor.word.strip_prefix('-') {
            Some(rest) if self.is_noun_form(&fold(rest)) => capitalized(rest),
            rest => rest.unwrap_or(donor.word).to_owned(),
        };
        let mut points = self.cut_points(&word);
        // A compound adjective is the likelier partner: `Klima- und umweltfreundliche Technik`.
        let is_plain = |adjective: &&str| {
            adjective.chars().all(char::is_alphabetic) && self.split(adjective).is_none()
        };
        if let Some(adjective) = donor.adjective.filter(is_plain).filter(|_| ends_in_noun(&word)) {
            let is_simple = points.iter().all(|&(_, boundary)| boundary != Boundary::Top);
            let is_whole = is_simple || names_the_rest(adjective);
            points.push((0, if is_whole { Boundary::Start } else { Boundary::InHead }));
        }
        let case_cost = case_cost(stem, donor.word);
        let cost = DISTANCE * donor.distance as f32 + case_cost;
        let solve = |(at, boundary): (usize, Boundary)| {
            let full = joined(stem, &word, at);
            let in_corpus = if case_cost > 0.0 { uncapitalized(&full) } else { full.clone() };
            let found = self.solution(in_corpus, &word[at..], boundary, cost, donor.pattern)?;
            Some(Solution { full, ..found })
        };
        points.into_iter().filter_map(solve).collect()
    }

    /// Completes `Kuh-` from the words after it.
    pub(super) fn complete_end(&self, fragment: &str, donors: &[Donor]) -> Option<Solution> {
        let stem = fragment.strip_suffix('-')?;
        best(donors.iter().flat_map(|donor| self.ends_from(stem, donor)).collect())
    }

    /// Completes `-führer` from the words before it, the nearest first, each as it is
    /// written and with its own end completed.
    pub(super) fn complete_start(
        &self,
        fragment: &str,
        donors: &[(&str, &str)],
    ) -> Option<Solution> {
        let tail = fragment.strip_prefix('-').filter(|tail| letters(tail) > 1)?;
        let mut solutions = Vec::new();
        for (distance, &(written, word)) in donors.iter().enumerate() {
            let pattern = if written.ends_with('-') { 3 } else { 11 };
            let word = word.trim_end_matches('-');
            let mut points = self.cut_points(word);
            // Both share less than all of `Bodenverwaltungs-`, or it would not be written out.
            points.retain(|&(at, _)| at < written.trim_end_matches('-').len());
            // `Lehrer und -innen`
            if is_suffix(&fold(tail), Derives::Noun) {
                points.push((word.len(), Boundary::Affix));
            }
            for (at, boundary) in points {
                let start = &word[..at];
                let full =
                    match (start.ends_with('-'), starts_upper(tail) && !is_all_capitals(tail)) {
                        (false, true) => format!("{start}-{tail}"),
                        (true, false) if starts_upper(&word[at..]) => {
                            format!("{start}{}", capitalized(tail))
                        }
                        _ => format!("{start}{tail}"),
                    };
                solutions.extend(self.solution(
                    full,
                    start,
                    boundary,
                    DISTANCE * distance as f32,
                    pattern,
                ));
            }
        }
        best(solutions)
    }
}
