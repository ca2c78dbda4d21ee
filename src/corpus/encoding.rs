//! Which characters the bytes of a text stand for.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// In German UTF-16 nearly every second byte is zero.
pub(super) fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let most = (start.len() / 2 * 9 / 10).max(1);
    match (zeros(0), zeros(1)) {
        (0, odd) if odd > most => Some(UTF_16LE),
        (even, 0) if even > most => Some(UTF_16BE),
        _ => None,
    }
}

pub(super) fn is_binary(bytes: &[u8]) -> bool {
    let controls = bytes.iter().filter(|&&byte| byte < 9 || (14..26).contains(&byte)).count();
    bytes.contains(&0) || controls * 50 > bytes.len() || bytes.starts_with(b"%PDF-")
}

/// Cyrillic, Greek and other alphabets give words of accented letters when read as Windows-1252.
fn has_foreign_alphabet(text: &str) -> bool {
    let is_accented = |c: char| ('À'..='ÿ').contains(&c);
    let mut runs = text.split(|c| !is_accented(c));
    runs.any(|run| run.chars().filter(|&c| !"äöüÄÖÜß".contains(c)).count() >= 3)
}

/// The Mac and DOS code pages, and damaged UTF-8, give these characters when read as Windows-1252.
pub(super) fn is_german_windows_text(text: &str) -> bool {
    let chars = || text.chars();
    let quote_inside_word =
        (chars().zip(chars().skip(1)).zip(chars().skip(2))).any(|((before, c), after)| {
            "„”§áŽ™".contains(c) && before.is_alphabetic() && after.is_alphabetic()
        });
    !quote_inside_word
        && !has_foreign_alphabet(text)
        && !chars().any(|c| matches!(c, '\u{80}'..='\u{9f}' | 'Ã' | 'Ÿ' | 'Š' | 'š' | 'ÿ' | 'þ'))
}

/// Editors change a file's encoding and leave its label, so valid UTF-8 overrules the label,
/// and a label that cannot be right gives way to UTF-8 mixed with Windows-1252.
pub(super) fn decode_labelled<'a>(
    bytes: &'a [u8],
    label: Option<&'static Encoding>,
) -> Cow<'a, str> {
    let by_label = || {
        let encoding = label.filter(|encoding| encoding.is_ascii_compatible())?;
        encoding.decode_without_bom_handling_and_without_replacement(bytes)
    };
    let unicode = str::from_utf8(bytes).ok().map(Cow::Borrowed);
    unicode.or_else(by_label).unwrap_or_else(|| decode_mixed(bytes))
}

/// One stray byte must not garble all the umlauts of a UTF-8 text.
fn decode_mixed(bytes: &[u8]) -> Cow<'_, str> {
    let windows = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    // The letters of Latin-1 start with this byte in UTF-8, and German has no `Ã`.
    if !bytes.contains(&0xc3) {
        return windows(bytes);
    }
    bytes
        .utf8_chunks()
        .flat_map(|chunk| [chunk.valid().into(), windows(chunk.invalid())])
        .collect::<String>()
        .into()
}
