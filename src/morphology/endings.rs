//! Ending-guessing rules for gender and class (Nakov et al., section 4).
//!
//! Gender and class are scored apart: `-ar` is unsure of its gender, but sure
//! of the plural once the article has told the gender.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::declension::{Class, Gender};
use super::spelling::{Rewrite, endings, has_vowel, letters};
use super::word_map::WordMap;
use crate::store::{Packed, table_of_fields};

const LONGEST_ENDING: usize = 7;
const FEWEST_NOUNS: u32 = 10;
/// A rule with this score is applied without looking at shorter ones.
const TRUSTED: f32 = 0.9;
/// The plurals kept for each ending and gender, for a text's forms to choose from.
const PLURALS: usize = 2;
/// For each gender: its nouns, those with a plural, and class and count of each plural kept.
const FIELDS_PER_GENDER: usize = 2 + 2 * PLURALS;

/// The coefficient of Student's t for 90% confidence, by its expansion around the normal one.
fn t_coefficient(freedom: f32) -> f32 {
    const Z: f32 = 1.645;
    Z + (Z.powi(3) + Z) / (4.0 * freedom)
        + (5.0 * Z.powi(5) + 16.0 * Z.powi(3) + 3.0 * Z) / (96.0 * freedom * freedom)
}

#[derive(Clone, Copy)]
struct Rule {
    successes: u32,
    nouns: u32,
    length: usize,
}

impl Rule {
    fn probability(self) -> f32 {
        (self.successes as f32 + 0.5) / (self.nouns as f32 + 1.0)
    }

    /// Mikheev's score: the lower confidence limit, relaxed for long endings.
    fn score(self) -> f32 {
        let (p, n) = (self.probability(), self.nouns.max(2) as f32);
        p - t_coefficient(n - 1.0) * (p * (1.0 - p) / n).sqrt() / (1.0 + (self.length as f32).ln())
    }
}

/// Takes rules from the longest ending down: the first trusted one, or else the best.
fn applicable<T>(rules: impl Iterator<Item = (Rule, T)>) -> Option<(Rule, T)> {
    let mut best: Option<(Rule, T)> = None;
    for (rule, found) in rules {
        if rule.score() >= TRUSTED {
            return Some((rule, found));
        }
        if best.as_ref().is_none_or(|(other, _)| rule.score() > other.score()) {
            best = Some((rule, found));
        }
    }
    best
}

/// A class that a lemma may have.
pub(super) struct Guess<'a> {
    pub class: &'a Class,
    pub probability: f32,
    /// The score of the rule for its gender.
    pub score: f32,
}

/// The counts of one ending.
#[derive(Clone, Copy)]
struct Ending<'a> {
    fields: &'a Packed,
    first: usize,
    length: usize,
}

impl Ending<'_> {
    fn field(self, gender: Gender, field: usize) -> u32 {
        self.fields.at(self.first + gender as usize * FIELDS_PER_GENDER + field)
    }

    fn nouns(self) -> u32 {
        Gender::ALL.iter().fold(0, |sum, &gender| sum.saturating_add(self.field(gender, 0)))
    }

    fn gender_rule(self, gender: Gender) -> Rule {
        Rule { successes: self.field(gender, 0), nouns: self.nouns(), length: self.length }
    }

    fn class_rules(self, gender: Gender) -> impl Iterator<Item = (Rule, u32)> {
        let rule =
            move |successes| Rule { successes, nouns: self.field(gender, 1), length: self.length };
        (0..PLURALS)
            .map(move |rank| {
                (rule(self.field(gender, 3 + 2 * rank)), self.field(gender, 2 + 2 * rank))
            })
            .filter(|(rule, _)| rule.successes > 0)
    }
}

pub(super) struct EndingRules {
    numbers: WordMap,
    fields: Packed,
}
table_of_fields!(EndingRules { numbers, fields });

/// The fields of one gender, from the count of each class.
fn gender_fields(counts: &BTreeMap<u32, u32>, gender: Gender, classes: &[Class]) -> Vec<u32> {
    // Classes that differ only in variants are one guess, made by the most common of them.
    let mut by_plural: BTreeMap<&Rewrite<String>, (u32, (u32, u32))> = BTreeMap::new();
    let mut nouns = 0;
    for (&number, &count) in counts {
        let declension = &classes[number as usize].declension;
        if declension.gender == gender {
            nouns += count;
            if let Some(plural) = declension.plural() {
                let (total, most_common) = by_plural.entry(plural).or_default();
                (*total, *most_common) = (*total + count, (count, number).max(*most_common));
            }
        }
    }
    let mut plurals: Vec<_> = by_plural.into_values().collect();
    plurals.sort_unstable_by_key(|&plural| Reverse(plural));
    let mut fields = vec![nouns, plurals.iter().map(|(total, _)| total).sum()];
    fields.extend(plurals.iter().flat_map(|&(total, (_, number))| [number, total]));
    fields.resize(FIELDS_PER_GENDER, 0);
    fields
}

