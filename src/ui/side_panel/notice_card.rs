//! The whole of a notice, below the page that has taken the room of the typist's strip.

use egui::{FontId, Frame, ScrollArea, Ui};

use crate::ui::controls::strong;
use crate::ui::theme;

/// Longer details scroll.
const TALLEST: f32 = 150.0;

pub(super) fn show(ui: &mut Ui, (title, details): (&str, String)) {
    let palette = theme::palette(ui);
    let frame = Frame::new().fill(palette.notice).stroke((1.0, palette.outline));
    ui.add_space(theme::GAP);
    frame.corner_radius(theme::RADIUS).inner_margin(10).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing.y = 2.0;
        strong(ui, title);
        let lines = ui.painter().layout(
            details,
            FontId::proportional(15.0),
            palette.ink,
            ui.available_width() - 20.0,
        );
        let height = lines.size().y.min(TALLEST);
        let area = ScrollArea::vertical().id_salt(title).auto_shrink([false, true]);
        area.min_scrolled_height(height).max_height(height).show(ui, |ui| ui.label(lines));
    });
}
