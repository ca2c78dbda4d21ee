//! Placed glyphs to rows, and rows to paragraphs.

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use crate::corpus::formats::chat::stamps::starts_message;
use crate::corpus::formats::mail::saved::is_header;
use crate::corpus::formats::paragraphs::Paragraphs;
use crate::corpus::wrapping::{append_line, broken_word, starts_list_item};

/// In font sizes: more than kerning, and less than the narrowest space.
const WORD_GAP: f32 = 0.14;
/// In points. Rows that start this close to each other share a right margin.
const INDENT: f32 = 40.0;
/// The longest line of an address is not a wrapped one.
const SHORTEST_FULL_ROW: usize = 28;

#[derive(Clone, Copy)]
pub(super) struct Position {
    pub left: f32,
    pub right: f32,
    pub baseline: f32,
    pub size: f32,
}

struct TextRow {
    text: String,
    place: Position,
}

/// Rows in the order in which they are drawn, which is how word processors mean them to be read.
#[derive(Default)]
pub(super) struct PdfPage(Vec<TextRow>);

impl PdfPage {
    pub fn add(&mut self, glyph: &str, place: Position) {
        match self.0.last_mut() {
            Some(row)
                if (row.place.baseline - place.baseline).abs()
                    <= place.size.max(row.place.size) / 2.0 =>
            {
                let gap = place.left - row.place.right;
                if gap > WORD_GAP * place.size || gap < -2.0 * place.size {
                    row.text.push(' ');
                }
                row.push(glyph);
                row.place.right = place.right;
            }
            _ if glyph.trim().is_empty() => {}
            _ => {
                let mut row = TextRow { text: String::new(), place };
                row.push(glyph);
                self.0.push(row);
            }
        }
    }

    /// The positions of the topmost and the lowest row.
    fn edges(&self) -> Vec<usize> {
        let by_height =
            |a: &usize, b: &usize| self.0[*a].place.baseline.total_cmp(&self.0[*b].place.baseline);
        let mut edges: Vec<usize> = (0..self.0.len())
            .max_by(by_height)
            .into_iter()
            .chain((0..self.0.len()).min_by(by_height))
            .collect();
        edges.dedup();
        edges
    }
}

impl TextRow {
    fn push(&mut self, glyph: &str) {
        for c in glyph.chars() {
            match c {
                'ﬀ'..='ﬆ' => self.text.extend(c.nfkc()),
                // TeX draws the dots of an umlaut first, as a glyph of their own.
                'a' | 'o' | 'u' | 'A' | 'O' | 'U' if self.text.ends_with('¨') => {
                    self.text.pop();
                    self.text.extend([c, '\u{308}'].into_iter().nfc());
                }
                _ => self.text.push(c),
            }
        }
    }

    fn without_numbers(&self) -> String {
        self.text.replace(|c: char| !c.is_alphabetic(), "")
    }

    fn indent(&self) -> i32 {
        (self.place.left / INDENT) as i16 as i32
    }

    /// Whether the first word of `next` found no room in this row.
    fn is_full(&self, next: &Self, margin: f32) -> bool {
        let letters = self.text.chars().count();
        let letter_width = (self.place.right - self.place.left) / letters.max(1) as f32;
        let word = next.text.split_whitespace().next().unwrap_or_default().chars().count();
        // The word may be made of wider letters than most.
        letters >= SHORTEST_FULL_ROW
            && self.place.right + letter_width * (word as f32 * 1.2 + 2.0) > margin
    }
}

/// All rows but page numbers, and heads and feet that most pages share.
fn body_rows(pages: Vec<PdfPage>) -> Vec<TextRow> {
    let mut repeats: FxHashMap<String, usize> = FxHashMap::default();
    for page in &pages {
        for edge in page.edges() {
            *repeats.entry(page.0[edge].without_numbers()).or_default() += 1;
        }
    }
    let often = (pages.len() / 2 + 1).max(2);
    let is_furniture = |row: &TextRow| {
        let letters = row.without_numbers();
        // Glyphs without letters stay, to be told from a scan.
        let is_readable = !row.text.contains(char::REPLACEMENT_CHARACTER);
        (is_readable && matches!(letters.as_str(), "" | "Seite" | "Seitevon" | "Page" | "Pageof"))
            || repeats.get(&letters) >= Some(&often)
    };
    let mut rows = Vec::new();
    for page in pages {
        let edges = page.edges();
        let body = page
            .0
            .into_iter()
            .enumerate()
            .filter(|(index, row)| !(edges.contains(index) && is_furniture(row)));
        rows.extend(body.map(|(_, row)| row));
    }
    rows
}

/// The distance between the rows of a paragraph, in font sizes.
fn line_spacing(rows: &[TextRow]) -> f32 {
    let steps = rows
        .windows(2)
        .map(|pair| (pair[0].place.baseline - pair[1].place.baseline) / pair[0].place.size);
    let mut steps: Vec<f32> = steps.filter(|&step| step > 0.9).collect();
    steps.sort_by(f32::total_cmp);
    steps.get(steps.len() / 4).copied().unwrap_or(1.2)
}

pub(super) fn paragraphs(pages: Vec<PdfPage>) -> Vec<String> {
    let rows = body_rows(pages);
    let mut margins: FxHashMap<i32, f32> = FxHashMap::default();
    for row in &rows {
        for indent in row.indent() - 1..=row.indent() + 1 {
            let margin = margins.entry(indent).or_insert(row.place.right);
            *margin = margin.max(row.place.right);
        }
    }
    let spacing = line_spacing(&rows);
    let goes_on = |row: &TextRow, next: &TextRow| {
        let Position { baseline, size, .. } = row.place;
        let is_alike = baseline - next.place.baseline < 1.25 * spacing * size
            && (size - next.place.size).abs() < 0.15 * size;
        let is_wrapped =
            is_alike && row.is_full(next, margins[&row.indent()]) && !starts_list_item(&next.text);
        // A printed chat or mail is known by how its lines start.
        let stands_alone =
            starts_message(&next.text) || is_header(&next.text) || is_header(&row.text);
        (is_wrapped && !stands_alone) || broken_word(&row.text).is_some()
    };
    let mut paragraphs = Paragraphs::default();
    for rows in rows.chunk_by(goes_on) {
        let mut paragraph = String::new();
        rows.iter().for_each(|row| append_line(&mut paragraph, &row.text));
        paragraphs.push(&paragraph);
        paragraphs.end_line();
    }
    paragraphs.finish()
}
