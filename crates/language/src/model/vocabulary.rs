//! Words and their ids. Ids follow the lower-case spelling, so a prefix is an
//! id range that holds both `essen` and `Essen`.

use std::ops::Range;

use crate::store::{Packed, SortedStrings, table_of_fields};
use crate::text::{Token, TokenKind, capitalized, fold, is_phone_number, starts_upper};

pub type WordId = u32;

/// What stands in a context but is never offered. These take the first ids,
/// so their order is part of the file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    SentenceStart,
    UnknownLower,
    UnknownCapital,
    UnknownCompound,
    /// A word that was hidden because its source overuses it.
    Masked,
    Number,
    Ordinal,
    FullStop,
    Question,
    Exclamation,
    Ellipsis,
    Comma,
    Colon,
    Semicolon,
    Dash,
    OpeningQuote,
    ClosingQuote,
    OpeningBracket,
    ClosingBracket,
    OtherMark,
}

impl Symbol {
    pub(crate) const COUNT: WordId = Self::OtherMark as WordId + 1;

    pub const fn id(self) -> WordId {
        self as WordId
    }

    /// The symbol for a token that is not a word.
    pub fn of(token: &Token) -> Option<Self> {
        Some(match (token.kind, token.text) {
            (TokenKind::Word | TokenKind::Fragment | TokenKind::Address, word)
                if word.len() <= Vocabulary::LONGEST_WORD_BYTES =>
            {
                return None;
            }
            (TokenKind::Number, _) => Self::Number,
            (TokenKind::Ordinal, _) => Self::Ordinal,
            (TokenKind::Stop, ".") => Self::FullStop,
            (TokenKind::Stop, stop) if stop.contains('?') => Self::Question,
            (TokenKind::Stop, stop) if stop.contains('!') => Self::Exclamation,
            (TokenKind::Stop, _) => Self::Ellipsis,
            (TokenKind::OpeningQuote, _) => Self::OpeningQuote,
            (TokenKind::ClosingQuote, _) => Self::ClosingQuote,
            (_, ",") => Self::Comma,
            (_, ":") => Self::Colon,
            (_, ";") => Self::Semicolon,
            (_, "-" | "–" | "—") => Self::Dash,
            (_, "(" | "[") => Self::OpeningBracket,
            (_, ")" | "]") => Self::ClosingBracket,
            _ => Self::OtherMark,
        })
    }

    pub(crate) fn for_unknown(word: &str) -> Self {
        match word {
            _ if starts_upper(word) => Self::UnknownCapital,
            _ if is_phone_number(word) => Self::Number,
            _ => Self::UnknownLower,
        }
    }

    /// A spelling that no word has, and that sorts before all words in id order.
    pub fn spelling(id: WordId) -> String {
        format!("\u{1}{id:02}")
    }
}

/// Parts a key's lower-case spelling from the note on its capitals.
const CASE_MARK: char = '\0';

pub struct Vocabulary {
    keys: SortedStrings,
    /// One bit for each word, as the search asks too often to decode the key.
    capitals: Packed,
}
table_of_fields!(Vocabulary { keys, capitals });

impl Vocabulary {
    /// Longer runs of letters are no words. A key holds a word twice at most, in 255 bytes.
    pub const LONGEST_WORD_BYTES: usize = 100;
    /// Training packs each id of an n-gram into 20 bits, and keeps the last value for padding.
    pub(crate) const MOST_IDS: usize = (1 << 20) - 1;

    /// What ids are sorted by: `haus`, `haus\0` for `Haus`, `afd\0AfD`.
    pub fn key(word: &str) -> String {
        let mut key = fold(word);
        if key != word {
            let is_plain = capitalized(&key) == word;
            key.push(CASE_MARK);
            key.push_str(if is_plain { "" } else { word });
        }
        key
    }

    /// Takes the symbols' spellings and the words, sorted by [`Self::key`].
    pub fn new(sorted: &[&str]) -> Self {
        let keys: Vec<String> = sorted.iter().map(|word| Self::key(word)).collect();
        let capitals: Vec<u32> = sorted.iter().map(|word| starts_upper(word).into()).collect();
        Self { keys: SortedStrings::new(&keys), capitals: Packed::new(&capitals) }
    }

    /// The ids of all that is not a symbol.
    pub fn words(&self) -> Range<WordId> {
        Symbol::COUNT..self.keys.all().end.max(Symbol::COUNT)
    }

    pub fn word(&self, id: WordId) -> String {
        let key = self.keys.at(id);
        match key.split_once(CASE_MARK) {
            None => key,
            Some((folded, "")) => capitalized(folded),
            Some((_, mixed)) => mixed.to_owned(),
        }
    }

    pub fn id(&self, word: &str) -> Option<WordId> {
        self.keys.find(&Self::key(word))
    }

    pub(crate) fn is_capitalized(&self, id: WordId) -> bool {
        self.capitals.at(id as usize) == 1
    }

    /// The words among `within` that start with a lower-case prefix, in any case.
    pub(crate) fn narrow(&self, within: &Range<WordId>, folded: &str) -> Range<WordId> {
        self.keys.narrow(within, folded)
    }

    /// Of the words that start with `folded`, those that end there too.
    pub(crate) fn spellings(&self, starting: &Range<WordId>, folded: &str) -> Range<WordId> {
        starting.start..self.keys.first_from(starting, &format!("{folded}\u{1}"))
    }

    /// The words with exactly these letters, in any case.
    pub(crate) fn all_spellings(&self, folded: &str) -> Range<WordId> {
        self.spellings(&self.narrow(&self.words(), folded), folded)
    }

    /// The letters that follow `folded` in the words that start with it, each with its words.
    pub(crate) fn branches<'a>(
        &'a self,
        starting: &Range<WordId>,
        folded: &'a str,
    ) -> impl Iterator<Item = (char, Range<WordId>)> + 'a {
        let mut rest = self.spellings(starting, folded).end..starting.end;
        std::iter::from_fn(move || {
            let key = self.keys.at(rest.clone().next()?);
            let letter = key.get(folded.len()..)?.chars().next()?;
            let end = self.keys.prefix_end(&rest, &key[..folded.len() + letter.len_utf8()]);
            let branch = rest.start..end.max(rest.start + 1);
            rest.start = branch.end;
            Some((letter, branch))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prefix_spans_every_case_and_words_keep_their_own() {
        let mut words: Vec<String> = (0..Symbol::COUNT).map(Symbol::spelling).collect();
        words.extend(
            ["essen", "Essen", "ESSEN", "Essig", "Esse", "AfD", "Ärger", "iPhone"]
                .map(String::from),
        );
        words.sort_by_key(|word| Vocabulary::key(word));
        let vocabulary = Vocabulary::new(&words.iter().map(String::as_str).collect::<Vec<_>>());
        let spell = |ids: Range<WordId>| ids.map(|id| vocabulary.word(id)).collect::<Vec<_>>();

        assert_eq!(spell(vocabulary.words()), words[Symbol::COUNT as usize..]);
        let essen = vocabulary.narrow(&vocabulary.words(), "essen");
        assert_eq!(spell(vocabulary.spellings(&essen, "essen")), ["essen", "Essen", "ESSEN"]);
        let ess = vocabulary.narrow(&vocabulary.words(), "ess");
        let branches: Vec<_> =
            vocabulary.branches(&ess, "ess").map(|(letter, ids)| (letter, ids.len())).collect();
        assert_eq!(branches, [('e', 4), ('i', 1)]);
        assert_eq!(vocabulary.id("Afd"), None);
        assert!(vocabulary.is_capitalized(vocabulary.id("Ärger").unwrap()));
    }
}
