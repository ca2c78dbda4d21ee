//! What stands with the message: the sentence to copy, the call, and the modes that are on.

use std::sync::Arc;

use aid::assessment::CopyStep;
use egui::{
    Galley, Id, Rect, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, accesskit, pos2, vec2,
};

use super::label::{Label, fitted};
use crate::ui::theme;

const BADGE_HEIGHT: f32 = 24.0;
const BADGE_PADDING: f32 = 16.0;

/// Gives painted text to screen readers, which say it when it appears.
pub(super) fn announce(ui: &Ui, id: Id, rect: Rect, text: &str) {
    ui.interact(rect, id, Sense::hover())
        .widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    ui.accesskit_node_builder(id, |node| node.set_live(accesskit::Live::Polite));
}

pub(super) fn write_centered(ui: &Ui, frame: Rect, text: &str, size: u8) {
    let rows = fitted(
        ui,
        Label { text, largest: size, ..Label::default() },
        frame.shrink2(vec2(12.0, 3.0)).size(),
    );
    let top = frame.center() - vec2(0.0, rows.size().y / 2.0);
    ui.painter().galley(top, rows, theme::palette(ui).ink);
}

pub(super) fn sentence_to_copy(ui: &Ui, frame: Rect, step: &CopyStep) {
    let palette = theme::palette(ui);
    let outline = Stroke::new(1.0, palette.outline);
    ui.painter().rect(frame, theme::RADIUS, palette.notice, outline, StrokeKind::Inside);
    write_centered(ui, frame.with_max_y(frame.bottom() - BADGE_HEIGHT), &step.sentence, 28);
    announce(ui, Id::unique("sentence to copy"), frame, &step.sentence);
}

pub(super) fn phrase(ui: &Ui, frame: Rect, text: &str) {
    let palette = theme::palette(ui);
    let outline = Stroke::new(1.0, palette.outline);
    ui.painter().rect(frame, theme::RADIUS, palette.speech, outline, StrokeKind::Inside);
    write_centered(ui, frame, text, 48);
    announce(ui, Id::unique("phrase"), frame, text);
}

/// Fills from the left while a held switch is on its way to a call.
pub(super) fn call_progress(ui: &Ui, frame: Rect, progress: f32, text: &str) {
    let (palette, painter) = (theme::palette(ui), ui.painter());
    let filled = frame.with_max_x(frame.left() + progress * frame.width());
    painter.rect_filled(frame, theme::RADIUS, palette.paper);
    painter.rect_filled(filled, theme::RADIUS, palette.call);
    painter.rect_filled(filled.with_min_y(filled.bottom() - 12.0), 6.0, palette.second_accent);
    let outline = Stroke::new(3.0, palette.second_accent);
    painter.rect_stroke(frame, theme::RADIUS, outline, StrokeKind::Inside);
    write_centered(ui, frame, text, 32);
    announce(ui, Id::unique("call progress"), frame, text);
}

/// Without a loudspeaker, this is all there is of a call.
pub(super) fn call(ui: &Ui, frame: Rect, text: &str) {
    let palette = theme::palette(ui);
    let outline = Stroke::new(6.0, palette.second_accent);
    ui.painter().rect(frame, theme::RADIUS, palette.call, outline, StrokeKind::Inside);
    write_centered(ui, frame.shrink(12.0), text, 110);
    announce(ui, Id::unique("call"), frame, text);
}

/// The modes as they are drawn, from the bottom right corner of a frame.
pub(super) struct Badges(Vec<Arc<Galley>>);

impl Badges {
    pub fn new(ui: &Ui, texts: Vec<String>) -> Self {
        let ink = theme::palette(ui).paper;
        let laid_out = |text| ui.painter().layout_no_wrap(text, theme::strong(14.0), ink);
        Self(texts.into_iter().map(laid_out).collect())
    }

    /// What text in the frame must leave free: its foot, or the end of its only row.
    pub fn margin(&self, frame: Rect) -> Vec2 {
        let width: f32 = self.0.iter().map(|words| words.size().x + BADGE_PADDING + 4.0).sum();
        match self.places(frame).last() {
            Some(last) if has_rows(frame) => vec2(0.0, frame.bottom() - last.top() - 2.0),
            _ => vec2(width.min(0.6 * frame.width()), 0.0),
        }
    }

    /// Those that a narrow frame has no room for go into a row above.
    fn places(&self, frame: Rect) -> impl Iterator<Item = Rect> {
        let first = frame.max - vec2(5.0, 4.0);
        self.0.iter().scan(first, move |corner, words| {
            let size = vec2(words.size().x + BADGE_PADDING, BADGE_HEIGHT - 2.0);
            if has_rows(frame) && corner.x < first.x && corner.x - size.x < frame.left() {
                *corner = pos2(first.x, corner.y - BADGE_HEIGHT);
            }
            let badge = Rect::from_min_max(*corner - size, *corner);
            corner.x = badge.left() - 4.0;
            Some(badge)
        })
    }

    pub fn show(self, ui: &Ui, frame: Rect) {
        let (palette, painter) = (theme::palette(ui), ui.painter_at(frame));
        for (index, (words, badge)) in self.0.iter().zip(self.places(frame)).enumerate() {
            announce(ui, Id::unique(("badge", index)), badge, words.text());
            painter.rect_filled(badge, 7.0, palette.ink);
            painter.galley(badge.center() - words.size() / 2.0, words.clone(), palette.paper);
        }
    }
}

fn has_rows(frame: Rect) -> bool {
    frame.height() >= 3.0 * BADGE_HEIGHT
}
