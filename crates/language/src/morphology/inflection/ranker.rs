//! A conditional logit over hashed features, with one byte for each weight.

use bytes::Bytes;

use crate::morphology::lexicon::word_map::hash;
use crate::store::table_of_fields;

const WEIGHTS: usize = 1 << 16;
/// A stored weight counts in these steps.
const STEP: f32 = 1.0 / 32.0;
const EPOCHS: usize = 5;
const LEARNING_RATE: f32 = 0.045;
/// AdaGrad starts from this sum of squares, so that a feature with few examples learns little.
const INERTIA: f32 = 0.5;

/// The name of a feature. How it is made is part of the file format.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Clue(u32);

impl Clue {
    pub fn new(name: &str) -> Self {
        Self(hash(name) as u32)
    }

    pub fn with(self, number: impl Into<u32>) -> Self {
        let product = (u64::from(self.0) << 32 | u64::from(number.into()))
            .wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Self(((product ^ product >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as u32)
    }

    pub fn with_text(self, text: &str) -> Self {
        self.with(Self::new(text).0)
    }
}

pub(crate) struct Candidate {
    /// Is paired with each of the question's clues.
    pub label: Clue,
    /// Features of this candidate alone, with their values.
    pub clues: Vec<(Clue, f32)>,
}

pub(crate) struct Question {
    pub clues: Vec<Clue>,
    pub candidates: Vec<Candidate>,
}

impl Question {
    /// The place of each weight of a candidate, and its value.
    fn features(&self, candidate: &Candidate, mut visit: impl FnMut(usize, f32)) {
        for clue in &self.clues {
            visit(clue.with(candidate.label.0).0 as usize % WEIGHTS, 1.0);
        }
        for (clue, value) in &candidate.clues {
            visit(clue.0 as usize % WEIGHTS, *value);
        }
    }

    fn probabilities(&self, weight: impl Fn(usize) -> f32) -> Vec<f32> {
        let score = |candidate| {
            let mut sum = 0.0;
            self.features(candidate, |place, value| sum += weight(place) * value);
            sum
        };
        let mut shares: Vec<f32> = self.candidates.iter().map(score).collect();
        let best = shares.iter().copied().fold(f32::MIN, f32::max);
        shares.iter_mut().for_each(|score| *score = (*score - best).exp());
        let total: f32 = shares.iter().sum();
        shares.iter_mut().for_each(|share| *share /= total);
        shares
    }
}

pub(crate) struct Ranker {
    weights: Bytes,
}
table_of_fields!(Ranker { weights });

impl Ranker {
    /// Takes questions, each with which of its candidates are right.
    pub fn learn(mut examples: Vec<(Question, Vec<bool>)>) -> Self {
        examples.retain(|(_, right)| right.contains(&true));
        let (mut weights, mut squares) = (vec![0.0; WEIGHTS], vec![INERTIA; WEIGHTS]);
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..EPOCHS {
            random.shuffle(&mut examples);
            for (question, right) in &examples {
                let shares = question.probabilities(|place| weights[place]);
                let judged = || shares.iter().zip(right);
                let hit: f32 = judged().filter(|(_, right)| **right).map(|(share, _)| share).sum();
                for ((&share, &is_right), candidate) in judged().zip(&question.candidates) {
                    let slope = if is_right { share / hit.max(1e-30) - share } else { -share };
                    if slope.abs() > 1e-3 {
                        question.features(candidate, |place, value| {
                            squares[place] += (slope * value).powi(2);
                            weights[place] += LEARNING_RATE * slope * value / squares[place].sqrt();
                        });
                    }
                }
            }
        }
        Self { weights: weights.iter().map(|weight| (weight / STEP).round() as i8 as u8).collect() }
    }

    /// The probability of each candidate.
    pub fn answer(&self, question: &Question) -> Vec<f32> {
        question.probabilities(|place| {
            self.weights.get(place).map_or(0.0, |&byte| f32::from(byte as i8) * STEP)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_answers_follow_the_odds_of_each_clue() {
        let question = |clue| Question {
            clues: vec![Clue::new(clue)],
            candidates: ["m", "f"]
                .map(|label| Candidate { label: Clue::new(label), clues: Vec::new() })
                .into(),
        };
        let examples = (0..400).flat_map(|n| {
            [(question("ung"), vec![false, true]), (question("el"), vec![n % 4 != 0, n % 4 == 0])]
        });
        let ranker = Ranker::learn(examples.collect());
        assert!(ranker.answer(&question("ung"))[1] > 0.9);
        assert!((ranker.answer(&question("el"))[0] - 0.75).abs() < 0.05);
        assert_eq!(ranker.answer(&question("unseen")), [0.5, 0.5]);
    }
}
