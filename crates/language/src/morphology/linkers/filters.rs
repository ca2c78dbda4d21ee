//! The eight filters and the threshold of Goldsmith and Reutter, section 6.
//!
//! They leave the compounds that show beyond doubt which linker a noun takes.

use std::collections::BTreeMap;

use rayon::prelude::*;

use crate::morphology::Morphology;
use crate::morphology::grammar::is_prefix;
use crate::morphology::lexicon::dictionary::{Trait, WordProfile};
use crate::morphology::split::linker::{
    Base, LINKERS, NO_LINKER, PartOfSpeech, repeats_last_letter,
};
use crate::morphology::split::splitter::Case;

/// A rival reading counts unless it is rarer by this many levels, a factor of eight.
const RIVAL_WITHIN: u8 = 6;
/// In levels: a factor of over twenty.
const OVERSHADOWED_BY: u8 = 8;

/// A left stem with its linker.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct LinkedStem {
    pub noun: String,
    /// A place in [`LINKERS`].
    pub linker: usize,
    pub has_hyphen: bool,
}

/// Why a compound says nothing about linkers. The numbers are the paper's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LinkerFilter {
    LeftIsNoNoun = 1,
    LeftIsOtherWordToo,
    StemOrLinker,
    LinkerRepeatsLetter,
    HeadIsNoNoun,
    HeadOrSuffix,
    LinkerOrHead,
    Lexicalized,
}

/// One compound's vote for a candidate.
pub(crate) struct Exemplar {
    pub candidate: LinkedStem,
    pub head_lemma: String,
    pub weight: f32,
}

impl Morphology {
    /// Whether the lexicon lists the modifier as a form of this noun, where it could.
    fn is_own_form(&self, modifier: &str, own: WordProfile, base: &Base) -> bool {
        let linker = LINKERS[base.linker];
        let needs_no_listing =
            base.linker == NO_LINKER || linker.add == "s" || !linker.strip.is_empty();
        let mut lemmas = self
            .declensions
            .readings(own.readings)
            .filter_map(|reading| reading.rewrite().undo(modifier));
        base.is_regular
            && (needs_no_listing
                || !base.profile.is(Trait::Listed)
                || lemmas.any(|lemma| lemma == base.lemma))
    }

