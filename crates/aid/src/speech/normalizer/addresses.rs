//! Mail and web addresses, said so that the listener can write them down.

use super::letter_words::{has_vowel, spelled};
use super::numerals::digit_by_digit;
use super::written::{Said, Written, among};

/// Without `www` or `@`, only these make an address of two words with a dot between them.
const DOMAINS: &str = "de com org net eu ch info";
const MOST_TOKENS: usize = 100;

fn sign_name(sign: &str) -> Option<&'static str> {
    Some(match sign {
        "@" => "ät",
        "." => "Punkt",
        "-" => "Bindestrich",
        "_" => "Unterstrich",
        "+" => "plus",
        "/" => "Schrägstrich",
        ":" => "Doppelpunkt",
        "?" => "Fragezeichen",
        "=" => "gleich",
        "&" => "und",
        "#" => "Raute",
        "%" => "Prozent",
        "~" => "Tilde",
        _ => return None,
    })
}

pub(super) fn address(text: &Written, at: usize) -> Option<Said> {
    let is_text = |place| text.is_word(place) || text.is_number(place);
    if !is_text(at) || !text.is_joined(at + 1) {
        return None;
    }
    let has_scheme =
        text.is(at, "http https") && text.source[text.get(at + 1)?.start..].starts_with("://");
    let start = if has_scheme { at + 4 } else { at };
    let belongs = |&place: &usize| {
        // A colon leads up to an address, as in `Mail:anna@web.de`, unless it names a port.
        (place == at || text.is_joined(place))
            && (is_text(place) || sign_name(text.text(place)).is_some())
            && (!text.is(place, ":") || has_scheme)
    };
    let last = (start..start + MOST_TOKENS).take_while(belongs).filter(|&at| is_text(at)).last()?;
    let places = start..last + 1;
    let is_domain = |place: usize| {
        text.is(place, ".")
            && among(text.text(place + 1), DOMAINS)
            && (place + 1 == last || text.is(place + 2, "/"))
    };
    let is_mail = places.clone().any(|place| text.is(place, "@"));
    let is_web = has_scheme || (text.is(at, "www") && text.is(at + 1, "."));
    if !is_mail && !is_web && !places.clone().any(is_domain) {
        return None;
    }
    let words = places.map(|place| match text.lower(place) {
        digits if text.is_number(place) => digit_by_digit(digits),
        word if text.is_word(place) => {
            let is_country = word.len() == 2 && place > start && text.is(place - 1, ".");
            if is_country || !has_vowel(word) { spelled(word) } else { word.to_owned() }
        }
        sign => sign_name(sign).unwrap_or(sign).to_owned(),
    });
    Said::until(last + 1, words.collect::<Vec<_>>().join(" "))
}
