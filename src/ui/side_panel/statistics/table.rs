//! A table of figures, as wide as its page.

use aid::stats::TextTable;
use egui::text::LayoutJob;
use egui::{Align, FontId, Role, Sense, Stroke, Ui, WidgetInfo, pos2, vec2};

use crate::ui::theme;

const SIZE: f32 = 15.0;
const GAP: f32 = 14.0;
/// Above and below the text of a row.
const PADDING: f32 = 5.0;

/// `spoken` is the row for a screen reader.
fn row(ui: &mut Ui, cells: &[String], widths: &[f32], is_head: bool, spoken: &str) {
    let palette = theme::palette(ui);
    let font = if is_head { theme::strong(SIZE) } else { FontId::proportional(SIZE) };
    let laid_out = |(column, (cell, width)): (usize, (&String, &f32))| {
        let mut job = LayoutJob::simple(cell.clone(), font.clone(), palette.ink, width - GAP + 2.0);
        job.halign = if column == 0 { Align::LEFT } else { Align::RIGHT };
        ui.painter().layout_job(job)
    };
    let texts: Vec<_> = cells.iter().zip(widths).enumerate().map(laid_out).collect();
    let height = texts.iter().map(|text| text.size().y).fold(0.0, f32::max) + 2.0 * PADDING;
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, spoken));
    let mut right = rect.left();
    for (column, (text, width)) in texts.into_iter().zip(widths).enumerate() {
        right += width;
        let top =
            if is_head { rect.bottom() - PADDING - text.size().y } else { rect.top() + PADDING };
        ui.painter().galley(
            pos2(if column == 0 { rect.left() } else { right }, top),
            text,
            palette.ink,
        );
    }
    let colour = if is_head { palette.outline } else { palette.faint_line };
    ui.painter().hline(rect.x_range(), rect.bottom(), Stroke::new(1.0, colour));
}

fn in_words(cells: &[String], head: &[String]) -> String {
    let named = |(column, cell): (usize, &String)| match head.get(column).filter(|_| column > 0) {
        Some(title) => format!("{title}: {cell}"),
        None => cell.clone(),
    };
    let cells = cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty());
    cells.map(named).collect::<Vec<_>>().join(", ")
}

pub(super) fn table(ui: &mut Ui, table: &TextTable) {
    let ink = theme::palette(ui).ink;
    let measure = |text: &str| {
        ui.painter().layout_no_wrap(text.into(), theme::strong(SIZE), ink).size().x + GAP
    };
    let widths = table.widths(ui.available_width(), measure);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        if !table.head.is_empty() {
            row(ui, &table.head, &widths, true, &in_words(&table.head, &[]));
        }
        for cells in &table.rows {
            row(ui, cells, &widths, false, &in_words(cells, &table.head));
        }
    });
}
