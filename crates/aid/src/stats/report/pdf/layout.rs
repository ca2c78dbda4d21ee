//! Sets the blocks of a report on its sheets.

use super::sheets::{BOTTOM, LEFT, Sheets, TOP, TextStyle, WIDTH};
use crate::stats::TextTable;
use crate::stats::report::chart::{
    self, ACCENT, Anchor, Drawing, FAINT, INK, Pen, SOFT_INK, Shape,
};
use crate::stats::report::document::Block;

const BODY: TextStyle = TextStyle { size: 9.5, is_strong: false, colour: INK };
const STRONG: TextStyle = TextStyle { is_strong: true, ..BODY };
pub(super) const NOTE: TextStyle = TextStyle { size: 8.5, colour: SOFT_INK, ..BODY };
const HEADING: TextStyle = TextStyle { size: 12.5, colour: ACCENT, ..STRONG };
pub(super) const LARGE: TextStyle = TextStyle { size: 19.0, ..HEADING };
const ACROSS: [f32; 2] = [LEFT, LEFT + WIDTH];
const GAP: f32 = 10.0;
/// Above and below the text of a row.
const PADDING: f32 = 2.0;
const HALF: f32 = WIDTH / 2.0 - GAP;
const CHART_SCALE: f32 = WIDTH / chart::WIDTH as f32;

fn height_of(lines: &[String], style: TextStyle) -> f32 {
    lines.len() as f32 * style.line_height()
}

/// What has to fit on the sheet for these blocks to begin there. A heading stays with what it
/// heads, and a table in one piece unless it is long.
fn room_to_begin(blocks: &[Block]) -> f32 {
    let rows = |count: usize| count.min(18) as f32 * (BODY.line_height() + 2.0 * PADDING);
    match blocks {
        [Block::Heading(_), Block::Note(_), rest @ ..] => 85.0 + room_to_begin(rest),
        [Block::Subheading(_), Block::Table(table), rest @ ..] => {
            35.0 + rows(table.rows.len() + 2) + room_to_begin(rest)
        }
        [Block::Heading(_) | Block::Subheading(_), rest @ ..] => 35.0 + room_to_begin(rest),
        [Block::Table(table), ..] => rows(table.rows.len() + 2),
        [Block::Facts(facts), ..] => rows(facts.len()),
        [Block::Chart(drawing), ..] => drawing.height as f32 * CHART_SCALE + 15.0,
        [Block::Cards(_) | Block::Signature(_), ..] => 75.0,
        _ => rows(2),
    }
}

impl Sheets {
    pub fn paragraph(&mut self, text: &str, style: TextStyle) {
        for line in self.wrap(text, style, WIDTH) {
            self.make_room(style.line_height());
            self.lines([LEFT, self.y], &[line], style, Anchor::Start);
            self.y += style.line_height();
        }
        self.y += 4.0;
    }

    /// Each column has a width and a side that its text keeps to. Draws nothing and says so if
    /// the row has had to go on to a new sheet.
    fn row(&mut self, cells: &[String], columns: &[(f32, Anchor)], style: TextStyle) -> bool {
        let wrapped =
            |(cell, (width, _)): (&String, &(f32, Anchor))| self.wrap(cell, style, width - GAP);
        let cells: Vec<_> = cells.iter().zip(columns).map(wrapped).collect();
        let lines = cells.iter().map(Vec::len).max().unwrap_or(0);
        let height = lines as f32 * style.line_height() + 2.0 * PADDING;
        if height < (BOTTOM - TOP) / 2.0 && self.make_room(height) {
            return false;
        }
        self.y += PADDING;
        for line in 0..lines {
            self.make_room(style.line_height());
            let mut left = LEFT;
            for (cell, &(width, anchor)) in cells.iter().zip(columns) {
                let x = if matches!(anchor, Anchor::End) { left + width } else { left };
                self.lines([x, self.y], cell.get(line..=line).unwrap_or_default(), style, anchor);
                left += width;
            }
            self.y += style.line_height();
        }
        self.y += PADDING;
        self.rule(ACROSS, if style.is_strong { SOFT_INK } else { FAINT });
        true
    }

    /// The head stands again on each further sheet.
    fn rows(&mut self, TextTable { head, rows }: &TextTable, columns: &[(f32, Anchor)]) {
        let show_head =
            |sheets: &mut Self| while !head.is_empty() && !sheets.row(head, columns, STRONG) {};
        show_head(self);
        for row in rows {
            if !self.row(row, columns, BODY) {
                show_head(self);
                while !self.row(row, columns, BODY) {}
            }
        }
        self.y += GAP;
    }

