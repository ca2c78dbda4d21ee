//! One pass over a text: how often each word occurs, and what stands to the left of capitalised ones.

use rustc_hash::FxHashMap;

use crate::morphology::inflection::left_context::{Cue, LeftContext};
use crate::morphology::lexicon::dictionary::{LONGEST_WORD, Level, Trait, WordProfile};
use crate::text::{fold, starts_upper};

/// A tokenised text.
pub struct Evidence<'a> {
    /// Every token type, with the capitals of sentence starts undone. The index is the type's id.
    pub words: &'a [String],
    /// Occurrences, by id.
    pub counts: &'a [u32],
    /// The running text as ids, one slice for each document.
    pub documents: &'a [&'a [u32]],
}

/// Whether a token is made of letters, with hyphens only inside.
pub(crate) fn is_word(token: &str) -> bool {
    let is_run = |run: &str| !run.is_empty() && run.chars().all(char::is_alphabetic);
    token.len() <= LONGEST_WORD && token.split('-').all(is_run)
}

#[derive(Default)]
pub(crate) struct Usage {
    pub upper: u32,
    pub lower: u32,
    /// The telling contexts of its capitalised occurrences, with their counts, in order.
    pub contexts: Vec<(LeftContext, u32)>,
}

impl Usage {
    pub fn describe(&self, profile: &mut WordProfile) {
        (profile.upper, profile.lower) = (Level::of(self.upper), Level::of(self.lower));
        let determined = self.contexts.iter().filter(|(context, _)| context.has_determiner());
        let share =
            determined.map(|&(_, count)| count as f32).sum::<f32>() / self.upper.max(1) as f32;
        if profile.is_nominal() && share >= 0.15 {
            profile.mark(Trait::Noun);
        } else if self.upper >= 5 && share < 0.08 && !profile.is(Trait::Listed) {
            profile.mark(Trait::Name);
        }
    }
}

/// The usage of each word, in lower case.
pub(crate) type Survey = FxHashMap<String, Usage>;

pub(crate) fn survey(evidence: &Evidence) -> Survey {
    let describe = |word: &String| (Cue::of(word), starts_upper(word) && is_word(word));
    let types: Vec<(Cue, bool)> = evidence.words.iter().map(describe).collect();
    let mut contexts: FxHashMap<(u32, LeftContext), u32> = FxHashMap::default();
    for document in evidence.documents {
        let mut left = [Cue::NONE; 2];
        for &id in *document {
            let (cue, is_capitalised) =
                types.get(id as usize).copied().unwrap_or((Cue::NONE, false));
            if is_capitalised && let Some(context) = LeftContext::of(left) {
                *contexts.entry((id, context)).or_default() += 1;
            }
            left = [left[1], cue];
        }
    }
    let mut contexts: Vec<_> = contexts.into_iter().collect();
    contexts.sort_unstable();

    let mut survey = Survey::default();
    let mut remaining = &contexts[..];
    for ((word, &count), id) in evidence.words.iter().zip(evidence.counts).zip(0..) {
        let own;
        (own, remaining) =
            remaining.split_at(remaining.iter().take_while(|((of, _), _)| *of == id).count());
        if count > 0 && is_word(word) {
            let usage = survey.entry(fold(word)).or_default();
            let total = if starts_upper(word) { &mut usage.upper } else { &mut usage.lower };
            *total = total.saturating_add(count);
            usage.contexts.extend(own.iter().map(|&((_, context), count)| (context, count)));
            usage.contexts.sort_unstable();
        }
    }
    survey
}
