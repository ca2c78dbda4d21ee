//! Learns each word's memberships in the soft classes: first from the topics that it occurs in,
//! then from the modifiers and heads that it joins.

mod contrast;
mod parts;
mod stems;
mod topics;

use rustc_hash::FxHashMap;

use self::contrast::Vectors;
use self::stems::Stems;
use super::read::{Corpus, is_word};
use super::words::ChosenWords;
use super::{Progress, TrainError};
use crate::model::{COMMONEST_TOPICAL, Ngrams, SoftClasses, WordVectors};
use crate::morphology::WordForms;

/// With less text, the classes are chance.
const FEWEST_TOKENS: usize = 500_000;
/// Each row takes 75 bytes of the model, and time in each prediction.
const MOST_WORDS: usize = 60_000;
const MOST_PARTS: usize = 14_000;

/// The likeliest types, with their probabilities.
fn table(
    mut types: Vec<(u32, f32)>,
    most: usize,
    vectors: &Vectors,
    (stems, words): (&Stems, &ChosenWords),
) -> Option<WordVectors> {
    types.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(&b.0)));
    let row = |(number, probability): (u32, f32)| {
        let (vector, bias) = vectors.of(&stems.bags[number as usize]);
        Some((
            words.id(number).filter(|_| stems.has_vector(number))?,
            vector,
            bias + probability.ln(),
        ))
    };
    WordVectors::new(types.into_iter().filter_map(row).take(most).collect())
}

fn shares(parts: impl ExactSizeIterator<Item = u32>) -> Vec<(u32, f32)> {
    let (each, mut shares) = (1.0 / parts.len() as f32, FxHashMap::default());
    parts.for_each(|part| *shares.entry(part).or_default() += each);
    shares.into_iter().collect()
}

pub(super) fn train(
    corpus: &Corpus,
    words: &ChosenWords,
    (ngrams, forms): (&Ngrams, &WordForms),
    progress: &Progress,
) -> Result<Option<SoftClasses>, TrainError> {
    if corpus.sources.iter().map(|source| source.tokens.len()).sum::<usize>() < FEWEST_TOKENS {
        return Ok(None);
    }
    let stems = Stems::new(&corpus.types, words, forms);
    let unigram = |number: u32| match words.gram_ids[number as usize] {
        id if is_word(id) => ngrams.unigram(id),
        _ => 0.0,
    };
    let types = 0..words.types.len() as u32;
    let is_topical =
        |number| is_word(number) && stems.has_vector(number) && unigram(number) < COMMONEST_TOPICAL;
    let stretches =
        topics::stretches(&corpus.sources, &types.clone().map(is_topical).collect::<Vec<_>>());
    let topics = topics::learn(&stretches, &stems, progress)?;
    let examples = parts::examples(&stretches, words, &stems, &topics);
    let parts = parts::learn(&examples, &stems, &topics, progress)?;

    let topical = types.filter(|&number| is_topical(number) && unigram(number) > 0.0);
    let modifiers = shares(examples.iter().map(|example| example.modifier));
    let heads = shares(examples.iter().map(|example| example.head));
    let known = (&stems, words);
    let tables = || {
        Some(SoftClasses {
            words: table(
                topical.map(|number| (number, unigram(number))).collect(),
                MOST_WORDS,
                &topics,
                known,
            )?,
            modifiers: table(modifiers.clone(), MOST_PARTS, &parts.modifiers, known)?,
            after_modifier: table(modifiers, MOST_PARTS, &parts.after_modifier, known)?,
            heads: table(heads, MOST_PARTS, &parts.heads, known)?,
        })
    };
    Ok(tables())
}