    fn table(&mut self, table: &TextTable) {
        let widths = table.widths(WIDTH, |text| self.width(text, STRONG) + GAP + 2.0);
        let anchors = std::iter::once(Anchor::Start).chain(std::iter::repeat(Anchor::End));
        self.rows(table, &widths.into_iter().zip(anchors).collect::<Vec<_>>());
    }

    fn cards(&mut self, cards: &[(&str, String)]) {
        let width = (WIDTH + GAP) / cards.len() as f32 - GAP;
        let (top, bottom) = (self.y + 2.0, self.y + 52.0);
        for (number, (name, value)) in cards.iter().enumerate() {
            let left = LEFT + number as f32 * (width + GAP);
            let frame = [
                [left, top],
                [left + width, top],
                [left + width, bottom],
                [left, bottom],
                [left, top],
            ];
            self.stroke(&frame, Pen { colour: SOFT_INK, width: 0.5, dash: None });
            self.text([left + 7.0, top + 25.0], value, LARGE, Anchor::Start);
            self.text([left + 7.0, top + 40.0], name, NOTE, Anchor::Start);
        }
        self.y = bottom + 4.0;
    }

    fn chart(&mut self, drawing: &Drawing) {
        let top = self.y;
        let place =
            |&[x, y]: &[f64; 2]| [LEFT + x as f32 * CHART_SCALE, top + y as f32 * CHART_SCALE];
        let places = |points: &[[f64; 2]]| points.iter().map(place).collect::<Vec<_>>();
        for shape in &drawing.shapes {
            match shape {
                Shape::Line(points, pen) => self.stroke(
                    &places(points),
                    Pen { width: pen.width * f64::from(CHART_SCALE), ..*pen },
                ),
                Shape::Area(points, colour) => self.fill(&places(points), *colour),
                Shape::Text { at, text, anchor, is_strong } => {
                    let size = chart::TEXT_SIZE as f32 * CHART_SCALE;
                    let style = if *is_strong { STRONG } else { TextStyle { size, ..NOTE } };
                    self.text(place(at), text, style, *anchor);
                }
            }
        }
        self.y += drawing.height as f32 * CHART_SCALE + 4.0;
    }

    fn definitions(&mut self, terms: &[[&str; 2]]) {
        let name_style = TextStyle { is_strong: true, colour: INK, ..NOTE };
        for two in terms.chunks(2) {
            let wrapped = |[_, explanation]: &[&str; 2]| self.wrap(explanation, NOTE, HALF);
            let explanations: Vec<_> = two.iter().map(wrapped).collect();
            let heights = explanations.iter().map(|lines| height_of(lines, NOTE));
            let height = NOTE.line_height() + heights.fold(0.0, f32::max) + 4.0;
            self.make_room(height);
            for ((term, lines), x) in two.iter().zip(explanations).zip([LEFT, ACROSS[1] - HALF]) {
                self.text([x, self.y + NOTE.size], term[0], name_style, Anchor::Start);
                self.lines([x, self.y + NOTE.line_height()], &lines, NOTE, Anchor::Start);
            }
            self.y += height;
        }
    }

    fn block(&mut self, block: &Block) {
        match block {
            Block::Heading(text) => {
                self.y += if self.y > TOP { GAP } else { 0.0 };
                self.paragraph(text, HEADING);
                self.y -= 2.0;
                self.rule(ACROSS, ACCENT);
                self.y += 6.0;
            }
            Block::Subheading(text) | Block::Warning(text) => {
                self.y += 3.0;
                self.paragraph(text, TextStyle { size: 10.5, ..STRONG });
            }
            Block::Paragraph(text) => self.paragraph(text, BODY),
            Block::Note(text) => self.paragraph(text, NOTE),
            Block::Facts(facts) => {
                let mut table = TextTable::default();
                facts.iter().for_each(|(name, value)| table.add(name, [value.clone()]));
                self.rows(&table, &[0.36, 0.64].map(|share| (share * WIDTH, Anchor::Start)));
            }
            Block::Cards(cards) => self.cards(cards),
            Block::Table(table) => self.table(table),
            Block::Chart(drawing) => self.chart(drawing),
            Block::Definitions(terms) => self.definitions(terms),
            Block::Signature(texts) => {
                self.y += 46.0;
                for (text, x) in texts.iter().zip([LEFT, ACROSS[1] - HALF]) {
                    self.rule([x, x + HALF], INK);
                    self.lines(
                        [x, self.y + 3.0],
                        &self.wrap(text, NOTE, HALF),
                        NOTE,
                        Anchor::Start,
                    );
                }
            }
        }
    }

    pub fn blocks(&mut self, blocks: &[Block]) {
        for (index, block) in blocks.iter().enumerate() {
            self.make_room(room_to_begin(&blocks[index..]));
            self.block(block);
        }
    }
}
