//! Notices above the message. They take no focus, and nothing waits for them to be closed.

use egui::{Id, Rect, RichText, ScrollArea, Stroke, StrokeKind, Ui, UiBuilder, accesskit, vec2};

use super::banner::{announce, write_centered};
use crate::ui::theme;

/// Details that are too long for `frame` scroll. Without any, the title is fitted to it.
pub(super) fn show(ui: &mut Ui, frame: Rect, title: &str, details: Option<String>) {
    let palette = theme::palette(ui);
    let outline = Stroke::new(1.0, palette.outline);
    ui.painter().rect(frame, theme::RADIUS, palette.notice, outline, StrokeKind::Inside);
    let Some(details) = details else {
        write_centered(ui, frame, title, 17);
        return announce(ui, Id::unique("notice"), frame, title);
    };
    let inside = frame.shrink2(vec2(10.0, 4.0));
    let mut ui = ui.new_child(UiBuilder::new().id_salt("notice").max_rect(inside));
    let area = ScrollArea::vertical().id_salt(title).auto_shrink(false).min_scrolled_height(0.0);
    area.show(&mut ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let title = ui.label(RichText::new(title).font(theme::strong(16.0)));
        ui.accesskit_node_builder(title.id, |node| node.set_live(accesskit::Live::Polite));
        ui.label(RichText::new(details).small());
    });
}
