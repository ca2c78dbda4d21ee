//! The words and utterances of what was said, as speech therapists count them.

use language::text::{Token, tokenize};
use rustc_hash::FxHashSet;

use crate::session::Message;
use crate::stats::Counts;
use crate::stats::figures::SAMPLE_WORDS;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum WrittenBy {
    Spelling,
    Prediction,
    Phrase,
}

/// The words of the sample under way. They are never stored.
#[derive(Default)]
pub(super) struct Utterances {
    different: FxHashSet<String>,
    words: usize,
}

fn is_word(token: &Token) -> bool {
    token.text.contains(char::is_alphanumeric)
}

pub fn words_of(text: &str) -> Vec<String> {
    tokenize(text).filter(is_word).map(|token| token.text.to_owned()).collect()
}

/// For each byte, how it was written, if it is new.
fn sources(message: &Message) -> Vec<Option<WrittenBy>> {
    let keys = message.written().keys.into_iter().zip(message.stored_characters());
    let source = |(character, found): (char, (Option<u32>, bool))| {
        let source = match found {
            (_, true) => Some(WrittenBy::Phrase),
            // A slot's press is charged to the first of its characters.
            (Some(0), _) => Some(WrittenBy::Prediction),
            (keys, _) => keys.map(|_| WrittenBy::Spelling),
        };
        std::iter::repeat_n(source, character.len_utf8())
    };
    message.text().chars().zip(keys).flat_map(source).collect()
}

impl Utterances {
    fn sample(&mut self, word: &str, counts: &mut Counts) {
        self.different.insert(word.to_lowercase());
        self.words += 1;
        if self.words == SAMPLE_WORDS {
            counts.samples += 1;
            counts.sample_different_words += std::mem::take(self).different.len() as i64;
        }
    }

    /// Counts the words that are new in a message that is being finished, and returns them.
    pub fn finish(&mut self, message: &Message, counts: &mut Counts) -> Vec<String> {
        let (text, sources) = (message.text(), sources(message));
        let (tokens, mut words): (Vec<Token>, _) = (tokenize(text).collect(), Vec::new());
        let is_one_utterance = |last: &Token, next: &Token| {
            !next.opens_sentence() && !text[last.start..next.start].contains('\n')
        };
        for utterance in tokens.chunk_by(is_one_utterance) {
            let (before, mut is_composed) = (words.len(), false);
            for word in utterance.iter().filter(|token| is_word(token)) {
                let own = sources.get(word.start..word.start + word.text.len()).unwrap_or_default();
                let Some(&source) = own.iter().flatten().max() else { continue };
                *match source {
                    WrittenBy::Spelling => &mut counts.spelled_words,
                    WrittenBy::Prediction => &mut counts.predicted_words,
                    WrittenBy::Phrase => &mut counts.phrase_words,
                } += 1;
                if source != WrittenBy::Phrase {
                    is_composed = true;
                    self.sample(word.text, counts);
                }
                words.push(word.text.to_owned());
            }
            if is_composed {
                counts.utterances += 1;
                counts.utterance_words += (words.len() - before) as i64;
            }
        }
        counts.words += words.len() as i64;
        words
    }
}
