//! A weighted sum of tables over word ids, and the search for its best words.
//!
//! The score of the worst word found so far is shared out among the terms. A
//! word that beats it must get more from some term than that term's share. The
//! search skims each term for such entries, mostly by comparing bytes, and
//! scores only those. It is exact.

use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::entries::Entries;
use crate::model::WordId;
use crate::store::Packed;

/// A factor for each word, by its unit in the network.
pub struct Scale<'a> {
    pub units: &'a Packed,
    pub factors: &'a [f32],
    pub largest: f32,
}

#[derive(Clone, Copy)]
struct Term<'a> {
    weight: f32,
    /// Its part of the floor, against the other terms'.
    claim: f32,
    entries: Entries<'a>,
    scale: Option<&'a Scale<'a>>,
}

impl Term<'_> {
    #[inline]
    fn weigh(&self, id: WordId, value: f32) -> f32 {
        let factor = |scale: &Scale| {
            scale.factors.get(scale.units.at(id as usize) as usize).map_or(0.0, |&factor| factor)
        };
        self.weight * value * self.scale.map_or(1.0, factor)
    }

    /// Visits the words that this term alone lifts above `share` of the floor, with what it gives them.
    fn visit_above(
        &self,
        share: f32,
        preference: impl Fn(WordId) -> f32,
        best: &mut Best,
        mut visit: impl FnMut(WordId, f32, &mut Best),
    ) {
        let to_entry = share / (self.weight * self.scale.map_or(1.0, |scale| scale.largest));
        self.entries.skim(best.floor * to_entry, |id, value| {
            let (contribution, needed) = (self.weigh(id, value), best.floor * share);
            if contribution > needed {
                let preferred = contribution * preference(id);
                if preferred > needed {
                    visit(id, preferred, best);
                }
            }
            best.floor * to_entry
        });
    }
}

fn sum_of(terms: &[Term], id: WordId) -> f32 {
    let given = terms.iter().map(|term| (term, term.entries.value(id)));
    given.filter(|(_, value)| *value > 0.0).map(|(term, value)| term.weigh(id, value)).sum()
}

/// The best words so far, best first.
pub struct Best {
    capacity: usize,
    found: Vec<(WordId, f32)>,
    scored: FxHashSet<WordId>,
    /// No word at or below this is wanted.
    floor: f32,
}

impl Best {
    pub fn new(capacity: usize, floor: f32) -> Self {
        Self {
            capacity,
            found: Vec::with_capacity(capacity + 1),
            scored: FxHashSet::with_capacity_and_hasher(8 * capacity, FxBuildHasher),
            floor,
        }
    }

    fn offer(&mut self, id: WordId, score: f32) {
        if score > self.floor {
            self.found
                .insert(self.found.partition_point(|&(_, other)| other >= score), (id, score));
            self.found.truncate(self.capacity);
            if self.found.len() == self.capacity {
                self.floor = self.found.last().map_or(self.floor, |&(_, worst)| worst);
            }
        }
    }

    pub fn floor(&self) -> f32 {
        self.floor
    }

    pub fn into_found(self) -> Vec<(WordId, f32)> {
        self.found
    }
}

/// The term that best foretells the sum should come first.
#[derive(Default)]
pub struct Mixture<'a> {
    terms: Vec<Term<'a>>,
}

impl<'a> Mixture<'a> {
    pub fn add(&mut self, weight: f32, entries: impl Into<Entries<'a>>) {
        self.add_scaled(weight, entries, None);
    }

    pub fn add_scaled(
        &mut self,
        weight: f32,
        entries: impl Into<Entries<'a>>,
        scale: Option<&'a Scale<'a>>,
    ) {
        self.add_counts(weight, 1.0, entries.into(), scale);
    }

    /// Adds entries that are probabilities once they are divided by `total`.
    pub fn add_counts(
        &mut self,
        weight: f32,
        total: f32,
        entries: Entries<'a>,
        scale: Option<&'a Scale<'a>>,
    ) {
        if weight > 0.0 && entries.len() > 0 {
            self.terms.push(Term { weight: weight / total, claim: weight.sqrt(), entries, scale });
        }
    }

    pub fn extend(&mut self, other: &Self) {
        self.terms.extend(&other.terms);
    }

    fn within(&self, range: &Range<WordId>) -> Self {
        let terms =
            self.terms.iter().map(|term| Term { entries: term.entries.within(range), ..*term });
        Self { terms: terms.filter(|term| term.entries.len() > 0).collect() }
    }

    pub fn score(&self, id: WordId) -> f32 {
        sum_of(&self.terms, id)
    }

    /// The sum of the scores in a range, each times `preference`.
    pub fn mass(&self, range: &Range<WordId>, preference: impl Fn(WordId) -> f32) -> f32 {
        let mut mass = 0.0;
        for term in self.within(range).terms {
            term.entries.skim(0.0, |id, value| {
                mass += term.weigh(id, value) * preference(id);
                0.0
            });
        }
        mass
    }

