//! Numbers that are said digit by digit: phone numbers, postcodes, account numbers and codes.

use language::text::starts_upper;

use super::letter_words::spelled;
use super::numerals::digit_by_digit;
use super::units::unit;
use super::written::{Said, Written, back, is_capitals};

const CALLING: &str = "anrufen angerufen durchwahl erreichbar erreichen erreichst fax festnetz \
    handy mobil notruf ruf rufe rufen ruft tel telefon vorwahl wähl wähle wählen wählt";
const CODES: &str = "code iban passwort pin plz postleitzahl tan geheimzahl";
/// Their numbers are said whole, even if they are called `Nummer`.
const PLACES: &str = "bus gleis haus hausnummer linie platz raum seite station zimmer zimmernummer";

/// The groups of digits from here on, and their end: `+49 (0)30 / 123 45-67`.
fn groups<'a>(text: &Written<'a>, mut at: usize) -> (Vec<&'a str>, usize) {
    let mut groups = Vec::new();
    while let Some(digits) = text.digits(at) {
        groups.push(digits);
        let signs = (at + 1..at + 3).take_while(|&at| text.is(at, "/ - – ( )")).count();
        let next = at + 1 + signs;
        // What starts a time, a date or an amount is no further group.
        let is_other = text.digits_behind(next + 1, ": , .").is_some()
            || text.is(next + 1, "uhr mal x")
            || unit(text, next + 1).is_some();
        if !text.is_number(next) || is_other || groups.len() == 9 {
            return (groups, at + 1);
        }
        at = next;
    }
    (groups, at)
}

/// Whether a word that announces such a number stands shortly before it.
fn is_announced(text: &Written, at: usize, length: usize) -> bool {
    let is_stop =
        |place| text.is(place, "! ?") || text.is(place, ".") && !text.is(back(place, 1), "tel nr");
    let earlier = (0..at).rev().take(7).take_while(|&place| !is_stop(place));
    for place in earlier {
        let word = text.lower(place);
        if text.is(place, PLACES) {
            return false;
        }
        let names_number = word.ends_with("nummer") || word == "nr";
        if text.is(place, CALLING) || text.is(place, CODES) || (names_number && length > 4) {
            return true;
        }
        if names_number && word.len() > "nummer".len() {
            return true;
        }
    }
    text.clause_after(at).take(3).any(|place| text.is(place, "anrufen angerufen wählen gewählt"))
}

fn is_counting(text: &Written, end: usize) -> bool {
    unit(text, end).is_some()
        || text.is(end, "mal x")
        || text.noun_phrase(end).is_some_and(|noun| noun.can_be_plural)
}

/// `DE89 3704 0044 0532 0130 00`
fn account(text: &Written, at: usize) -> Option<Said> {
    let country = text.text(at);
    (country.len() == 2 && is_capitals(country) && text.is_joined(at + 1)).then_some(())?;
    let (groups, end) = groups(text, at + 1);
    (groups.concat().len() >= 14).then_some(())?;
    Said::until(end, format!("{} {}", spelled(country), in_groups(&groups)))
}

fn in_groups(groups: &[&str]) -> String {
    groups.iter().map(|group| digit_by_digit(group)).collect::<Vec<_>>().join(", ")
}

fn is_postcode(text: &Written, at: usize) -> bool {
    let (digits, before, town) = (text.text(at), back(at, 1), at + 1);
    let is_in_address = text.is(before, ", in nach aus") || text.is_number(before);
    digits.len() == 5
        && !digits.ends_with("000")
        && starts_upper(text.text(town))
        && unit(text, town).is_none()
        && (is_in_address || !is_counting(text, town))
}

fn is_to_be_dialled(text: &Written, at: usize, groups: &[&str]) -> bool {
    let digits = groups.concat();
    let is_year = digits.len() == 4 && ("1900".."2100").contains(&&*digits);
    let is_ordinal = text.joins(at + 1, ".") && text.noun(at + 2).is_some();
    let is_long = text.text(at).len() >= 7 || (groups.len() >= 3 && text.joins(at + 1, "-"));
    match &*digits {
        "116117" => true,
        "110" | "112" if text.is(back(at, 1), "die der") && !is_ordinal => true,
        _ if is_year && !text.clause_has(at, CODES) => false,
        _ if is_long && !digits.ends_with("000") => true,
        _ => digits.len() >= 3 && is_announced(text, at, digits.len()),
    }
}

pub(super) fn digit_string(text: &Written, at: usize) -> Option<Said> {
    if text.is_word(at) {
        return account(text, at);
    }
    let start = at + usize::from(text.is(at, "+ (") && text.is_joined(at + 1));
    let first = text.digits(start)?;
    let (groups, end) = groups(text, start);
    let length = groups.concat().len();
    if text.digits_behind(start + 1, ", . :").is_some() {
        return None;
    }
    if text.is(at, "+") {
        let is_phone = length >= 7 && !text.is_number(back(at, 1));
        return is_phone.then(|| Said { words: format!("plus {}", in_groups(&groups)), end });
    }
    let has_area_code = first.starts_with('0') && first.len() >= 3 && length >= 5;
    if start != at {
        let is_phone = has_area_code && text.is(start + 1, ")") && groups.len() > 1;
        return is_phone.then(|| Said { words: in_groups(&groups), end });
    }
    // How medicines are prescribed: `1-0-1`.
    if groups.len() >= 3 && length == groups.len() && text.joins(at + 1, "-") {
        return Said::until(end, digit_by_digit(&groups.concat()));
    }
    let is_string = has_area_code
        || (groups.len() == 1 && is_postcode(text, at))
        || (is_to_be_dialled(text, at, &groups) && !is_counting(text, end));
    is_string.then(|| Said { words: in_groups(&groups), end })
}

/// What is no number that anybody would say whole: `007`.
pub(super) fn digits(text: &Written, at: usize) -> Option<Said> {
    Said::until(at + 1, digit_by_digit(text.digits(at)?))
}
