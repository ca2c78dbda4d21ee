//! Follows the drawing commands of a page to find where each glyph lands.

use std::rc::Rc;

use lopdf::content::{Content, Operation};
use lopdf::{Dictionary, Document, Object, ObjectId, decode_text_string};
use rustc_hash::FxHashMap;

use super::font::{Font, array};
use super::layout::{PdfPage, Position};
use super::{UNPACKED_BYTES, read_error};
use crate::corpus::ReadError;
use crate::corpus::limits::UNPACKS_TOO_LARGE;

const DEEPEST_FORM: usize = 16;
const MOST_SAVED_STATES: usize = 1024;
/// Forms that draw each other many times over must use up the allowance, however short they are.
const LEAST_FORM_BYTES: usize = 1024;

#[derive(Clone, Copy)]
struct Transform([f32; 6]);

impl Default for Transform {
    fn default() -> Self {
        Self::shift(0.0, 0.0)
    }
}

impl Transform {
    fn shift(x: f32, y: f32) -> Self {
        Self([1.0, 0.0, 0.0, 1.0, x, y])
    }

    fn of<'a>(numbers: impl IntoIterator<Item = &'a Object>) -> Self {
        let numbers: Vec<f32> = numbers.into_iter().flat_map(Object::as_float).collect();
        numbers.try_into().map(Self).unwrap_or_default()
    }

    fn then(self, Self([g, h, i, j, k, l]): Self) -> Self {
        let Self([a, b, c, d, e, f]) = self;
        Self([
            a * g + b * i,
            a * h + b * j,
            c * g + d * i,
            c * h + d * j,
            e * g + f * i + k,
            e * h + f * j + l,
        ])
    }

    /// Measured along and across the baseline, so that a turned page reads like any other.
    fn place(self, advance: f32, font_size: f32) -> Position {
        let Self([a, b, c, d, x, y]) = self;
        let stretch = a.hypot(b).max(f32::EPSILON);
        let left = (x * a + y * b) / stretch;
        Position {
            left,
            right: left + advance * stretch,
            baseline: (y * a - x * b) / stretch,
            size: font_size.abs() * c.hypot(d),
        }
    }
}

/// What `q` saves and `Q` restores.
#[derive(Clone, Default)]
struct GraphicsState<'a> {
    to_page: Transform,
    font: Option<Rc<Font<'a>>>,
    font_size: f32,
    letter_spacing: f32,
    word_spacing: f32,
    /// Horizontal scaling, as the part by which glyphs are wider than normal.
    widening: f32,
    leading: f32,
}

pub(super) struct Interpreter<'a> {
    document: &'a Document,
    /// By the address of the font's dictionary, as not each has a number.
    fonts: FxHashMap<*const Dictionary, Rc<Font<'a>>>,
    /// How many more bytes may be unpacked.
    allowance: usize,
    /// Where names are looked up, the nearest last.
    resources: Vec<&'a Dictionary>,
    state: GraphicsState<'a>,
    line_start: Transform,
    pen: Transform,
    /// What the glyphs up to the next `EMC` stand for, such as the letters of a ligature.
    actual_text: Option<String>,
    page: PdfPage,
}

impl<'a> Interpreter<'a> {
    pub fn new(document: &'a Document) -> Self {
        Self {
            document,
            fonts: FxHashMap::default(),
            allowance: UNPACKED_BYTES,
            resources: Vec::new(),
            state: GraphicsState::default(),
            line_start: Transform::default(),
            pen: Transform::default(),
            actual_text: None,
            page: PdfPage::default(),
        }
    }

    pub fn read_page(&mut self, page: ObjectId) -> Result<PdfPage, ReadError> {
        let document = self.document;
        let (own, inherited) = document.get_page_resources(page).map_err(read_error)?;
        self.resources =
            inherited.iter().rev().flat_map(|&id| document.get_dictionary(id)).chain(own).collect();
        (self.state, self.actual_text) = (GraphicsState::default(), None);
        self.run(
            &document.get_page_content_with_limit(page, self.allowance).map_err(read_error)?,
            0,
        )?;
        Ok(std::mem::take(&mut self.page))
    }

    fn run(&mut self, content: &[u8], depth: usize) -> Result<(), ReadError> {
        self.allowance = self
            .allowance
            .checked_sub(content.len().max(LEAST_FORM_BYTES))
            .ok_or(UNPACKS_TOO_LARGE)?;
        let mut saved = Vec::new();
        for operation in Content::decode_iter(content) {
            let Operation { operator, operands } = operation.map_err(read_error)?;
            match (operator.as_str(), &operands[..]) {
                ("q", _) if saved.len() < MOST_SAVED_STATES => saved.push(self.state.clone()),
                ("Q", _) => self.state = saved.pop().unwrap_or_else(|| self.state.clone()),
                ("cm", _) => self.state.to_page = Transform::of(&operands).then(self.state.to_page),
                ("Do", [name]) => self.draw_form(name, depth)?,
                ("Tf", [name, size]) => self.set_font(name, size.as_float().unwrap_or(0.0))?,
                ("BDC", [_, Object::Dictionary(properties)]) => {
                    self.actual_text =
                        properties.get(b"ActualText").and_then(decode_text_string).ok();
                }
                ("EMC", _) => self.actual_text = None,
                _ => self.text_operation(&operator, &operands),
            }
        }
        Ok(())
    }

