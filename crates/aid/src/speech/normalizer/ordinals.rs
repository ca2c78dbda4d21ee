//! A number with a full stop: an ordinal, an item of a list, or the end of a sentence.

use language::text::starts_upper;

use super::calendar::{month, weekday};
use super::grammar::{LABELS, NounForm, NounGender};
use super::numerals::ordinal_stem;
use super::written::{Said, Written, back};

/// After these the number is an ordinal even without an article: `Heute ist 1. Advent`.
const RANKED: &str = "advent anlauf auflage bundesliga dosis ehe etage feiertag gang geburtstag \
    grades halbzeit hand hochzeitstag impfung jahrhundert jahrhunderts jubiläum kapitel \
    klasse lebensjahr liga linie mal obergeschoss og platz preis quartal reihe runde semester \
    stock stockwerk versuch wahl weihnachtsfeiertag weihnachtstag weltkrieg";
const LINKS: &str = "bis und oder bzw , / - –";
const ROMAN: &str = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX";
/// The longest chain that is followed, as in `am 3., 4. und 5. Mai`.
const LONGEST_CHAIN: usize = 6;

fn roman(text: &Written, at: usize) -> Option<u64> {
    ROMAN.split(' ').zip(1..).find(|(numeral, _)| *numeral == text.text(at)).map(|(_, value)| value)
}

/// The next number of `3. bis 5.` or `3. bis zum 5.`.
fn next_in_chain(text: &Written, at: usize) -> Option<usize> {
    let next = at + 3 + usize::from(text.is_determiner(at + 3));
    (text.is(at + 2, LINKS) && text.is_number(next) && text.joins(next + 1, ".")).then_some(next)
}

/// The number whose article and preposition also hold for this one. A weekday passes its own
/// on to the date after it: `am Montag, 3. Mai`.
pub(super) fn first_in_chain(text: &Written, mut at: usize) -> usize {
    for _ in 0..LONGEST_CHAIN {
        if !(text.is(back(at, 1), LINKS) && text.is(back(at, 2), ".")) {
            break;
        }
        let Some(mut earlier) = at.checked_sub(3).filter(|&at| text.is_number(at)) else { break };
        if text.is_number(back(earlier, 2)) && text.digits_behind(earlier - 1, ".").is_some() {
            earlier -= 2;
        }
        at = earlier;
    }
    let day = back(at, 1 + usize::from(text.is(back(at, 1), ",")));
    let day = back(day, usize::from(text.is(day, ".")));
    if weekday(text, day).is_some() && text.is(back(day, 1), "am vom zum") { day } else { at }
}

/// Whether a neighbour has the number before or after, as in `1. Milch 2. Brot`.
fn is_listed(text: &Written, at: usize, value: u64) -> bool {
    text.around(at).any(|place| {
        text.value(place).is_some_and(|other| other.abs_diff(value) == 1)
            && text.joins(place + 1, ".")
            && text.is_word(place + 2)
            && text.determiner_of(place).is_none()
    })
}

/// `Heinrich VIII.`
fn ruler(text: &Written, at: usize, value: u64) -> Option<Said> {
    let name = back(at, 1);
    let names = "benedikt charles elisabeth elizabeth friedrich georg heinrich karl katharina leo \
        ludwig otto paul wilhelm";
    let is_woman = text.is(name, "elisabeth elizabeth katharina");
    let (article, stop) = (if is_woman { "die" } else { "der" }, text.stop_before(at + 2));
    text.is(name, names).then_some(())?;
    Said::until(at + 2, format!("{article} {}e{stop}", ordinal_stem(value)))
}

/// `1. Ich habe Durst.` and `1. Milch 2. Brot`
fn is_item(text: &Written, at: usize, value: u64) -> bool {
    let before = back(at, 1);
    let opens_text = at == 0 && text.noun_phrase(at + 2).is_none();
    let may_follow = text.is_boundary(before) || (value > 1 && !text.is_function_word(before));
    value < 20 && text.is_word(at + 2) && (opens_text || (may_follow && is_listed(text, at, value)))
}

/// Whether the sentence goes on after the full stop, as no other starts so.
fn goes_on(text: &Written, next: usize) -> bool {
    text.is(next, ", ? ! ; : )") || (text.is_word(next) && !starts_upper(text.text(next)))
}

fn is_ordinal_after_article(text: &Written, at: usize, article: usize, value: u64) -> bool {
    let has_noun = text.noun_phrase(at + 2).is_some();
    // `Ich nehme die 12.` and `Das ist eine 1.` name a number.
    if text.is(article, "die eine ein das ihr sein") {
        return (has_noun && value < 110) || (goes_on(text, at + 2) && text.is(article, "die das"));
    }
    value <= if has_noun { 1000 } else { 100 }
}

fn is_bare_ordinal(text: &Written, at: usize) -> bool {
    let (before, next) = (back(at, 1), at + 2);
    let opens_clause = text.is_boundary(before) && !text.is(before, ":");
    // Some write all in small letters, so `ich bin 45. das ist alt` has two sentences.
    let is_inside = goes_on(text, next)
        && (!text.is_function_word(next) || text.is(before, "ab bis seit wurde wurden wird"));
    let compares = text.is_adjective(back(at, 2)) || text.is(back(at, 2), "mehr");
    (opens_clause && text.noun_phrase(next).is_some())
        || is_inside
        || (text.is(before, "als") && !compares)
}

pub(super) fn ordinal(text: &Written, at: usize) -> Option<Said> {
    let is_in_word = text.is_joined(at) && text.is_word(at - 1);
    let has_more = text.joins(at + 2, ".") || text.digits_behind(at + 1, ".").is_some();
    if !text.joins(at + 1, ".") || is_in_word || has_more {
        return None;
    }
    // Otherwise a Roman numeral may be an initial.
    if let Some(value) = roman(text, at).filter(|_| !text.is(at + 2, RANKED)) {
        return ruler(text, at, value);
    }
    let value = text.value(at).or_else(|| roman(text, at)).filter(|&value| value <= 1000)?;
    let chain = std::iter::successors(Some(at), |&at| next_in_chain(text, at));
    let last = chain.take(LONGEST_CHAIN).last()?;
    let (first, next, stem) = (first_in_chain(text, at), last + 2, ordinal_stem(value));
    let is_date =
        value <= 31 && (month(text, next).is_some() || (text.is_number(next) && last != at));
    let is_named = text.is(back(at, 1), LABELS) || text.is(back(at, 1), "um");
    let is_ranked = text.is(next, RANKED) || (value == 1 && text.is(next, "hilfe"));
    let is_ordinal = match text.determiner_of(first) {
        _ if is_date || last != at || (is_ranked && !is_named) => true,
        Some(article) => first != at || is_ordinal_after_article(text, at, article, value),
        None if first != at => true,
        None if is_named || value > 100 => false,
        None if is_item(text, at, value) => return Said::until(at + 2, stem + "ens"),
        None => is_bare_ordinal(text, at),
    };
    let noun = match text.noun_phrase(next) {
        _ if is_date => Some(NounForm::singular(NounGender::Masculine)),
        _ if text.is(next, "mal og") => Some(NounForm::singular(NounGender::Neuter)),
        noun => noun,
    };
    let stop = if noun.is_some() { "" } else { text.stop_before(at + 2) };
    let ending = text.adjective_ending(first, noun);
    is_ordinal.then(|| Said { words: format!("{stem}{ending}{stop}"), end: at + 2 })
}
