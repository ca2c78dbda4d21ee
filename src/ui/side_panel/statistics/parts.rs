//! What the clinician's pages are put together from.

use aid::locale::{Language, tr};
use aid::stats::{Period, parse_date};
use egui::{Align, Label, Layout, Rect, RichText, Sense, Ui, vec2};
use jiff::ToSpan;
use jiff::civil::Date;

use crate::ui::controls::remark;
use crate::ui::{theme, widgets};

/// Lines that belong together stand closer than controls do.
pub(super) fn tight(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().interact_size.y = 0.0;
        contents(ui);
    });
}

/// Shows the value alone. A screen reader hears its name too.
pub(super) fn figure(ui: &mut Ui, name: &str, value: &str, size: f32) {
    let text = RichText::new(value).font(theme::strong(size)).color(theme::palette(ui).accent);
    let id = ui.label(text).id;
    // Of a label, the value is read, not the name.
    ui.accesskit_node_builder(id, |node| node.set_value(format!("{name}: {value}")));
}

/// A name on the left and a value on the right.
pub(super) fn named_value(ui: &mut Ui, name: &str, value: &str, size: f32) {
    let row = vec2(ui.available_width(), size * 1.3);
    ui.allocate_ui_with_layout(row, Layout::right_to_left(Align::Center), |ui| {
        figure(ui, name, value, size);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            ui.add(Label::new(RichText::new(name).font(theme::strong(16.0))).wrap());
        });
    });
}

pub(super) fn explained(ui: &mut Ui, [name, value, explanation]: [&str; 3], size: f32) {
    tight(ui, |ui| {
        named_value(ui, name, value, size);
        remark(ui, explanation);
    });
}

/// Rows of a name, a bar and a value. The longest bar fills its room.
pub(super) fn bars(ui: &mut Ui, rows: &[(String, f64, String)]) {
    const NAME_WIDTH: f32 = 104.0;
    const VALUE_WIDTH: f32 = 68.0;
    let longest = rows.iter().map(|row| row.1).fold(f64::MIN_POSITIVE, f64::max);
    tight(ui, |ui| {
        for (name, length, value) in rows {
            let (row, _) = ui.allocate_exact_size(vec2(ui.available_width(), 22.0), Sense::hover());
            let side = |layout| egui::UiBuilder::new().max_rect(row).layout(layout);
            ui.new_child(side(Layout::left_to_right(Align::Center))).label(name);
            ui.new_child(side(Layout::right_to_left(Align::Center))).label(value);
            let width =
                (row.width() - NAME_WIDTH - VALUE_WIDTH) * (length / longest).max(0.0) as f32;
            let bar = Rect::from_min_size(row.min + vec2(NAME_WIDTH, 5.0), vec2(width, 12.0));
            ui.painter().rect_filled(bar, 2, theme::palette(ui).accent);
        }
    });
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Reach {
    Week,
    #[default]
    Month,
    Quarter,
    Year,
    All,
    Dates,
}

/// The period that the figures, the plots and the report share.
#[derive(Default)]
pub(super) struct PeriodChoice {
    reach: Reach,
    typed: [String; 2],
}

impl PeriodChoice {
    /// Returns nothing while the dates make no period. Its ends may be open.
    pub fn show(&mut self, ui: &mut Ui, today: Date, language: Language) -> Option<Period> {
        let reaches = [
            (Reach::Week, tr!(language, "range-week")),
            (Reach::Month, tr!(language, "range-month")),
            (Reach::Quarter, tr!(language, "range-quarter")),
            (Reach::Year, tr!(language, "range-year")),
            (Reach::All, tr!(language, "range-all")),
            (Reach::Dates, tr!(language, "range-custom")),
        ];
        self.reach = widgets::choice(ui, &reaches, Some(self.reach)).unwrap_or(self.reach);
        let days = match self.reach {
            Reach::Week => 7,
            Reach::Month => 30,
            Reach::Quarter => 90,
            Reach::Year => 365,
            Reach::All => return Some(Period::ALL),
            Reach::Dates => return self.dates(ui, language),
        };
        Some(Period { from: today.saturating_sub((days - 1).days()), to: today })
    }

    fn dates(&mut self, ui: &mut Ui, language: Language) -> Option<Period> {
        let labels = [tr!(language, "range-first-day"), tr!(language, "range-last-day")];
        ui.columns(2, |columns| {
            for ((ui, label), typed) in columns.iter_mut().zip(labels).zip(&mut self.typed) {
                widgets::text_field(ui, label, typed);
            }
        });
        let end = |typed: &str, open| {
            if typed.trim().is_empty() { Some(open) } else { parse_date(typed) }
        };
        let ends = end(&self.typed[0], Date::MIN).zip(end(&self.typed[1], Date::MAX));
        let period = ends.filter(|(from, to)| from <= to).map(|(from, to)| Period { from, to });
        remark(
            ui,
            match (ends, period) {
                (Some(_), None) => tr!(language, "range-reversed"),
                _ => tr!(language, "range-date-hint"),
            },
        );
        period
    }
}
