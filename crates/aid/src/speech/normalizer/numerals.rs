//! Numbers as words.

#[rustfmt::skip]
const SMALL: [&str; 20] = [
    "null", "eins", "zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn", "elf",
    "zwölf", "dreizehn", "vierzehn", "fünfzehn", "sechzehn", "siebzehn", "achtzehn", "neunzehn",
];
const TENS: [&str; 8] =
    ["zwanzig", "dreißig", "vierzig", "fünfzig", "sechzig", "siebzig", "achtzig", "neunzig"];
const LARGE: [(u64, &str, &str); 3] = [
    (1_000_000_000_000, "Billion", "Billionen"),
    (1_000_000_000, "Milliarde", "Milliarden"),
    (1_000_000, "Million", "Millionen"),
];

fn unless_zero(number: u64) -> String {
    if number == 0 { String::new() } else { cardinal(number) }
}

/// As in counting: `eins`, `einundzwanzig`.
pub(super) fn cardinal(number: u64) -> String {
    if let Some((size, one, many)) = LARGE.into_iter().find(|&(size, ..)| number >= size) {
        let head = match number / size {
            1 => format!("eine {one}"),
            count => format!("{} {many}", prefix(count)),
        };
        return format!("{head} {}", unless_zero(number % size)).trim_end().to_owned();
    }
    match number {
        0..20 => SMALL[number as usize].to_owned(),
        20..100 => match (number % 10, TENS[number as usize / 10 - 2]) {
            (0, tens) => tens.to_owned(),
            (ones, tens) => format!("{}und{tens}", prefix(ones)),
        },
        100..1000 => format!("{}hundert{}", prefix(number / 100), unless_zero(number % 100)),
        _ => format!("{}tausend{}", prefix(number / 1000), unless_zero(number % 1000)),
    }
}

/// As before a noun or inside a word: `ein` of `einmal`.
pub(super) fn prefix(number: u64) -> String {
    let words = cardinal(number);
    words.strip_suffix("eins").map(|head| format!("{head}ein")).unwrap_or(words)
}

/// Without its ending: `dritt`.
pub(super) fn ordinal_stem(number: u64) -> String {
    let last = match number % 100 {
        0 if number == 0 => "nullt".to_owned(),
        1 => "erst".to_owned(),
        3 => "dritt".to_owned(),
        7 => "siebt".to_owned(),
        8 => "acht".to_owned(),
        last @ 2..20 => cardinal(last) + "t",
        _ => return cardinal(number) + "st",
    };
    unless_zero(number - number % 100) + &last
}

pub(super) fn year(number: u64) -> String {
    match number {
        1100..2000 => format!("{}hundert{}", cardinal(number / 100), unless_zero(number % 100)),
        _ => cardinal(number),
    }
}

pub(super) fn digit_by_digit(digits: &str) -> String {
    let words = digits.chars().filter_map(|digit| Some(SMALL[digit.to_digit(10)? as usize]));
    words.collect::<Vec<_>>().join(" ")
}
