//! The controls that the pages of the side panel share. Each is named, and large enough to hit.

use std::ops::RangeInclusive;

use egui::{
    Align, Align2, Button, Frame, Label, Layout, Margin, Response, RichText, Role, Stroke,
    TextEdit, Ui, WidgetInfo, vec2,
};

use super::theme;

/// More options than fit at this width stand in several rows, of three at least.
const CHOICE_WIDTH: f32 = 116.0;
const STEPPER_VALUE_WIDTH: f32 = 76.0;

pub(super) fn heading(ui: &mut Ui, text: &str) -> Response {
    ui.add_space(4.0);
    ui.heading(text)
}

/// A button as wide as its column.
pub(super) fn wide(ui: &mut Ui, button: Button) -> Response {
    ui.add_sized([ui.available_width(), theme::TARGET], button)
}

/// Buttons of which the `current` one is bold and framed. Returns a new choice.
pub(super) fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    options: &[(T, &str)],
    current: Option<T>,
) -> Option<T> {
    let in_a_row = ((ui.available_width() / CHOICE_WIDTH) as usize).max(3);
    let rows = options.len().div_ceil(in_a_row).max(1);
    let mut chosen = None;
    for row in options.chunks(options.len().div_ceil(rows).max(1)) {
        ui.columns(row.len(), |columns| {
            for (ui, &(option, label)) in columns.iter_mut().zip(row) {
                // Bold type must not break a label that fits otherwise.
                ui.spacing_mut().button_padding.x = 2.0;
                let is_current = current == Some(option);
                let button = if is_current {
                    Button::new(RichText::new(label).font(theme::strong(16.0)))
                        .stroke(Stroke::new(2.0, theme::palette(ui).accent))
                } else {
                    Button::new(label)
                };
                if wide(ui, button.selected(is_current)).clicked() && !is_current {
                    chosen = Some(option);
                    ui.request_repaint();
                }
            }
        });
    }
    chosen
}

/// A number between a minus and a plus button, named "`label` −" and "`label` +".
/// `written` gives the number with its unit. Returns whether it changed.
pub(super) fn stepper(
    ui: &mut Ui,
    label: &str,
    value: &mut u32,
    (range, step): (RangeInclusive<u32>, u32),
    written: impl Fn(u32) -> String,
) -> bool {
    let before = *value;
    let within = |number: u32| number.clamp(*range.start(), *range.end());
    let mut button = |ui: &mut Ui, sign: &str, next: u32| {
        let button = Button::new(RichText::new(sign).font(theme::strong(22.0)));
        let enabled = next != before;
        let response = ui.add_enabled(enabled, button.min_size(vec2(theme::TARGET, theme::TARGET)));
        response
            .widget_info(|| WidgetInfo::labeled(Role::Button, enabled, format!("{label} {sign}")));
        if response.clicked() {
            *value = next;
            ui.request_repaint();
        }
    };
    let size = vec2(ui.available_width(), theme::TARGET);
    ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        let controls = 2.0 * theme::TARGET + STEPPER_VALUE_WIDTH + 3.0 * theme::GAP;
        let room = size - vec2(controls, 0.0);
        ui.allocate_ui_with_layout(room, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_size(room);
            ui.add(Label::new(label).wrap());
        });
        button(ui, "−", within(before.saturating_sub(step)));
        let number = RichText::new(written(before)).font(theme::strong(16.0));
        ui.add_sized([STEPPER_VALUE_WIDTH, theme::TARGET], Label::new(number));
        button(ui, "+", within(before.saturating_add(step)));
    });
    *value != before
}

/// One line of text below its label. A click elsewhere gives the keyboard back to the typist.
pub(super) fn text_field(ui: &mut Ui, label: &str, text: &mut String) -> Response {
    let label = ui.label(label);
    ui.add_space(-theme::GAP / 2.0);
    let field =
        TextEdit::singleline(text).align(Align2::LEFT_CENTER).margin(Margin::symmetric(10, 4));
    let field = ui.add_sized([ui.available_width(), theme::TARGET], field).labelled_by(label.id);
    if field.clicked_elsewhere() {
        field.surrender_focus();
    }
    field
}

/// A framed box as wide as its column, for things that belong together.
pub(super) fn card<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let palette = theme::palette(ui);
    let frame = Frame::new()
        .fill(palette.paper)
        .stroke(Stroke::new(1.0, palette.faint_line))
        .corner_radius(theme::RADIUS)
        .inner_margin(10);
    let filled = |ui: &mut Ui| {
        ui.set_width(ui.available_width());
        contents(ui)
    };
    frame.show(ui, filled).inner
}
