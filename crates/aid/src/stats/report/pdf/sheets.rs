//! Sheets of A4, and the text and shapes on them. Lengths are points, and y grows downward.

use pdf_writer::types::LineJoinStyle;
use pdf_writer::{Content, Str};
use unicode_normalization::UnicodeNormalization;

use super::font::Font;
use crate::stats::report::chart::{Anchor, Colour, Pen};

pub(super) const PAPER: [f32; 2] = [595.28, 841.89];
pub(super) const LEFT: f32 = 56.0;
pub(super) const WIDTH: f32 = PAPER[0] - LEFT - 48.0;
pub(super) const TOP: f32 = 48.0;
pub(super) const BOTTOM: f32 = PAPER[1] - 56.0;

#[derive(Clone, Copy)]
pub(super) struct TextStyle {
    pub size: f32,
    pub is_strong: bool,
    pub colour: Colour,
}

impl TextStyle {
    pub fn line_height(self) -> f32 {
        self.size * 1.35
    }
}

pub(super) struct Sheets {
    pub fonts: [Font; 2],
    pub pages: Vec<Content>,
    /// The one that is drawn on, and how far down it is filled.
    pub page: usize,
    pub y: f32,
}

fn channels(colour: Colour) -> [f32; 3] {
    colour.map(|channel| f32::from(channel) / 255.0)
}

impl Sheets {
    pub fn new() -> Self {
        Self { fonts: Font::both(), pages: vec![Content::new()], page: 0, y: TOP }
    }

    /// Goes on to a new sheet unless there is so much room. Says whether it has.
    pub fn make_room(&mut self, height: f32) -> bool {
        let is_full = self.y + height > BOTTOM && self.y > TOP;
        if is_full {
            self.pages.push(Content::new());
            (self.page, self.y) = (self.pages.len() - 1, TOP);
        }
        is_full
    }

    pub fn width(&self, text: &str, style: TextStyle) -> f32 {
        self.fonts[usize::from(style.is_strong)].width(text, style.size)
    }

    /// Breaks between words, and inside one that is longer than a line.
    pub fn wrap(&self, text: &str, style: TextStyle, room: f32) -> Vec<String> {
        let is_unseen = |c: char| matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{feff}');
        let text: String = text.nfc().filter(|&c| !is_unseen(c)).collect();
        let (mut lines, room) = (Vec::new(), room + 0.01);
        for paragraph in text.split('\n') {
            let (mut line, mut filled) = (String::new(), 0.0);
            let is_gap = |c: char| c.is_control() || (c.is_whitespace() && c != '\u{a0}');
            for word in paragraph.split(is_gap).filter(|word| !word.is_empty()) {
                let gap = if line.is_empty() { "" } else { " " };
                let mut word = format!("{gap}{word}");
                if !line.is_empty() && filled + self.width(&word, style) > room {
                    lines.push(std::mem::take(&mut line));
                    (filled, _) = (0.0, word.remove(0));
                }
                for character in word.chars() {
                    let width = self.width(character.encode_utf8(&mut [0; 4]), style);
                    if filled + width > room && !line.is_empty() {
                        lines.push(std::mem::take(&mut line));
                        filled = 0.0;
                    }
                    line.push(character);
                    filled += width;
                }
            }
            lines.push(line);
        }
        lines
    }

    pub fn text(&mut self, [x, baseline]: [f32; 2], text: &str, style: TextStyle, anchor: Anchor) {
        let x = x - self.width(text, style)
            * match anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => 0.5,
                Anchor::End => 1.0,
            };
        let (font, [red, green, blue]) =
            (&mut self.fonts[usize::from(style.is_strong)], channels(style.colour));
        self.pages[self.page]
            .set_fill_rgb(red, green, blue)
            .begin_text()
            .set_font(font.name, style.size)
            .next_line(x, PAPER[1] - baseline)
            .show(Str(&font.encode(text)))
            .end_text();
    }

    /// Lines below each other, from `top` on.
    pub fn lines(
        &mut self,
        [x, top]: [f32; 2],
        lines: &[String],
        style: TextStyle,
        anchor: Anchor,
    ) {
        for (number, line) in lines.iter().enumerate() {
            let baseline = top + number as f32 * style.line_height() + style.size;
            self.text([x, baseline], line, style, anchor);
        }
    }

    fn path(&mut self, points: &[[f32; 2]]) -> &mut Content {
        let page = &mut self.pages[self.page];
        for (number, &[x, y]) in points.iter().enumerate() {
            if number == 0 {
                page.move_to(x, PAPER[1] - y)
            } else {
                page.line_to(x, PAPER[1] - y)
            };
        }
        page
    }

    pub fn stroke(&mut self, points: &[[f32; 2]], pen: Pen) {
        let [red, green, blue] = channels(pen.colour);
        if points.len() > 1 {
            self.pages[self.page]
                .set_stroke_rgb(red, green, blue)
                .set_line_width(pen.width as f32)
                .set_line_join(LineJoinStyle::RoundJoin)
                .set_dash_pattern(pen.dash.into_iter().flatten().map(|length| length as f32), 0.0);
            self.path(points).stroke();
        }
    }

    pub fn fill(&mut self, points: &[[f32; 2]], colour: Colour) {
        let [red, green, blue] = channels(colour);
        self.pages[self.page].set_fill_rgb(red, green, blue);
        self.path(points).close_path().fill_nonzero();
    }

    /// A line across, at the height to which the sheet is filled.
    pub fn rule(&mut self, [left, right]: [f32; 2], colour: Colour) {
        self.stroke(&[[left, self.y], [right, self.y]], Pen { colour, width: 0.6, dash: None });
    }
}
