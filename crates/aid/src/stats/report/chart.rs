//! Plots as plain shapes, which become SVG or PDF. Lines differ in dash and in the shape of their
//! points, so that they can be told apart on a black-and-white copy.

use crate::locale::Language;
use crate::stats::figures::{CHARACTERS, Figure};
use crate::stats::{Trend, y_ticks};

pub(super) const WIDTH: f64 = 680.0;
pub(super) const TEXT_SIZE: f64 = 11.0;
const LEFT: f64 = 48.0;
const RIGHT: f64 = WIDTH - 20.0;
const TOP: f64 = 42.0;
/// Below the plot, for its dates.
const FOOT: f64 = 24.0;
/// More points than this would run together.
const MOST_DOTS: usize = 70;

pub(super) type Colour = [u8; 3];
pub(super) const INK: Colour = [0x17, 0x21, 0x2b];
pub(super) const SOFT_INK: Colour = [0x39, 0x43, 0x4e];
pub(super) const FAINT: Colour = [0xd3, 0xd6, 0xd9];
pub(super) const ACCENT: Colour = [0x0b, 0x4a, 0x66];
const SECOND_ACCENT: Colour = [0x8a, 0x45, 0x00];
const BAR: Colour = [0x7f, 0xa3, 0xb5];

#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub colour: Colour,
    pub width: f64,
    /// The lengths of a dash and of a gap.
    pub dash: Option<[f64; 2]>,
}

const fn solid(colour: Colour, width: f64) -> Pen {
    Pen { colour, width, dash: None }
}

const PENS: [Pen; 2] =
    [solid(ACCENT, 1.8), Pen { dash: Some([5.0, 3.0]), ..solid(SECOND_ACCENT, 1.4) }];
const MARK: Pen = Pen { dash: Some([1.5, 3.0]), ..solid(SOFT_INK, 1.0) };

#[derive(Clone, Copy)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

pub(super) enum Shape {
    Line(Vec<[f64; 2]>, Pen),
    Area(Vec<[f64; 2]>, Colour),
    /// `at` is on its baseline.
    Text {
        at: [f64; 2],
        text: String,
        anchor: Anchor,
        is_strong: bool,
    },
}

/// `WIDTH` wide, with y growing downward.
pub(super) struct Drawing {
    pub name: &'static str,
    pub height: f64,
    pub shapes: Vec<Shape>,
}

fn between(value: f64, [low, high]: [f64; 2], [start, end]: [f64; 2]) -> f64 {
    ((start + (value - low) / (high - low) * (end - start)) * 10.0).round() / 10.0
}

fn rectangle([left, top]: [f64; 2], [right, bottom]: [f64; 2], colour: Colour) -> Shape {
    Shape::Area(vec![[left, top], [right, top], [right, bottom], [left, bottom]], colour)
}

struct Plot<'a> {
    trend: &'a Trend,
    ticks: Vec<f64>,
    drawing: Drawing,
}

impl<'a> Plot<'a> {
    /// With its grid and both axes.
    fn new(
        trend: &'a Trend,
        figure: &Figure,
        ticks: Vec<f64>,
        height: f64,
        language: Language,
    ) -> Self {
        let drawing = Drawing { name: figure.name(language), height, shapes: Vec::new() };
        let mut plot = Self { trend, ticks: ticks.clone(), drawing };
        for tick in ticks {
            let y = plot.y(tick);
            plot.line(
                vec![[LEFT, y], [RIGHT, y]],
                solid(if tick == 0.0 { SOFT_INK } else { FAINT }, 1.0),
            );
            plot.text([LEFT - 6.0, y + 4.0], figure.tick(tick, language), Anchor::End, false);
        }
        for (day, date) in trend.ticks(9, language) {
            let x = plot.x(day);
            plot.line(vec![[x, height - FOOT], [x, height - FOOT + 4.0]], solid(SOFT_INK, 1.0));
            plot.text([x, height - 6.0], date, Anchor::Middle, false);
        }
        plot
    }

