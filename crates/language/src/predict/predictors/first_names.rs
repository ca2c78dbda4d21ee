//! First names after a greeting.

use crate::model::{Addressee, Tables};
use crate::predict::context::history::History;
use crate::store::Row;
use crate::text::fold;

#[rustfmt::skip]
const GREETINGS: [&str; 17] = [
    "hallo", "hi", "hey", "hei", "huhu", "moin", "servus", "grüezi", "hoi", "tach", "tschüss",
    "ciao", "danke", "morgen", "tag", "abend", "nacht",
];
/// In words: `Hallo meine liebe Anna und lieber`.
const LONGEST_GREETING: usize = 6;
/// The times of day greet only after one of these.
const WISHES: [&str; 2] = ["guten", "gute"];

fn addressee(sentence: &[String]) -> Option<Addressee> {
    let words: Vec<&str> = sentence.iter().map(String::as_str).collect();
    let opens_address = |before: &[&str]| {
        before
            .last()
            .is_none_or(|word| ["mein", "meine", "und"].contains(word) || GREETINGS.contains(word))
    };
    match words[..] {
        [ref before @ .., "liebe" | "liebste"] if opens_address(before) => Some(Addressee::Woman),
        [ref before @ .., "lieber" | "liebster"]
            if opens_address(before) || before.contains(&"liebe") =>
        {
            Some(Addressee::Man)
        }
        [wish, "morgen" | "tag" | "abend" | "nacht"] if WISHES.contains(&wish) => {
            Some(Addressee::Anyone)
        }
        ["morgen" | "tag" | "abend" | "nacht"] => None,
        [greeting] | ["na" | "ja" | "oh", greeting] if GREETINGS.contains(&greeting) => {
            Some(Addressee::Anyone)
        }
        _ => None,
    }
}

/// The names that may come next, if the sentence so far is a greeting.
pub fn after_greeting<'a>(tables: &'a Tables, history: &History) -> Option<Row<'a>> {
    let names = tables.first_names.as_ref()?;
    let sentence: Vec<String> = history.sentence().take(LONGEST_GREETING + 1).map(fold).collect();
    let addressee = addressee(&sentence).filter(|_| sentence.len() <= LONGEST_GREETING)?;
    Some(names.row(addressee as usize))
}
