//! Numbers that count or measure: decimals, fractions, money, units and years.

use language::text::{capitalized, starts_upper};

use super::calendar::month;
use super::dates::SECTIONS;
use super::grammar::{LABELS, NounCase, NounForm, NounGender, one};
use super::numerals::{cardinal, digit_by_digit, ordinal_stem, prefix, year};
use super::units::{Unit, unit};
use super::written::{Said, Written, among, back};

const PRICES: &str = "kostet kosten kostete gekostet bezahlt bezahle zahle zahlt";
#[rustfmt::skip]
const FRACTIONS: [(&str, (u64, u64)); 6] =
    [("½", (1, 2)), ("⅓", (1, 3)), ("⅔", (2, 3)), ("¼", (1, 4)), ("¾", (3, 4)), ("⅛", (1, 8))];

struct Amount<'a> {
    whole: u64,
    decimals: &'a str,
    fraction: Option<(u64, u64)>,
    end: usize,
}

/// The fraction at this place, and its end. `120/80` and `24/7` are none.
fn fraction(text: &Written, at: usize) -> Option<((u64, u64), usize)> {
    if let Some((_, fraction)) = FRACTIONS.iter().find(|(sign, _)| *sign == text.text(at)) {
        return Some((*fraction, at + 1));
    }
    let (part, whole) = (text.value(at)?, text.digits_behind(at + 1, "/")?.parse().ok()?);
    let is_usual = matches!(whole, 2..=5 | 8) || (part == 1 && whole <= 10);
    ((1..whole).contains(&part) && is_usual).then_some(((part, whole), at + 3))
}

fn amount<'a>(text: &Written<'a>, at: usize) -> Option<Amount<'a>> {
    if let Some((fraction, end)) = fraction(text, at) {
        return Some(Amount { whole: 0, decimals: "", fraction: Some(fraction), end });
    }
    let first = text.digits(at).filter(|digits| *digits == "0" || !digits.starts_with('0'))?;
    let (mut digits, mut end) = (first.to_owned(), at + 1);
    while first.len() <= 3 && first != "0" && digits.len() <= 15 {
        let spaced =
            text.digits(end).filter(|group| group.starts_with('0') || group.ends_with("00"));
        let dotted = text.digits_behind(end, ". '");
        let Some(group) = dotted.or(spaced).filter(|group| group.len() == 3) else { break };
        digits += group;
        end += 1 + usize::from(dotted.is_some());
    }
    let whole = digits.parse().ok().filter(|_| digits.len() <= 15)?;
    if let Some((fraction, end)) = fraction(text, end) {
        return Some(Amount { whole, decimals: "", fraction: Some(fraction), end });
    }
    // Not in `1,2,3` and `Version 2.10`.
    let is_in_row = text.digits_behind(end + 2, ", .").is_some()
        || (text.is_number(back(at, 2)) && text.digits_behind(at - 1, ", .").is_some())
        || text.is(back(at, 1), SECTIONS);
    let decimals = text.digits_behind(end, ", .").filter(|_| !is_in_row).unwrap_or_default();
    Some(Amount { whole, decimals, fraction: None, end: end + 2 * decimals.len().min(1) })
}

