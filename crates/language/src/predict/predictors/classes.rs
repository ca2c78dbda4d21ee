//! What the soft classes expect: words and modifiers by the topic, and heads by their modifier too.

use std::ops::Range;

use crate::model::{Memberships, SoftClasses, Symbol, Topic, WordId, WordVectors};
use crate::personal::Personal;
use crate::predict::Weights;
use crate::predict::context::history::History;
use crate::predict::search::entries::Entries;

/// Earlier tokens have faded.
const TOPIC_TOKENS: usize = 80;

/// Probabilities of the words in a range.
#[derive(Default)]
pub struct Expected<'a> {
    pub ids: &'a [WordId],
    pub values: Vec<f32>,
}

impl<'a> Expected<'a> {
    fn new(vectors: &'a WordVectors, context: &Memberships, range: &Range<WordId>) -> Self {
        let rows = vectors.rows_of(range);
        Self { ids: &vectors.ids()[rows.clone()], values: vectors.probabilities(context, rows) }
    }

    pub fn entries(&self) -> Entries<'_> {
        Entries::Listed { ids: self.ids, values: &self.values }
    }
}

/// The topic of the last sentences and of the user's texts, as each table is asked with it.
pub struct ClassContext {
    for_words: Memberships,
    for_modifiers: Memberships,
    for_heads: Memberships,
    modifier_weight: f32,
}

fn topic(classes: &SoftClasses, history: &History, weights: &Weights) -> Topic {
    let mut topic = Topic::default();
    let start = history.mentions.len().saturating_sub(TOPIC_TOKENS);
    for (position, mention) in history.mentions.iter().enumerate().skip(start) {
        if position == history.finished {
            topic.fade(weights.topic_kept.min(1.0));
        }
        if mention.related.stand_in == Symbol::SentenceStart.id() {
            topic.fade(Topic::KEPT_AFTER_SENTENCE);
        } else if mention.related.is_topical {
            let mut word = Topic::default().sum;
            let mut add = |vectors: &WordVectors, id: Option<WordId>, weight| {
                id.is_some_and(|id| vectors.add_to(&mut word, id, weight))
            };
            if add(&classes.words, mention.id, 1.0)
                || (add(&classes.modifiers, mention.related.modifier, 0.7)
                    | add(&classes.words, mention.related.head, 0.5))
            {
                topic.read(&word);
            }
        }
    }
    topic
}

impl ClassContext {
    pub fn new(
        classes: &SoftClasses,
        history: &History,
        personal: &Personal,
        weights: &Weights,
    ) -> Self {
        let (recent, usual) = (topic(classes, history, weights).vector(), personal.topic());
        let scaled = |scale: f32| {
            std::array::from_fn(|at| scale * (recent[at] + weights.personal_topic * usual[at]))
        };
        Self {
            for_words: scaled(weights.topic_for_words),
            for_modifiers: scaled(weights.topic_for_modifiers),
            for_heads: scaled(weights.topic_for_heads),
            modifier_weight: weights.modifier_for_heads,
        }
    }

    pub fn words<'a>(&self, classes: &'a SoftClasses, range: &Range<WordId>) -> Expected<'a> {
        Expected::new(&classes.words, &self.for_words, range)
    }

    pub fn modifiers<'a>(&self, classes: &'a SoftClasses, range: &Range<WordId>) -> Expected<'a> {
        Expected::new(&classes.modifiers, &self.for_modifiers, range)
    }

    pub fn heads<'a>(
        &self,
        classes: &'a SoftClasses,
        modifier: Option<WordId>,
        range: &Range<WordId>,
    ) -> Expected<'a> {
        let mut context = self.for_heads;
        modifier.map(|id| classes.after_modifier.add_to(&mut context, id, self.modifier_weight));
        Expected::new(&classes.heads, &context, range)
    }
}
