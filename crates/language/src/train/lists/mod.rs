//! Word lists, which add what the text happens to lack.

mod first_names;
mod forms;

use std::path::PathBuf;

use rustc_hash::FxHashMap;

pub(super) use self::first_names::FirstNames;
pub(super) use self::forms::Paradigms;
use super::compounds::weighted_counts;
use super::plan::read_table;
use super::read::Corpus;
use super::{Plan, TrainError};
use crate::corpus::read_text;
use crate::morphology::{NounTable, TsvError, WordForms, records};
use crate::text::{TokenKind, capitalized, fold, normalize, tokenize};

/// The lists' parts of the probability of a word without context.
const FORMS_SHARE: f64 = 0.05;
const SPOKEN_SHARE: f64 = 0.12;
const NAMES_SHARE: f64 = 0.003;
const MOST_WORDS_SHARE: f64 = 0.03;
/// Of each listed word, as far as that allows: about the 15,000th commonest word's.
const LISTED_WORD: f64 = 6e-6;
/// A form or name that is less likely is not worth its bytes.
const LEAST_NEW_WORD: f64 = 2e-9;
/// Lowers the commonest spoken words, which their contexts predict anyway.
const SPOKEN_POWER: f64 = 0.8;
/// Against the text. Films have their own cast, and more than their share of crime and cursing.
const MOST_SPOKEN_LIFT: f64 = 10.0;

#[derive(Default)]
pub(super) struct Lists {
    pub nouns: NounTable,
    pub forms: WordForms,
    pub first_names: FirstNames,
    /// Words in lower case, with how often they are spoken.
    spoken: Vec<(String, f64)>,
    words: Vec<String>,
}

fn count_in(cell: &str, line: usize) -> Result<f64, TsvError> {
    cell.parse::<u64>().map(|count| count as f64).map_err(|_| TsvError {
        line,
        cause: format!("the count \"{cell}\" is no whole number"),
        remedy: "Write it in digits only".into(),
    })
}

fn parse_spoken(tsv: &str) -> Result<Vec<(String, f64)>, TsvError> {
    let rows = records(tsv, ["word", "count"])?.into_iter();
    rows.map(|row| Ok((fold(&row.cells[0]), count_in(&row.cells[1], row.line)?))).collect()
}

fn words_in(list: &str) -> Vec<String> {
    let list = normalize(list);
    let tokens = list.lines().filter(|line| !line.starts_with('#')).flat_map(tokenize);
    let words = tokens.filter(|token| token.kind == TokenKind::Word);
    words.map(|token| token.text.to_owned()).collect()
}

fn read_tables<T: Default>(
    paths: &[PathBuf],
    parse: fn(&str) -> Result<T, TsvError>,
) -> Result<Vec<T>, TrainError> {
    paths.iter().map(|path| read_table(Some(path), parse)).collect()
}

impl Lists {
    pub fn read(plan: &Plan) -> Result<Self, TrainError> {
        let mut lists = Self {
            nouns: read_table(plan.lexicon.as_deref(), NounTable::parse)?,
            first_names: FirstNames::merged(read_tables(&plan.first_names, FirstNames::parse)?),
            spoken: read_tables(&plan.frequencies, parse_spoken)?.concat(),
            ..Self::default()
        };
        for forms in read_tables(&plan.forms, WordForms::parse)? {
            lists.forms.extend(forms);
        }
        for path in &plan.words {
            lists.words.extend(words_in(&read_text(path)?));
        }
        lists.words.sort_unstable();
        lists.words.dedup();
        Ok(lists)
    }

    /// The list has no capitals and many foreign words, so it speaks only of the text's own spellings.
    fn spoken_shares(&self, corpus: &Corpus, weighted: &[f64]) -> Vec<(u32, f64)> {
        let (counts, mut shares) = (corpus.counts(), Vec::new());
        for (word, count) in &self.spoken {
            let spellings = [word, &capitalized(word)].map(|spelling| corpus.types.find(spelling));
            let known =
                spellings.into_iter().flatten().filter(|&number| counts[number as usize] > 2);
            let in_text: f64 = known.clone().map(|number| weighted[number as usize]).sum();
            let share = |number: u32| weighted[number as usize] / in_text;
            shares.extend(known.map(|number| (number, count.powf(SPOKEN_POWER) * share(number))));
        }
        shares
    }

    /// The probability that the lists give to each type, for which new types are made.
    pub fn shares(&self, corpus: &mut Corpus) -> FxHashMap<u32, f64> {
        let weighted = weighted_counts(&corpus.sources, corpus.types.spellings.len());
        let mut shares: FxHashMap<u32, f64> = FxHashMap::default();
        let mut spoken = self.spoken_shares(corpus, &weighted);
        let total: f64 = spoken.iter().map(|(_, share)| share).sum();
        spoken.retain(|&(_, share)| share > 0.0);
        for (number, share) in spoken {
            let share = (share / total).min(MOST_SPOKEN_LIFT * weighted[number as usize]);
            *shares.entry(number).or_default() += SPOKEN_SHARE * share;
        }
        let in_text = |word: &str| corpus.types.find(word).map_or(0.0, |at| weighted[at as usize]);
        let forms = Paradigms::new(&self.forms).expected_shares(in_text);
        let each_word = LISTED_WORD.min(MOST_WORDS_SHARE / self.words.len() as f64);
        let listed = (forms.iter().map(|(form, share)| (form.as_str(), FORMS_SHARE * share)))
            .chain(self.first_names.shares().map(|(name, share)| (name, NAMES_SHARE * share)))
            .chain(self.words.iter().map(|word| (word.as_str(), each_word)));
        for (word, share) in listed.filter(|&(_, share)| share > LEAST_NEW_WORD) {
            *shares.entry(corpus.types.number(word)).or_default() += share;
        }
        shares
    }
}