    fn text_operation(&mut self, operator: &str, operands: &[Object]) {
        let number = |index: usize| {
            operands.get(index).and_then(|operand| operand.as_float().ok()).unwrap_or(0.0)
        };
        match operator {
            "BT" | "Tm" => {
                self.line_start = Transform::of(operands);
                self.pen = self.line_start;
            }
            "Tc" => self.state.letter_spacing = number(0),
            "Tw" => self.state.word_spacing = number(0),
            "Tz" => self.state.widening = number(0) / 100.0 - 1.0,
            "TL" => self.state.leading = number(0),
            "Td" => self.start_line(number(0), number(1)),
            "TD" => {
                self.state.leading = -number(1);
                self.start_line(number(0), number(1));
            }
            "T*" | "'" => self.start_line(0.0, -self.state.leading),
            "\"" => {
                (self.state.word_spacing, self.state.letter_spacing) = (number(0), number(1));
                self.start_line(0.0, -self.state.leading);
            }
            _ => {}
        }
        match (operator, operands.last()) {
            ("Tj" | "'" | "\"", Some(string)) => self.show(string),
            ("TJ", Some(Object::Array(items))) => items.iter().for_each(|item| self.show(item)),
            _ => {}
        }
    }

    fn start_line(&mut self, x: f32, y: f32) {
        self.line_start = Transform::shift(x, y).then(self.line_start);
        self.pen = self.line_start;
    }

    /// Draws a string, or moves back by a number of thousandths of the font size.
    fn show(&mut self, item: &Object) {
        let GraphicsState { font: Some(font), font_size, to_page, .. } = &self.state else {
            return;
        };
        let scale = 1.0 + self.state.widening;
        if let Ok(back) = item.as_float() {
            self.pen = Transform::shift(-back / 1000.0 * font_size * scale, 0.0).then(self.pen);
        }
        for code in item.as_str().unwrap_or_default().chunks(font.code_length) {
            let word_spacing = if code == b" " { self.state.word_spacing } else { 0.0 };
            let advance =
                (font.width(code) * font_size + self.state.letter_spacing + word_spacing) * scale;
            let text = self.actual_text.as_mut().map_or_else(|| font.text(code), std::mem::take);
            self.page.add(&text, self.pen.then(*to_page).place(advance, *font_size));
            self.pen = Transform::shift(advance, 0.0).then(self.pen);
        }
    }

    fn resource(&self, kind: &[u8], name: &Object) -> Option<&'a Object> {
        self.resources.iter().rev().find_map(|resources| {
            let named = resources.get_deref(kind, self.document).and_then(Object::as_dict).ok()?;
            named.get_deref(name.as_name().ok()?, self.document).ok()
        })
    }

    fn set_font(&mut self, name: &Object, size: f32) -> Result<(), ReadError> {
        let dictionary = self
            .resource(b"Font", name)
            .and_then(|font| font.as_dict().ok())
            .ok_or(ReadError::Damaged)?;
        let address = std::ptr::from_ref(dictionary);
        if !self.fonts.contains_key(&address) {
            self.fonts.insert(address, Rc::new(Font::load(self.document, dictionary)?));
        }
        (self.state.font, self.state.font_size) = (self.fonts.get(&address).cloned(), size);
        Ok(())
    }

    fn draw_form(&mut self, name: &Object, depth: usize) -> Result<(), ReadError> {
        let Some(Object::Stream(form)) = self.resource(b"XObject", name) else { return Ok(()) };
        if !matches!(form.dict.get(b"Subtype").and_then(Object::as_name), Ok(b"Form")) {
            return Ok(());
        }
        if depth == DEEPEST_FORM {
            return Err(ReadError::Damaged);
        }
        let (outer_state, outer_resources) = (self.state.clone(), self.resources.len());
        self.resources
            .extend(form.dict.get_deref(b"Resources", self.document).and_then(Object::as_dict));
        self.state.to_page =
            Transform::of(array(self.document, &form.dict, b"Matrix")).then(self.state.to_page);
        self.run(
            &form.get_plain_content_with_limit(self.allowance).map_err(read_error)?,
            depth + 1,
        )?;
        self.state = outer_state;
        self.resources.truncate(outer_resources);
        Ok(())
    }
}
