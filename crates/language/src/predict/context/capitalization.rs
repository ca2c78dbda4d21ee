//! How this typist uses capitals, and what a typed letter's case therefore means.

use crate::text::{Place, TokenKind, capitalized, is_all_capitals, starts_upper, tokenize};

/// How often a small word is written with a capital after a colon or quote, and elsewhere.
const CAPITAL_AT_POSSIBLE_START: f32 = 0.45;
const CAPITAL_INSIDE: f32 = 0.002;
/// How often a word is written in capitals throughout.
const SHOUTING: f32 = 0.002;

/// A rate that follows the latest observations.
#[derive(Clone, Copy)]
struct Rate {
    hits: f32,
    trials: f32,
}

impl Rate {
    const MEMORY: f32 = 0.97;
    /// No habit is ever taken for certain.
    const LEAST: f32 = 0.002;

    fn observe(&mut self, hit: bool) {
        self.hits = self.hits * Self::MEMORY + f32::from(hit);
        self.trials = self.trials * Self::MEMORY + 1.0;
    }

    fn value(self) -> f32 {
        (self.hits / self.trials).clamp(Self::LEAST, 1.0 - Self::LEAST)
    }
}

#[derive(Clone, Copy)]
pub struct Capitalization {
    small_sentence_starts: Rate,
    skipped_shifts: Rate,
}

impl Default for Capitalization {
    fn default() -> Self {
        Self {
            small_sentence_starts: Rate { hits: 0.0, trials: 2.0 },
            skipped_shifts: Rate { hits: 0.25, trials: 0.5 },
        }
    }
}

impl Capitalization {
    pub fn observe_message(&mut self, message: &str) {
        for token in tokenize(message)
            .filter(|token| token.kind == TokenKind::Word && token.place == Place::Start)
        {
            self.small_sentence_starts.observe(token.text.starts_with(char::is_lowercase));
        }
    }

    /// Notes that `word` was taken after `typed` inside a sentence.
    pub fn observe_choice(&mut self, typed: &str, word: &str) {
        if starts_upper(word) && !typed.is_empty() {
            self.skipped_shifts.observe(!starts_upper(typed));
        }
    }

    pub fn casing<'a>(&self, place: Place, typed: &'a str) -> Casing<'a> {
        let capital = match place {
            Place::Start => 1.0 - self.small_sentence_starts.value(),
            Place::MaybeStart => CAPITAL_AT_POSSIBLE_START,
            Place::Inside => CAPITAL_INSIDE,
        };
        let skipped_shift = self.skipped_shifts.value();
        let (as_capital, as_small) = match typed.chars().next() {
            Some(first) if first.is_uppercase() => (1.0, 0.0),
            Some(first) if first.is_lowercase() => (skipped_shift, 1.0),
            _ => (1.0, 1.0),
        };
        Casing {
            typed,
            skipped_shift,
            capital_word: as_capital,
            raised: capital * as_capital,
            small: (1.0 - capital) * as_small,
        }
    }
}

/// How likely the typed letters are for each way of writing a word.
pub struct Casing<'a> {
    typed: &'a str,
    skipped_shift: f32,
    capital_word: f32,
    /// A small word, written with a capital.
    raised: f32,
    small: f32,
}

impl Casing<'_> {
    pub fn likeliest(&self, is_capitalized: bool) -> f32 {
        if is_capitalized { self.capital_word } else { self.raised.max(self.small) }
    }

    /// For a word that is written here with a capital or without, whatever its own case.
    pub fn written_as(&self, capital: bool, is_capitalized: bool) -> f32 {
        let shouting = if is_all_capitals(self.typed) { SHOUTING } else { 1.0 };
        shouting
            * match (capital, is_capitalized) {
                (true, true) => self.capital_word,
                (true, false) => self.raised,
                (false, true) => 0.0,
                (false, false) => self.small,
            }
    }

    /// How well the case of the typed letters after the first suits a spelling.
    fn inner_match(&self, spelling: &str) -> f32 {
        let pairs = || self.typed.chars().zip(spelling.chars()).skip(1);
        if pairs().any(|(typed, letter)| typed.is_uppercase() && letter.is_lowercase()) {
            SHOUTING * SHOUTING
        } else if pairs().any(|(typed, letter)| typed.is_lowercase() && letter.is_uppercase()) {
            self.skipped_shift
        } else {
            1.0
        }
    }

    /// The ways to write a word here, each with its share of [`Self::likeliest`].
    pub fn spellings(&self, word: String) -> Vec<(String, f32)> {
        let likeliest = self.likeliest(starts_upper(&word));
        let mut spellings = Vec::new();
        if is_all_capitals(self.typed) && !is_all_capitals(&word) {
            spellings.push((word.to_uppercase(), SHOUTING / likeliest));
        }
        if starts_upper(&word) {
            spellings.push((word, 1.0));
        } else {
            spellings.extend([
                (capitalized(&word), self.raised / likeliest),
                (word, self.small / likeliest),
            ]);
        }
        spellings.iter_mut().for_each(|(spelling, share)| *share *= self.inner_match(spelling));
        // A far less likely spelling would only double the word in the bar.
        let best = spellings.iter().fold(0.0, |best: f32, spelling| best.max(spelling.1));
        spellings.retain(|spelling| spelling.1 > 0.02 * best);
        spellings
    }
}
