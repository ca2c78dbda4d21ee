//! Plots as SVG. Lines differ in dash and in the shape of their points, so that they can be told
//! apart on a black-and-white copy.

use maud::{Markup, html};

use crate::locale::Language;
use crate::stats::figures::Figure;
use crate::stats::{Trend, y_ticks};

const WIDTH: f64 = 680.0;
const HEIGHT: f64 = 190.0;
const LEFT: f64 = 48.0;
const RIGHT: f64 = WIDTH - 20.0;
const TOP: f64 = 24.0;
const BOTTOM: f64 = HEIGHT - 22.0;
/// More points than this would run together.
const MOST_DOTS: usize = 70;
const CLASSES: [&str; 2] = ["first", "second"];

fn between(value: f64, [low, high]: [f64; 2], [start, end]: [f64; 2]) -> f64 {
    ((start + (value - low) / (high - low) * (end - start)) * 10.0).round() / 10.0
}

fn line(class: &str, points: &[[f64; 2]], dots: &[[f64; 2]]) -> Markup {
    let path: Vec<String> = points.iter().map(|[x, y]| format!("{x},{y}")).collect();
    html! {
        g class=(class) {
            polyline points=(path.join(" ")) {}
            @for [x, y] in dots {
                @if class == CLASSES[0] {
                    circle cx=(x) cy=(y) r="2.8" {}
                } @else {
                    rect x=(x) y=(y) width="5" height="5" transform="translate(-2.5 -2.5)" {}
                }
            }
        }
    }
}

/// One or two figures of the same unit over the period.
pub(super) fn chart(trend: &Trend, figures: &[Figure], language: Language) -> Markup {
    let series: Vec<_> = figures.iter().map(|figure| trend.points(figure)).collect();
    let ticks = y_ticks(series.iter().flatten());
    let x = |day| between(day, trend.x_range(), [LEFT, RIGHT]);
    let y = |value| between(value, [ticks[0], ticks[ticks.len() - 1]], [BOTTOM, TOP]);
    html! {
        figure {
            figcaption {
                @for (figure, class) in figures.iter().zip(CLASSES) {
                    svg width="34" height="10" aria-hidden="true" {
                        (line(class, &[[0.0, 5.0], [34.0, 5.0]], &[[17.0, 5.0]]))
                    }
                    span { (figure.name(language)) }
                }
            }
            svg.chart viewBox={ "0 0 " (WIDTH) " " (HEIGHT) } role="img"
                aria-label=(figures[0].name(language)) {
                @for &tick in &ticks {
                    line.grid.zero[tick == 0.0] x1=(LEFT) x2=(RIGHT) y1=(y(tick)) y2=(y(tick)) {}
                    text x=(LEFT - 6.0) y=(y(tick) + 4.0) text-anchor="end" { (figures[0].tick(tick, language)) }
                }
                @for (day, date) in trend.ticks(9, language) {
                    line.zero x1=(x(day)) x2=(x(day)) y1=(BOTTOM) y2=(BOTTOM + 4.0) {}
                    text x=(x(day)) y=(HEIGHT - 4.0) text-anchor="middle" { (date) }
                }
                @for place in trend.marks.iter().map(|mark| x(trend.x(mark.date))) {
                    line.mark x1=(place) x2=(place) y1=(TOP - 7.0) y2=(BOTTOM) {}
                }
                @for (day, label) in trend.mark_labels(if trend.marks.len() < 20 { 22 } else { 11 }) {
                    text.number x=(x(day)) y=(TOP - 11.0) text-anchor="middle" { (label) }
                }
                @for (points, class) in series.iter().zip(CLASSES) {
                    @let points: Vec<_> = points.iter().map(|point| [x(point[0]), y(point[1])]).collect();
                    (line(class, &points, if points.len() <= MOST_DOTS { &points } else { &[] }))
                }
            }
        }
    }
}
