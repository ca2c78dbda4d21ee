//! The text as runs of letters, runs of digits and single signs, for the rules to look around in.
//!
//! Every place may be asked about. One before the start or after the end holds nothing.

use language::model::Model;
use language::text::fold;
use unicode_segmentation::UnicodeSegmentation;

/// How many tokens a rule looks to either side, so that no text takes quadratic time.
const HORIZON: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Letters,
    Digits,
    Sign,
}

pub(super) struct WrittenToken<'a> {
    pub text: &'a str,
    /// In bytes.
    pub start: usize,
    /// Whether white space stands before it.
    pub is_spaced: bool,
    lower: String,
    class: Class,
}

/// What a rule says for the tokens up to `end`.
pub(super) struct Said {
    pub words: String,
    pub end: usize,
}

impl Said {
    pub fn until(end: usize, words: impl Into<String>) -> Option<Self> {
        Some(Self { words: words.into(), end })
    }
}

pub(super) struct Written<'a> {
    pub source: &'a str,
    pub model: Option<&'a Model>,
    tokens: Vec<WrittenToken<'a>>,
}

/// The place so many tokens earlier.
pub(super) fn back(at: usize, tokens: usize) -> usize {
    at.checked_sub(tokens).unwrap_or(usize::MAX / 2)
}

/// Whether the word is in a list that is parted by white space.
pub(super) fn among(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|listed| listed == word)
}

pub(super) fn is_capitals(word: &str) -> bool {
    word.chars().filter(|c| c.is_uppercase()).count() > 1
        && !word.contains(|c: char| c.is_lowercase() && c != 'ß')
}

impl<'a> Written<'a> {
    pub fn new(source: &'a str, model: Option<&'a Model>) -> Self {
        let (mut tokens, mut is_spaced) = (Vec::<WrittenToken>::new(), false);
        for (start, text) in source.grapheme_indices(true) {
            if text.contains(|c: char| c.is_whitespace() || c.is_control()) {
                is_spaced = true;
                continue;
            }
            let class = match text.as_bytes() {
                [b'0'..=b'9'] => Class::Digits,
                // The selector makes an emoji of a letter.
                _ if text.starts_with(char::is_alphabetic) && !text.contains('\u{fe0f}') => {
                    Class::Letters
                }
                _ => Class::Sign,
            };
            match tokens.last_mut() {
                Some(last) if !is_spaced && last.class == class && class != Class::Sign => {
                    last.text = &source[last.start..start + text.len()];
                }
                _ => {
                    tokens.push(WrittenToken { text, start, is_spaced, lower: "".into(), class });
                }
            }
            is_spaced = false;
        }
        tokens.iter_mut().for_each(|token| token.lower = fold(token.text));
        Self { source, model, tokens }
    }

    pub fn get(&self, at: usize) -> Option<&WrittenToken<'a>> {
        self.tokens.get(at)
    }

    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    pub fn text(&self, at: usize) -> &'a str {
        self.get(at).map_or("", |token| token.text)
    }

    pub fn lower(&self, at: usize) -> &str {
        self.get(at).map_or("", |token| &token.lower)
    }

    /// Whether the token, in small letters, is in the list.
    pub fn is(&self, at: usize, list: &str) -> bool {
        among(self.lower(at), list)
    }

    /// Whether there is a token that touches the one before it.
    pub fn is_joined(&self, at: usize) -> bool {
        at > 0 && self.get(at).is_some_and(|token| !token.is_spaced)
    }

    pub fn joins(&self, at: usize, list: &str) -> bool {
        self.is_joined(at) && self.is(at, list)
    }

    pub fn is_word(&self, at: usize) -> bool {
        self.get(at).is_some_and(|token| token.class == Class::Letters)
    }

    pub fn digits(&self, at: usize) -> Option<&'a str> {
        self.get(at).filter(|token| token.class == Class::Digits).map(|token| token.text)
    }

    pub fn is_number(&self, at: usize) -> bool {
        self.digits(at).is_some()
    }

    pub fn value(&self, at: usize) -> Option<u64> {
        self.digits(at)?.parse().ok()
    }

    /// The digits after one of these signs at `at`, with no space on either side of it.
    pub fn digits_behind(&self, at: usize, signs: &str) -> Option<&'a str> {
        self.digits(at + 1).filter(|_| self.joins(at, signs) && self.is_joined(at + 1))
    }

    pub fn is_dash(&self, at: usize) -> bool {
        self.is(at, "- – — −")
    }

    /// Whether a clause cannot reach over this place.
    pub fn is_boundary(&self, at: usize) -> bool {
        let is_in_number = self.is_number(back(at, 1)) && self.digits_behind(at, ". , :").is_some();
        self.get(at).is_none() || (self.is(at, ". , ; : ! ? ( ) … „ “ \"") && !is_in_number)
    }

    /// The places before this one in its clause, the nearest first.
    pub fn clause_before(&self, at: usize) -> impl Iterator<Item = usize> {
        (0..at).rev().take(HORIZON).take_while(|&place| !self.is_boundary(place))
    }

    pub fn clause_after(&self, at: usize) -> impl Iterator<Item = usize> {
        (at + 1..).take(HORIZON).take_while(|&place| !self.is_boundary(place))
    }

    pub fn clause_has(&self, at: usize, list: &str) -> bool {
        self.clause_before(at).chain(self.clause_after(at)).any(|place| self.is(place, list))
    }

    /// The places to either side, whatever the punctuation.
    pub fn around(&self, at: usize) -> impl Iterator<Item = usize> {
        (at.saturating_sub(HORIZON)..self.len().min(at + HORIZON)).filter(move |&place| place != at)
    }

    /// Whether the words around this one are in capitals, so that its own say nothing.
    pub fn is_shouted(&self, at: usize) -> bool {
        let count = |test: fn(&str) -> bool| {
            self.around(at).filter(|&place| test(self.text(place))).count()
        };
        count(is_capitals) > count(|word| !is_capitals(word) && word.contains(char::is_lowercase))
    }
}
