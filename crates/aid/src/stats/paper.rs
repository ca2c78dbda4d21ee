//! Baroni et al.'s simulations, counted their way: nouns only, in bigram
//! context, one key for each letter and selection, and no space.

use language::model::{CompoundTables, Part, Symbol, WordId};
use language::predict::paper::{HEAD, HEAD_WITH_CLASSES, MODIFIER, Site, Term, WORD};
use language::text::{Place, Token, normalize, starts_upper, tokenize, uncapitalized};
use language::train::PaperTables;
use rayon::prelude::*;

use super::Tally;

const SLOTS: usize = 7;

/// A noun of the test text.
struct TestNoun {
    word: String,
    parts: Option<(String, String)>,
    /// The word before it, as the split and the unsplit tables know it.
    contexts: [Option<WordId>; 2],
}

pub struct Experiment<'a> {
    tables: &'a PaperTables,
    targets: Vec<TestNoun>,
}

/// How nouns and compounds share one bar, in the paper's table 4.
#[derive(Clone, Copy, PartialEq)]
pub enum BarSharing {
    Integrated { penalty: bool },
    WordsOnly,
}

fn letters(word: &str) -> u64 {
    word.chars().count() as u64
}

/// Types `word` until `is_offered` says that it is in the bar.
fn keys_for(word: &str, mut is_offered: impl FnMut(&str) -> bool) -> Tally {
    let offered_at = word.char_indices().position(|(offset, _)| is_offered(&word[..offset]));
    let typed = offered_at.map_or(letters(word), |typed| typed as u64);
    Tally { typed, selections: offered_at.is_some().into(), needed: letters(word) }
}

impl<'a> Experiment<'a> {
    pub fn new(tables: &'a PaperTables, lines: &[String]) -> Self {
        let mut experiment = Self { tables, targets: Vec::new() };
        for line in lines {
            let mut contexts = [None; 2];
            for token in tokenize(&normalize(line)) {
                if token.opens_sentence() {
                    contexts = [Some(Symbol::SentenceStart.id()); 2];
                }
                let before =
                    std::mem::replace(&mut contexts, [Symbol::of(&token).map(Symbol::id); 2]);
                if contexts[0].is_none() {
                    let word = experiment.spelling(&token);
                    let parts = tables.morphology.split_noun(&word);
                    contexts = [parts.as_ref().map_or(&word, |(_, head)| head), &word]
                        .map(|word| tables.vocabulary.id(word));
                    if parts.is_some() || (starts_upper(&word) && tables.morphology.is_noun(&word))
                    {
                        experiment.targets.push(TestNoun { word, parts, contexts: before });
                    }
                }
            }
        }
        experiment
    }

    /// At the start of a sentence, a capital makes no noun of a word that has a small spelling.
    fn spelling(&self, token: &Token) -> String {
        let small = uncapitalized(token.text);
        if token.place != Place::Inside && self.tables.vocabulary.id(&small).is_some() {
            small
        } else {
            token.text.to_owned()
        }
    }

