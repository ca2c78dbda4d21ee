//! Groups the words into the units that the network reads and predicts.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{Symbol, WordId};
use crate::morphology::{Morphology, WordForms};
use crate::text::starts_upper;
use crate::train::compounds::weighted_counts;
use crate::train::lists::Paradigms;
use crate::train::read::Corpus;
use crate::train::words::ChosenWords;

const COMMON_WORDS: usize = 14_000;
const FEWEST_COUNT: u32 = 10;
/// The share of the text that a group needs to be a unit.
const SMALLEST_GROUP: f64 = 2e-5;

/// What rare words may have in common.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum UnitGroup {
    Head(u32),
    /// The genders, numbers and cases that a noun form fits.
    Agreement(u16),
    /// All that a listed form of a verb or adjective can be, by a number.
    Form(usize),
    Ending {
        capital: bool,
        infix: &'static str,
        letters: String,
    },
    /// A group, within the source that uses its words most.
    InSource(usize, Box<UnitGroup>),
    Rest,
}

fn ending(word: &str, length: usize) -> UnitGroup {
    let capital = starts_upper(word);
    // `ge` marks participles and `zu` infinitives, at the start or after a particle.
    let stem = &word[..word.floor_char_boundary(word.len().saturating_sub(4))];
    let infix =
        ["ge", "zu"].into_iter().find(|infix| !capital && stem.contains(infix)).unwrap_or_default();
    UnitGroup::Ending { capital, infix, letters: word.chars().rev().take(length).collect() }
}

/// The groups that a word could join, the narrowest first.
fn groups(
    word: &str,
    head: Option<u32>,
    form: Option<usize>,
    source: usize,
    morphology: &Morphology,
) -> Vec<UnitGroup> {
    let mut groups: Vec<UnitGroup> = head.map(UnitGroup::Head).into_iter().collect();
    let kinds = match morphology.agreement(word) {
        0 if starts_upper(word) => vec![ending(word, 2), ending(word, 0)],
        0 => form
            .map(UnitGroup::Form)
            .into_iter()
            .chain([4, 3, 2, 1].map(|length| ending(word, length)))
            .collect(),
        cells => vec![UnitGroup::Agreement(cells)],
    };
    groups.extend(
        kinds
            .into_iter()
            .flat_map(|kind| [UnitGroup::InSource(source, Box::new(kind.clone())), kind]),
    );
    groups
}

/// For each listed form, a number for all that it can be, and for whether it has a particle.
fn form_kinds(forms: &WordForms) -> FxHashMap<String, usize> {
    let paradigms = Paradigms::new(forms);
    let separated = forms.iter().filter(|(form, ..)| form.contains(' '));
    let separable: FxHashSet<&str> = separated.map(|(_, lemma, _)| lemma).collect();
    let mut kinds: BTreeMap<&str, BTreeSet<(bool, &str)>> = BTreeMap::new();
    for (form, lemma, tags) in paradigms.forms() {
        kinds
            .entry(form)
            .or_default()
            .extend(tags.split(' ').map(|tag| (separable.contains(lemma), tag)));
    }
    let mut numbers = BTreeMap::new();
    let numbered = kinds.into_iter().map(|(form, kind)| {
        let next = numbers.len();
        (form.to_owned(), *numbers.entry(kind).or_insert(next))
    });
    numbered.collect()
}

fn main_sources(corpus: &Corpus) -> Vec<usize> {
    let mut best = vec![(0, 0.0); corpus.types.spellings.len()];
    for (number, source) in corpus.sources.iter().enumerate() {
        for (best, weight) in best
            .iter_mut()
            .zip(weighted_counts(std::slice::from_ref(source), corpus.types.spellings.len()))
        {
            if weight > best.1 {
                *best = (number, weight);
            }
        }
    }
    best.into_iter().map(|(source, _)| source).collect()
}

pub(super) struct Units {
    pub of_id: Vec<u32>,
    /// The ids that are units of their own, ascending.
    pub common: Vec<WordId>,
    count: usize,
}

impl Units {
    pub fn new(
        corpus: &Corpus,
        words: &ChosenWords,
        morphology: &Morphology,
        forms: &WordForms,
    ) -> Self {
        let weighted = weighted_counts(&corpus.sources, words.types.len());
        let mut frequent: Vec<_> = words
            .whole_words()
            .filter(|&(number, _)| words.types[number].count >= FEWEST_COUNT)
            .collect();
        frequent.sort_by(|a, b| weighted[b.0].total_cmp(&weighted[a.0]));
        let mut common: Vec<WordId> = (0..Symbol::COUNT)
            .chain(frequent.iter().take(COMMON_WORDS).map(|&(_, id)| id))
            .collect();
        common.sort_unstable();

        let (sources, forms) = (main_sources(corpus), form_kinds(forms));
        let rare: Vec<(usize, WordId)> = (words.types.iter().map(|word| word.id).enumerate())
            .filter_map(|(number, id)| {
                Some((number, id.filter(|id| common.binary_search(id).is_err())?))
            })
            .collect();
        let choices = |&(number, id): &(usize, WordId)| {
            let head = words.types[number].split.map(|split| split.head);
            let word = &corpus.types.spellings[number];
            let groups = groups(word, head, forms.get(word).copied(), sources[number], morphology);
            (id, weighted[number], groups.into_iter())
        };
        let mut waiting: Vec<_> = rare.par_iter().map(choices).collect();

        let mut of_id = vec![0; words.id_count()];
        (0..).zip(&common).for_each(|(unit, &id)| of_id[id as usize] = unit);
        let mut units: BTreeMap<UnitGroup, u32> = BTreeMap::new();
        // Each round, the words try their next wider group.
        while !waiting.is_empty() {
            let tried: Vec<UnitGroup> = waiting
                .iter_mut()
                .map(|(_, _, groups)| groups.next().unwrap_or(UnitGroup::Rest))
                .collect();
            let mut sizes: BTreeMap<&UnitGroup, f64> = BTreeMap::new();
            tried
                .iter()
                .zip(&waiting)
                .for_each(|(group, word)| *sizes.entry(group).or_default() += word.1);
            for (group, _) in sizes
                .into_iter()
                .filter(|&(group, size)| size >= SMALLEST_GROUP || *group == UnitGroup::Rest)
            {
                let next = (common.len() + units.len()) as u32;
                units.entry(group.clone()).or_insert(next);
            }
            let mut tried = tried.iter();
            waiting.retain(|&(id, _, _)| {
                let unit = tried.next().and_then(|group| units.get(group));
                unit.inspect(|&&unit| of_id[id as usize] = unit).is_none()
            });
        }
        Self { of_id, count: common.len() + units.len(), common }
    }

    /// Sums amounts by unit, each starting from `least`, to a distribution.
    pub fn shares(&self, amounts: impl Iterator<Item = (u32, f64)>, least: f64) -> Vec<f32> {
        let mut sums = vec![least; self.count];
        amounts.for_each(|(unit, amount)| sums[unit as usize] += amount);
        let total: f64 = sums.iter().sum();
        sums.iter().map(|sum| (sum / total) as f32).collect()
    }
}
