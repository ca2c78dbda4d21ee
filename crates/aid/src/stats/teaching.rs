//! Which of the costly words an entry in the word list would make cheaper.

use std::cmp::Reverse;

use language::personal::Personal;
use language::text::uncapitalized;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::words::Cost;
use super::{CostlyWord, Simulation, TextTable, Typist, costliest};
use crate::locale::{Language, tr};
use crate::session::Suggester;

/// So many of the costliest words are tried.
const TRIED: usize = 150;
/// Any word can follow, and it keeps its case.
const NEUTRAL_CONTEXT: &str = "und ";

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct TeachableWord {
    #[serde(flatten)]
    pub costly: CostlyWord,
    /// The keys that an entry would save, if the word came as often again.
    pub saving: u64,
}

/// What each word takes the perfect typist.
fn keys_for(simulation: &Simulation, personal: Personal, words: &[CostlyWord]) -> Vec<u64> {
    let mut suggester = Suggester::new(simulation.model.clone(), simulation.bar);
    suggester.set_personal(personal);
    let mut typist = Typist::new(suggester.into(), 0.0);
    let keys = |costly: &CostlyWord| {
        let line = format!("{NEUTRAL_CONTEXT}{}", costly.word);
        let keys = typist.keys_for(&line, NEUTRAL_CONTEXT.len()..line.len());
        keys.iter().map(|at| at.typed + at.selections).sum()
    };
    words.iter().map(keys).collect()
}

/// Of the keys that the word took, no more can be saved than it takes now, without an entry.
fn saving(cost: Cost, [without, with]: [u64; 2]) -> u64 {
    cost.keys
        .min(without.saturating_mul(cost.times))
        .saturating_sub(with.saturating_mul(cost.times))
}

/// Types the costliest words without and with an entry, and keeps those that gain most.
pub fn worth_teaching(
    simulation: &Simulation,
    costs: &FxHashMap<String, Cost>,
    count: usize,
) -> Vec<TeachableWord> {
    if count == 0 {
        return Vec::new();
    }
    let (model, mut words) = (&simulation.model, costliest(costs, TRIED));
    let personal = simulation.personal.clone().unwrap_or_else(|| Personal::new(model));
    let is_known = |word: &str| model.tables().vocabulary.id(word).is_some();
    // A word that is only large because it opened a sentence must not be taught that way.
    let opened_sentence = |word: &str| {
        let small = uncapitalized(word);
        small != word && is_known(&small) && !(is_known(word) && model.morphology().is_noun(word))
    };
    words.retain(|costly| !opened_sentence(&costly.word) && !personal.is_forgotten(&costly.word));
    let without = keys_for(simulation, personal.clone(), &words);
    let mut taught = personal;
    words.iter().for_each(|costly| taught.add(&costly.word));
    let keys = without.into_iter().zip(keys_for(simulation, taught, &words));
    let teachable = |(costly, keys): (CostlyWord, (u64, u64))| {
        // One key is as much as the context alone can make a word differ by.
        let saving = saving(costly.cost, keys.into());
        (saving > 1).then_some(TeachableWord { costly, saving })
    };
    let mut words: Vec<_> = words.into_iter().zip(keys).filter_map(teachable).collect();
    words.sort_by_key(|word| Reverse(word.saving));
    words.truncate(count);
    words
}

pub fn teaching_table(words: &[TeachableWord], language: Language) -> TextTable {
    let mut table = TextTable::new([
        tr!(language, "report-words-word"),
        tr!(language, "report-words-times"),
        tr!(language, "report-words-keys"),
        tr!(language, "report-words-saving"),
    ]);
    for TeachableWord { costly: CostlyWord { word, cost }, saving } in words {
        table.add(word, [cost.times, cost.keys, *saving].map(|count| language.count(count)));
    }
    table
}

#[cfg(test)]
mod tests {
    use language::model::Model;

    use super::*;
    use crate::session::BarSettings;

    #[test]
    fn the_saving_is_no_more_than_was_spent_or_would_be_spent_now() {
        let cost = Cost { times: 3, keys: 21 };
        assert_eq!([[9, 2], [4, 2], [2, 2], [9, 8]].map(|keys| saving(cost, keys)), [15, 6, 0, 0]);
    }

    #[test]
    fn only_words_that_an_entry_makes_cheaper_are_listed_and_an_entry_takes_them_off() {
        let model = Model::built_in().unwrap();
        let costs =
            [("ich", 40, 120), ("Vielleicht", 9, 90), ("Quirinella", 2, 20), ("Xaverlchen", 4, 40)];
        let costs = costs.map(|(word, times, keys)| (word.to_owned(), Cost { times, keys }));
        let listed = |personal| {
            let simulation =
                Simulation { personal, ..Simulation::new(model.clone(), BarSettings::default()) };
            let words = worth_teaching(&simulation, &costs.iter().cloned().collect(), 9);
            words.into_iter().map(|word| word.costly.word).collect::<Vec<_>>()
        };
        assert_eq!(listed(None), ["Xaverlchen", "Quirinella"]);
        let mut personal = Personal::new(&model);
        personal.add("Xaverlchen");
        assert_eq!(listed(Some(personal)), ["Quirinella"]);
    }
}
