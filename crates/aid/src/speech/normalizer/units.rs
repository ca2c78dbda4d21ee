//! Units and currencies after a number.

use super::grammar::NounGender::{self, Feminine as F, Masculine as M, Neuter as N};
use super::written::{Written, among};

#[derive(Clone, Copy)]
pub(super) struct Unit {
    pub singular: &'static str,
    pub plural: &'static str,
    pub gender: NounGender,
    /// The place after it.
    pub end: usize,
}

/// Spellings, singular, plural if it differs, and gender. A spelling with a full stop takes one
/// that follows it. Longer ones come before those that they start with.
#[rustfmt::skip]
const UNITS: &[(&str, &str, &str, NounGender)] = &[
    ("€ eur euro", "Euro", "", M), ("ct. cent", "Cent", "", M), ("$ usd dollar", "Dollar", "", M),
    ("£ gbp", "Pfund", "", N), ("chf franken", "Franken", "", M), ("dm", "Mark", "", F),
    ("% prozent", "Prozent", "", N), ("‰", "Promille", "", N),
    ("°c ºc ℃", "Grad Celsius", "", N), ("°f", "Grad Fahrenheit", "", N), ("° grad", "Grad", "", N),
    ("µg μg mcg", "Mikrogramm", "", N), ("mg", "Milligramm", "", N), ("g gr. gramm", "Gramm", "", N),
    ("kg", "Kilogramm", "", N), ("t", "Tonne", "Tonnen", F), ("pfd.", "Pfund", "", N),
    ("µl μl", "Mikroliter", "", M), ("ml", "Milliliter", "", M), ("cl", "Zentiliter", "", M),
    ("dl", "Deziliter", "", M), ("l ltr. liter", "Liter", "", M),
    ("km² qkm", "Quadratkilometer", "", M), ("cm²", "Quadratzentimeter", "", M),
    ("m² m2 qm", "Quadratmeter", "", M), ("m³ m3 cbm", "Kubikmeter", "", M), ("ha", "Hektar", "", M),
    ("mmhg", "Millimeter Quecksilbersäule", "", M), ("mm", "Millimeter", "", M),
    ("cm", "Zentimeter", "", M), ("kmh", "Kilometer pro Stunde", "", M), ("km", "Kilometer", "", M),
    ("m meter", "Meter", "", M),
    ("sek. sec. s", "Sekunde", "Sekunden", F), ("min.", "Minute", "Minuten", F),
    ("std. h", "Stunde", "Stunden", F), ("tg.", "Tag", "Tage", M), ("wo.", "Woche", "Wochen", F),
    ("mon.", "Monat", "Monate", M), ("j.", "Jahr", "Jahre", N),
    ("i.e. ie", "internationale Einheit", "internationale Einheiten", F),
    ("mmol", "Millimol", "", N), ("mbar", "Millibar", "", N), ("hpa", "Hektopascal", "", N),
    ("kcal", "Kilokalorie", "Kilokalorien", F), ("kj", "Kilojoule", "", N),
    ("bpm", "Schlag pro Minute", "Schläge pro Minute", M),
    ("tbl. tabl.", "Tablette", "Tabletten", F), ("kps.", "Kapsel", "Kapseln", F),
    ("tr. trpf.", "Tropfen", "", M), ("amp.", "Ampulle", "Ampullen", F),
    ("el", "Esslöffel", "", M), ("tl", "Teelöffel", "", M), ("stk. stck. st.", "Stück", "", N),
    ("pck. pkg.", "Packung", "Packungen", F), ("fl.", "Flasche", "Flaschen", F),
    ("pers.", "Person", "Personen", F),
    ("kwh", "Kilowattstunde", "Kilowattstunden", F), ("kw", "Kilowatt", "", N), ("w", "Watt", "", N),
    ("v", "Volt", "", N), ("hz", "Hertz", "", N), ("db", "Dezibel", "", N),
    ("kb", "Kilobyte", "", N), ("mb", "Megabyte", "", N), ("gb", "Gigabyte", "", N),
    ("tb", "Terabyte", "", N),
    ("mio. mill. million millionen", "Million", "Millionen", F),
    ("mrd. milliarde milliarden", "Milliarde", "Milliarden", F), ("tsd.", "tausend", "", N),
];

impl Unit {
    pub fn is_currency(&self) -> bool {
        among(self.singular, "Euro Dollar Pfund Franken Mark")
    }

    pub fn is_multiple(&self) -> bool {
        among(self.singular, "Million Milliarde tausend")
    }
}

/// The end of the joined tokens that make up this spelling.
fn spelled_at(text: &Written, at: usize, spelling: &str) -> Option<usize> {
    let (mut rest, mut end) = (spelling.trim_end_matches('.'), at);
    while !rest.is_empty() {
        text.get(end).filter(|_| end == at || text.is_joined(end) || text.is(at, "°"))?;
        rest = rest.strip_prefix(text.lower(end))?;
        end += 1;
    }
    Some(end + usize::from(spelling.ends_with('.') && text.joins(end, ".")))
}

/// `5G`, `KW 12`, `um 3 wo` and `2 T-Shirts` have no unit.
fn only_looks_like_one(text: &Written, at: usize) -> bool {
    let word = text.text(at);
    let starts_word = word.len() == 1 && text.joins(at + 1, "-") && text.is_word(at + 2);
    (among(word, "G T S M H KW") && !text.is_shouted(at))
        || (text.is(at, "wo j") && !text.joins(at + 1, "."))
        || (starts_word && text.is_word(at) && !text.is_joined(at))
}

pub(super) fn unit(text: &Written, at: usize) -> Option<Unit> {
    if text.get(at).is_none() || only_looks_like_one(text, at) {
        return None;
    }
    UNITS.iter().find_map(|&(spellings, singular, plural, gender)| {
        let end = spellings.split(' ').find_map(|spelling| spelled_at(text, at, spelling))?;
        let plural = if plural.is_empty() { singular } else { plural };
        Some(Unit { singular, plural, gender, end })
    })
}