    fn x(&self, day: f64) -> f64 {
        between(day, self.trend.x_range(), [LEFT, RIGHT])
    }

    fn y(&self, value: f64) -> f64 {
        let ends = [self.ticks[0], self.ticks[self.ticks.len() - 1]];
        between(value, ends, [self.drawing.height - FOOT, TOP])
    }

    fn line(&mut self, points: Vec<[f64; 2]>, pen: Pen) {
        self.drawing.shapes.push(Shape::Line(points, pen));
    }

    fn text(&mut self, at: [f64; 2], text: String, anchor: Anchor, is_strong: bool) {
        self.drawing.shapes.push(Shape::Text { at, text, anchor, is_strong });
    }

    /// The first series has diamonds, and the second squares.
    fn dot(&mut self, [x, y]: [f64; 2], series: usize) {
        self.drawing.shapes.push(match series {
            0 => Shape::Area(vec![[x - 3.5, y], [x, y - 3.5], [x + 3.5, y], [x, y + 3.5]], ACCENT),
            _ => rectangle([x - 2.0, y - 2.0], [x + 2.0, y + 2.0], SECOND_ACCENT),
        });
    }

    fn marks(&mut self) {
        let (trend, bottom) = (self.trend, self.drawing.height - FOOT);
        for mark in &trend.marks {
            let x = self.x(trend.x(mark.date));
            self.line(vec![[x, TOP - 7.0], [x, bottom]], MARK);
        }
        for (day, label) in trend.mark_labels(if trend.marks.len() < 20 { 22 } else { 11 }) {
            self.text([self.x(day), TOP - 11.0], label, Anchor::Middle, true);
        }
    }
}

/// One or two figures of the same unit over the period.
pub(super) fn lines(trend: &Trend, figures: &[Figure], language: Language) -> Drawing {
    let series: Vec<_> = figures.iter().map(|figure| trend.points(figure)).collect();
    let mut plot = Plot::new(trend, &figures[0], y_ticks(series.iter().flatten()), 190.0, language);
    plot.marks();
    for day in trend.left_out(&figures[0]) {
        let (x, y) = (plot.x(day), plot.y(0.0) - 6.0);
        for rise in [-3.0, 3.0] {
            plot.line(vec![[x - 3.0, y - rise], [x + 3.0, y + rise]], solid(SOFT_INK, 1.2));
        }
    }
    for (number, (figure, points)) in figures.iter().zip(series).enumerate() {
        let left = number as f64 * 240.0;
        plot.line(vec![[left, 10.0], [left + 34.0, 10.0]], PENS[number]);
        plot.dot([left + 17.0, 10.0], number);
        plot.text([left + 42.0, 14.0], figure.name(language).into(), Anchor::Start, true);
        let points: Vec<_> =
            points.iter().map(|&[day, value]| [plot.x(day), plot.y(value)]).collect();
        plot.line(points.clone(), PENS[number]);
        if points.len() <= MOST_DOTS {
            points.into_iter().for_each(|point| plot.dot(point, number));
        }
    }
    plot.drawing
}

/// How much text stands behind each point of the lines.
pub(super) fn amounts(trend: &Trend, language: Language) -> Drawing {
    let amounts = trend.amounts();
    let ticks = vec![0.0, y_ticks(amounts.iter()).last().copied().unwrap_or(1.0)];
    let mut plot = Plot::new(trend, &CHARACTERS, ticks, 112.0, language);
    plot.drawing.shapes.push(rectangle([10.0, 15.0], [24.0, 25.0], BAR));
    plot.text([42.0, 24.0], CHARACTERS.name(language).into(), Anchor::Start, true);
    for [day, characters] in amounts {
        let [left, right] = [-0.5, 0.5].map(|side| plot.x(day + side * trend.bar_width()));
        let bar = rectangle([left, plot.y(characters)], [right, plot.y(0.0)], BAR);
        plot.drawing.shapes.push(bar);
    }
    plot.drawing
}
