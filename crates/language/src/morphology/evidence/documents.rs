//! Which words occur together in a document: the contextual evidence of Steiner, section 5.2.1.

use rustc_hash::FxHashMap;

use super::survey::{Evidence, is_word};
use crate::morphology::Morphology;
use crate::morphology::grammar::is_function_word;
use crate::morphology::lexicon::dictionary::Trait;
use crate::text::fold;

/// A frequent word has shown its company after this many documents.
const MOST_DOCUMENTS: usize = 200;

/// A document's number, and how often a lemma occurs in it.
type Posting = (u32, u32);

/// The text index. It is keyed by lemma, so that `Nester` vouches for `Nest`.
pub(crate) struct Documents {
    lemmas: FxHashMap<String, usize>,
    postings: Vec<Vec<Posting>>,
}

impl Morphology {
    /// What the forms of a word have in common, as far as the dictionary knows.
    pub(crate) fn index_key(&self, folded: &str) -> String {
        let profile = self.dictionary.profile(folded);
        let listed = self
            .declensions
            .readings(profile.readings)
            .find_map(|reading| reading.rewrite().undo(folded));
        let is_stem = |stem: &&str| {
            let profile = self.dictionary.profile(stem);
            [Trait::NounStem, Trait::VerbStem, Trait::AdjectiveStem]
                .into_iter()
                .any(|kind| profile.is(kind))
        };
        let stems = ["en", "es", "em", "e", "n", "s"]
            .into_iter()
            .filter_map(|ending| folded.strip_suffix(ending));
        listed.map_or_else(
            || stems.into_iter().find(is_stem).unwrap_or(folded).to_owned(),
            Into::into,
        )
    }
}

impl Documents {
    pub fn index(evidence: &Evidence, morphology: &Morphology) -> Self {
        let mut lemmas = FxHashMap::default();
        let mut number = |word: &String| {
            let folded =
                Some(fold(word)).filter(|folded| is_word(folded) && !is_function_word(folded))?;
            let next = lemmas.len();
            Some(*lemmas.entry(morphology.index_key(&folded)).or_insert(next) as u32)
        };
        let numbers: Vec<Option<u32>> = evidence.words.iter().map(&mut number).collect();
        let mut postings: Vec<Vec<Posting>> = vec![Vec::new(); lemmas.len()];
        for (text, document) in evidence.documents.iter().zip(0..) {
            for lemma in text.iter().filter_map(|&id| *numbers.get(id as usize)?) {
                let postings = &mut postings[lemma as usize];
                match postings.last_mut() {
                    Some((last, count)) if *last == document => *count += 1,
                    _ => postings.push((document, 1)),
                }
            }
        }
        Self { lemmas, postings }
    }

    fn postings(&self, folded: &str, morphology: &Morphology) -> &[Posting] {
        self.lemmas.get(&morphology.index_key(folded)).map_or(&[], |&lemma| &self.postings[lemma])
    }

    /// Equation 1: the largest sum of the parts' frequencies in a document that holds both
    /// parts and `anchor`; 0 if there is none.
    pub fn best_sum(&self, anchor: &str, parts: [&str; 2], morphology: &Morphology) -> u32 {
        let anchored = self.postings(anchor, morphology);
        if anchored.is_empty() {
            return 0;
        }
        let parts = parts.map(|part| self.postings(part, morphology));
        let sum_in = |&(document, _): &Posting| -> Option<u32> {
            let count = |part: &&[Posting]| {
                Some(part[part.binary_search_by_key(&document, |posting| posting.0).ok()?].1)
            };
            parts.iter().map(count).sum()
        };
        anchored.iter().take(MOST_DOCUMENTS).filter_map(sum_in).max().unwrap_or(0)
    }
}
