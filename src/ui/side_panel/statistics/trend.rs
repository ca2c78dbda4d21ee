//! Savings and speed over days or weeks.

use aid::locale::{Language, tr};
use aid::stats::figures::{CHARACTERS, Figure, PERFECT_SAVINGS, SAVINGS, SPEED};
use aid::stats::{History, Period, Trend, TrendStep, y_ticks};
use egui::{Align2, Color32, Pos2, RichText, Sense, Shape, Stroke, Ui, vec2};
use egui_plot::{
    Bar, BarChart, GridMark, Line, LineStyle, MarkerShape, Plot, PlotPoint, PlotUi, Points, Text,
    VLine,
};

use super::parts::tight;
use crate::ui::controls::{Portion, remark, strong};
use crate::ui::{theme, widgets};

const HEIGHT: f32 = 200.0;
/// With less, the points would run together.
const ROOM_FOR_A_DOT: f32 = 10.0;
const DASH: f32 = 6.0;

#[derive(Default)]
pub(super) struct TrendPage {
    /// Until one is chosen, the length of the period decides.
    step: Option<TrendStep>,
    marks: Portion<10>,
}

/// The first line of a plot is solid, and the second dashed.
fn inks(ui: &Ui) -> [(Color32, LineStyle, MarkerShape); 2] {
    let palette = theme::palette(ui);
    [
        (palette.accent, LineStyle::Solid, MarkerShape::Circle),
        (palette.second_accent, LineStyle::Dashed { length: DASH }, MarkerShape::Square),
    ]
}

fn legend(ui: &mut Ui, figures: &[Figure], language: Language) {
    ui.horizontal_wrapped(|ui| {
        for (figure, (colour, style, _)) in figures.iter().zip(inks(ui)) {
            let (sample, _) = ui.allocate_exact_size(vec2(30.0, 20.0), Sense::hover());
            let ends: [Pos2; 2] = [sample.left_center(), sample.right_center()];
            let gap = if style == LineStyle::Solid { 0.0 } else { DASH };
            ui.painter().extend(Shape::dashed_line(&ends, Stroke::new(2.0, colour), DASH, gap));
            strong(ui, figure.name(language));
        }
    });
}

fn grid(values: impl Iterator<Item = f64>, apart: f64) -> Vec<GridMark> {
    values.map(|value| GridMark { value, step_size: apart }).collect()
}

/// Its grid and axes, with `contents` on them. `headroom` is for labels, in shares of the height.
fn plot(
    ui: &mut Ui,
    (trend, figure, language): (&Trend, &Figure, Language),
    (ys, height, headroom): (&[f64], f32, f64),
    contents: impl FnOnce(&mut PlotUi, f64),
) {
    let xs = trend.ticks((ui.available_width() / 95.0).max(1.0) as i64, language);
    let ([left, right], bottom, top) = (trend.x_range(), ys[0], ys[ys.len() - 1]);
    let ceiling = top + (top - bottom) * headroom;
    let date =
        |mark: GridMark| xs.iter().find(|tick| tick.0 == mark.value).map(|tick| tick.1.clone());
    let plot = Plot::new(figure.key)
        .height(height)
        .sense(Sense::hover())
        .allow_scroll(false)
        .allow_zoom(false)
        .show_x(false)
        .show_y(false)
        .show_background(false)
        .grid_color(theme::palette(ui).faint_line)
        .y_axis_min_width(58.0)
        .x_grid_spacer(|_| grid(xs.iter().map(|tick| tick.0), right - left))
        .y_grid_spacer(|_| grid(ys.iter().copied(), top - bottom))
        .x_axis_formatter(|mark, _| date(mark).unwrap_or_default())
        .y_axis_formatter(|mark, _| figure.tick(mark.value, language));
    let shown = plot.show(ui, |plot| {
        plot.set_plot_bounds_x(left..=right);
        plot.set_plot_bounds_y(bottom - (ceiling - top) / 2.0..=ceiling);
        contents(plot, ceiling);
    });
    shown.response.accessible_name(figure.name(language));
}

