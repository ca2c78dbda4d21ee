//! What else a word brings to mind: its other forms and its parts.

use super::{Symbol, Tables, WordId};
use crate::text::starts_upper;

/// Commoner words say nothing about the topic.
pub const COMMONEST_TOPICAL: f32 = 1e-3;
const ENDINGS: [&str; 8] = ["", "e", "en", "er", "es", "em", "n", "s"];
const SHORTEST_STEM: usize = 4;

#[derive(Clone, Default)]
pub struct RelatedWords {
    /// What stands for the word in a context: itself, its head or a symbol.
    pub stand_in: WordId,
    /// Whether it is rare enough to say something about the topic. If not, it has no relatives.
    pub is_topical: bool,
    /// What it would lend to a new compound: its parts or, for a simple noun, itself.
    pub modifier: Option<WordId>,
    pub head: Option<WordId>,
    /// Its other forms, and its head.
    pub relatives: Vec<WordId>,
}

impl Tables {
    fn known_forms(&self, word: &str) -> Vec<WordId> {
        let stems = ENDINGS.iter().filter_map(|ending| word.strip_suffix(ending));
        let stems = stems.filter(|stem| stem.chars().count() >= SHORTEST_STEM);
        let Some(stem) = stems.min_by_key(|stem| stem.len()) else { return Vec::new() };
        let forms = ENDINGS.iter().map(|ending| format!("{stem}{ending}"));
        forms.filter(|form| form != word).filter_map(|form| self.whole_word(&form)).collect()
    }

    /// The modifier and the head that a word would lend to a new compound.
    pub fn parts(&self, word: &str, id: Option<WordId>) -> (Option<WordId>, Option<WordId>) {
        if word.starts_with('-') || word.ends_with('-') {
            (self.vocabulary.id(word.trim_end_matches('-')), None)
        } else if let Some((modifier, head)) = self.morphology.split_noun(word) {
            (self.vocabulary.id(&modifier), self.vocabulary.id(&head))
        } else if starts_upper(word) {
            (id, id)
        } else {
            (None, None)
        }
    }

    /// For a word as it is written inside a sentence, and its id if it is a whole word.
    pub fn related_words(&self, word: &str, id: Option<WordId>) -> RelatedWords {
        if let Some(id) = id.filter(|&id| self.ngrams.unigram(id) >= COMMONEST_TOPICAL) {
            return RelatedWords { stand_in: id, ..RelatedWords::default() };
        }
        let (modifier, head) = self.parts(word, id);
        let whole_head = head.filter(|&head| Some(head) != id && self.ngrams.unigram(head) > 0.0);
        let mut relatives = self.known_forms(word);
        relatives.extend(whole_head);
        let stand_in = id.or(whole_head).unwrap_or(Symbol::for_unknown(word).id());
        RelatedWords { stand_in, is_topical: true, modifier, head, relatives }
    }
}
