//! The window's typeface, measured and embedded so that its text can be searched and copied.

use std::collections::BTreeSet;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Name, Pdf, Rect, Ref, Str};
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, GlyphId, MetadataProvider};

pub const REGULAR_FONT: &[u8] =
    include_bytes!("../../../../../../assets/fonts/AtkinsonHyperlegibleNext-Regular.ttf");
pub const STRONG_FONT: &[u8] =
    include_bytes!("../../../../../../assets/fonts/AtkinsonHyperlegibleNext-SemiBold.ttf");

/// A PDF measures its fonts in thousandths of their size.
const UNITS: f32 = 1000.0;
const IDENTITY: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

pub(super) struct Font {
    pub name: Name<'static>,
    data: &'static [u8],
    face: Option<FontRef<'static>>,
    /// A character's code is its place in here, counted from 1. So one without a glyph is drawn
    /// as a box, and still is itself when it is copied.
    used: Vec<char>,
}

impl Font {
    pub fn both() -> [Self; 2] {
        [
            (Name(b"AtkinsonHyperlegibleNext-Regular"), REGULAR_FONT),
            (Name(b"AtkinsonHyperlegibleNext-SemiBold"), STRONG_FONT),
        ]
        .map(|(name, data)| Self {
            name,
            data,
            face: FontRef::new(data).ok(),
            used: Vec::new(),
        })
    }

    fn glyph(&self, character: char) -> Option<GlyphId> {
        self.face.as_ref()?.charmap().map(character)
    }

    fn advance(&self, character: char) -> f32 {
        let measure = |face: &FontRef| {
            let metrics = face.glyph_metrics(Size::new(UNITS), LocationRef::default());
            metrics.advance_width(self.glyph(character).unwrap_or(GlyphId::NOTDEF))
        };
        self.face.as_ref().and_then(measure).unwrap_or(0.0)
    }

    pub fn width(&self, text: &str, size: f32) -> f32 {
        text.chars().map(|character| self.advance(character)).sum::<f32>() * size / UNITS
    }

    pub fn encode(&mut self, text: &str) -> Vec<u8> {
        let code = |character| {
            let place = self.used.iter().position(|&used| used == character).unwrap_or_else(|| {
                self.used.push(character);
                self.used.len() - 1
            });
            u16::try_from(place + 1).unwrap_or(0).to_be_bytes()
        };
        text.chars().flat_map(code).collect()
    }

    /// The characters that were used, and that it cannot draw.
    pub fn lacking(&self) -> BTreeSet<char> {
        self.used.iter().copied().filter(|&character| self.glyph(character).is_none()).collect()
    }

    /// Returns the font's object. `next` hands out the numbers of objects.
    pub fn embed(&self, pdf: &mut Pdf, next: &mut Ref) -> Ref {
        let [font, glyphs, descriptor, file, to_glyph, to_text] = [(); 6].map(|()| next.bump());
        let used = &self.used[..self.used.len().min(usize::from(u16::MAX) - 1)];
        pdf.type0_font(font)
            .base_font(self.name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(to_text);
        pdf.cid_font(glyphs)
            .subtype(CidFontType::Type2)
            .base_font(self.name)
            .system_info(IDENTITY)
            .font_descriptor(descriptor)
            .cid_to_gid_map_stream(to_glyph)
            .widths()
            .consecutive(1, used.iter().map(|&character| self.advance(character)));

        let metrics =
            self.face.as_ref().map(|face| face.metrics(Size::new(UNITS), LocationRef::default()));
        let metrics = metrics.unwrap_or_default();
        let bounds = metrics.bounds.unwrap_or_default();
        pdf.font_descriptor(descriptor)
            .name(self.name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max))
            .italic_angle(0.0)
            .ascent(metrics.ascent)
            .descent(metrics.descent)
            .cap_height(metrics.cap_height.unwrap_or(metrics.ascent))
            .stem_v(80.0)
            .font_file2(file);
        pdf.stream(file, self.data).pair(Name(b"Length1"), self.data.len() as i32);

        let (mut map, mut texts) = (vec![0, 0], UnicodeCmap::new(Name(b"Custom"), IDENTITY));
        for (code, &character) in (1u16..).zip(used) {
            let glyph = self.glyph(character).unwrap_or(GlyphId::NOTDEF).to_u32() as u16;
            map.extend(glyph.to_be_bytes());
            texts.pair(code, character);
        }
        pdf.stream(to_glyph, &map);
        pdf.cmap(to_text, &texts.finish());
        font
    }
}
