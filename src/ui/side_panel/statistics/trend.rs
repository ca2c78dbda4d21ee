//! Savings and speed over days or weeks.

use aid::locale::{Language, tr};
use aid::stats::figures::{Figure, PERFECT_SAVINGS, SAVINGS, SPEED};
use aid::stats::{History, Period, Trend, TrendStep, y_ticks};
use egui::{Align2, Color32, Pos2, RichText, Sense, Shape, Stroke, Ui, vec2};
use egui_plot::{GridMark, Line, LineStyle, MarkerShape, Plot, PlotPoint, Points, Text, VLine};

use super::parts::tight;
use crate::ui::controls::{Portion, remark, strong};
use crate::ui::{theme, widgets};

const HEIGHT: f32 = 170.0;
/// More points than this would run together.
const MOST_DOTS: usize = 32;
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
    for (figure, (colour, style, _)) in figures.iter().zip(inks(ui)) {
        ui.horizontal(|ui| {
            let (sample, _) = ui.allocate_exact_size(vec2(30.0, 20.0), Sense::hover());
            let ends: [Pos2; 2] = [sample.left_center(), sample.right_center()];
            let gap = if style == LineStyle::Solid { 0.0 } else { DASH };
            ui.painter().extend(Shape::dashed_line(&ends, Stroke::new(2.0, colour), DASH, gap));
            strong(ui, figure.name(language));
        });
    }
}

fn grid(values: impl Iterator<Item = f64>, apart: f64) -> Vec<GridMark> {
    values.map(|value| GridMark { value, step_size: apart }).collect()
}

fn plot(ui: &mut Ui, trend: &Trend, figures: &[Figure], language: Language) {
    let series: Vec<_> = figures.iter().map(|figure| trend.points(figure)).collect();
    let (xs, ys) = (trend.ticks(4, language), y_ticks(series.iter().flatten()));
    let ([left, right], bottom, top) = (trend.x_range(), ys[0], ys[ys.len() - 1]);
    let (palette, inks, room) = (theme::palette(ui), inks(ui), (top - bottom) * 0.08);
    let date =
        |mark: GridMark| xs.iter().find(|tick| tick.0 == mark.value).map(|tick| tick.1.clone());
    let plot = Plot::new(figures[0].key)
        .height(HEIGHT)
        .sense(Sense::hover())
        .allow_scroll(false)
        .allow_zoom(false)
        .show_x(false)
        .show_y(false)
        .show_background(false)
        .grid_color(palette.faint_line)
        .y_axis_min_width(46.0)
        .x_grid_spacer(|_| grid(xs.iter().map(|tick| tick.0), right - left))
        .y_grid_spacer(|_| grid(ys.iter().copied(), top - bottom))
        .x_axis_formatter(|mark, _| date(mark).unwrap_or_default())
        .y_axis_formatter(|mark, _| figures[0].tick(mark.value, language));
    let shown = plot.show(ui, |plot| {
        plot.set_plot_bounds_x(left..=right);
        plot.set_plot_bounds_y(bottom - room..=top + 2.0 * room);
        for x in trend.marks.iter().map(|mark| trend.x(mark.date)) {
            plot.vline(VLine::new("", x).color(palette.soft_ink).style(LineStyle::dotted_dense()));
        }
        for (x, label) in trend.mark_labels(if trend.marks.len() < 10 { 10 } else { 4 }) {
            let label = RichText::new(label).font(theme::strong(14.0)).color(palette.ink);
            let place = PlotPoint::new(x, top + 2.0 * room);
            let label = Text::new("", place, label.background_color(palette.paper));
            plot.text(label.anchor(Align2::CENTER_TOP));
        }
        for (points, (colour, style, shape)) in series.into_iter().zip(inks) {
            plot.line(Line::new("", points.clone()).color(colour).width(2.0).style(style));
            if points.len() <= MOST_DOTS {
                plot.points(Points::new("", points).color(colour).shape(shape).radius(3.5));
            }
        }
    });
    shown.response.accessible_name(figures[0].name(language));
}

/// Where the first figure started and ended, for those who cannot see the plot.
fn in_words(trend: &Trend, figure: &Figure, language: Language) -> String {
    let mut steps = trend.steps.iter().filter(|(_, counts)| (figure.value)(counts).is_some());
    let ends = [steps.next(), steps.next_back()].into_iter().flatten();
    let ends = ends.map(|(&day, counts)| {
        format!("{}: {}", language.date(day), figure.written(counts, language))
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
        if trend.points(&SAVINGS).is_empty() {
            ui.label(tr!(language, "trend-empty"));
        } else {
            for figures in [&[SAVINGS, PERFECT_SAVINGS][..], &[SPEED]] {
                widgets::card(ui, |ui| {
                    tight(ui, |ui| {
                        legend(ui, figures, language);
                        plot(ui, &trend, figures, language);
                        remark(ui, &in_words(&trend, &figures[0], language));
                    });
                });
                for figure in figures {
                    let (name, explanation) = (figure.name(language), figure.explanation(language));
                    remark(ui, &format!("{name}: {explanation}"));
                }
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