    fn site(&self, tables: &'a CompoundTables, context: Option<WordId>) -> Site<'a> {
        Site { vocabulary: &self.tables.vocabulary, tables, context, modifier: None }
    }

    fn keys_by(&self, site: Site, terms: &[Term], word: &str) -> Tally {
        let id = self.tables.vocabulary.id(word);
        keys_for(word, |typed| {
            id.is_some()
                && site.rank(terms, false, typed, SLOTS).iter().any(|found| Some(found.0) == id)
        })
    }

    fn head_keys(&self, target: &TestNoun, terms: &[Term]) -> Tally {
        let Some((modifier, head)) = &target.parts else { return Tally::default() };
        let site = self.site(&self.tables.split, target.contexts[0]);
        self.keys_by(Site { modifier: self.tables.vocabulary.id(modifier), ..site }, terms, head)
    }

    fn sum(&self, compounds: bool, keys: impl Fn(&TestNoun) -> Tally + Sync + Send) -> Tally {
        self.targets.par_iter().filter(|target| target.parts.is_some() == compounds).map(keys).sum()
    }

    /// How many compounds and how many simple nouns are typed.
    pub fn sizes(&self) -> (usize, usize) {
        let compounds = self.targets.iter().filter(|target| target.parts.is_some()).count();
        (compounds, self.targets.len() - compounds)
    }

    /// The share of the compounds whose modifier and head are both in a class,
    /// and of those whose pair of classes was seen.
    pub fn class_coverage(&self) -> (f64, f64) {
        let PaperTables { vocabulary, split, .. } = self.tables;
        let class = |part: &str| split.classes.class(vocabulary.id(part)?);
        let parts = self.targets.iter().filter_map(|target| target.parts.as_ref());
        let pairs: Vec<(u32, u32)> =
            parts.filter_map(|(modifier, head)| class(modifier).zip(class(head))).collect();
        let seen = pairs.iter().filter(|&&(modifier, head)| {
            split.classes.bigrams.row(Some(modifier)).find(head).is_some()
        });
        let all = self.sizes().0.max(1) as f64;
        (pairs.len() as f64 / all, seen.count() as f64 / all)
    }

    pub fn heads(&self, terms: &[Term]) -> Tally {
        self.sum(true, |target| self.head_keys(target, terms))
    }

    /// Compounds as modifier and head, with a bar that holds nothing else.
    pub fn split_compounds(&self, classes: bool) -> Tally {
        let modifier_keys = |target: &TestNoun| {
            let site = self.site(&self.tables.split, target.contexts[0]);
            target.parts.iter().map(|(modifier, _)| self.keys_by(site, MODIFIER, modifier)).sum()
        };
        self.sum(true, modifier_keys) + self.heads(if classes { HEAD_WITH_CLASSES } else { HEAD })
    }

    fn integrated_keys(&self, target: &TestNoun, penalty: bool) -> Tally {
        let site = self.site(&self.tables.split, target.contexts[0]);
        let first = target.parts.as_ref().map_or(&target.word, |(modifier, _)| modifier);
        let wanted = self.tables.vocabulary.id(first).map(|id| (id, target.parts.is_some()));
        let is_offered = |typed: &str| {
            let words = site
                .rank(WORD, false, typed, SLOTS)
                .into_iter()
                .map(|(id, score)| ((id, false), score));
            let modifiers = site
                .rank(MODIFIER, penalty, typed, SLOTS)
                .into_iter()
                .map(|(id, score)| ((id, true), score));
            let mut bar: Vec<_> = words.chain(modifiers).collect();
            bar.sort_by(|a, b| b.1.total_cmp(&a.1));
            bar.iter().take(SLOTS).any(|offer| Some(offer.0) == wanted)
        };
        keys_for(first, is_offered) + self.head_keys(target, HEAD_WITH_CLASSES)
    }

    /// The keys for the compounds, and for the simple nouns.
    pub fn nouns(&self, bar: BarSharing) -> [Tally; 2] {
        [true, false].map(|compounds| {
            self.sum(compounds, |target| match bar {
                BarSharing::Integrated { penalty } => self.integrated_keys(target, penalty),
                BarSharing::WordsOnly => self.keys_by(
                    self.site(&self.tables.unsplit, target.contexts[1]),
                    WORD,
                    &target.word,
                ),
            })
        })
    }

    /// The share of the compounds that the baseline has seen twice or more.
    pub fn known_compounds(&self) -> f64 {
        let seen = self.tables.unsplit.part(Part::Noun);
        let is_known = |target: &&TestNoun| {
            self.tables.vocabulary.id(&target.word).is_some_and(|id| seen.find(id).is_some())
        };
        let compounds = self.targets.iter().filter(|target| target.parts.is_some());
        compounds.filter(is_known).count() as f64 / self.sizes().0.max(1) as f64
    }
}
