//! Which characters the codes of a font stand for, and how wide they are.

use lopdf::{Dictionary, Document, Encoding, Object, Stream};
use rustc_hash::FxHashMap;

use super::widths::standard_widths;
use super::{UNPACKED_BYTES, letter_map, read_error};
use crate::corpus::ReadError;

/// For a glyph without a known width. A low guess sooner parts words than joins them.
const GUESSED_WIDTH: f32 = 420.0;
const LARGEST_MAP: usize = 4 << 20;

pub(super) struct Font<'a> {
    encoding: Encoding<'a>,
    /// Bytes to a glyph.
    pub code_length: usize,
    widths: FxHashMap<u16, f32>,
    default_width: f32,
    /// Font sizes to a unit of width.
    scale: f32,
}

fn resolved<'a>(document: &'a Document, object: &'a Object) -> &'a Object {
    document.dereference(object).map_or(object, |(_, object)| object)
}

/// The array under `key`, with its references followed.
pub(super) fn array<'a>(
    document: &'a Document,
    owner: &'a Dictionary,
    key: &[u8],
) -> Vec<&'a Object> {
    let items = owner.get_deref(key, document).and_then(Object::as_array);
    items.into_iter().flatten().map(|item| resolved(document, item)).collect()
}

fn number(document: &Document, owner: &Dictionary, key: &[u8]) -> Option<f32> {
    owner.get_deref(key, document).and_then(Object::as_float).ok()
}

fn widths_from<'a>(
    first: f32,
    widths: impl IntoIterator<Item = &'a Object>,
) -> impl Iterator<Item = (u16, f32)> {
    (first as u16..=u16::MAX)
        .zip(widths)
        .map(|(code, width)| (code, width.as_float().unwrap_or(0.0)))
}

/// A composite font lists `first [widths]` and `first last width`.
fn composite_widths(mut entries: &[&Object]) -> FxHashMap<u16, f32> {
    let mut widths = FxHashMap::default();
    let value = |object: &Object| object.as_float().unwrap_or(0.0);
    loop {
        entries = match entries {
            [first, Object::Array(list), rest @ ..] => {
                widths.extend(widths_from(value(first), list));
                rest
            }
            [first, last, width, rest @ ..] => {
                widths.extend(
                    (value(first) as u16..=value(last) as u16).map(|code| (code, value(width))),
                );
                rest
            }
            _ => return widths,
        }
    }
}

/// The font's own map to letters, if it has one that can be mended.
fn mended_map<'a>(document: &Document, font: &Dictionary) -> Option<Encoding<'a>> {
    let map = font.get_deref(b"ToUnicode", document).and_then(Object::as_stream).ok()?;
    let map = letter_map::rewritten(&map.get_plain_content_with_limit(LARGEST_MAP).ok()?);
    let mut font = font.clone();
    font.set("ToUnicode", Stream::new(Dictionary::new(), map));
    match font.get_font_encoding_with_limit(document, UNPACKED_BYTES).ok()? {
        Encoding::UnicodeMapEncoding(map) => Some(Encoding::UnicodeMapEncoding(map)),
        _ => None,
    }
}

impl<'a> Font<'a> {
    pub fn load(document: &'a Document, font: &'a Dictionary) -> Result<Self, ReadError> {
        let mut encoding =
            font.get_font_encoding_with_limit(document, UNPACKED_BYTES).map_err(read_error)?;
        if !matches!(encoding, Encoding::UnicodeMapEncoding(_)) {
            encoding = mended_map(document, font).unwrap_or(encoding);
        }
        let descendant =
            array(document, font, b"DescendantFonts").first().and_then(|font| font.as_dict().ok());
        let (code_length, widths, default_width) = if let Some(descendant) = descendant {
            // Without a map its codes only number the glyphs, and must not be taken for letters.
            if matches!(encoding, Encoding::OneByteEncoding(_)) {
                encoding = Encoding::SimpleEncoding(b"Identity-H");
            }
            let default_width = number(document, descendant, b"DW").unwrap_or(1000.0);
            (2, composite_widths(&array(document, descendant, b"W")), default_width)
        } else {
            let first = number(document, font, b"FirstChar").unwrap_or(0.0);
            let mut widths: FxHashMap<_, _> =
                widths_from(first, array(document, font, b"Widths")).collect();
            if widths.is_empty() {
                let name = font.get_deref(b"BaseFont", document).and_then(Object::as_name);
                let character = |code| encoding.bytes_to_string(&[code]).ok()?.chars().next();
                widths =
                    standard_widths(&String::from_utf8_lossy(name.unwrap_or_default()), character);
            }
            (1, widths, GUESSED_WIDTH)
        };
        let scale =
            array(document, font, b"FontMatrix").first().and_then(|scale| scale.as_float().ok());
        Ok(Self { encoding, code_length, widths, default_width, scale: scale.unwrap_or(0.001) })
    }

    /// The replacement character for a glyph without a letter.
    pub fn text(&self, code: &[u8]) -> String {
        let is_known = |text: &String| !text.is_empty() || code.trim_ascii().is_empty();
        let text = self.encoding.bytes_to_string(code).ok().filter(is_known);
        text.unwrap_or_else(|| char::REPLACEMENT_CHARACTER.into())
    }

    /// In font sizes.
    pub fn width(&self, code: &[u8]) -> f32 {
        let code = code.iter().fold(0, |code, &byte| code << 8 | u16::from(byte));
        self.widths.get(&code).unwrap_or(&self.default_width) * self.scale
    }
}
