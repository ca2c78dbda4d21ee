//! What one user has written, and forgetting it.
//!
//! Nothing is counted ahead but single words. The text itself is kept as a
//! stream of word numbers, in which [`stream`] finds the places that resemble
//! the present one. That is quick enough to build anew at every start.

mod reading;
mod shares;
mod stream;
#[cfg(test)]
mod tests;
mod words;

use rustc_hash::FxHashSet;

use self::reading::Reading;
pub use self::shares::Shares;
pub use self::stream::ContextMatch;
use self::stream::Stream;
use self::words::Words;
pub use self::words::{Number, Word};
use crate::model::{CLASSES, Memberships, Model, Symbol, Vocabulary, WordId};
use crate::text::{address_starts_with, fold, is_address, normalize, starts_upper, tokenize};

/// A word's weight grows with the length of the text before it, plus this. So the
/// later half of a long history counts three times the earlier, at any length.
const HEAD_START_TOKENS: f32 = 10_000.0;
/// Of the nouns in one lesson, only the latest are split, as that is slow.
const MOST_SPLITS: usize = 5000;
const FEW_TOPICAL_WORDS: f32 = 300.0;

/// One row of the list of learned words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LearnedWord {
    pub text: String,
    /// How often it was written; 0 for a word that was only added.
    pub count: u32,
    /// Whether the base model lacks it.
    pub is_new: bool,
}

/// One user's language, on top of a base model.
#[derive(Clone)]
pub struct Personal {
    model: Model,
    words: Words,
    stream: Stream,
    /// In lower case.
    forgotten: FxHashSet<String>,
    added: Vec<Number>,
    /// The words that the base model has, by its ids.
    pub known: Shares<WordId>,
    /// The others, by their lower-case spelling.
    pub new: Shares<(Box<str>, Number)>,
    /// What the nouns would lend to a new compound.
    pub modifiers: Shares<WordId>,
    pub heads: Shares<WordId>,
    /// The weighted sum of the words' memberships in the soft classes, and of those weights.
    topic: (Memberships, f32),
    weight_of_all: f64,
    word_count: u64,
}

impl Personal {
    pub fn new(model: &Model) -> Self {
        Self {
            model: model.clone(),
            words: Words::default(),
            stream: Stream::default(),
            forgotten: FxHashSet::default(),
            added: Vec::new(),
            known: Shares::default(),
            new: Shares::default(),
            modifiers: Shares::default(),
            heads: Shares::default(),
            topic: ([0.0; CLASSES], 0.0),
            weight_of_all: 0.0,
            word_count: 0,
        }
    }

    /// Learns one finished message.
    pub fn learn(&mut self, message: &str) {
        self.learn_all([message]);
    }

