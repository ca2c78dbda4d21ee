//! The words that stand between the parts of an elliptical compound. Each test takes in the one before.

/// As in `Kuh- und Ziegenherden`. These are sure enough to act on while the user is typing.
pub fn links_fragments(word: &str) -> bool {
    matches!(word, "und" | "oder" | "bzw." | "beziehungsweise" | "sowie" | "noch")
}

/// After these, a hyphen at the end of a line stands for a head and does not break a word.
pub fn may_link_fragments(word: &str) -> bool {
    links_fragments(word) || matches!(word, "bis" | "als" | "wie" | "u." | "&" | "und/oder")
}

/// Some of these end words too, as `statt` does `Werkstatt`.
#[rustfmt::skip]
pub fn is_conjunction(word: &str) -> bool {
    may_link_fragments(word) || matches!(word,
        "bzw" | "sondern" | "aber" | "statt" | "anstatt" | "respektive" | "resp." | "u.a." | "od."
        | "versus" | "vs." | "/")
}
