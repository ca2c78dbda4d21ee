//! The closed classes of German: the only words that the code knows by heart.

use crate::text::is_conjunction;

/// Bound prefixes and verb particles. A word that starts with one is derived, not compounded.
#[rustfmt::skip]
pub(super) fn is_prefix(part: &str) -> bool {
    matches!(part,
        "ab" | "an" | "anti" | "auf" | "aus" | "auseinander" | "be" | "bei" | "da" | "dar" | "de" | "des"
        | "dis" | "durch" | "ein" | "emp" | "empor" | "ent" | "entgegen" | "er" | "ex" | "fort" | "für"
        | "ge" | "gegen" | "gegenüber" | "her" | "herab" | "heran" | "herauf" | "heraus" | "herbei"
        | "herein" | "herum" | "herunter" | "hervor" | "hin" | "hinauf" | "hinaus" | "hinein"
        | "hinter" | "hinunter" | "hinzu" | "in" | "inter" | "kon" | "miss" | "miß" | "mit" | "nach"
        | "nieder" | "ob" | "prä" | "pro" | "re" | "sub" | "trans" | "um" | "un" | "unter" | "ur" | "ver"
        | "vor" | "voran" | "voraus" | "vorbei" | "wider" | "wieder" | "zer" | "zu" | "zurück"
        | "zusammen" | "über")
}

/// Whether `part` is two or three prefixes, as in `einge|führt` and `auszu|weiten`.
pub(super) fn is_prefix_chain(part: &str) -> bool {
    let inner = ["ge", "zu", "be", "ver", "er", "ent", "an", "auf"];
    let is_outer = |outer: &str| is_prefix(outer) || is_prefix_chain(outer);
    inner.iter().any(|inner| part.strip_suffix(inner).is_some_and(is_outer))
}

/// What a derivational suffix makes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Derives {
    Noun,
    Adjective,
}

/// Derivational suffixes, each before those that it ends with.
#[rustfmt::skip]
pub(super) const SUFFIXES: [(&str, Derives); 30] = {
    use Derives::{Adjective, Noun};
    [
        ("schaft", Noun), ("igkeit", Noun), ("keit", Noun), ("heit", Noun), ("ung", Noun),
        ("ismus", Noun), ("ation", Noun), ("ität", Noun), ("chen", Noun), ("lein", Noun),
        ("ling", Noun), ("erei", Noun), ("ei", Noun), ("nis", Noun), ("tum", Noun), ("ist", Noun),
        ("in", Noun), ("er", Noun), ("ler", Noun), ("ner", Noun), ("eur", Noun), ("ator", Noun),
        ("lich", Adjective), ("isch", Adjective), ("haft", Adjective), ("bar", Adjective),
        ("sam", Adjective), ("los", Adjective), ("ig", Adjective), ("end", Adjective),
    ]
};

pub const ADJECTIVE_ENDINGS: [&str; 5] = ["e", "en", "er", "es", "em"];

/// Whether `part` is a derivational suffix, with or without an inflectional ending.
pub(super) fn is_suffix(part: &str, of: Derives) -> bool {
    let inflects = |suffix: &str, ending: &str| match (of, suffix) {
        (Derives::Adjective, _) => {
            let degree = ["est", "st", "er"].iter().find_map(|degree| ending.strip_prefix(degree));
            let ending = degree.unwrap_or(ending);
            ending.is_empty() || ADJECTIVE_ENDINGS.contains(&ending)
        }
        _ if ending.is_empty() => true,
        (_, "in") => ending == "nen",
        (_, "nis") => matches!(ending, "se" | "sen" | "ses"),
        (_, "chen" | "lein" | "tum") => ending == "s",
        (_, "er" | "ler" | "ner") => matches!(ending, "s" | "n" | "in" | "innen"),
        (_, "ling" | "eur" | "ator") => matches!(ending, "s" | "e" | "en"),
        _ => ending == "en",
    };
    SUFFIXES.iter().any(|&(suffix, derives)| {
        derives == of && part.strip_prefix(suffix).is_some_and(|ending| inflects(suffix, ending))
    })
}

/// Whether a noun with this ending takes the linker `s` and no other.
pub(super) fn demands_s(lemma: &str) -> bool {
    ["ung", "heit", "keit", "schaft", "tion", "sion", "tät", "ling", "tum"].iter().any(|suffix| {
        lemma
            .strip_suffix(suffix)
            .is_some_and(|stem| super::spelling::has_vowel(stem) && stem.len() > 2)
    })
}

/// Articles, and prepositions fused with one. Possessives are read as forms of `kein`.
#[rustfmt::skip]
pub(super) const DETERMINERS: [&str; 31] = [
    "der", "die", "das", "des", "dem", "den", "ein", "eine", "einer", "eines", "einem", "einen",
    "kein", "keine", "keiner", "keines", "keinem", "keinen", "diese", "dieser", "dieses", "diesem",
    "diesen", "am", "beim", "im", "vom", "zum", "zur", "ins", "ans",
];

/// The determiner that inflects as `word` does.
pub(super) fn determiner(word: &str) -> Option<usize> {
    let place = |form: &str| DETERMINERS.iter().position(|&known| known == form);
    let like = |stems: &[&str], model: &str| {
        stems.iter().find_map(|stem| place(&[model, word.strip_prefix(stem)?].concat()))
    };
    place(word)
        .or_else(|| like(&["mein", "dein", "sein", "ihr", "unser"], "kein"))
        .or_else(|| like(&["jed", "jen", "welch"], "dies"))
}

#[rustfmt::skip]
pub(super) const PREPOSITIONS: [&str; 22] = [
    "an", "auf", "aus", "bei", "durch", "für", "gegen", "hinter", "in", "mit", "nach", "neben", "ohne",
    "seit", "um", "unter", "von", "vor", "wegen", "zu", "zwischen", "über",
];

/// Words that call for a plural.
#[rustfmt::skip]
pub(super) fn is_quantity(word: &str) -> bool {
    matches!(word,
        "zwei" | "drei" | "vier" | "fünf" | "sechs" | "sieben" | "acht" | "neun" | "zehn" | "elf" | "zwölf"
        | "viele" | "vielen" | "alle" | "allen" | "einige" | "einigen" | "mehrere" | "mehreren" | "beide"
        | "beiden")
}

/// Adjectives after which the whole noun is what a fragment lacks: `Alpin- und sonstige Rucksäcke`.
pub(super) fn names_the_rest(word: &str) -> bool {
    let ending = ["ander", "sonstig", "weiter", "übrig", "ähnlich"]
        .iter()
        .find_map(|stem| word.strip_prefix(stem));
    ending.is_some_and(|ending| ADJECTIVE_ENDINGS.contains(&ending))
}

/// Whether the word can be no part of a compound or of a coordination's full form.
pub(super) fn is_function_word(word: &str) -> bool {
    word.len() <= 8
        && (DETERMINERS.contains(&word) || PREPOSITIONS.contains(&word) || is_conjunction(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suffixes_are_known_in_every_inflected_form() {
        for (part, of, expected) in [
            ("schaften", Derives::Noun, true),
            ("innen", Derives::Noun, true),
            ("barsten", Derives::Adjective, true),
            ("bar", Derives::Noun, false),
            ("tumor", Derives::Noun, false),
        ] {
            assert_eq!(is_suffix(part, of), expected, "{part}");
        }
    }

    #[test]
    fn possessives_inflect_like_kein() {
        assert_eq!(determiner("unserem"), determiner("keinem"));
        assert_eq!(determiner("jedes"), determiner("dieses"));
        assert_eq!(determiner("meinung"), None);
    }
}
