//! The words that stand between the parts of an elliptical compound.

/// As in `Kuh- und Ziegenherden`.
pub(crate) fn links_fragments(word: &str) -> bool {
    matches!(word, "und" | "oder" | "bzw." | "beziehungsweise" | "sowie" | "noch")
}
