//! The user's words, each under the spelling that it has inside a sentence.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::reading::Spelling;
use crate::model::{Symbol, Tables, WordId};
use crate::text::{capitalized, fold, is_all_capitals, starts_upper, uncapitalized};

/// A word of this user. The symbols come first, under their own ids.
pub type Number = u32;

/// Up to this length, an unknown word in capitals is taken for an acronym.
const LONGEST_ACRONYM: usize = 4;

#[derive(Clone, Default)]
pub struct Word {
    /// Empty for a symbol.
    pub text: Arc<str>,
    /// Its id, if the base model has it.
    pub id: Option<WordId>,
    /// What it lends to a compound as modifier and as head, once it has been split.
    pub(super) parts: Option<(Option<WordId>, Option<WordId>)>,
    pub(super) count: u32,
    pub(super) is_added: bool,
    /// Where the first message with it starts.
    first_message: u32,
    has_recurred: bool,
    /// It was met only where capitals say nothing.
    is_case_guessed: bool,
    weight: f32,
    /// The part of `weight` that is not in the shares yet.
    gain: f32,
}

impl Word {
    /// Whether it is more than a possible slip: known, added, or written in two messages.
    pub fn is_trusted(&self) -> bool {
        self.id.is_some() || self.is_added || self.has_recurred
    }

    /// Returns whether this is its first gain since the last was taken.
    pub(super) fn count_use(&mut self, message: u32, weight: f32) -> bool {
        if self.count == 0 {
            self.first_message = message;
        }
        self.has_recurred |= message != self.first_message;
        self.count = self.count.saturating_add(1);
        self.weight += weight;
        self.gain += weight;
        self.gain == weight
    }

    pub(super) fn take_gain(&mut self) -> f32 {
        std::mem::take(&mut self.gain)
    }

    /// What it is to the base model.
    pub fn stand_in(&self) -> WordId {
        let head = self.parts.and_then(|(_, head)| head);
        self.id.or(head).unwrap_or(Symbol::for_unknown(&self.text).id())
    }
}

#[derive(Clone)]
pub(super) struct Words {
    words: Vec<Word>,
    by_text: FxHashMap<Arc<str>, Number>,
    /// What a spelling stood for where its case was not meant.
    by_loose_spelling: FxHashMap<Box<str>, Number>,
}

impl Default for Words {
    fn default() -> Self {
        Self {
            words: vec![Word::default(); Symbol::COUNT as usize],
            by_text: FxHashMap::default(),
            by_loose_spelling: FxHashMap::default(),
        }
    }
}

impl Index<Number> for Words {
    type Output = Word;

    fn index(&self, number: Number) -> &Word {
        &self.words[number as usize]
    }
}

impl IndexMut<Number> for Words {
    fn index_mut(&mut self, number: Number) -> &mut Word {
        &mut self.words[number as usize]
    }
}

impl Words {
    pub fn iter(&self) -> impl Iterator<Item = &Word> {
        self.words.iter()
    }

    pub fn find(&self, text: &str) -> Option<Number> {
        self.by_text.get(text).copied()
    }

    pub fn reserve(&mut self, more: usize) {
        self.by_text.reserve(more);
    }

    fn insert(&mut self, text: &str, id: Option<WordId>) -> Number {
        let (text, number): (Arc<str>, _) = (text.into(), self.words.len() as Number);
        self.by_text.insert(text.clone(), number);
        self.words.push(Word { text, id, ..Word::default() });
        number
    }

    /// The word with exactly this spelling.
    pub fn spelled(&mut self, tables: &Tables, text: &str) -> Number {
        self.find(text).unwrap_or_else(|| self.insert(text, tables.whole_word(text)))
    }

    /// The base model's whole word with this id.
    fn known(&mut self, tables: &Tables, id: WordId) -> Number {
        let text = tables.vocabulary.word(id);
        self.find(&text).unwrap_or_else(|| self.insert(&text, Some(id)))
    }

    /// The word that was meant by a spelling.
    pub fn identify(&mut self, tables: &Tables, spelling: &Spelling) -> Number {
        let (written, id) = (&*spelling.text, spelling.id);
        if spelling.is_case_meant {
            return self.find(written).unwrap_or_else(|| self.meet(tables, written, id));
        }
        self.by_loose_spelling.get(written).copied().unwrap_or_else(|| {
            let number = self.guess(tables, written, id);
            self.by_loose_spelling.insert(written.into(), number);
            number
        })
    }

    /// A spelling that is new to this user, inside a sentence.
    fn meet(&mut self, tables: &Tables, written: &str, id: Option<WordId>) -> Number {
        if id.is_some() {
            return self.insert(written, id);
        }
        // A skipped Shift or a stressed word is no new word, but `Frau Klug` is.
        let may_be_recased = !starts_upper(written) || is_all_capitals(written);
        if may_be_recased && let Some(id) = tables.likeliest_spelling(written) {
            return self.known(tables, id);
        }
        match self.find(&capitalized(&fold(written))).filter(|_| may_be_recased) {
            Some(number) if self[number].is_case_guessed => {
                let text: Arc<str> = written.into();
                self.by_text.insert(text.clone(), number);
                (self[number].text, self[number].is_case_guessed) = (text, false);
                number
            }
            Some(number) => number,
            None => self.insert(written, None),
        }
    }

    /// A spelling at the start of a sentence, or in a message in capitals.
    fn guess(&mut self, tables: &Tables, written: &str, id: Option<WordId>) -> Number {
        if let Some(id) = id {
            return self.known(tables, id);
        }
        let is_loud = is_all_capitals(written);
        let small = if is_loud { fold(written) } else { uncapitalized(written) };
        let large = capitalized(&small);
        let met = [&large, &small, written].into_iter().find_map(|spelling| self.find(spelling));
        met.unwrap_or_else(|| {
            let is_long = written.chars().count() > LONGEST_ACRONYM;
            let number = self.insert(if is_loud && is_long { &large } else { written }, None);
            self[number].is_case_guessed = true;
            number
        })
    }

    /// Gives all uses of one word to another.
    pub fn merge(&mut self, from: Number, to: Number) {
        let from = &mut self[from];
        let (count, weight) = (std::mem::take(&mut from.count), std::mem::take(&mut from.weight));
        (from.is_added, from.has_recurred) = (false, false);
        let to = &mut self[to];
        to.count = to.count.saturating_add(count);
        to.weight += weight;
        to.gain += weight;
    }

    /// Looks every word up in other tables, and returns their numbers with all their weight as gain.
    pub fn look_up_anew(&mut self, tables: &Tables) -> Vec<Number> {
        for word in &mut self.words[Symbol::COUNT as usize..] {
            word.id = tables.whole_word(&word.text);
            word.parts = None;
            word.gain = word.weight;
        }
        (Symbol::COUNT..self.words.len() as Number).collect()
    }
}
