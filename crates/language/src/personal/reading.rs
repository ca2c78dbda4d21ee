//! Messages as numbered spellings, each looked up once in the base model. That is most of the
//! work of learning and needs nothing that was learned before, so two threads can share it.

use std::thread;

use rustc_hash::FxHashMap;

use crate::model::{Symbol, Tables, WordId};
use crate::text::{Place, is_shouted, normalize, tokenize};

/// Less text is read before a thread has started.
const WORTH_A_THREAD_BYTES: usize = 100_000;

pub(super) struct Spelling {
    pub text: Box<str>,
    /// It stood inside a sentence, in a message that is not in capitals.
    pub is_case_meant: bool,
    /// The whole word that is spelled so, or the likeliest one in any case if that is not meant.
    pub id: Option<WordId>,
}

#[derive(Default)]
pub(super) struct Reading {
    pub spellings: Vec<Spelling>,
    /// A symbol's id, or [`Symbol::COUNT`] plus the index of a spelling.
    tokens: Vec<u32>,
    /// Where each message ends in `tokens`.
    ends: Vec<usize>,
}

impl Reading {
    /// The readings, in the order of the messages.
    pub fn in_parts(tables: &Tables, messages: &[&str]) -> Vec<Self> {
        if messages.iter().map(|message| message.len()).sum::<usize>() < WORTH_A_THREAD_BYTES {
            return vec![Self::of(tables, messages)];
        }
        let (earlier, later) = messages.split_at(messages.len() / 2);
        let read_later = || Self::of(tables, later);
        thread::scope(|scope| {
            let helper = thread::Builder::new().spawn_scoped(scope, read_later);
            let earlier = Self::of(tables, earlier);
            let later = helper.ok().and_then(|helper| helper.join().ok());
            vec![earlier, later.unwrap_or_else(read_later)]
        })
    }

    fn of(tables: &Tables, messages: &[&str]) -> Self {
        let messages: Vec<_> = messages.iter().map(|message| normalize(message)).collect();
        let (mut reading, mut numbers) = (Self::default(), FxHashMap::default());
        for message in &messages {
            let is_shouted = is_shouted(message);
            for (index, token) in tokenize(message).enumerate() {
                // A message that opens with a mark must still be set apart from the one before.
                if token.opens_sentence() || index == 0 {
                    reading.tokens.push(Symbol::SentenceStart.id());
                }
                let number = Symbol::of(&token).map(Symbol::id).unwrap_or_else(|| {
                    let next = Symbol::COUNT + numbers.len() as u32;
                    let is_case_meant = token.place == Place::Inside && !is_shouted;
                    *numbers.entry((token.text, is_case_meant)).or_insert_with(|| {
                        let text = token.text.into();
                        reading.spellings.push(Spelling { text, is_case_meant, id: None });
                        next
                    })
                });
                reading.tokens.push(number);
            }
            reading.ends.push(reading.tokens.len());
        }
        reading.look_up(tables);
        reading
    }

    /// Neighbours in the alphabet find their part of the vocabulary in the processor's cache.
    fn look_up(&mut self, tables: &Tables) {
        let start = |text: &str| {
            let mut bytes = text.bytes().map(|byte| byte.to_ascii_lowercase());
            u32::from_be_bytes(std::array::from_fn(|_| bytes.next().unwrap_or(0)))
        };
        let mut sorted: Vec<_> =
            self.spellings.iter_mut().map(|spelling| (start(&spelling.text), spelling)).collect();
        sorted.sort_unstable_by_key(|(start, _)| *start);
        for (_, Spelling { text, is_case_meant, id }) in sorted {
            *id = if *is_case_meant {
                tables.whole_word(text)
            } else {
                tables.likeliest_spelling(text)
            };
        }
    }

    pub fn messages(&self) -> impl Iterator<Item = &[u32]> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).map(|(start, &end)| &self.tokens[start..end])
    }
}
