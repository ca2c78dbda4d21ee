//! A number with a full stop: an ordinal, an item of a list, or the end of a sentence.

use language::text::starts_upper;

use super::dates::month;
use super::grammar::{NounForm, NounGender};
use super::numerals::ordinal_stem;
use super::written::{Said, Written, back, is_capitals};

/// After these the number is an ordinal even without an article: `Heute ist 1. Advent`.
const RANKED: &str = "advent anlauf auflage bundesliga dosis ehe etage feiertag gang geburtstag \
    grades halbzeit hand hilfe hochzeitstag impfung jahrhundert jahrhunderts jubiläum kapitel \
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
    let weekdays = "montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag";
    if text.is(day, weekdays) && text.is(back(day, 1), "am vom zum") { day } else { at }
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

pub(super) fn ordinal(text: &Written, at: usize) -> Option<Said> {
    if !text.joins(at + 1, ".")
        || text.joins(at + 2, ".")
        || text.is_joined(at) && text.is_word(at - 1)
    {
        return None;
    }
    if let Some(value) = roman(text, at) {
        if let Some(said) = ruler(text, at, value) {
            return Some(said);
        }
        // Otherwise it may be an initial.
        text.is(at + 2, RANKED).then_some(())?;
    }
    let value = text.value(at).or_else(|| roman(text, at)).filter(|&value| value < 100_000)?;
    if text.digits_behind(at + 1, ".").is_some() {
        return None;
    }
    let chain = std::iter::successors(Some(at), |&at| next_in_chain(text, at));
    let last = chain.take(LONGEST_CHAIN).last()?;
    let (first, next) = (first_in_chain(text, at), last + 2);
    let is_date =
        value <= 31 && (month(text, next).is_some() || text.is_number(next) && last != at);
    let is_ranked = text.is(next, RANKED);
    let noun = match () {
        () if is_date => Some(NounForm::singular(NounGender::Masculine)),
        () if text.is(next, "mal og") => Some(NounForm::singular(NounGender::Neuter)),
        () => text.noun_phrase(next),
    };
    let (stem, before) = (ordinal_stem(value), back(first, 1));
    let determiner = text.determiner_of(first);
    let follows_in_sentence = text.is(at + 2, ", ? ! ; : )")
        || (text.is_word(at + 2) && !starts_upper(text.text(at + 2)));
    let is_ordinal = match determiner {
        _ if is_date || last != at || (is_ranked && value < 1000) => true,
        // `Ich nehme die 12.` and `Das ist eine 1.` name a number.
        Some(place) if text.is(place, "die eine ein das ihr sein") => {
            (noun.is_some() && value < 110) || (follows_in_sentence && text.is(place, "die das"))
        }
        Some(_) => value <= if noun.is_some() { 1000 } else { 100 },
        None if first != at => true,
        None if value > 100 => false,
        None => {
            let opens = text.is_boundary(before) && !text.is(before, ":");
            let is_item = text.is_word(next) && is_listed(text, at, value);
            let opens_list = text.get(before).is_none() && text.is_word(next) && noun.is_none();
            if value < 20
                && (opens_list
                    || (is_item
                        && (text.is_boundary(before)
                            || value > 1 && !text.is_function_word(before))))
            {
                return Said::until(at + 2, stem + "ens");
            }
            let is_small = follows_in_sentence && !is_capitals(text.text(at + 2));
            (opens && noun.is_some())
                || (is_small
                    && (!text.is_function_word(at + 2) || text.is(before, "als ab bis seit")))
                || (text.is(before, "als")
                    && !text.is_adjective(back(first, 2))
                    && !text.is(back(first, 2), "mehr"))
        }
    };
    let ending = text.adjective_ending(first, noun);
    let stop = if noun.is_some() { "" } else { text.stop_before(at + 2) };
    is_ordinal.then(|| Said { words: format!("{stem}{ending}{stop}"), end: at + 2 })
}
