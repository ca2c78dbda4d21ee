//! Which full stops do not end a sentence.

use super::case::{fold, uncapitalized};

/// Abbreviations that are also words (`Art`, `Max`, `so`) are left out, as
/// missing a sentence end costs more than seeing one too many.
#[rustfmt::skip]
const ABBREVIATIONS: &[&str] = &[
    "Abb", "Abs", "Abt", "Anm", "Apr", "Aufl", "Aug", "Az", "Bd", "Bsp", "Chr", "Co", "Dez", "Dipl",
    "Dr", "Fa", "Feb", "Fr", "Frl", "Hbf", "Hr", "Hrn", "Hrsg", "Ing", "Jh", "Jhd", "Kap", "Min",
    "Mio", "Mr", "Mrd", "Mrs", "MwSt", "Nov", "Nr", "Okt", "Pkt", "Prof", "Sek", "Sep", "Sept", "St",
    "Std", "Str", "Tel", "Tsd", "Ziff", "allg", "bspw", "bzgl", "bzw", "ca", "dgl", "dt", "ebd",
    "ehem", "eigtl", "einschl", "engl", "etc", "evtl", "exkl", "ff", "franz", "frz", "geb", "gem",
    "gest", "ggf", "griech", "hl", "inkl", "insb", "ital", "jr", "kath", "lat", "lt", "max", "med",
    "mind", "rd", "sog", "tägl", "usf", "usw", "vgl", "vs", "zB", "zzgl",
];

#[rustfmt::skip]
const BEFORE_ORDINALS: &[&str] = &[
    "ab", "am", "ans", "beim", "bis", "das", "dein", "deinem", "deinen", "dem", "den", "der", "des",
    "die", "ihr", "ihrem", "ihren", "ihrer", "ihres", "im", "ins", "jeden", "mein", "meinem",
    "meinen", "sein", "seinem", "seinen", "seiner", "seines", "unser", "unserem", "vom", "zum", "zur",
];

#[rustfmt::skip]
const AFTER_ORDINALS: &[&str] = &[
    "Januar", "Februar", "März", "April", "Mai", "Juni", "Juli", "August", "September", "Oktober",
    "November", "Dezember", "Jahrhundert", "Jahrhunderts", "Geburtstag", "Stock", "Klasse",
];

/// Whether a full stop after this word belongs to it. Single letters are
/// initials or parts of `z. B.`.
pub(super) fn takes_full_stop(word: &str) -> bool {
    let mut letters = word.chars();
    let single_letter = letters.next().is_some_and(char::is_alphabetic) && letters.next().is_none();
    // "Franz." and "Max." are names; "Vgl." opens a sentence.
    let opens_sentence = !matches!(word, "Franz" | "Max")
        && word.len() <= 8
        && ABBREVIATIONS.binary_search(&uncapitalized(word).as_str()).is_ok();
    single_letter || opens_sentence || ABBREVIATIONS.binary_search(&word).is_ok()
}

/// Whether a small number with a full stop is an ordinal between these words.
pub(super) fn is_ordinal_between(before: &str, after: &str) -> bool {
    BEFORE_ORDINALS.contains(&fold(before).as_str())
        || AFTER_ORDINALS.contains(&after)
        || after.chars().next().is_some_and(char::is_lowercase)
}

#[cfg(test)]
mod tests {
    #[test]
    fn abbreviations_are_sorted_for_binary_search() {
        assert!(super::ABBREVIATIONS.is_sorted());
    }
}
