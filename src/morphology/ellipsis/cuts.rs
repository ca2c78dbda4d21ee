//! Chooses where to cut the complete word (section 4.2 of the paper).
//!
//! Every cut gives a full form. It scores the form's frequency in the corpus,
//! as a level, plus a bonus for the kind of boundary.

use super::Decider;
use super::patterns::Donor;
use crate::morphology::Morphology;
use crate::morphology::dictionary::{LONGEST_WORD, Level, Trait};
use crate::morphology::grammar::{Derives, is_prefix, is_suffix};
use crate::morphology::spelling::{has_vowel, letters};
use crate::text::{capitalized, fold, is_all_capitals, starts_upper, uncapitalized};

/// What a word in between costs.
const DISTANCE: f32 = 3.0;
/// What it costs to join a capitalised fragment to a small word, or the other way round.
const OTHER_CASE: f32 = 12.0;
/// Any sighting of the full form, before its frequency.
const ATTESTED: f32 = 4.0;
const FREQUENCY: f32 = 0.5;

#[derive(Clone, Copy, PartialEq)]
enum Boundary {
    /// Between modifier and head, or at a hyphen.
    Top,
    /// Inside the head.
    InHead,
    InModifier,
    /// After a prefix or digits, or before an adjective's suffix.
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
            Self::Start => 9.0,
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

impl Morphology {
    /// Every place where `word` could be cut, as a byte offset.
    fn cut_points(&self, word: &str) -> Vec<(usize, Boundary)> {
        let (top, inner) = (self.split(word), self.boundaries(word));
        let classify = |at: usize| {
            let start = inner.iter().copied().rfind(|&start| start < at).unwrap_or(0);
            let (left, right) = (fold(&word[start..at]), fold(&word[at..]));
            let is_affix = (is_prefix(&left) && self.dictionary.profile(&right).is_word())
                || (!starts_upper(word)
                    && is_suffix(&right, Derives::Adjective)
                    && right.len() > 2);
            match top {
                _ if Some(at) == top => Some(Boundary::Top),
                Some(top) if inner.contains(&at) => {
                    Some(if at > top { Boundary::InHead } else { Boundary::InModifier })
                }
                _ if left.ends_with('-')
                    || left.ends_with(|c: char| c.is_ascii_digit())
                        && right.starts_with(char::is_alphabetic) =>
                {
                    Some(Boundary::Top)
                }
                _ if is_affix => Some(Boundary::Affix),
                _ => (letters(&word[..at]) > 1
                    && letters(&right) > 2
                    && has_vowel(&right)
                    && !right.starts_with('-'))
                .then_some(Boundary::Unmarked),
            }
        };
        word.char_indices().skip(1).filter_map(|(at, _)| Some((at, classify(at)?))).collect()
    }

    /// How often a word occurs in any of its forms; a listed word counts as seen.
    fn attestation(&self, word: &str) -> Level {
        let folded = fold(word);
        let (readings, _) = self.inherited_readings(&folded);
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
            Boundary::Unmarked if !is_part => {
                (boundary.bonus() + evidence).min(1.0) - 0.5 / shared.len() as f32
            }
            Boundary::Unmarked => {
                boundary.bonus() + evidence.min(8.0) + 0.1 * shared.len() as f32 * evidence.min(1.0)
            }
            _ => boundary.bonus() + evidence,
        };
        let decided_by = if level.is_seen() { Decider::Corpus } else { Decider::Structure };
        Some(Solution { full, decided_by, pattern, score: score - cost })
    }

    /// Completes `Kuh-` from the words after it.
    pub(super) fn complete_end(&self, fragment: &str, donors: &[Donor]) -> Option<Solution> {
        let stem = fragment.strip_suffix('-')?;
        let has_digits = stem.ends_with(|c: char| c.is_ascii_digit());
        let mut solutions = Vec::new();
        for donor in donors {
            let is_noun = |word: &str| match word.strip_prefix('-') {
                Some(rest) => self.is_noun_form(&fold(rest)),
                None => starts_upper(word.rsplit('-').next().unwrap_or(word)),
            };
            let word = donor.word.trim_start_matches('-');
            let has_case = !has_digits && !stem.starts_with('-') && !donor.word.starts_with('-');
            let clashes = has_case
                && starts_upper(stem) != is_noun(donor.word)
                && !starts_upper(word) == starts_upper(stem);
            // A fragment that opens a sentence has a capital whatever it is.
            let may_be_small = starts_upper(stem)
                && self.dictionary.profile(&fold(stem)).lower
                    > self.dictionary.profile(&fold(stem)).upper;
            let case_cost = match (clashes, may_be_small) {
                (false, _) => 0.0,
                (true, true) => OTHER_CASE / 3.0,
                (true, false) => OTHER_CASE,
            };
            let cost = DISTANCE * donor.distance as f32 + case_cost;
            let spelled = if is_noun(donor.word) { capitalized(word) } else { word.to_owned() };
            let word = if donor.word.starts_with('-') { &spelled } else { word };
            let mut points = self.cut_points(word);
            if (donor.follows_adjective && is_noun(donor.word))
                || donor.word.starts_with('-')
                    && points.iter().all(|(_, kind)| *kind == Boundary::Unmarked)
            {
                let is_simple = points.iter().all(|(_, kind)| *kind != Boundary::Top);
                points.push((
                    0,
                    if is_simple && donor.follows_adjective {
                        Boundary::Start
                    } else if donor.follows_adjective {
                        Boundary::InHead
                    } else {
                        Boundary::Unmarked
                    },
                ));
            }
            for (at, boundary) in points {
                let tail = &word[at..];
                let is_acronym = is_all_capitals(stem.rsplit('-').next().unwrap_or(stem))
                    && !is_all_capitals(word);
                let keeps_hyphen = word[..at].ends_with('-')
                    || is_acronym
                    || letters(stem) == 1 && !has_digits
                    || stem.trim_start_matches('-').contains('-');
                let full = match keeps_hyphen {
                    true if is_noun(donor.word) && !word[..at].ends_with('-') => {
                        format!("{stem}-{}", capitalized(tail))
                    }
                    true => format!("{stem}-{tail}"),
                    false if is_all_capitals(word) => format!("{stem}{tail}"),
                    false => format!("{stem}{}", uncapitalized(tail)),
                };
                let probe =
                    if clashes && starts_upper(stem) { uncapitalized(&full) } else { full.clone() };
                solutions.extend(
                    self.solution(probe, tail, boundary, cost, donor.pattern)
                        .map(|found| Solution { full, ..found }),
                );
            }
        }
        best(solutions)
    }

    /// Completes `-führer` from the words before it, the nearest first, each with its pattern.
    pub(super) fn complete_start(&self, fragment: &str, donors: &[(&str, u8)]) -> Option<Solution> {
        let tail = fragment.strip_prefix('-')?;
        let mut solutions = Vec::new();
        for (distance, &(word, pattern)) in donors.iter().enumerate() {
            let word = word.trim_end_matches('-');
            let mut points = self.cut_points(word);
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
