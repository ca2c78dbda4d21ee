//! Fits the [`weights`](super::weights): a conditional logit over each word's cuts and "no cut",
//! with an L2 penalty, by Newton's method.

use super::splitter::{Case, Splitter};
use super::weights::SplitFeature::{self, *};
use crate::morphology::Morphology;
use crate::morphology::lexicon::tsv::{TsvError, records};
use crate::text::{fold, starts_upper};

/// The precision of a normal prior around zero.
const PENALTY: f64 = 1.0;
/// A wrong split does more harm than a missing one, so a whole word counts this many times.
const WHOLE_WORD: f64 = 3.0;
const MOST_STEPS: usize = 100;
/// A longer step of Newton's method may overshoot, and a shorter one changes no printed digit.
const STEP_LIMITS: (f64, f64) = (1e-4, 1.0);

/// These have too few examples, or need the documents, which a model does not keep.
const SET_DIRECTLY: [SplitFeature; 4] =
    [WordLexicalized, HeadNoSuffix, LinkerMissing, SharedDocument];
const WITHOUT_LEXICON: [SplitFeature; 3] = [NoLexicon, NoLexiconNoun, SmallCorpus];

/// A word, and where its head starts in lower case.
pub struct SplitLabel {
    word: String,
    head: Option<usize>,
}

impl SplitLabel {
    /// Reads the columns `word` and `split`. A table without the second holds simple words.
    pub fn parse_all(tsv: &str) -> Result<Vec<Self>, TsvError> {
        let label =
            |word: &str, split: &str| Self { word: word.into(), head: fold(split).find('|') };
        Ok(match records(tsv, ["word", "split"]) {
            Ok(rows) => rows.iter().map(|row| label(&row.cells[0], &row.cells[1])).collect(),
            Err(_) => records(tsv, ["word"])?.iter().map(|row| label(&row.cells[0], "")).collect(),
        })
    }
}

/// The features of each answer that a word allows, and the place of the right one.
struct SplitChoice {
    answers: Vec<Vec<(usize, f64)>>,
    right: usize,
}

impl SplitChoice {
    /// Nothing if the splitter does not consider the labelled cut.
    fn of(label: &SplitLabel, morphology: &Morphology) -> Option<Self> {
        let word = Some(fold(&label.word)).filter(|word| word.chars().all(char::is_alphabetic))?;
        let whole = morphology.dictionary.profile(&word);
        let written = if starts_upper(&label.word) { Case::Capital } else { Case::Small };
        let splitter = Splitter::new(morphology, &word, whole, Case::of(whole, written));
        let mut cuts = splitter.cuts_until(f32::INFINITY);
        cuts.sort_by_key(|cut| cut.at);
        let right = match label.head {
            Some(at) => cuts.iter().position(|cut| cut.at == at)?,
            None => cuts.len(),
        };
        let features = cuts.iter().map(|cut| {
            let mut values = Vec::new();
            splitter.features(cut, |(feature, value)| {
                values.extend((value > 0).then_some((feature as usize, f64::from(value))));
            });
            values
        });
        Some(Self { answers: features.chain([Vec::new()]).collect(), right })
    }

    /// Adds the slope and the curvature of this word's loss. The slope is the last column.
    fn differentiate(&self, weights: &[f64], system: &mut [Vec<f64>]) {
        let score = |answer: &Vec<(usize, f64)>| -> f64 {
            answer.iter().map(|&(feature, value)| weights[feature] * value).sum()
        };
        let odds: Vec<f64> = self.answers.iter().map(|answer| score(answer).exp()).collect();
        let total: f64 = odds.iter().sum();
        let is_whole = self.right + 1 == self.answers.len();
        let count = if is_whole { WHOLE_WORD } else { 1.0 };
        let mut means = vec![0.0; weights.len()];
        for (place, (answer, odds)) in self.answers.iter().zip(odds).enumerate() {
            let probability = odds / total;
            for &(row, value) in answer {
                means[row] += probability * value;
                system[row][weights.len()] +=
                    count * (probability - f64::from(place == self.right)) * value;
                for &(column, other) in answer {
                    system[row][column] += count * probability * value * other;
                }
            }
        }
        for (row, mean) in system.iter_mut().zip(&means).filter(|(_, mean)| **mean != 0.0) {
            row.iter_mut().zip(&means).for_each(|(cell, other)| *cell -= count * mean * other);
        }
    }
}

