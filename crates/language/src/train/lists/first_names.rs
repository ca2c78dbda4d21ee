//! First names, with how common each is and whom it names.

use std::collections::BTreeMap;

use super::count_in;
use crate::model::{Addressee, WordId};
use crate::morphology::{TsvError, records};
use crate::store::{Rows, RowsBuilder};
use crate::text::{capitalized, first_word, fold};

/// A list counts one time and place, so its favourites are overstated.
const COUNT_POWER: f64 = 0.75;
/// A name still follows the greeting for the other gender this often.
const OTHER_GENDER: f64 = 0.03;

#[derive(Clone, Copy, Default)]
struct FirstName {
    share: f64,
    is_female: Option<bool>,
}

#[derive(Default)]
pub(in crate::train) struct FirstNames(BTreeMap<String, FirstName>);

impl FirstNames {
    /// Reads the columns `name` and `count`, and `gender` if it is there.
    pub fn parse(tsv: &str) -> Result<Self, TsvError> {
        let mut names: BTreeMap<String, FirstName> = BTreeMap::new();
        for row in records(tsv, ["name", "count"])? {
            let ([name, count], line) = (row.cells, row.line);
            let count = count_in(&count, line)?;
            if first_word(&name) == name && name.chars().nth(1).is_some() && count > 0.0 {
                names.entry(capitalized(&name)).or_default().share += count.powf(COUNT_POWER);
            }
        }
        for row in records(tsv, ["name", "gender"]).unwrap_or_default() {
            if let Some(name) = names.get_mut(&capitalized(&row.cells[0])) {
                name.is_female = match fold(&row.cells[1]).as_str() {
                    "f" | "w" => Some(true),
                    "m" => Some(false),
                    _ => None,
                };
            }
        }
        Ok(Self(names))
    }

    /// Each list counts the same.
    pub fn merged(lists: Vec<Self>) -> Self {
        let mut merged: BTreeMap<String, FirstName> = BTreeMap::new();
        for Self(list) in &lists {
            let total: f64 = list.values().map(|name| name.share).sum();
            for (spelling, name) in list {
                let known = merged.entry(spelling.clone()).or_default();
                known.share += name.share / total / lists.len() as f64;
                known.is_female = known.is_female.or(name.is_female);
            }
        }
        Self(merged)
    }

    pub fn shares(&self) -> impl Iterator<Item = (&str, f64)> {
        self.0.iter().map(|(spelling, name)| (spelling.as_str(), name.share))
    }

    /// For each last letter, the share of women among the names whose gender is given.
    fn female_endings(&self) -> BTreeMap<Option<char>, f64> {
        let mut counts: BTreeMap<_, (f64, f64)> = BTreeMap::new();
        for (spelling, name) in &self.0 {
            if let Some(is_female) = name.is_female {
                let (female, all) = counts.entry(spelling.chars().last()).or_insert((1.0, 2.0));
                (*female, *all) = (*female + f64::from(is_female), *all + 1.0);
            }
        }
        counts.into_iter().map(|(letter, (female, all))| (letter, female / all)).collect()
    }

    /// A row for each [`Addressee`], if there are names.
    pub fn table(&self, id: impl Fn(&str) -> Option<WordId>) -> Option<Rows> {
        let endings = self.female_endings();
        let with_id = |(spelling, name): (&String, &FirstName)| {
            let by_ending = endings.get(&spelling.chars().last()).copied().unwrap_or(0.5);
            Some((id(spelling)?, name.share, name.is_female.map_or(by_ending, f64::from)))
        };
        let mut names: Vec<_> = self.0.iter().filter_map(with_id).collect();
        names.sort_by_key(|&(id, ..)| id);
        let mut rows = RowsBuilder::default();
        for addressee in [Addressee::Anyone, Addressee::Woman, Addressee::Man] {
            let weight = |&(_, share, female): &(WordId, f64, f64)| match addressee {
                Addressee::Anyone => share,
                Addressee::Woman => share * female.max(OTHER_GENDER),
                Addressee::Man => share * (1.0 - female).max(OTHER_GENDER),
            };
            let total: f64 = names.iter().map(weight).sum();
            for name in &names {
                rows.push(addressee as usize, name.0, weight(name) / total);
            }
        }
        (!names.is_empty()).then(|| rows.finish())
    }
}
