//! What the clinician's pages are put together from.

use aid::locale::Language;
use aid::stats::Counts;
use aid::stats::figures::Figure;
use egui::{Align, Label, Layout, Rect, RichText, Sense, Ui, vec2};

use crate::ui::controls::{remark, strong};
use crate::ui::{theme, widgets};

/// From this width on, a page has room for columns.
const ROOMY: f32 = 600.0;

fn is_roomy(ui: &Ui) -> bool {
    ui.available_width() >= ROOMY
}

/// So many columns, which on a small screen stand below each other.
pub(super) fn side_by_side(ui: &mut Ui, count: usize, mut column: impl FnMut(&mut Ui, usize)) {
    if !is_roomy(ui) {
        return (0..count).for_each(|index| _ = ui.push_id(index, |ui| column(ui, index)));
    }
    ui.columns(count, |columns| {
        for (index, ui) in columns.iter_mut().enumerate() {
            // The columns' own layout would stretch each line of text to their width.
            ui.with_layout(Layout::top_down(Align::Min), |ui| column(ui, index));
        }
    });
}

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
fn named_value(ui: &mut Ui, name: &str, value: &str, size: f32) {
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
    const NAME_WIDTH: f32 = 172.0;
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

/// A card for each figure, with its value large.
pub(super) fn cards(ui: &mut Ui, figures: &[Figure], counts: &Counts, language: Language) {
    let in_a_row = if figures.len().is_multiple_of(2) { 2 } else { figures.len() };
    for row in figures.chunks(in_a_row) {
        // Cards beside each other get the height of the tallest, which the last pass has found.
        let id = ui.scope_id().with(row[0].key);
        let (height, mut tallest) = (ui.data(|data| data.get_temp(id)).unwrap_or(0.0), 0.0);
        let is_roomy = is_roomy(ui);
        side_by_side(ui, row.len(), |ui, column| {
            widgets::card(ui, |ui| {
                let (each, top) = (&row[column], ui.cursor().top());
                tight(ui, |ui| {
                    figure(ui, each.name(language), &each.written(counts, language), 28.0);
                    strong(ui, each.name(language));
                    remark(ui, each.explanation(language));
                });
                let own = (ui.min_rect().bottom() - top).round();
                tallest = f32::max(tallest, own);
                if is_roomy {
                    ui.expand_to_include_y(top + f32::max(height, own));
                }
            });
        });
        if tallest != height {
            ui.data_mut(|data| data.insert_temp(id, tallest));
            ui.request_repaint();
        }
    }
}
