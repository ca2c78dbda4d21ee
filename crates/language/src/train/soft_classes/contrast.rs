//! Learns vectors by telling a context's word from words drawn at random
//! (noise-contrastive estimation). A score is then the logarithm of how much likelier its word is there.

use crate::model::numeric::{sigmoid, sum_of_products};
use crate::model::{CLASSES, Memberships};

/// Words drawn for each one that was seen.
const DRAWN: usize = 6;

/// The numbered vectors that add up to a word's, each with its weight. Unused ones weigh nothing.
pub(super) type Bag = [(u32, f32); 3];

#[derive(Clone)]
struct Entry {
    vector: Memberships,
    bias: f32,
    /// The sum of squared errors, which slows down the entries that have learned much (AdaGrad).
    errors: f32,
}

#[derive(Clone)]
pub(super) struct Vectors {
    entries: Vec<Entry>,
    rate: f32,
}

pub(super) fn add(sum: &mut Memberships, weight: f32, vector: &Memberships) {
    sum.iter_mut().zip(vector).for_each(|(sum, value)| *sum += weight * value);
}

impl Vectors {
    pub fn random(count: usize, rate: f32, random: &mut fastrand::Rng) -> Self {
        let mut entry = || Entry {
            vector: std::array::from_fn(|_| 0.1 * (random.f32() - 0.5)),
            bias: 0.0,
            errors: 1.0,
        };
        Self { entries: (0..count).map(|_| entry()).collect(), rate }
    }

    /// A start for another task.
    pub fn scaled(&self, scale: f32, rate: f32) -> Self {
        let entry =
            |old: &Entry| Entry { vector: old.vector.map(|x| x * scale), bias: 0.0, errors: 1.0 };
        Self { entries: self.entries.iter().map(entry).collect(), rate }
    }

    /// A word's vector and its bias.
    pub fn of(&self, bag: &Bag) -> (Memberships, f32) {
        let (mut vector, mut bias) = ([0.0; CLASSES], 0.0);
        for &(number, weight) in bag.iter().filter(|(_, weight)| *weight > 0.0) {
            let entry = &self.entries[number as usize];
            add(&mut vector, weight, &entry.vector);
            bias += weight * entry.bias;
        }
        (vector, bias)
    }

    /// Moves a word's vector by `error` times `toward`, and its bias by `of_bias` times as much.
    pub fn nudge(&mut self, bag: &Bag, error: f32, toward: &Memberships, of_bias: f32) {
        let size = error * error * (sum_of_products(toward, toward) + of_bias);
        for &(number, weight) in bag.iter().filter(|(_, weight)| *weight > 0.0) {
            let entry = &mut self.entries[number as usize];
            entry.errors += weight * weight * size;
            let step = self.rate * weight * error / entry.errors.sqrt();
            add(&mut entry.vector, step, toward);
            entry.bias += step * of_bias;
        }
    }

    /// Learns that `seen` came in a context, and returns which way the context should move.
    pub fn contrast<'b>(
        &mut self,
        context: &Memberships,
        seen: &'b Bag,
        mut draw: impl FnMut() -> &'b Bag,
    ) -> Memberships {
        let mut gradient = [0.0; CLASSES];
        let drawn: [&Bag; DRAWN] = std::array::from_fn(|_| draw());
        for (bag, truth) in drawn.into_iter().map(|bag| (bag, 0.0)).chain([(seen, 1.0)]) {
            let (vector, bias) = self.of(bag);
            let score = sum_of_products(context, &vector) + bias;
            let error = truth - sigmoid(score - (DRAWN as f32).ln());
            add(&mut gradient, error, &vector);
            self.nudge(bag, error, context, 1.0);
        }
        gradient
    }
}
