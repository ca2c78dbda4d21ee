//! Splits every type and decides which words and parts get an id.

use rayon::prelude::*;

use super::read::{Corpus, is_word};
use crate::model::{Symbol, Vocabulary, WordId};
use crate::morphology::{Morphology, NounTable};
use crate::text::starts_upper;

/// An n-gram packs each id into 20 bits, and keeps the last value for padding.
pub(super) const MOST_IDS: usize = (1 << 20) - 1;
/// In a corpus of this many tokens, a word seen once is more often a slip than a gain.
const TRIM_FROM_TOKENS: u64 = 1_000_000;
/// Nouns this frequent get modifier forms even if the lexicon lacks them.
const MODIFIER_FORMS_FROM: u32 = 5;

/// What is known of each type, by type number.
pub(super) struct Words {
    pub vocabulary: Vocabulary,
    pub counts: Vec<u32>,
    /// The type numbers of the modifier and head of a noun compound.
    pub splits: Vec<Option<(u32, u32)>>,
    pub is_noun: Vec<bool>,
    /// Whether it is offered as a whole word, and not only as a part.
    pub is_whole: Vec<bool>,
    /// Its id, if it is a whole word or a part.
    pub ids: Vec<Option<WordId>>,
    /// Its id in an n-gram, where all but whole words are unknown.
    pub gram_ids: Vec<WordId>,
    /// A modifier form's type, and how likely its nouns are to take it.
    pub possible_modifiers: Vec<(u32, f64)>,
}

fn complete_ellipses(corpus: &mut Corpus, morphology: &Morphology) {
    for source in &mut corpus.sources {
        let lines = std::mem::take(&mut source.elliptical_lines);
        let completions =
            lines.par_iter().flat_map_iter(|line| morphology.complete_fragments(line));
        let words: Vec<String> = completions.filter_map(|completion| completion.full).collect();
        let fitting = words.iter().filter(|word| word.len() <= Vocabulary::LONGEST_WORD_BYTES);
        source.completed = fitting.map(|word| corpus.types.number(word)).collect();
    }
}

pub(super) fn choose(corpus: &mut Corpus, morphology: &Morphology, nouns: &NounTable) -> Words {
    complete_ellipses(corpus, morphology);
    let is_plain = |form: &&str| {
        form.len() <= Vocabulary::LONGEST_WORD_BYTES
            && form.chars().all(|c| c.is_alphabetic() || c == '-')
    };
    let listed: Vec<u32> =
        nouns.forms().filter(is_plain).map(|form| corpus.types.number(form)).collect();
    let mut counts = corpus.counts();
    let fewest = if counts.iter().map(|&count| u64::from(count)).sum::<u64>() < TRIM_FROM_TOKENS {
        1
    } else {
        2
    };
    let mut is_whole: Vec<bool> = counts.iter().map(|&count| count >= fewest).collect();
    let mut is_listed = vec![false; counts.len()];
    for &form in &listed {
        (is_whole[form as usize], is_listed[form as usize]) = (true, true);
    }

    let types = &mut corpus.types;
    let analyse = |(number, word): (usize, &String)| {
        let is_seen = counts[number] > 0 || is_listed[number];
        let is_noun = is_seen && starts_upper(word) && morphology.is_noun(word);
        let takes_forms = is_noun && (is_listed[number] || counts[number] >= MODIFIER_FORMS_FROM);
        let forms = if takes_forms { morphology.modifier_forms(word) } else { Vec::new() };
        (is_noun, morphology.split_noun(word).filter(|_| is_seen), forms)
    };
    let analyses: Vec<_> = types.spellings.par_iter().enumerate().map(analyse).collect();
    let (mut is_noun, mut splits, mut possible_modifiers) = (Vec::new(), Vec::new(), Vec::new());
    for (&count, (noun, split, forms)) in counts.iter().zip(analyses) {
        is_noun.push(noun);
        splits.push(split.map(|(modifier, head)| (types.number(&modifier), types.number(&head))));
        let weight = f64::from(count + 1).sqrt();
        let likely = forms.iter().filter(|(form, share)| *share >= 0.1 && is_plain(&form.as_str()));
        possible_modifiers
            .extend(likely.map(|(form, share)| (types.number(form), weight * f64::from(*share))));
    }
    let total = types.spellings.len();
    counts.resize(total, 0);
    splits.resize(total, None);
    is_noun.resize(total, false);
    is_whole.resize(total, false);

    let mut uses = counts.clone();
    for (split, &count) in splits.iter().zip(&counts) {
        for part in split.iter().flat_map(|&(modifier, head)| [modifier, head]) {
            uses[part as usize] = uses[part as usize].saturating_add(count.max(1));
        }
    }
    let mut is_wanted: Vec<bool> =
        (0..total).map(|number| is_whole[number] || uses[number] > 1).collect();
    possible_modifiers.iter().for_each(|&(form, _)| is_wanted[form as usize] = true);
    let mut chosen: Vec<u32> = (0..total as u32)
        .filter(|&number| !is_word(number) || is_wanted[number as usize])
        .collect();
    chosen[Symbol::COUNT as usize..]
        .par_sort_by_key(|&number| std::cmp::Reverse(uses[number as usize]));
    chosen.truncate(MOST_IDS);
    chosen.par_sort_by_cached_key(|&number| Vocabulary::key(&types.spellings[number as usize]));

    let mut ids = vec![None; total];
    (0..).zip(&chosen).for_each(|(id, &number)| ids[number as usize] = Some(id));
    let gram_id = |number: usize| match ids[number] {
        Some(id) if is_whole[number] || !is_word(id) => id,
        _ if splits[number].is_some() => Symbol::UnknownCompound.id(),
        _ => Symbol::for_unknown(&types.spellings[number]).id(),
    };
    let spellings: Vec<&str> =
        chosen.iter().map(|&number| types.spellings[number as usize].as_str()).collect();
    Words {
        vocabulary: Vocabulary::new(&spellings),
        gram_ids: (0..total).map(gram_id).collect(),
        counts,
        splits,
        is_noun,
        is_whole,
        ids,
        possible_modifiers,
    }
}

impl Words {
    /// The number of ids, symbols included.
    pub fn id_count(&self) -> usize {
        self.vocabulary.words().end as usize
    }

    /// The type number and id of each whole word.
    pub fn whole_words(&self) -> impl Iterator<Item = (usize, WordId)> {
        self.gram_ids.iter().copied().enumerate().filter(|&(_, id)| is_word(id))
    }
}
