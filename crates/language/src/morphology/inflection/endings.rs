//! Ending-guessing rules for gender and class (Nakov et al., section 4).
//!
//! A rule that scores 0.9 stands on its own. The paper discards the others, and
//! with them every second answer; here they are blended with the next shorter
//! ending. Gender comes first, then the class within it: `-ar` is unsure of its
//! gender, but sure of the plural once an article has told the gender.

use std::collections::BTreeMap;

use crate::morphology::lexicon::declension::{Class, Gender};
use crate::morphology::lexicon::word_map::WordMap;
use crate::morphology::spelling::{endings, ends_in_sibilant, letters};
use crate::store::{Packed, Rows, RowsBuilder, table_of_fields};

/// The paper's limits for a rule: letters, nouns and score.
const LONGEST_RULE: usize = 7;
const FEWEST_NOUNS: u32 = 10;
const TRUSTED: f32 = 0.9;
/// Longer and rarer endings are kept where they change the guess.
const LONGEST_ENDING: usize = 12;
/// How many nouns the shorter ending counts for in a blend.
const BACK_OFF: f32 = 2.0;
/// The classes kept for each gender of an ending, and of the empty ending.
const CLASSES_KEPT: (usize, usize) = (3, 7);
/// The weight of the common classes that an ending does not name, for a text's forms to choose.
const UNNAMED_CLASS: f32 = 0.03;

/// The coefficient of Student's t for 90% confidence, by its expansion around the normal one.
fn t_coefficient(freedom: f32) -> f32 {
    const Z: f32 = 1.645;
    Z + (Z.powi(3) + Z) / (4.0 * freedom)
        + (5.0 * Z.powi(5) + 16.0 * Z.powi(3) + 3.0 * Z) / (96.0 * freedom * freedom)
}

/// Mikheev's score: the lower confidence limit of a rule's success, relaxed for long endings.
fn score(successes: u32, nouns: u32, length: usize) -> f32 {
    let (p, n) = ((successes as f32 + 0.5) / (nouns as f32 + 1.0), nouns.max(2) as f32);
    p - t_coefficient(n - 1.0) * (p * (1.0 - p) / n).sqrt() / (1.0 + (length.max(1) as f32).ln())
}

/// Probabilities of genders, or of the classes of one gender, by number.
type Distribution = BTreeMap<u32, f32>;

/// The distribution for an ending of `length` letters, given that of the next shorter one.
fn blend(counts: &BTreeMap<u32, u32>, length: usize, shorter: &Distribution) -> Distribution {
    let nouns: u32 = counts.values().sum();
    let is_rule = nouns >= FEWEST_NOUNS && length <= LONGEST_RULE;
    let is_trusted =
        is_rule && counts.values().any(|&count| score(count, nouns, length) >= TRUSTED);
    let back_off = if is_trusted { 0.5 } else { BACK_OFF };
    let total = nouns as f32 + back_off;
    let mut blended: Distribution =
        shorter.iter().map(|(&number, share)| (number, share * back_off / total)).collect();
    for (&number, &count) in counts {
        *blended.entry(number).or_default() += count as f32 / total;
    }
    blended.retain(|_, share| *share > 1e-4);
    blended
}

/// The entries of a distribution, the most probable first.
fn ranked(distribution: &Distribution) -> Vec<(u32, f32)> {
    let mut entries: Vec<_> =
        distribution.iter().map(|(&number, &share)| (number, share)).collect();
    entries.sort_by(|a, b| b.1.total_cmp(&a.1));
    entries
}

/// A noun as the rules see it.
struct EndingSample {
    reversed: Vec<char>,
    gender: Gender,
    /// Classes that differ only in variants count as the most common of them. None without a plural.
    class: Option<u32>,
}

#[derive(Default)]
struct Belief {
    genders: Distribution,
    classes: [Distribution; 3],
}

impl Belief {
    fn refined(&self, samples: &[EndingSample], length: usize) -> Self {
        let (mut genders, mut classes) = (BTreeMap::new(), [const { BTreeMap::new() }; 3]);
        for sample in samples {
            *genders.entry(sample.gender as u32).or_default() += 1;
            sample
                .class
                .into_iter()
                .for_each(|class| *classes[sample.gender as usize].entry(class).or_default() += 1);
        }
        Self {
            genders: blend(&genders, length, &self.genders),
            classes: std::array::from_fn(|gender| {
                blend(&classes[gender], length, &self.classes[gender])
            }),
        }
    }

    /// The best classes of each gender, which share that gender's probability.
    fn row(&self, kept: usize) -> Distribution {
        let of_gender = |(&gender, &probability): (&u32, &f32)| {
            let mut best = ranked(&self.classes[gender as usize]);
            best.truncate(if probability < 0.05 { 1 } else { kept });
            let total: f32 = best.iter().map(|(_, share)| share).sum();
            best.into_iter().map(move |(class, share)| (class, probability * share / total))
        };
        self.genders
            .iter()
            .flat_map(of_gender)
            .filter(|&(_, probability)| probability > 0.002)
            .collect()
    }

    fn best(&self) -> Option<u32> {
        let (gender, _) = *ranked(&self.genders).first()?;
        Some(ranked(&self.classes[gender as usize]).first()?.0)
    }
}

/// An ending that is kept: its letters, its nouns and its classes.
type Kept = (String, u32, Distribution);