fn lines(ui: &mut Ui, trend: &Trend, figures: &[Figure], language: Language) {
    let series: Vec<_> = figures.iter().map(|figure| trend.points(figure)).collect();
    let (palette, inks, ys) = (theme::palette(ui), inks(ui), y_ticks(series.iter().flatten()));
    let most_dots = (ui.available_width() / ROOM_FOR_A_DOT) as usize;
    plot(ui, (trend, &figures[0], language), (&ys, HEIGHT, 0.18), |plot, ceiling| {
        for x in trend.marks.iter().map(|mark| trend.x(mark.date)) {
            plot.vline(VLine::new("", x).color(palette.soft_ink).style(LineStyle::dotted_dense()));
        }
        for (x, label) in trend.mark_labels(if trend.marks.len() < 10 { 20 } else { 6 }) {
            let label = RichText::new(label).font(theme::strong(14.0)).color(palette.ink);
            let label =
                Text::new("", PlotPoint::new(x, ceiling), label.background_color(palette.paper));
            plot.text(label.anchor(Align2::CENTER_TOP));
        }
        let left_out: Vec<_> = trend.left_out(&figures[0]).into_iter().map(|x| [x, 0.0]).collect();
        plot.points(
            Points::new("", left_out).color(palette.ink).shape(MarkerShape::Cross).radius(6.0),
        );
        for (points, (colour, style, shape)) in series.into_iter().zip(inks) {
            plot.line(Line::new("", points.clone()).color(colour).width(2.0).style(style));
            if points.len() <= most_dots {
                plot.points(Points::new("", points).color(colour).shape(shape).radius(3.5));
            }
        }
    });
}

/// How much text stands behind each point.
fn amounts(ui: &mut Ui, trend: &Trend, language: Language) {
    let (amounts, colour) = (trend.amounts(), theme::palette(ui).outline);
    let ys = [0.0, y_ticks(amounts.iter()).last().copied().unwrap_or(1.0)];
    strong(ui, CHARACTERS.name(language));
    plot(ui, (trend, &CHARACTERS, language), (&ys, HEIGHT / 2.0, 0.4), |plot, _| {
        let bar = |[x, y]: [f64; 2]| {
            Bar::new(x, y).width(trend.bar_width()).fill(colour).stroke(Stroke::NONE)
        };
        plot.bar_chart(
            BarChart::new("", amounts.into_iter().map(bar).collect()).allow_hover(false),
        );
    });
}

/// Where the figure started and ended, for those who cannot see the plot.
fn in_words(trend: &Trend, figure: &Figure, language: Language) -> String {
    let mut values = trend.values(figure);
    let ends = [values.next(), values.next_back()].into_iter().flatten();
    let ends = ends.map(|(day, _)| {
        format!("{}: {}", language.date(day), figure.written(&trend.steps[&day], language))
    });
    ends.collect::<Vec<_>>().join(" … ")
}

impl TrendPage {
    /// `period` has both its ends.
    pub fn show(&mut self, ui: &mut Ui, history: &History, period: Period, language: Language) {
        let steps = [
            (TrendStep::Day, tr!(language, "trend-by-day")),
            (TrendStep::Week, tr!(language, "trend-by-week")),
        ];
        let step = self.step.unwrap_or(TrendStep::suiting(period));
        self.step = widgets::choice(ui, &steps, Some(step)).or(self.step);
        let trend = Trend::new(history, period, step, language);
        if trend.steps.is_empty() {
            ui.label(tr!(language, "trend-empty"));
        } else {
            for figures in [&[SAVINGS, PERFECT_SAVINGS][..], &[SPEED]] {
                widgets::card(ui, |ui| {
                    tight(ui, |ui| {
                        legend(ui, figures, language);
                        lines(ui, &trend, figures, language);
                        if figures.len() > 1 {
                            amounts(ui, &trend, language);
                        }
                        remark(ui, &in_words(&trend, &figures[0], language));
                        trend
                            .caveats(&figures[0], language)
                            .iter()
                            .for_each(|line| remark(ui, line));
                    });
                });
            }
        }
        if !trend.marks.is_empty() {
            widgets::heading(ui, tr!(language, "trend-marks"));
        }
        for (index, mark) in trend.marks.iter().enumerate().rev().take(self.marks.length()) {
            tight(ui, |ui| {
                strong(ui, &format!("{} – {}", index + 1, language.date(mark.date)));
                mark.changes.iter().for_each(|change| remark(ui, change));
            });
        }
        self.marks.offer_more(ui, trend.marks.len(), language);
    }
}
