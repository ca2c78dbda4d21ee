//! Splits every type and decides which words and parts get an id.

use rayon::prelude::*;

use super::lists::Lists;
use super::read::{Corpus, Types, is_word};
use super::small_words::SmallWords;
use crate::model::{Formation, Symbol, Vocabulary, WordId};
use crate::morphology::Morphology;
use crate::text::starts_upper;

/// In a corpus of this many tokens, a word seen once is more often a slip than a gain.
const TRIM_FROM_TOKENS: u64 = 1_000_000;
/// Nouns this frequent get modifier forms even if the lexicon lacks them.
const MODIFIER_FORMS_FROM: u32 = 5;
/// A linker that a noun takes less often is not offered unless it was seen.
const LEAST_LINKER_SHARE: f32 = 0.1;
/// Below this share, the compounds that were seen are slips or wrong splits.
const IMPOSSIBLE_LINKER_SHARE: f32 = 0.02;

/// The two parts of a word, as type numbers.
#[derive(Clone, Copy)]
pub(super) struct TypeSplit {
    pub formation: Formation,
    pub modifier: u32,
    pub head: u32,
}

/// What is known of one type.
#[derive(Clone, Copy, Default)]
pub(super) struct TypeInfo {
    pub count: u32,
    pub is_noun: bool,
    /// Whether it is offered as a word, and not only as a part.
    pub is_whole: bool,
    /// A noun that never opens a compound without a linker, as `Zeitung`.
    pub needs_linker: bool,
    pub split: Option<TypeSplit>,
    /// Whole words and parts have one.
    pub id: Option<WordId>,
}

impl TypeInfo {
    /// The modifier and head of a noun compound.
    pub fn noun_parts(&self) -> Option<(u32, u32)> {
        self.split
            .filter(|split| split.formation == Formation::Noun)
            .map(|split| (split.modifier, split.head))
    }
}

pub(super) struct ChosenWords {
    pub vocabulary: Vocabulary,
    /// By type number.
    pub types: Vec<TypeInfo>,
    /// Each type's id in an n-gram, where all but whole words are unknown.
    pub gram_ids: Vec<WordId>,
    /// A modifier form's type, and how likely its nouns are to take it.
    pub possible_modifiers: Vec<(u32, f64)>,
    /// By id, the probability that the word lists give. The text's shares make up the rest.
    pub listed_shares: Vec<f32>,
}

fn is_plain(word: &str) -> bool {
    word.len() <= Vocabulary::LONGEST_WORD_BYTES
        && word.chars().all(|c| c.is_alphabetic() || c == '-')
}

fn complete_ellipses(corpus: &mut Corpus, morphology: &Morphology) {
    for source in &mut corpus.sources {
        let lines = std::mem::take(&mut source.elliptical_lines);
        let completions =
            lines.par_iter().flat_map_iter(|line| morphology.complete_fragments(line));
        let words: Vec<String> = completions.filter_map(|completion| completion.full).collect();
        source.completed = words
            .iter()
            .filter(|word| is_plain(word))
            .map(|word| corpus.types.number(word))
            .collect();
    }
}

/// What the analysis of one type says, before its parts have numbers.
#[derive(Default)]
struct TypeAnalysis {
    word: TypeInfo,
    split: Option<(Formation, String, String)>,
    modifier_forms: Vec<(String, f32)>,
    other_forms: Vec<String>,
}

fn analyse(
    types: &Types,
    counts: &[u32],
    is_listed: &[bool],
    morphology: &Morphology,
) -> Vec<TypeAnalysis> {
    let trims = counts.iter().map(|&count| u64::from(count)).sum::<u64>() >= TRIM_FROM_TOKENS;
    let small_words = SmallWords::new(types, counts);
    let analyse_one = |((spelling, &count), &is_listed): ((&String, &u32), &bool)| {
        if count == 0 && !is_listed {
            return TypeAnalysis::default();
        }
        let is_noun = starts_upper(spelling) && morphology.is_noun(spelling);
        let is_whole = is_listed || count > 1 || !trims || small_words.has_relative(spelling);
        let prefixed = || {
            small_words
                .split(spelling)
                .map(|(prefix, stem)| (Formation::Prefixed, prefix.into(), stem.into()))
        };
        let takes_linkers = is_noun && (is_listed || count >= MODIFIER_FORMS_FROM);
        let modifier_forms =
            if takes_linkers { morphology.modifier_forms(spelling) } else { Vec::new() };
        let is_possible =
            |(form, share): &(String, f32)| form == spelling && *share >= IMPOSSIBLE_LINKER_SHARE;
        let needs_linker = !modifier_forms.is_empty() && !modifier_forms.iter().any(is_possible);
        TypeAnalysis {
            word: TypeInfo { count, is_noun, is_whole, needs_linker, ..TypeInfo::default() },
            split: morphology.split_parts(spelling).or_else(prefixed),
            modifier_forms,
            other_forms: small_words.adjective_forms(spelling),
        }
    };
    types.spellings.par_iter().zip(counts).zip(is_listed).map(analyse_one).collect()
}

