//! The linker distribution of each noun (Goldsmith and Reutter, section 7), and of nouns that
//! were never seen as modifiers.

use std::collections::BTreeMap;

use super::filters::LinkedStem;
use crate::morphology::Morphology;
use crate::morphology::grammar::demands_s;
use crate::morphology::lexicon::declension::{Class, GENITIVE, Gender};
use crate::morphology::lexicon::dictionary::{Level, Trait};
use crate::morphology::lexicon::word_map::WordMap;
use crate::morphology::spelling::{cased_like, endings, ends_in_sibilant};
use crate::morphology::split::linker::{LINKER_S, LINKERS, NO_LINKER, linker_name};
use crate::morphology::split::splitter::Case;
use crate::store::{Rows, RowsBuilder, table_of_fields};
use crate::text::{fold, is_all_capitals, starts_upper};

/// Rarer linkers of a noun are mostly typing errors and wrong splits.
const LEAST_SHARE: f32 = 0.02;
/// A linker is carried over to another noun only if it is this common.
const LEAST_BORROWED_SHARE: f32 = 0.25;
const FEWEST_UNFILTERED_HEADS: u32 = 10;
const LONGEST_ENDING: usize = 4;
const FEWEST_NOUNS_PER_ENDING: f32 = 10.0;

/// Shares by `2 * linker + hyphen`.
type FormShares = BTreeMap<u32, f32>;

/// Where a noun's distribution comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum LinkerSource {
    Corpus,
    Head,
    Ending,
}

/// One way in which a noun becomes a modifier.
#[derive(serde::Serialize)]
pub struct LinkerShare {
    /// `0`, `+s`, `¨+er` or `-e`, with `-` after it for a hyphen.
    pub linker: String,
    pub form: String,
    pub share: f32,
}

pub(crate) struct LinkerShares {
    /// The row of each noun and of each [`ending_key`].
    numbers: WordMap,
    rows: Rows,
}
table_of_fields!(LinkerShares { numbers, rows });

fn ending_key(ending: &str, gender: Option<Gender>) -> String {
    format!("{} {ending}", gender.map_or("", Gender::letter))
}

/// The shares that reach `least`, scaled to add up to one.
fn normalized(mut shares: FormShares, least: f32) -> FormShares {
    for least in [least, 0.0] {
        let total: f32 = shares.values().sum();
        shares.values_mut().for_each(|share| *share /= total);
        shares.retain(|_, share| *share >= least);
    }
    shares
}

impl LinkerShares {
    pub fn new(
        counts: &BTreeMap<LinkedStem, f32>,
        gender_of: impl Fn(&str) -> Option<Gender>,
    ) -> Self {
        let mut nouns: BTreeMap<String, FormShares> = BTreeMap::new();
        for (candidate, &heads) in counts {
            let id = 2 * candidate.linker as u32 + u32::from(candidate.has_hyphen);
            nouns.entry(candidate.noun.clone()).or_default().insert(id, heads);
        }
        let mut by_ending: BTreeMap<String, FormShares> = BTreeMap::new();
        for (noun, shares) in &mut nouns {
            *shares = normalized(std::mem::take(shares), LEAST_SHARE);
            let gender = gender_of(noun);
            for ending in endings(noun).take(LONGEST_ENDING) {
                let sums = by_ending.entry(ending_key(ending, gender)).or_default();
                // Whether a noun takes a hyphen does not show in its ending.
                shares.iter().for_each(|(id, share)| *sums.entry(id & !1).or_default() += share);
            }
        }
        by_ending.retain(|_, sums| sums.values().sum::<f32>() >= FEWEST_NOUNS_PER_ENDING);
        nouns.extend(by_ending.into_iter().map(|(key, sums)| (key, normalized(sums, LEAST_SHARE))));
        let mut rows = RowsBuilder::default();
        for (row, shares) in nouns.values().enumerate() {
            for (&id, &share) in shares {
                rows.push(row, id, share.into());
            }
        }
        let numbers = WordMap::new(nouns.keys().map(String::as_str).zip(0..nouns.len() as u32));
        Self { numbers, rows: rows.finish() }
    }

    fn get(&self, key: &str) -> Option<FormShares> {
        Some(self.rows.row(self.numbers.get(key)? as usize).entries().collect())
    }
}

/// Whether a noun that was never seen with this linker can have it.
fn is_possible(lemma: &str, class: Option<&Class>, id: u32) -> bool {
    let number = id as usize / 2;
    let Some(form) = LINKERS.get(number).and_then(|linker| linker.apply(lemma)) else {
        return false;
    };
    let is_case_form =
        class.is_some_and(|class| class.forms(lemma).any(|(other, _)| other == form));
    match number {
        NO_LINKER => !is_weak(class),
        LINKER_S => !ends_in_sibilant(lemma) && !lemma.ends_with('e') && !is_weak(class),
        _ => is_case_form,
    }
}

/// Whether the genitive has an `n`, as in `des Löwen` and `des Namens`.
fn is_weak(class: Option<&Class>) -> bool {
    class
        .and_then(|class| class.declension.cells[GENITIVE].first())
        .is_some_and(|genitive| genitive.add.trim_end_matches('s').ends_with('n'))
}