    /// Learns messages or paragraphs, oldest first. Far quicker than one by one.
    pub fn learn_all<'a>(&mut self, messages: impl IntoIterator<Item = &'a str>) {
        let (messages, mut touched) = (Vec::from_iter(messages), Vec::new());
        for reading in Reading::in_parts(self.model.tables(), &messages) {
            self.count(&reading, &mut touched);
        }
        self.index(&touched);
    }

    fn count(&mut self, reading: &Reading, touched: &mut Vec<Number>) {
        let tables = self.model.tables();
        self.words.reserve(reading.spellings.len());
        let words = reading.spellings.iter().map(|spelling| self.words.identify(tables, spelling));
        let numbers: Vec<Number> = (0..Symbol::COUNT).chain(words).collect();
        for message in reading.messages() {
            let start = self.stream.len();
            let weight = 1.0 + start as f32 / HEAD_START_TOKENS;
            let message = message.iter().map(|&token| numbers[token as usize]);
            message.clone().for_each(|number| self.stream.push(number));
            for number in message.filter(|&number| number >= Symbol::COUNT) {
                if self.words[number].count_use(start, weight) {
                    touched.push(number);
                }
                self.weight_of_all += f64::from(weight);
                self.word_count += 1;
            }
        }
    }

    /// Moves the weight that words have gained into the tables that prediction reads.
    fn index(&mut self, touched: &[Number]) {
        let tables = self.model.tables();
        let (mut known, mut new, mut modifiers, mut heads) = (vec![], vec![], vec![], vec![]);
        let mut splits = 0;
        for &number in touched.iter().rev() {
            let word = &mut self.words[number];
            let gained = word.take_gain();
            match word.id {
                Some(id) => known.push((id, gained)),
                None => new.push(((fold(&word.text).into(), number), gained)),
            }
            if let Some((classes, id)) = tables.classes.as_ref().zip(word.id)
                && classes.words.add_to(&mut self.topic.0, id, gained)
            {
                self.topic.1 += gained;
            }
            if splits < MOST_SPLITS && word.parts.is_none() && starts_upper(&word.text) {
                word.parts = Some(tables.parts(&word.text, word.id));
                splits += 1;
            }
            if let Some((modifier, head)) = word.parts {
                modifiers.extend(modifier.map(|modifier| (modifier, gained)));
                heads.extend(head.map(|head| (head, gained)));
            }
        }

        self.known.add(known);
        self.new.add(new);
        self.modifiers.add(modifiers);
        self.heads.add(heads);
    }

    fn index_anew(&mut self) {
        (self.known, self.new, self.modifiers, self.heads) = Default::default();
        self.topic = ([0.0; CLASSES], 0.0);
        let all = self.words.look_up_anew(self.model.tables());
        self.index(&all);
    }

    /// Goes on with another base model.
    pub fn rebase(&mut self, model: &Model) {
        if !std::ptr::eq(self.model.tables(), model.tables()) {
            self.model = model.clone();
            self.index_anew();
        }
    }

    /// Adds each word of `text` as it is spelled, without waiting for it to recur.
    pub fn add(&mut self, text: &str) {
        for token in tokenize(&normalize(text)).filter(|token| Symbol::of(token).is_none()) {
            let number = self.words.spelled(self.model.tables(), token.text);
            self.forgotten.remove(&fold(token.text));
            if !std::mem::replace(&mut self.words[number].is_added, true) {
                self.added.push(number);
                self.index(&[number]);
            }
        }
    }

    /// Puts `right` wherever `wrong` was written, and forgets `wrong`.
    pub fn correct(&mut self, wrong: &str, right: &str) {
        let from = self.words.find(&normalize(wrong));
        self.forget(wrong);
        self.add(right);
        if let (Some(from), Some(to)) = (from, self.words.find(&normalize(right)))
            && from != to
        {
            self.added.retain(|&number| number != from);
            self.stream.replace(from, to);
            self.words.merge(from, to);
            self.known.clear(self.words[from].id);
            self.index(&[to]);
        }
    }

    /// The word is no longer offered, in any case, whether it was learned or is the base model's.
    /// Learning it again does not bring it back.
    pub fn forget(&mut self, word: &str) {
        self.forgotten.insert(fold(&normalize(word.trim())));
    }

    /// Takes a forgetting back.
    pub fn unforget(&mut self, word: &str) {
        self.forgotten.remove(&fold(&normalize(word.trim())));
    }

    pub fn is_forgotten(&self, word: &str) -> bool {
        !self.forgotten.is_empty() && self.forgotten.contains(&fold(word))
    }

    /// The words that were written or added, and not forgotten, in no particular order.
    pub fn words(&self) -> impl Iterator<Item = LearnedWord> {
        let words = self.words.iter().filter(|word| word.count > 0 || word.is_added);
        words.filter(|word| !self.is_forgotten(&word.text)).map(|word| LearnedWord {
            text: word.text.to_string(),
            count: word.count,
            is_new: word.id.is_none(),
        })
    }

    /// How many words were learned, repeated ones included.
    pub fn word_count(&self) -> u64 {
        self.word_count
    }

    /// What the shares add up to, and the weight of a word that was written just now.
    pub fn weights(&self) -> (f32, f32) {
        (self.weight_of_all as f32, 1.0 + self.stream.len() as f32 / HEAD_START_TOKENS)
    }

    /// The mean memberships of the user's words, which tend to zero while there are few.
    pub fn topic(&self) -> Memberships {
        self.topic.0.map(|sum| sum / (self.topic.1 + FEW_TOPICAL_WORDS))
    }

    pub fn word(&self, number: Number) -> &Word {
        &self.words[number]
    }

    /// The number of a word that is spelled as it would be inside a sentence.
    pub fn number(&self, text: &str) -> Option<Number> {
        (text.len() <= Vocabulary::LONGEST_WORD_BYTES).then(|| self.words.find(text))?
    }

    /// The addresses that start so and are not forgotten, the most used first.
    pub fn addresses(&self, start: &str) -> Vec<String> {
        // A number may be grouped otherwise than it was, so only its first sign narrows the search.
        let is_number = !start.contains(char::is_alphabetic);
        let key: String =
            fold(start).chars().take(if is_number { 1 } else { usize::MAX }).collect();
        let Shares { keys, weights } = &self.new;
        let first = keys.partition_point(|(other, _)| **other < *key);
        let entries = keys.iter().zip(weights).skip(first);
        let mut found: Vec<(&str, f32)> = entries
            .take_while(|((other, _), _)| other.starts_with(&key))
            .map(|((_, number), &weight)| (&*self.words[*number].text, weight))
            .filter(|(text, _)| is_address(text) && address_starts_with(text, start))
            .filter(|(text, _)| !self.is_forgotten(text))
            .collect();
        found.sort_by(|a, b| b.1.total_cmp(&a.1));
        found.into_iter().map(|(text, _)| text.to_owned()).collect()
    }

    pub fn added(&self) -> &[Number] {
        &self.added
    }

    /// The latest places where the text ended as `context` does.
    pub fn context_matches(&self, context: &[Number]) -> Vec<ContextMatch> {
        self.stream.context_matches(context)
    }

    pub fn latest_matches(&self, context: &[Number]) -> Vec<ContextMatch> {
        self.stream.latest_matches(context)
    }

    /// The word or symbol at a place of the text.
    pub fn at(&self, position: u32) -> Option<Number> {
        self.stream.at(position)
    }
}
