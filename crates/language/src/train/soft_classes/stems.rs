//! Lets the forms of a word, and the compounds of it, share what is learned.

use rustc_hash::FxHashMap;

use super::contrast::Bag;
use crate::morphology::WordForms;
use crate::text::fold;
use crate::train::lists::Paradigms;
use crate::train::read::Types;
use crate::train::words::ChosenWords;

const ENDINGS: [&str; 9] = ["innen", "ern", "en", "er", "es", "em", "e", "n", "s"];
const SHORTEST_STEM: usize = 4;
/// Rarer stems get no vector of their own.
const FEWEST_USES: u32 = 8;
/// Of a compound's modifier and head, beside its own vector.
const PART_WEIGHT: f32 = 0.5;

fn stem(word: &str) -> String {
    let word = fold(word.trim_end_matches('-'));
    let stems = ENDINGS.iter().filter_map(|ending| word.strip_suffix(ending));
    stems.into_iter().find(|stem| stem.len() >= SHORTEST_STEM).unwrap_or(&word).to_owned()
}

pub(super) struct Stems {
    /// By type number.
    pub bags: Vec<Bag>,
    pub count: usize,
}

impl Stems {
    pub fn new(types: &Types, words: &ChosenWords, forms: &WordForms) -> Self {
        let paradigms = Paradigms::new(forms);
        let lemmas: FxHashMap<&str, &str> =
            paradigms.forms().map(|(form, lemma, _)| (form, lemma)).collect();
        let mut numbers: FxHashMap<String, usize> = FxHashMap::default();
        let number = |word: &String| {
            let next = numbers.len();
            *numbers
                .entry(stem(lemmas.get(word.as_str()).unwrap_or(&word.as_str())))
                .or_insert(next)
        };
        let stems: Vec<usize> = types.spellings.iter().map(number).collect();
        let parts = |number: usize| {
            let parts = words.types[number].noun_parts().into_iter().flat_map(<[u32; 2]>::from);
            parts.map(|part| stems[part as usize])
        };
        let mut uses = vec![0u32; numbers.len()];
        for (number, word) in words.types.iter().enumerate() {
            for stem in parts(number).chain([stems[number]]) {
                uses[stem] = uses[stem].saturating_add(word.count);
            }
        }
        let (mut kept, mut count) = (vec![None; uses.len()], 0);
        for (kept, _) in kept.iter_mut().zip(uses).filter(|&(_, uses)| uses >= FEWEST_USES) {
            (*kept, count) = (Some(count), count + 1);
        }
        let bag = |number: usize| {
            let mut members = [(stems[number], 1.0)]
                .into_iter()
                .chain(parts(number).map(|part| (part, PART_WEIGHT)));
            std::array::from_fn(|_| {
                members
                    .next()
                    .and_then(|(stem, weight)| Some((kept[stem]?, weight)))
                    .unwrap_or_default()
            })
        };
        Self { bags: (0..stems.len()).map(bag).collect(), count: count as usize }
    }

    pub fn has_vector(&self, number: u32) -> bool {
        self.bags[number as usize].iter().any(|&(_, weight)| weight > 0.0)
    }
}