    /// Offers `best` the words of a range by their score times `weight` times
    /// `preference`, which is at most 1. A word that `best` has met keeps its first score.
    pub fn search(
        &self,
        range: &Range<WordId>,
        weight: f32,
        preference: impl Fn(WordId) -> f32,
        best: &mut Best,
    ) {
        let inside = self.within(range);
        let score = |id, best: &mut Best| {
            if best.scored.insert(id) {
                best.offer(id, inside.score(id) * weight * preference(id));
            }
        };
        // The first term's best words raise the floor at once, which spares scoring most others.
        if let Some(guide) =
            inside.terms.first().filter(|guide| guide.entries.len() > 8 * best.capacity)
        {
            let mut guesses = Best::new(best.capacity, best.floor / weight);
            guide.visit_above(1.0, &preference, &mut guesses, |id, contribution, guesses| {
                guesses.offer(id, contribution)
            });
            guesses.found.iter().for_each(|&(id, _)| score(id, best));
        }
        // The margin covers rounding in the sums.
        let all_claims: f32 = inside.terms.iter().map(|term| term.claim).sum();
        // Of the floor, what the terms that were skimmed can have given a word that is new.
        let mut skimmed = 0.0;
        for (position, term) in inside.terms.iter().enumerate() {
            let (earlier, later) = (&inside.terms[..position], &inside.terms[position + 1..]);
            let share = 0.999 * term.claim / all_claims;
            term.visit_above(share / weight, &preference, best, |id, own, best| {
                if best.scored.insert(id) {
                    let preference = preference(id);
                    let known = weight * (own + preference * sum_of(later, id));
                    if known > (0.999 - skimmed) * best.floor {
                        best.offer(id, known + weight * preference * sum_of(earlier, id));
                    }
                }
            });
            skimmed += share;
        }
    }

    /// The `count` best words of a range.
    pub fn best(
        &self,
        range: &Range<WordId>,
        count: usize,
        preference: impl Fn(WordId) -> f32,
    ) -> Vec<(WordId, f32)> {
        let mut best = Best::new(count, 0.0);
        self.search(range, 1.0, preference, &mut best);
        best.found
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::predict::search::entries::List;
    use crate::store::{Levels, RowsBuilder, level_of};

    #[test]
    fn the_search_finds_what_scoring_every_word_finds() {
        for seed in 0..300 {
            let mut random = fastrand::Rng::with_seed(seed);
            let size = random.u32(1..if seed % 10 == 0 { 9000 } else { 600 });
            let levels: Levels = (0..size).map(|_| random.u8(..)).collect();
            let units = Packed::new(&(0..size).map(|_| random.u32(..4)).collect::<Vec<_>>());
            let scale = Scale { units: &units, factors: &[0.0, 0.1, 1.0, 30.0], largest: 30.0 };
            let mut rows = RowsBuilder::default();
            for (row, id) in (0..3).flat_map(|row| (0..size).map(move |id| (row, id))) {
                if random.u8(..4) == 0 {
                    rows.push(row, id, random.f64().powi(8));
                }
            }
            let rows = rows.finish();
            let list: List = (0..30).map(|_| (random.u32(..size), random.f32().powi(4))).collect();
            let mut mixture = Mixture::default();
            mixture.add(random.f32(), rows.row(0));
            mixture.add(random.f32(), &list);
            mixture.add_scaled(random.f32(), rows.row(1), Some(&scale));
            let by_id: Vec<u8> =
                (0..size).map(|id| level_of(rows.row(2).probability(id).into())).collect();
            mixture.add_scaled(random.f32(), Entries::Indexed(rows.row(2), &by_id), Some(&scale));
            mixture.add_scaled(random.f32(), &levels, random.bool().then_some(&scale));

            let range = random.u32(..size)..random.u32(..size + 5);
            let preference = |id: WordId| [1.0, 0.0, 0.2][id as usize % 3];
            let mut all: Vec<f32> =
                range.clone().map(|id| mixture.score(id) * preference(id)).collect();
            let mass: f32 = all.iter().sum();
            assert!((mixture.mass(&range, preference) - mass).abs() <= mass * 1e-4, "seed {seed}");
            let count = random.usize(1..12);
            all.retain(|&score| score > 0.0);
            all.sort_by(|a, b| b.total_cmp(a));
            all.truncate(count);
            let found: Vec<f32> =
                mixture.best(&range, count, preference).iter().map(|word| word.1).collect();
            // The terms are added up in another order.
            let agree =
                found.iter().zip(&all).all(|(found, best)| (found / best - 1.0).abs() < 1e-5);
            assert!(agree && found.len() == all.len(), "seed {seed}: {found:?}, not {all:?}");
        }
    }
}
