//! Signs that stand for a word.

use super::written::{Said, Written, back};

fn between_numbers(text: &Written, at: usize) -> Option<&'static str> {
    let is_joined = text.is_joined(at) && text.is_joined(at + 1);
    let is_sum = || text.clause_has(at, "=");
    Some(match text.lower(at) {
        ":" if is_sum() => "durch",
        ":" if is_joined => "zu",
        "/" if is_sum() => "durch",
        "/" if text.clause_has(at, "blutdruck rr druck mmhg") => "zu",
        "/" => match (text.value(at - 1)?, text.value(at + 1)?) {
            (80..=250, 40..=140) => "zu",
            (0..=10, 10) => "von",
            _ => "",
        },
        "." if is_joined => "Punkt",
        "*" | "x" | "×" => "mal",
        _ => return None,
    })
}

fn dash(text: &Written, at: usize) -> Option<&'static str> {
    text.is_number(at + 1).then_some(())?;
    let before = back(at, 1);
    let is_ordinal = text.is(before, ".") && text.is_number(back(at, 2));
    let is_balanced = text.is_joined(at) == text.is_joined(at + 1);
    if (text.is_number(before) || is_ordinal || text.is(before, "uhr h ½ € % °")) && is_balanced
    {
        let is_between = (0..at).rev().take(6).any(|place| text.is(place, "zwischen"));
        return Some(match () {
            () if text.clause_has(at, "=") => "minus",
            () if is_between => "und",
            () => "bis",
        });
    }
    // `COVID-19`
    if text.is_joined(at) && text.is_word(before) {
        return Some("");
    }
    text.is_joined(at + 1).then_some("minus")
}

pub(super) fn sign(text: &Written, at: usize) -> Option<Said> {
    let is_between = text.is_number(back(at, 1)) && text.is_number(at + 1);
    if is_between && let Some(word) = between_numbers(text, at) {
        return Said::until(at + 1, word);
    }
    let before_number = text.is_number(at + 1);
    let word = match text.text(at) {
        _ if text.is_dash(at) => dash(text, at)?,
        // `1,2,3`
        "," if is_between && text.is_joined(at + 1) => ",",
        "&" => "und",
        "+" => "plus",
        "±" => "plus minus",
        "=" if text.joins(at + 1, ">") => return Said::until(at + 2, "also"),
        "=" => "gleich",
        "%" => "Prozent",
        "€" => "Euro",
        "$" => "Dollar",
        "§" => "Paragraf",
        "°" => "Grad",
        "@" => "ät",
        "²" => "hoch zwei",
        "#" if before_number => "Nummer",
        "~" | "≈" if before_number => "ungefähr",
        "<" if before_number => "unter",
        ">" if before_number => "über",
        "≤" => "höchstens",
        "≥" => "mindestens",
        // `Pfleger*innen` is said with a short break.
        "*" | ":" | "_" if text.is_joined(at) && text.joins(at + 1, "innen in") => "-",
        _ => return None,
    };
    Said::until(at + 1, word)
}