impl Amount<'_> {
    fn is_whole(&self) -> bool {
        self.decimals.is_empty() && self.fraction.is_none()
    }

    fn is_singular(&self) -> bool {
        self.decimals.is_empty() && self.whole == u64::from(self.fraction.is_none())
    }

    /// The article, and the ending of an adjective after it.
    fn article(text: &Written, at: usize, noun: NounForm) -> (&'static str, &'static str) {
        // `1 großer Kaffee` shows its case.
        let shows = |ending| text.is_adjective(at + 1) && text.lower(at + 1).ends_with(ending);
        let case = match text.case_of_amount(at) {
            _ if shows("er") => NounCase::Nominative,
            NounCase::Nominative if shows("en") => NounCase::Accusative,
            case => case,
        };
        one(case, noun)
    }

    /// `noun` is what it counts.
    fn words(&self, text: &Written, at: usize, noun: Option<NounForm>) -> String {
        let has_determiner = || text.is_determiner(back(at, 1)) && !text.is(back(at, 1), "ihr das");
        let part = |whole| ordinal_stem(whole) + "el";
        match (self.whole, self.fraction, noun) {
            (0, Some((1, 2)), Some(noun)) if has_determiner() => {
                format!("halb{}", text.adjective_ending(at, Some(noun)))
            }
            (0, Some((1, 2)), Some(noun)) => {
                let (article, ending) = Self::article(text, at, noun);
                format!("{article} halb{ending}")
            }
            (0, Some((1, 2)), None) => "einhalb".to_owned(),
            (0, Some((1, 4)), Some(_)) if has_determiner() => "Viertel".to_owned(),
            (0, Some((1, 4)), Some(noun)) => format!("{} Viertel", Self::article(text, at, noun).0),
            (0, Some((parts, of)), _) => format!("{} {}", prefix(parts), capitalized(&part(of))),
            (whole, Some((1, 2)), _) => prefix(whole) + "einhalb",
            (whole, Some((parts, of)), _) => [prefix(whole), prefix(parts), part(of)].concat(),
            (whole, ..) if !self.decimals.is_empty() => {
                format!("{} Komma {}", cardinal(whole), digit_by_digit(self.decimals))
            }
            (1, _, Some(noun)) if has_determiner() => {
                format!("ein{}", text.adjective_ending(at, Some(noun)))
            }
            (1, _, Some(noun)) => Self::article(text, at, noun).0.to_owned(),
            (whole, _, Some(_)) => prefix(whole),
            (whole, _, None) => cardinal(whole),
        }
    }
}

/// `3,50 €` is `drei Euro fünfzig`, and `1,80 m` is `ein Meter achtzig`.
fn with_hundredths(text: &Written, at: usize, amount: &Amount, unit: Unit) -> Option<String> {
    let is_height =
        unit.singular == "Meter" && amount.whole > 0 && !amount.decimals.starts_with('0');
    let is_money = unit.is_currency() && (amount.whole > 0 || among(unit.singular, "Euro Dollar"));
    (amount.decimals.len() == 2 && (is_money || is_height)).then_some(())?;
    let whole = Amount { decimals: "", ..*amount };
    Some(match (amount.whole, amount.decimals.parse().ok()?) {
        (_, 0) => with_unit(text, at, &whole, unit),
        (0, cents) => format!("{} Cent", prefix(cents)),
        (whole, rest) => format!("{} {} {}", prefix(whole), unit.singular, cardinal(rest)),
    })
}

fn with_unit(text: &Written, at: usize, amount: &Amount, unit: Unit) -> String {
    if let Some(words) = with_hundredths(text, at, amount, unit) {
        return words;
    }
    let number = amount.words(text, at, Some(NounForm::singular(unit.gender)));
    let name = if amount.is_singular() { unit.singular } else { unit.plural };
    let is_dative = text.governed_case(at) == Some(NounCase::Dative);
    let ending = if is_dative && among(name, "Tage Monate Jahre") { "n" } else { "" };
    format!("{number} {name}{ending}")
}

/// Adds what follows a unit: the currency of `2 Mio. €`, or the rest of `km/h` and `mg/kg/Tag`.
fn with_rest(text: &Written, mut words: String, first: Unit) -> Option<Said> {
    let mut end = first.end;
    if let Some(next) = unit(text, end).filter(|_| first.is_multiple()) {
        (words, end) = (format!("{words} {}", next.plural), next.end);
    }
    while text.is(end, "/") && text.is_word(end + 1) {
        let per = unit(text, end + 1);
        let written = if text.is(end + 1, "d") { "Tag" } else { text.text(end + 1) };
        words = format!("{words} pro {}", per.map_or(written, |unit| unit.singular));
        end = per.map_or(end + 2, |unit| unit.end);
    }
    Said::until(end, words + text.stop_before(end))
}

