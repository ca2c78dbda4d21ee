//! What the conversation so far makes likely: its words, pairs and parts.

use super::Weights;
use super::entries::List;
use super::history::{History, Mention};
use crate::model::WordId;
use crate::personal::Personal;

/// Keeps the first few words of a conversation from taking the whole weight.
const PRIOR_MENTIONS: f32 = 12.0;
/// Further back, a word no longer suggests its other forms and its parts.
const RELATIVES_TOKENS: usize = 400;

/// Each list holds shares of the recent words.
#[derive(Default)]
pub(super) struct Recent {
    pub words: List,
    pub modifiers: List,
    pub heads: List,
    /// Words that the vocabulary lacks.
    pub unknown: Vec<(String, f32)>,
}

impl Recent {
    /// `fit` says how well a word suits the sentence, with 1 for no opinion.
    pub fn new(
        history: &History,
        personal: &Personal,
        weights: &Weights,
        fit: impl Fn(WordId) -> f32,
    ) -> Self {
        let mentions = &history.mentions;
        let last = mentions.last().filter(|last| !last.text.is_empty());
        let follows_last_word = |position: usize| {
            let before = position.checked_sub(1).map(|before| &mentions[before]);
            before.zip(last).is_some_and(|(before, last)| {
                before.context_id == last.context_id && before.text == last.text
            })
        };
        let remembered = mentions
            .iter()
            .enumerate()
            .skip(mentions.len().saturating_sub(History::REMEMBERED_TOKENS));
        let words: Vec<(usize, &Mention, f32, bool)> = (remembered
            .filter(|(_, mention)| !mention.text.is_empty()))
        .map(|(position, mention)| {
            let fading = 1.0 / (1.0 + (mentions.len() - position) as f32 / weights.recent_span);
            (position, mention, fading, follows_last_word(position))
        })
        .collect();
        let total = PRIOR_MENTIONS + words.iter().map(|word| word.2).sum::<f32>();
        let pairs = 1.0 + words.iter().filter(|word| word.3).count() as f32;

        let (mut known, mut modifiers, mut heads, mut unknown) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (position, mention, fading, follows) in
            words.into_iter().filter(|word| word.1.is_topical || word.3)
        {
            let share = if mention.is_topical { fading / total } else { 0.0 };
            let as_pair = if follows { weights.recent_pair * fading / pairs } else { 0.0 };
            let (as_word, as_relative) =
                (share * fit(mention.context_id) + as_pair, share * weights.recent_relative);
            match mention.id {
                Some(id) => known.push((id, as_word)),
                // A finished message teaches a new word only through the personal model.
                None if position < history.finished => {
                    let learned =
                        personal.number(&mention.text).map(|number| personal.word(number));
                    unknown.extend(learned.map(|word| {
                        let trusted =
                            if word.is_trusted() { as_word } else { share * weights.personal_once };
                        (word.text.to_string(), trusted)
                    }));
                }
                None => {
                    unknown.push((mention.text.clone(), as_word));
                    unknown.extend(
                        mention.unknown_forms.iter().map(|form| (form.clone(), as_relative)),
                    );
                }
            }
            if position + RELATIVES_TOKENS >= mentions.len() {
                known.extend(
                    mention
                        .relatives
                        .iter()
                        .map(|&relative| (relative, as_relative * fit(relative))),
                );
                modifiers.extend(mention.modifier.map(|modifier| (modifier, share)));
                heads.extend(mention.head.map(|head| (head, share)));
            }
        }
        let [words, modifiers, heads] = [known, modifiers, heads].map(List::from_iter);
        Self { words, modifiers, heads, unknown }
    }
}