/// Gauss-Jordan elimination. The matrix is positive definite, so it needs no pivoting.
fn solve(mut system: Vec<Vec<f64>>) -> Vec<f64> {
    for place in 0..system.len() {
        let pivot: Vec<f64> = system[place].iter().map(|x| x / system[place][place]).collect();
        for row in &mut system {
            let factor = row[place];
            row.iter_mut().zip(&pivot).for_each(|(cell, x)| *cell -= factor * x);
        }
        system[place] = pivot;
    }
    system.iter().map(|row| row[system.len()]).collect()
}

/// Replaces the `free` weights by the best ones, whatever they were.
fn fit(choices: &[SplitChoice], free: &[usize], weights: &mut [f64]) {
    free.iter().for_each(|&feature| weights[feature] = 0.0);
    let size = weights.len();
    for _ in 0..MOST_STEPS {
        let mut system = vec![vec![0.0; size + 1]; size];
        choices.iter().for_each(|choice| choice.differentiate(weights, &mut system));
        let penalised = |&feature: &usize| {
            let row = &mut system[feature];
            row[feature] += PENALTY;
            row[size] += PENALTY * weights[feature];
            free.iter().chain([&size]).map(|&column| row[column]).collect()
        };
        let step = solve(free.iter().map(penalised).collect());
        let longest = step.iter().fold(0.0, |longest: f64, x| longest.max(x.abs()));
        for (&feature, x) in free.iter().zip(step) {
            weights[feature] -= x * (STEP_LIMITS.1 / longest).min(1.0);
        }
        if longest < STEP_LIMITS.0 {
            break;
        }
    }
}

/// The name and value of every weight. Models with a lexicon fit the general weights, and then
/// those without one fit their three. Weights that no model speaks to stay as they are.
pub fn fit_split_weights(models: &[&Morphology], labels: &[SplitLabel]) -> Vec<(String, f64)> {
    let mut weights: Vec<f64> = SplitFeature::ALL.iter().map(|each| each.weight().into()).collect();
    for has_lexicon in [true, false] {
        let choices: Vec<SplitChoice> = (models.iter())
            .filter(|model| model.setting.has_lexicon == has_lexicon)
            .flat_map(|model| labels.iter().filter_map(|label| SplitChoice::of(label, model)))
            .collect();
        let free: Vec<usize> = (SplitFeature::ALL.iter())
            .filter(|each| !SET_DIRECTLY.contains(each))
            .filter(|each| WITHOUT_LEXICON.contains(each) != has_lexicon)
            .map(|&each| each as usize)
            .collect();
        if !choices.is_empty() {
            fit(&choices, &free, &mut weights);
        }
    }
    SplitFeature::ALL.iter().map(|each| format!("{each:?}")).zip(weights).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fit_finds_the_odds_and_leaves_fixed_weights_alone() {
        // Nine cuts for one whole word, which counts thrice. A fixed weight gives the cut 0.5.
        let choice = |n: usize| SplitChoice {
            answers: vec![vec![(0, 1.0), (1, 1.0)], Vec::new()],
            right: usize::from(n.is_multiple_of(10)),
        };
        let mut weights = [9.0, 0.5, 9.0];
        fit(&(0..4000).map(choice).collect::<Vec<_>>(), &[0, 2], &mut weights);
        assert!((weights[0] + 0.5 - 3f64.ln()).abs() < 0.01, "{weights:?}");
        assert_eq!(weights[1..], [0.5, 0.0]);
    }

    #[test]
    fn a_table_without_splits_holds_simple_words() {
        let head = |tsv| SplitLabel::parse_all(tsv).unwrap()[0].head;
        assert_eq!(head("word\tsplit\nTürgriff\tTür|griff"), Some(4));
        assert_eq!(head("word\tkind\nArarat\tname"), None);
    }
}