/// A number that is part of a word: `3x`, `80er`, `5-jährig`, `2te`.
fn with_suffix(text: &Written, start: usize, amount: &Amount) -> Option<Said> {
    let at =
        amount.end + usize::from(text.joins(amount.end, "-") && text.is_joined(amount.end + 1));
    let (suffix, number) = (text.lower(at), amount.whole);
    let is_product = text.is_number(at + 1) && !text.is(at, "mal");
    if among(suffix, "x × mal") && text.text(at) != "Mal" && amount.is_whole() {
        let gap = if is_product && !text.is_word(at + 2) { " " } else { "" };
        let per = text.is(at + 1, "/") && text.is_word(at + 2);
        let words = format!("{}{gap}mal{}", prefix(number), if per { " pro" } else { "" });
        return Said::until(at + 1 + usize::from(per), words);
    }
    (text.is_word(at) && text.is_joined(at) && amount.is_whole()).then_some(())?;
    let ordinal_ending = suffix.trim_start_matches('s').strip_prefix('t');
    let words = match ordinal_ending.filter(|ending| among(ending, "e em en er es ens")) {
        Some(ending) => ordinal_stem(number) + ending,
        None if among(suffix, "er ern") => year(number) + suffix,
        None if unit(text, at).is_some() => return None,
        None if suffix.len() > 3 && !starts_upper(text.text(at)) => prefix(number) + suffix,
        // `4:1-Sieg`
        None if at > amount.end && text.is(back(start, 1), ":") => {
            return Said::until(at, cardinal(number));
        }
        None if at > amount.end => return Said::until(at, prefix(number)),
        None => return None,
    };
    Said::until(at + 1, words)
}

fn is_measured(text: &Written, at: usize) -> bool {
    unit(text, at).is_some() || text.noun_phrase(at).is_some_and(|noun| noun.can_be_plural)
}

/// Without a unit: a year, a name, or the count of the noun that follows.
fn bare(text: &Written, at: usize, amount: &Amount) -> String {
    let (end, before) = (amount.end, back(at, 1 + usize::from(text.is(back(at, 2), "nr"))));
    let is_label = text.is(before, LABELS) || (text.is_joined(at) && text.is_word(at - 1));
    let is_range = text.is_dash(end) || text.is(end, "bis oder");
    let range_end = self::amount(text, end + 1).filter(|_| is_range).map(|amount| amount.end);
    let opens_range =
        range_end.is_some_and(|end| is_measured(text, end) || text.is(end, "x mal uhr"));
    if amount.is_whole() && end == at + 1 && (1100..2000).contains(&amount.whole) {
        let is_dated = text.is(before, "jahr jahre jahrgang anno") || month(text, before).is_some();
        let counts = is_label || opens_range || is_measured(text, end) || text.is(before, PRICES);
        return if is_dated || !counts { year(amount.whole) } else { cardinal(amount.whole) };
    }
    if opens_range && amount.is_whole() && !is_label {
        return prefix(amount.whole);
    }
    let needs_noun = amount.fraction.is_some() || amount.whole % 100 == 1;
    let is_name = is_label || text.is(before, "halb") || text.is_joined(end);
    let noun = (needs_noun && !is_name).then(|| match text.is(end, "mal") {
        true => Some(NounForm::singular(NounGender::Neuter)),
        false => text.noun_phrase(end),
    });
    // `um 1 Tabletten nehmen` tells a time.
    let noun = noun.flatten().filter(|noun| noun.can_be_singular || !amount.is_singular());
    amount.words(text, at, noun)
}

pub(super) fn quantity(text: &Written, at: usize) -> Option<Said> {
    if text.is(at, "€ $ £ eur chf") {
        let amount = amount(text, at + 1)?;
        let end = amount.end + if has_no_cents(text, amount.end) { 2 } else { 0 };
        return Said::until(end, with_unit(text, at, &amount, unit(text, at)?));
    }
    let amount = amount(text, at)?;
    if let Some(said) = with_suffix(text, at, &amount) {
        return Some(said);
    }
    let end = amount.end + if has_no_cents(text, amount.end) { 2 } else { 0 };
    let is_compound = text.joins(end, "-") && text.is_joined(end + 1);
    // In `B12 g…` and `Zimmer 12 l` nothing is measured, but `2x5mg` is.
    let is_in_name = text.is_joined(at) && text.is_word(at - 1) && !text.is(at - 1, "x");
    match unit(text, end + usize::from(is_compound)).filter(|_| !is_in_name) {
        Some(unit) => with_rest(text, with_unit(text, at, &amount, unit), unit),
        None => Said::until(end, bare(text, at, &amount)),
    }
}

/// `5,- €`
fn has_no_cents(text: &Written, at: usize) -> bool {
    text.joins(at, ", .") && text.joins(at + 1, "- –") && !text.is_number(at + 2)
}
