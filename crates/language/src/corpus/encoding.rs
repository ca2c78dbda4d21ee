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

/// Other scripts give runs of accented letters and rare signs when read as Windows-1252.
fn has_foreign_script(text: &str) -> bool {
    text.split(|c: char| c.is_ascii()).any(|run| {
        let is_rare = |c: &char| ('¡'..='ÿ').contains(c) && !"äöüÄÖÜß«»§°·´\u{ad}".contains(*c);
        let mut rare: Vec<char> = run.chars().filter(is_rare).collect();
        // One sign over and over is a line or an ornament.
        rare.dedup();
        rare.len() >= 3
    })
}

/// The Mac and DOS code pages, and damaged UTF-8, give these characters when read as Windows-1252.
pub(super) fn is_german_windows_text(text: &str) -> bool {
    let chars = || text.chars();
    let quote_inside_word =
        (chars().zip(chars().skip(1)).zip(chars().skip(2))).any(|((before, c), after)| {
            "„”§áŽ™".contains(c) && before.is_alphabetic() && after.is_alphabetic()
        });
    !quote_inside_word
        && !has_foreign_script(text)
        && !chars()
            .any(|c| matches!(c, '\u{80}'..='\u{9f}' | 'Ã' | 'Ÿ' | 'Š' | 'š' | 'ÿ' | 'þ' | 'ƒ'))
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

#[cfg(test)]
mod tests {
    use encoding_rs::{EUC_KR, GBK, ISO_8859_7, MACINTOSH, SHIFT_JIS, WINDOWS_1251};

    use super::*;

    #[test]
    fn only_western_text_passes_for_windows_1252() {
        for (encoding, text) in [
            (WINDOWS_1252, "»Größe« ÄÖÜäöüß: 3½ m², 20 °C, créée à São Tomé ¯¯¯¯"),
            (MACINTOSH, "Grüße"),
            (WINDOWS_1251, "привет"),
            (ISO_8859_7, "καλημέρα"),
            (GBK, "你好朋友"),
            (SHIFT_JIS, "コーヒー"),
            (EUC_KR, "안녕하세요"),
        ] {
            let read = WINDOWS_1252.decode(&encoding.encode(text).0).0.into_owned();
            assert_eq!(is_german_windows_text(&read), encoding == WINDOWS_1252, "{text}");
        }
    }
}
