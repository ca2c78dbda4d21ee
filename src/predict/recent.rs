//! What the conversation so far makes likely: its words, pairs and parts.

use super::Weights;
use super::history::{History, Mention};
use super::mixture::List;
use crate::model::{Tables, WordId};
use crate::text::starts_upper;

/// A word this common says nothing about the topic.
const COMMONEST: f32 = 1e-3;
/// Keeps the first few words of a conversation from taking the whole weight.
const PRIOR_MENTIONS: f32 = 12.0;

#[derive(Default)]
pub(super) struct Recent {
    pub words: List,
    pub modifiers: List,
    pub heads: List,
    /// Words of this message that the vocabulary lacks.
    pub unknown: Vec<(String, f32)>,
}

impl Recent {
    /// `fit` says how well a word suits the sentence, with 1 for no opinion.
    pub fn new(
        tables: &Tables,
        history: &History,
        weights: &Weights,
        fit: impl Fn(WordId) -> f32,
    ) -> Self {
        let mentions = &history.mentions;
        let is_topical = |id: WordId| tables.ngrams.unigram(id) < COMMONEST;
        let follows_last_word = |position: usize| {
            let (before, last) =
                (position.checked_sub(1).map(|before| &mentions[before]), mentions.last());
            before.zip(last).is_some_and(|(before, last)| {
                before.context_id == last.context_id
                    && !last.text.is_empty()
                    && before.text == last.text
            })
        };
        let fading = |position: usize| {
            1.0 / (1.0 + (mentions.len() - position) as f32 / weights.recent_span)
        };
        let words = || {
            let remembered = mentions
                .iter()
                .enumerate()
                .skip(mentions.len().saturating_sub(History::REMEMBERED_TOKENS));
            remembered.filter(|(_, mention)| !mention.text.is_empty())
        };
        let total = PRIOR_MENTIONS + words().map(|(position, _)| fading(position)).sum::<f32>();
        let pairs =
            1.0 + words().filter(|&(position, _)| follows_last_word(position)).count() as f32;

        let (mut known, mut modifiers, mut heads, mut unknown) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (position, mention) in words() {
            let Mention { text, id, context_id, modifier, head, relatives, unknown_forms } =
                mention;
            let share = fading(position) / total;
            let as_pair = if follows_last_word(position) {
                weights.recent_pair * fading(position) / pairs
            } else {
                0.0
            };
            let as_word = if id.is_none_or(is_topical) { weights.recent_word * share } else { 0.0 };
            let as_relative = as_word * weights.recent_relative;
            if as_word + as_pair == 0.0 {
                continue;
            }
            let probability = as_word * fit(*context_id) + as_pair;
            match *id {
                Some(id) => known.push((id, probability)),
                // Without a profile, a finished message teaches no new word.
                None if position < history.finished => {}
                None => {
                    unknown.push((text.clone(), probability));
                    unknown.extend(unknown_forms.iter().map(|form| (form.clone(), as_relative)));
                }
            }
            known.extend(relatives.iter().map(|&relative| (relative, as_relative * fit(relative))));
            if starts_upper(text) {
                let nouns = |part: Option<WordId>| part.or(*id).map(|noun| (noun, 4.0 * share));
                modifiers.extend(nouns(*modifier));
                heads.extend(nouns(*head));
            }
        }
        Self {
            words: List::from_iter(known),
            modifiers: List::from_iter(modifiers),
            heads: List::from_iter(heads),
            unknown,
        }
    }
}