/// Walks the endings of `samples`, which are sorted and share their last `length` letters.
fn descend(samples: &[EndingSample], length: usize, shorter: &Belief, kept: &mut Vec<Kept>) {
    let belief = shorter.refined(samples, length);
    if samples.len() >= FEWEST_NOUNS as usize || belief.best() != shorter.best() {
        let ending =
            samples.iter().take(1).flat_map(|sample| sample.reversed[..length].iter().rev());
        let row = belief.row(if length == 0 { CLASSES_KEPT.1 } else { CLASSES_KEPT.0 });
        kept.push((ending.collect(), samples.len() as u32, row));
    }
    let best = belief.best();
    for longer in samples.chunk_by(|a, b| a.reversed.get(length) == b.reversed.get(length)) {
        let may_tell = longer.len() >= FEWEST_NOUNS as usize
            || longer.iter().any(|sample| sample.class != best);
        if may_tell && length < LONGEST_ENDING && longer[0].reversed.len() > length {
            descend(longer, length + 1, &belief, kept);
        }
    }
}

/// A class that a lemma may have.
pub(crate) struct Guess<'a> {
    pub class: &'a Class,
    pub probability: f32,
}

pub(crate) struct EndingRules {
    numbers: WordMap,
    nouns: Packed,
    classes: Rows,
}
table_of_fields!(EndingRules { numbers, nouns, classes });

impl EndingRules {
    /// Takes each lemma in lower case with the number of its class.
    pub fn learn(lemmas: &[(String, u32)], classes: &[Class]) -> Self {
        // The genitive goes with the last letter, so classes are merged only among words that agree in it.
        let kind = |(lemma, class): &(String, u32)| {
            let declension = &classes[*class as usize].declension;
            Some((declension.gender, declension.plural()?, ends_in_sibilant(lemma)))
        };
        let mut members: BTreeMap<_, BTreeMap<u32, u32>> = BTreeMap::new();
        for noun in lemmas {
            *members.entry(kind(noun)).or_default().entry(noun.1).or_default() += 1;
        }
        let most_common = |counts: &BTreeMap<u32, u32>| {
            counts.iter().max_by_key(|&(_, count)| count).map(|(&class, _)| class)
        };
        let usual: BTreeMap<_, _> =
            members.iter().map(|(&kind, counts)| (kind, kind.and(most_common(counts)))).collect();
        let sample = |noun: &(String, u32)| EndingSample {
            reversed: noun.0.chars().rev().collect(),
            gender: classes[noun.1 as usize].declension.gender,
            class: usual[&kind(noun)],
        };
        let mut samples: Vec<EndingSample> = lemmas.iter().map(sample).collect();
        samples.sort_by(|a, b| a.reversed.cmp(&b.reversed));
        let mut kept = Vec::new();
        descend(&samples, 0, &Belief::default(), &mut kept);

        let mut rows = RowsBuilder::default();
        for (row, (_, _, classes)) in kept.iter().enumerate() {
            for (&class, &probability) in classes {
                rows.push(row, class, probability.into());
            }
        }
        Self {
            numbers: WordMap::new(
                kept.iter().map(|(ending, ..)| ending.as_str()).zip(0..kept.len() as u32),
            ),
            nouns: Packed::new(&kept.iter().map(|&(_, nouns, _)| nouns).collect::<Vec<_>>()),
            classes: rows.finish(),
        }
    }

    /// How many lemmas have this ending; 0 may stand for a few.
    pub fn nouns_ending_in(&self, ending: &str) -> u32 {
        self.numbers.get(ending).map_or(0, |row| self.nouns.at(row as usize))
    }

    /// The length of a word's longest ending that is common among lemmas.
    pub fn longest_rule(&self, word: &str) -> usize {
        endings(word)
            .take_while(|ending| self.nouns_ending_in(ending) >= FEWEST_NOUNS)
            .last()
            .map_or(0, letters)
    }

    /// The letters and the nouns of the ending that [`Self::guesses`] goes by.
    pub fn basis(&self, lemma: &str) -> (usize, u32) {
        let counted = endings(lemma).take(LONGEST_ENDING).map(|end| self.nouns_ending_in(end));
        (1..).zip(counted).filter(|&(_, nouns)| nouns > 0).last().unwrap_or_default()
    }

    /// The classes that a lemma may have: the most probable gender first, and in it the most
    /// probable class. There are none if no noun ends like it.
    pub fn guesses<'a>(&self, lemma: &str, classes: &'a [Class]) -> Vec<Guess<'a>> {
        let known =
            endings(lemma).take(LONGEST_ENDING).filter_map(|ending| self.numbers.get(ending));
        let Some(longest) = known.last() else { return Vec::new() };
        let mut guesses: Vec<Guess> = Vec::new();
        let mut genders = [0.0; 3];
        for (row, weight) in [(longest, 1.0), (0, UNNAMED_CLASS)] {
            for (number, probability) in self.classes.row(row as usize).entries() {
                let Some(class) = classes.get(number as usize) else { continue };
                genders[class.declension.gender as usize] += weight * probability;
                let fits = class.declension.fits(lemma);
                if fits && guesses.iter().all(|guess| guess.class.number != number) {
                    guesses.push(Guess { class, probability: weight * probability });
                }
            }
        }
        let key =
            |guess: &Guess| (genders[guess.class.declension.gender as usize], guess.probability);
        guesses.sort_by(|a, b| key(b).0.total_cmp(&key(a).0).then(key(b).1.total_cmp(&key(a).1)));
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
            let score = score(successes, nouns, ending.len());
            assert!((score - expected).abs() < 0.0006, "{ending}: {score}");
        }
    }

    #[test]
    fn only_a_trusted_rule_sets_the_shorter_ending_aside() {
        let shorter = Distribution::from([(0, 1.0)]);
        let left_to_shorter = |nouns| blend(&BTreeMap::from([(1, nouns)]), 3, &shorter)[&0];
        assert_eq!(left_to_shorter(2), 2.0 / 4.0);
        assert_eq!(left_to_shorter(20), 0.5 / 20.5);
    }
}
