//! Dates and clock times that are written in digits.

use super::calendar::MONTHS;
use super::grammar::{NounForm, NounGender};
use super::numerals::{cardinal, digit_by_digit, ordinal_stem, prefix, year};
use super::ordinals::first_in_chain;
use super::units::unit;
use super::written::{Said, Written, among, back};

/// After these, digits with dots are no date and no decimal.
pub(super) const SECTIONS: &str = "abschnitt kapitel punkt version windows android ios §";
const SCORES: &str = "steht stand gewonnen gewinnt gewann verloren verliert verlor führt ergebnis \
    endstand spielstand verhältnis maßstab sieg niederlage gespielt";

fn short(digits: Option<&str>) -> Option<u64> {
    digits.filter(|digits| digits.len() <= 2)?.parse().ok()
}

fn year_words(digits: &str) -> Option<String> {
    match digits.len() {
        2 if digits.starts_with('0') => Some(digit_by_digit(digits)),
        2 | 4 => digits.parse().ok().map(year),
        _ => None,
    }
}

/// Day, month, year and end of `3.5.`, `3. 5. 2024`, `3/5/2024` or `2024-05-03`.
fn date_parts<'a>(text: &Written<'a>, at: usize) -> Option<(u64, u64, Option<&'a str>, usize)> {
    let first = text.digits(at)?;
    let three = |sign| text.digits_behind(at + 1, sign).zip(text.digits_behind(at + 3, sign));
    if let Some((month, day)) = three("-").filter(|_| first.len() == 4 && !first.starts_with('0')) {
        return Some((short(Some(day))?, short(Some(month))?, Some(first), at + 5));
    }
    let day = short(Some(first))?;
    let with_dashes = three("-").filter(|(_, year)| year.len() == 4);
    if let Some((month, year)) = three(".").or(three("/")).or(with_dashes) {
        let goes_on = text.digits_behind(at + 5, ".").is_some();
        return Some((day, short(Some(month))?, Some(year), at + 5)).filter(|_| !goes_on);
    }
    let month = short(text.digits(at + 2)).filter(|_| text.joins(at + 1, "."))?;
    let is_announced = text.is(back(first_in_chain(text, at), 1), "am vom zum den dem");
    if !text.joins(at + 3, ".") {
        let is_date = is_announced && text.is_joined(at + 2) && unit(text, at + 3).is_none();
        return is_date.then_some((day, month, None, at + 3));
    }
    let year =
        text.digits(at + 4).filter(|year| year.len() == 4 && ("1900".."2100").contains(year));
    let is_date = text.is_joined(at + 2) || year.is_some() || is_announced;
    is_date.then_some((day, month, year, at + 4 + usize::from(year.is_some())))
}

pub(super) fn date(text: &Written, at: usize) -> Option<Said> {
    let (day, month, year, end) = date_parts(text, at)?;
    let (month, _) = MONTHS.get(month.checked_sub(1)? as usize)?;
    let is_inner = text.is_number(back(at, 2)) && text.digits_behind(at - 1, ".").is_some();
    if !(1..=31).contains(&day) || is_inner || text.is(back(at, 1), SECTIONS) {
        return None;
    }
    let noun = Some(NounForm::singular(NounGender::Masculine));
    let ending = text.adjective_ending(first_in_chain(text, at), noun);
    let rest = match year {
        Some(year) => format!(" {}", year_words(year)?),
        None => text.stop_before(end).to_owned(),
    };
    Said::until(end, format!("{}{ending} {month}{rest}", ordinal_stem(day)))
}

/// Whether `Uhr` stands here, or after the time that ends a range.
fn leads_to_clock(text: &Written, at: usize) -> bool {
    let is_range = (text.is_dash(at) || text.is(at, "bis und oder")) && text.is_number(at + 1);
    let end = at + if text.digits_behind(at + 2, ". :").is_some() { 4 } else { 2 };
    text.is(at, "uhr") || (is_range && text.is(end, "uhr"))
}

fn duration(text: &Written, at: usize, large: u64, small: u64) -> Option<Said> {
    let (one, many) = match text.lower(at) {
        word if among(word, "h std stunde stunden") => ("eine Stunde", "Stunden"),
        word if among(word, "min minute minuten") => ("eine Minute", "Minuten"),
        _ => return None,
    };
    let end = at + 1 + usize::from(text.is(at, "std min") && text.joins(at + 1, "."));
    let large = if large == 1 { one.to_owned() } else { format!("{} {many}", cardinal(large)) };
    let small = if small == 0 { String::new() } else { format!(" {}", cardinal(small)) };
    Said::until(end, large + &small + text.stop_before(end))
}

pub(super) fn clock_time(text: &Written, at: usize) -> Option<Said> {
    let (hour, before) = (short(text.digits(at))?, back(at, 1));
    let is_announced = text.is(before, "um gegen ab bis von");
    let minutes = text.digits_behind(at + 1, ". :").filter(|digits| digits.len() == 2);
    let Some(minute) = short(minutes).filter(|&minute| minute < 60) else {
        let has_clock = text.is(at + 1, "uhr") || (text.is(at + 1, "h") && text.is(before, "um"));
        if has_clock && hour <= 24 {
            return Said::until(at + 2, prefix(hour) + " Uhr");
        }
        let is_padded = text.text(at).starts_with('0') && leads_to_clock(text, at + 1);
        return is_padded.then(|| Said { words: cardinal(hour), end: at + 1 });
    };
    let has_colon = text.is(at + 1, ":");
    let seconds = short(text.digits_behind(at + 3, ":")).filter(|_| has_colon);
    let mut end = at + if seconds.is_some() { 5 } else { 3 };
    let is_clock_sign = text.is(end, "h") && (is_announced || hour > 5);
    if has_colon
        && !is_clock_sign
        && let Some(said) = duration(text, end, hour, minute)
    {
        return Some(said);
    }
    let is_time = leads_to_clock(text, end)
        || is_clock_sign
        || match has_colon {
            true => is_announced || !text.clause_has(at, SCORES),
            // `bis 8.10.` is a date, and `um 1.50 Euro` a price.
            false => {
                (text.is(before, "um gegen") || (is_announced && !(1..=12).contains(&minute)))
                    && text.digits_behind(end, ".").is_none()
                    && unit(text, end).is_none()
            }
        };
    if !is_time || hour > 24 {
        return None;
    }
    end += usize::from(text.is(end, "uhr") || is_clock_sign);
    let mut words = prefix(hour) + " Uhr";
    if minute > 0 {
        words = format!("{words} {}", cardinal(minute));
    }
    match seconds {
        None | Some(0) => Said::until(end, words),
        Some(1) => Said::until(end, words + " und eine Sekunde"),
        Some(seconds) => Said::until(end, format!("{words} und {} Sekunden", cardinal(seconds))),
    }
}
