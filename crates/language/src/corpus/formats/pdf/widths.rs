//! The widths of the standard fonts, which a PDF need not list.

use pdf_core_14_font_afms as metrics;
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

/// Adobe's names for the glyphs of German text that are neither ASCII nor a letter with an accent.
const NAMES: [(char, &str); 18] = [
    ('ß', "germandbls"),
    ('„', "quotedblbase"),
    ('“', "quotedblleft"),
    ('”', "quotedblright"),
    ('‚', "quotesinglbase"),
    ('‘', "quoteleft"),
    ('’', "quoteright"),
    ('\'', "quotesingle"),
    ('–', "endash"),
    ('—', "emdash"),
    ('…', "ellipsis"),
    ('€', "Euro"),
    ('§', "section"),
    ('°', "degree"),
    ('«', "guillemotleft"),
    ('»', "guillemotright"),
    ('•', "bullet"),
    ('\u{a0}', "space"),
];

fn metrics_of(font: &str) -> Option<&'static str> {
    let has = |part| font.contains(part);
    Some(match (has("Bold"), has("Italic")) {
        _ if has("Courier") => metrics::COURIER,
        (false, _) if has("Helvetica") || has("Arial") => metrics::HELVETICA,
        (true, _) if has("Helvetica") || has("Arial") => metrics::HELVETICA_BOLD,
        _ if !has("Times") => return None,
        (false, false) => metrics::TIMES_ROMAN,
        (true, false) => metrics::TIMES_BOLD,
        (false, true) => metrics::TIMES_ITALIC,
        (true, true) => metrics::TIMES_BOLD_ITALIC,
    })
}

/// The width of each code for which `character` has one. Empty if the font is no standard one.
pub(super) fn standard_widths(
    font: &str,
    character: impl Fn(u8) -> Option<char>,
) -> FxHashMap<u16, f32> {
    let mut by_character = FxHashMap::default();
    // A glyph's line reads `C 32 ; WX 278 ; N space ; …`.
    for line in metrics_of(font).unwrap_or_default().lines().filter(|line| line.starts_with("C ")) {
        if let ["C", code, ";", "WX", width, ";", "N", name, ..] =
            line.split(' ').collect::<Vec<_>>()[..]
        {
            let named = NAMES.iter().find(|(_, known)| *known == name).map(|(c, _)| *c);
            let ascii = code.parse().ok().filter(u8::is_ascii).map(char::from);
            by_character.extend(named.or(ascii).zip(width.parse::<f32>().ok()));
        }
    }
    let width = |code| by_character.get(&character(code)?.nfd().next()?).copied();
    (0..=u8::MAX).filter_map(|code| Some((code.into(), width(code)?))).collect()
}