impl EndingRules {
    /// Takes each lemma in lower case with the number of its class.
    pub fn learn(lemmas: &[(String, u32)], classes: &[Class]) -> Self {
        let mut counts: BTreeMap<&str, BTreeMap<u32, u32>> = BTreeMap::new();
        for (lemma, class) in lemmas {
            for ending in endings(lemma).take(LONGEST_ENDING) {
                let rest = &lemma[..lemma.len() - ending.len()];
                if letters(rest) >= 3 && has_vowel(rest) {
                    *counts.entry(ending).or_default().entry(*class).or_default() += 1;
                }
            }
        }
        counts.retain(|_, counts| counts.values().sum::<u32>() >= FEWEST_NOUNS);
        let fields = |counts| {
            Gender::ALL.into_iter().flat_map(move |gender| gender_fields(counts, gender, classes))
        };
        Self {
            numbers: WordMap::new(counts.keys().copied().zip(0..counts.len() as u32)),
            fields: Packed::new(&counts.values().flat_map(fields).collect::<Vec<_>>()),
        }
    }

    /// The known endings of a word, the longest first.
    fn matching(&self, word: &str) -> Vec<Ending<'_>> {
        let known = endings(word).take(LONGEST_ENDING).zip(1..).map_while(|(ending, length)| {
            let first = self.numbers.get(ending)? as usize * Gender::ALL.len() * FIELDS_PER_GENDER;
            Some(Ending { fields: &self.fields, first, length })
        });
        let mut known: Vec<_> = known.collect();
        known.reverse();
        known
    }

    /// How much a word looks like a lemma: the length of its longest known ending, and its nouns.
    pub fn support(&self, word: &str) -> (usize, u32) {
        self.matching(word).first().map_or((0, 0), |ending| (ending.length, ending.nouns()))
    }

    /// The classes that a lemma may have, the most probable first.
    pub fn guesses<'a>(&self, lemma: &str, classes: &'a [Class]) -> Vec<Guess<'a>> {
        let matching = self.matching(lemma);
        let best_rule = |&ending: &Ending<'_>| {
            Gender::ALL
                .map(|gender| ending.gender_rule(gender))
                .into_iter()
                .max_by_key(|rule| rule.successes)
        };
        let Some((_, decisive)) =
            applicable(matching.iter().filter_map(|ending| Some((best_rule(ending)?, ending))))
        else {
            return Vec::new();
        };
        let mut guesses = Vec::new();
        for gender in Gender::ALL {
            let fitting = |ending: Ending<'_>| -> Vec<(Rule, &'a Class)> {
                let rules = ending
                    .class_rules(gender)
                    .filter_map(|(rule, number)| Some((rule, classes.get(number as usize)?)));
                rules
                    .filter(|(_, class)| {
                        class
                            .declension
                            .plural()
                            .is_some_and(|plural| plural.apply(lemma).is_some())
                    })
                    .collect()
            };
            let options = matching.iter().map(|&ending| fitting(ending));
            let chosen = applicable(options.filter_map(|rules| Some((rules.first()?.0, rules))));
            let gender_rule = decisive.gender_rule(gender);
            guesses.extend(chosen.into_iter().flat_map(|(_, rules)| rules).enumerate().map(
                |(rank, (rule, class))| Guess {
                    class,
                    // The gender is decided first, so its first class carries all of its probability.
                    probability: gender_rule.probability()
                        * if rank == 0 { 1.0 } else { rule.probability() },
                    score: gender_rule.score(),
                },
            ));
        }
        guesses.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        guesses
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scores_are_those_of_table_1_in_the_paper() {
        for (ending, successes, nouns, expected) in [
            ("erung", 288, 288, 0.997051),
            ("eit", 247, 247, 0.996159),
            ("tion", 358, 359, 0.99396),
        ] {
            let score = Rule { successes, nouns, length: ending.len() }.score();
            assert!((score - expected).abs() < 0.0006, "{ending}: {score}");
        }
    }

    #[test]
    fn a_long_trusted_rule_beats_a_better_short_one() {
        let rule = |successes, nouns, length| (Rule { successes, nouns, length }, length);
        let chosen = |rules: [_; 2]| applicable(rules.into_iter()).map(|(_, length)| length);
        assert_eq!(chosen([rule(40, 41, 4), rule(990, 1000, 1)]), Some(4));
        assert_eq!(chosen([rule(6, 11, 4), rule(800, 1000, 1)]), Some(1));
    }
}