/// The types that get an id, in id order: symbols, whole words, possible
/// modifiers and parts that are used twice.
fn in_id_order(words: &[TypeInfo], possible_modifiers: &[(u32, f64)], types: &Types) -> Vec<u32> {
    let mut uses: Vec<u64> = words.iter().map(|word| word.count.into()).collect();
    for word in words {
        for part in word.split.iter().flat_map(|split| [split.modifier, split.head]) {
            uses[part as usize] += u64::from(word.count.max(1));
        }
    }
    let mut is_wanted: Vec<bool> =
        words.iter().zip(&uses).map(|(word, &uses)| word.is_whole || uses > 1).collect();
    possible_modifiers.iter().for_each(|&(form, _)| is_wanted[form as usize] = true);
    let mut chosen: Vec<u32> = (0..words.len() as u32)
        .filter(|&number| !is_word(number) || is_wanted[number as usize])
        .collect();
    chosen[Symbol::COUNT as usize..]
        .par_sort_by_key(|&number| std::cmp::Reverse(uses[number as usize]));
    chosen.truncate(Vocabulary::MOST_IDS);
    chosen.par_sort_by_cached_key(|&number| Vocabulary::key(&types.spellings[number as usize]));
    chosen
}

pub(super) fn choose(corpus: &mut Corpus, morphology: &Morphology, lists: &Lists) -> ChosenWords {
    complete_ellipses(corpus, morphology);
    let mut shares = lists.shares(corpus);
    shares.retain(|&number, _| {
        corpus.types.spellings[number as usize].len() <= Vocabulary::LONGEST_WORD_BYTES
    });
    let nouns = lists.nouns.forms().filter(|form| is_plain(form));
    let listed: Vec<u32> =
        nouns.map(|form| corpus.types.number(form)).chain(shares.keys().copied()).collect();
    let counts = corpus.counts();
    let mut is_listed = vec![false; counts.len()];
    listed.iter().for_each(|&form| is_listed[form as usize] = true);

    let types = &mut corpus.types;
    let (mut words, mut possible_modifiers, mut other_forms) = (Vec::new(), Vec::new(), Vec::new());
    for analysis in analyse(types, &counts, &is_listed, morphology) {
        let numbered = |(formation, modifier, head): (_, String, String)| TypeSplit {
            formation,
            modifier: types.number(&modifier),
            head: types.number(&head),
        };
        words.push(TypeInfo { split: analysis.split.map(numbered), ..analysis.word });
        let weight = (f64::from(analysis.word.count) + 1.0).sqrt();
        let likely = analysis
            .modifier_forms
            .iter()
            .filter(|(form, share)| *share >= LEAST_LINKER_SHARE && is_plain(form));
        possible_modifiers
            .extend(likely.map(|(form, share)| (types.number(form), weight * f64::from(*share))));
        other_forms.extend(analysis.other_forms.iter().map(|form| types.number(form)));
    }
    words.resize(types.spellings.len(), TypeInfo::default());
    other_forms.iter().for_each(|&form| words[form as usize].is_whole = true);

    let chosen = in_id_order(&words, &possible_modifiers, types);
    (0..).zip(&chosen).for_each(|(id, &number)| words[number as usize].id = Some(id));
    let gram_id = |(word, spelling): (&TypeInfo, &String)| match word.id {
        Some(id) if word.is_whole || !is_word(id) => id,
        _ if word.noun_parts().is_some() => Symbol::UnknownCompound.id(),
        _ => Symbol::for_unknown(spelling).id(),
    };
    let spellings: Vec<&str> =
        chosen.iter().map(|&number| types.spellings[number as usize].as_str()).collect();
    ChosenWords {
        vocabulary: Vocabulary::new(&spellings),
        gram_ids: words.iter().zip(&types.spellings).map(gram_id).collect(),
        types: words,
        possible_modifiers,
        listed_shares: chosen
            .iter()
            .map(|number| shares.get(number).map_or(0.0, |&share| share as f32))
            .collect(),
    }
}

impl ChosenWords {
    /// The number of ids, symbols included.
    pub fn id_count(&self) -> usize {
        self.vocabulary.words().end as usize
    }

    pub fn id(&self, number: u32) -> Option<WordId> {
        self.types[number as usize].id
    }

    /// The type number and id of each whole word.
    pub fn whole_words(&self) -> impl Iterator<Item = (usize, WordId)> {
        self.gram_ids.iter().copied().enumerate().filter(|&(_, id)| is_word(id))
    }
}
