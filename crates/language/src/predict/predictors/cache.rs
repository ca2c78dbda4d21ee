//! What the conversation so far makes likely: its words, pairs and parts.

use crate::model::{Tables, WordId};
use crate::personal::Personal;
use crate::predict::Weights;
use crate::predict::context::history::{History, Mention, Role};
use crate::predict::search::entries::List;

/// Keeps the first few words of a conversation from taking the whole weight.
const PRIOR_MENTIONS: f32 = 12.0;

/// Each list holds shares of the recent words.
#[derive(Default)]
pub struct Cache {
    pub words: List,
    pub modifiers: List,
    pub heads: List,
    /// Words that the vocabulary lacks.
    pub unknown: Vec<(String, f32)>,
    /// The words of the open sentence, and their other forms.
    pub in_sentence: Vec<WordId>,
}

/// The positions of the words that followed the last word earlier on.
fn followers(mentions: &[Mention]) -> Vec<usize> {
    let Some(last) = mentions.last().filter(|last| !last.text.is_empty()) else {
        return Vec::new();
    };
    let follows = |&position: &usize| {
        let before = &mentions[position - 1];
        before.related.stand_in == last.related.stand_in
            && before.text == last.text
            && !mentions[position].text.is_empty()
    };
    (1..mentions.len()).filter(follows).collect()
}

impl Cache {
    /// `fits` says for each unit of the network how well it suits the sentence, with 1 for no opinion.
    pub fn new(
        tables: &Tables,
        history: &History,
        personal: &Personal,
        weights: &Weights,
        fits: &[f32],
    ) -> Self {
        let mentions = &history.mentions;
        let fit = |unit: usize| fits.get(unit).copied().unwrap_or(1.0);
        let (mut fadings, mut total, mut strangers) =
            (Vec::with_capacity(mentions.len()), PRIOR_MENTIONS, Vec::new());
        let sentence_start = history.sentence_start();
        for (position, mention) in mentions.iter().enumerate() {
            let age = (mentions.len() - position) as f32;
            let fading = weights.recent_span / (weights.recent_span + age);
            fadings.push(if position + 1 == mentions.len() { weights.recent_last } else { fading });
            total += fadings[position] * f32::from(!mention.text.is_empty());
            if position >= sentence_start && position + 1 < mentions.len() {
                fadings[position] *= weights.recent_in_sentence;
            }
            if mention.id.is_none() & mention.related.is_topical {
                strangers.push(position);
            }
        }

        let (mut known, mut modifiers, mut heads) = (Vec::new(), Vec::new(), Vec::new());
        history.traces(tables).for_each(|trace| {
            let share = fadings[trace.position] / total;
            match trace.role {
                Role::Itself => known.push((trace.id, share * fit(trace.unit))),
                Role::Relative => {
                    known.push((trace.id, share * weights.recent_relative * fit(trace.unit)));
                }
                Role::Modifier => modifiers.push((trace.id, share)),
                Role::Head => heads.push((trace.id, share)),
            }
        });
        let followers = followers(mentions);
        let as_pair = |position: usize| {
            weights.recent_pair * fadings[position] / (1.0 + followers.len() as f32)
        };
        known.extend(followers.iter().filter_map(|&at| Some((mentions[at].id?, as_pair(at)))));

        let mut unknown = Vec::new();
        for position in strangers {
            let (mention, share) = (&mentions[position], fadings[position] / total);
            let unit =
                tables.network.as_ref().map_or(0, |network| network.unit(mention.related.stand_in));
            let as_word = share * fit(unit)
                + followers.binary_search(&position).map_or(0.0, |_| as_pair(position));
            if position >= history.finished {
                unknown.push((mention.text.clone(), as_word));
                let forms = mention.unknown_forms.iter();
                unknown.extend(forms.map(|form| (form.clone(), share * weights.recent_relative)));
            } else if let Some(number) = personal.number(&mention.text) {
                // A finished message teaches a new word only through the personal model.
                let word = personal.word(number);
                let share = if word.is_trusted() { as_word } else { share * weights.personal_once };
                unknown.push((word.text.to_string(), share));
            }
        }
        let [words, modifiers, heads] = [known, modifiers, heads].map(List::from_iter);
        let sentence = mentions[sentence_start..].iter();
        let in_sentence = sentence.flat_map(|it| it.id.iter().chain(&it.related.relatives));
        Self { words, modifiers, heads, unknown, in_sentence: in_sentence.copied().collect() }
    }
}