/// What grammar alone says: weak nouns and feminines in `e` take their plural, others nothing.
fn default_linker(lemma: &str, class: Option<&Class>) -> usize {
    let takes_plural = |class: &&Class| {
        is_weak(Some(class))
            || (class.declension.gender == Gender::Feminine
                && lemma.ends_with('e')
                && !lemma.ends_with("ie"))
    };
    let plural =
        class.filter(takes_plural).and_then(|class| class.declension.plural()?.apply(lemma));
    plural.and_then(|plural| linker_between(lemma, &plural)).unwrap_or(NO_LINKER)
}

fn linker_between(lemma: &str, form: &str) -> Option<usize> {
    LINKERS.iter().position(|linker| linker.apply(lemma).as_deref() == Some(form))
}

impl Morphology {
    /// The case forms that the splitter often finds as modifiers. The filters leave `Name` nothing,
    /// as `Namen` is a noun too.
    fn productive_forms(&self, lemma: &str, class: &Class) -> FormShares {
        let productive = |(form, _): (String, _)| {
            let heads = self.dictionary.profile(&form).as_modifier;
            (heads >= Level::of(FEWEST_UNFILTERED_HEADS))
                .then_some((2 * linker_between(lemma, &form)? as u32, heads.count()))
        };
        normalized(class.forms(lemma).filter_map(productive).collect(), LEAST_BORROWED_SHARE)
    }

    fn shares(&self, lemma: &str, class: Option<&Class>) -> (FormShares, LinkerSource) {
        let only = |linker: usize| FormShares::from([(2 * linker as u32, 1.0)]);
        // A bare `Leitung` or `Löwe` is a typing error, however often.
        let needs_linker = demands_s(lemma) || (is_weak(class) && lemma.ends_with('e'));
        let allowed = |mut shares: FormShares| {
            shares.retain(|&id, _| !needs_linker || id as usize / 2 != NO_LINKER);
            Some(shares).filter(|shares| !shares.is_empty())
        };
        if let Some(own) = self.linkers.get(lemma).and_then(allowed) {
            return (own, LinkerSource::Corpus);
        }
        if let Some(set_aside) =
            class.map(|class| self.productive_forms(lemma, class)).and_then(allowed)
        {
            return (set_aside, LinkerSource::Corpus);
        }
        let mut head = lemma;
        while let Some(at) = self.head_of(head, Case::Capital) {
            head = &head[at..];
            if let Some(shares) = self
                .linkers
                .get(head)
                .and_then(allowed)
                .map(|shares| normalized(shares, LEAST_BORROWED_SHARE))
                .and_then(allowed)
            {
                return (shares, LinkerSource::Head);
            }
        }
        if demands_s(lemma) {
            return (only(LINKER_S), LinkerSource::Ending);
        }
        let gender = class.map(|class| class.declension.gender);
        let known = endings(lemma)
            .take(LONGEST_ENDING)
            .filter_map(|ending| self.linkers.get(&ending_key(ending, gender)));
        let mut shares = known.last().unwrap_or_default();
        let default = default_linker(lemma, class);
        // `Kombüse` needs its `n`, though a good few nouns that end like it do without.
        let is_doubtful = |id: u32, share: f32| {
            id == 0 && default != NO_LINKER && share < 1.0 - LEAST_BORROWED_SHARE
        };
        shares.retain(|&id, &mut share| {
            share >= LEAST_BORROWED_SHARE
                && is_possible(lemma, class, id)
                && !is_doubtful(id, share)
        });
        (if shares.is_empty() { only(default) } else { shares }, LinkerSource::Ending)
    }

    /// The linker distribution of a noun in any form, the most common linker first.
    pub(crate) fn linker_distribution(
        &self,
        noun: &str,
    ) -> Option<(Vec<LinkerShare>, LinkerSource)> {
        let folded = fold(noun);
        let reading = self.readings(&folded).0.into_iter().next();
        let is_name = self.dictionary.profile(&folded).is(Trait::Name);
        if !starts_upper(noun) || !(self.is_noun_form(&folded) || (reading.is_some() && !is_name)) {
            return None;
        }
        let lemma = reading
            .and_then(|reading| reading.rewrite().undo(&folded))
            .unwrap_or(folded.as_str().into());
        let (shares, source) = self.shares(&lemma, reading.map(|reading| reading.class));
        let is_acronym = is_all_capitals(noun) && noun.len() <= 4;
        let mut found: Vec<LinkerShare> = Vec::new();
        for (id, share) in normalized(shares, 0.0) {
            let Some(&linker) = LINKERS.get(id as usize / 2) else { continue };
            let Some(form) = linker.apply(&lemma) else { continue };
            let hyphen = if id % 2 == 1 || is_acronym { "-" } else { "" };
            let form = cased_like(&form, noun) + hyphen;
            match found.iter_mut().find(|known| known.form == form) {
                Some(known) => known.share += share,
                None => {
                    found.push(LinkerShare { linker: linker_name(linker) + hyphen, form, share })
                }
            }
        }
        found.sort_by(|a, b| b.share.total_cmp(&a.share));
        Some((found, source))
    }

    /// The forms that a noun takes as a modifier, with their shares; none for other words.
    pub(crate) fn modifier_forms(&self, noun: &str) -> Vec<(String, f32)> {
        let (found, _) = self.linker_distribution(noun).unzip();
        found.into_iter().flatten().map(|linked| (linked.form, linked.share)).collect()
    }
}
