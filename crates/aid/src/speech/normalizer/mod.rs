//! Turns written German into the words that a person would say: `am 3. Mai um 14:30 Uhr` becomes
//! `am dritten Mai um vierzehn Uhr dreißig`.
//!
//! The text is read from left to right. At each token the first rule that applies says one token
//! or several. What no rule takes stays as it was written.

mod abbreviations;
mod addresses;
mod calendar;
mod dates;
mod digit_strings;
mod emoji;
mod grammar;
mod letter_words;
mod numerals;
mod ordinals;
mod pronunciations;
mod quantities;
mod signs;
#[cfg(test)]
mod tests;
mod units;
mod written;

use language::model::Model;
use language::text::normalize;

pub use self::pronunciations::Pronunciation;
use self::pronunciations::PronunciationList;
use self::written::{Said, Written};

const RULES: [fn(&Written, usize) -> Option<Said>; 10] = [
    emoji::emoji,
    dates::clock_time,
    dates::date,
    digit_strings::digit_string,
    ordinals::ordinal,
    quantities::quantity,
    digit_strings::digits,
    abbreviations::abbreviation,
    letter_words::letter_word,
    signs::sign,
];

/// The text that a voice is given. Without a model, genders are guessed from endings.
pub fn spoken_words(text: &str, pronunciations: &[Pronunciation], model: Option<&Model>) -> String {
    let text = normalize(text);
    let (text, list) = (Written::new(&text, model), PronunciationList::new(pronunciations));
    let (mut words, mut at, mut follows_rule) = (String::new(), 0, false);
    while let Some(token) = text.get(at) {
        let said = addresses::address(&text, at)
            .or_else(|| list.look_up(&text, at))
            .or_else(|| RULES.iter().find_map(|rule| rule(&text, at)));
        let next = said.as_ref().map_or(token.text, |said| &said.words);
        let meets_rule = (follows_rule || said.is_some())
            && next.starts_with(|c: char| c.is_alphanumeric())
            && !words.ends_with(['(', '[', '„', '"', '»', '‚', '\'', '-']);
        if (token.is_spaced || meets_rule) && !words.is_empty() && !words.ends_with(' ') {
            words.push(' ');
        }
        words.push_str(next);
        follows_rule = said.is_some();
        at = said.map_or(at + 1, |said| said.end);
    }
    words.trim_end().to_owned()
}