    /// Filters 1 to 4: the noun and linker of a modifier, and how surely it is that noun.
    fn candidate<'a>(&self, modifier: &'a str) -> Result<(Base<'a>, f32), LinkerFilter> {
        let own = self.dictionary.profile(modifier);
        let is_noun = |base: &Base| {
            base.profile.is(Trait::Lemma)
                || (base.profile.is(Trait::Noun) && !base.profile.is(Trait::Listed))
        };
        let mut nouns: Vec<Base> =
            self.dictionary.noun_bases(modifier, own).filter(is_noun).collect();
        if nouns.iter().any(|base| self.is_own_form(modifier, own, base)) {
            nouns.retain(|base| self.is_own_form(modifier, own, base));
        }
        nouns.sort_by_key(|base| -base.merit());
        let mut nouns = nouns.into_iter();
        let Some(noun) = nouns.next() else {
            let repeats = LINKERS.iter().any(|&linker| {
                linker.undo(modifier).is_some_and(|stem| {
                    repeats_last_letter(&stem, linker)
                        && self.dictionary.profile(&stem).is(Trait::Lemma)
                })
            });
            return Err(if repeats {
                LinkerFilter::LinkerRepeatsLetter
            } else {
                LinkerFilter::LeftIsNoNoun
            });
        };

        // The paper drops every such stem for review by hand. That would leave `Spiel` only
        // `Spiele`, so a noun that holds its own against the other word keeps its share.
        let others = self
            .dictionary
            .other_bases(modifier, own)
            .filter(|base| base.is_regular && base.part_of_speech != PartOfSpeech::Other);
        let rival = others.map(|base| base.frequency).max().unwrap_or_default();
        let is_clipped = !LINKERS[noun.linker].strip.is_empty();
        let is_other_word =
            is_prefix(modifier) || (own.is(Trait::AdjectiveStem) && own.lower > own.upper);
        if rival.0 > noun.frequency.0 + RIVAL_WITHIN || (is_clipped && is_other_word) {
            return Err(LinkerFilter::LeftIsOtherWordToo);
        }
        // An unlisted `Gebühren` is the noun `Gebühr` again, not a rival.
        let is_rival = |other: &Base| {
            other.profile.is(Trait::Lemma)
                && other.frequency.is_seen()
                && other.merit() + 2 >= noun.merit()
        };
        if nouns.any(|other| is_rival(&other)) {
            return Err(LinkerFilter::StemOrLinker);
        }
        let own_count = noun.frequency.count() + 1.0;
        Ok((noun, own_count / (own_count + rival.count())))
    }

    /// Filter 6: the one lemma of a head.
    fn sole_lemma(&self, head: &str) -> Result<String, LinkerFilter> {
        let profile = self.dictionary.profile(head);
        let readings = self.declensions.readings(profile.readings);
        let mut lemmas = readings.filter_map(|reading| reading.rewrite().undo(head));
        let Some(first) = lemmas.next() else {
            return Ok(self.index_key(head));
        };
        if lemmas.all(|other| other == first) {
            Ok(first.into())
        } else {
            Err(LinkerFilter::HeadOrSuffix)
        }
    }

    /// Filter 7: whether the same noun with another linker leaves a noun too (`Blut|stau`, `Bluts|tau`).
    fn has_other_linker(&self, word: &str, noun: &str, at: usize) -> bool {
        let linked = LINKERS.iter().filter(|linker| !linker.umlaut && linker.strip.is_empty());
        let mut heads =
            linked.filter_map(|linker| word.strip_prefix(noun)?.strip_prefix(linker.add));
        let own = self.dictionary.profile(&word[at..]).upper;
        heads.any(|head| {
            let profile = self.dictionary.profile(head);
            head.len() != word.len() - at
                && profile.is(Trait::Lemma)
                && profile.upper.0 + RIVAL_WITHIN >= own.0
        })
    }

    /// Passes a compound in lower case, whose head starts at `at`, through the filters.
    pub(crate) fn exemplar(&self, word: &str, at: usize) -> Result<Exemplar, LinkerFilter> {
        let (modifier, head) = word.split_at(at);
        let bare = modifier.trim_end_matches('-');
        let (noun, weight) = self.candidate(bare)?;
        if !self.is_noun_form(head) {
            return Err(LinkerFilter::HeadIsNoNoun);
        }
        let head_lemma = self.sole_lemma(head)?;
        if self.has_other_linker(word, &noun.lemma, at) {
            return Err(LinkerFilter::LinkerOrHead);
        }
        let whole = self.dictionary.profile(word);
        if whole.is(Trait::Listed) || whole.is(Trait::Name) {
            return Err(LinkerFilter::Lexicalized);
        }
        let candidate = LinkedStem {
            noun: noun.lemma.into(),
            linker: noun.linker,
            has_hyphen: bare != modifier,
        };
        Ok(Exemplar { candidate, head_lemma, weight })
    }

    /// Whether another case form of the noun is a modifier far more often. If the filters took
    /// `Namens`, a stray `Name` must not become the whole distribution.
    fn is_overshadowed(&self, candidate: &LinkedStem) -> bool {
        let productivity = |form: String| self.dictionary.profile(&form).as_modifier.0;
        let own = LINKERS[candidate.linker].apply(&candidate.noun).map_or(0, productivity);
        let (readings, _) = self.readings(&candidate.noun);
        let mut forms =
            readings.iter().take(1).flat_map(|reading| reading.class.forms(&candidate.noun));
        forms.any(|(form, _)| productivity(form) > own + OVERSHADOWED_BY)
    }

    /// The distinct heads of each candidate among these words, if it has more than one.
    pub(crate) fn count_candidates(&self, words: &[&str]) -> BTreeMap<LinkedStem, f32> {
        let mut exemplars: Vec<Exemplar> = (words.par_iter())
            .filter_map(|word| self.exemplar(word, self.head_of(word, Case::Capital)?).ok())
            .collect();
        exemplars
            .par_sort_by(|a, b| (&a.candidate, &a.head_lemma).cmp(&(&b.candidate, &b.head_lemma)));
        exemplars.dedup_by(|a, b| a.candidate == b.candidate && a.head_lemma == b.head_lemma);
        let groups = exemplars
            .chunk_by(|a, b| a.candidate == b.candidate)
            .filter(|heads| heads.len() > 1 && !self.is_overshadowed(&heads[0].candidate));
        groups
            .map(|heads| (heads[0].candidate.clone(), heads.iter().map(|head| head.weight).sum()))
            .collect()
    }
}
