//! The message area. It shows the session's text and holds none of its own.

use std::sync::Arc;

use egui::text::{CCursor, CCursorRange, LayoutJob};
use egui::text_selection::{accesskit_text, text_cursor_state, visuals};
use egui::{
    Align2, Context, EventFilter, FontId, Galley, Id, Pos2, Rect, Response, Role, ScrollArea,
    Sense, Stroke, StrokeKind, Ui, UiBuilder, Vec2, WidgetInfo, emath::TSTransform,
};

use super::action::{Action, Target};
use crate::profile::Language;
use crate::session::{Message, Motion};
use crate::ui::theme;

const FONT: FontId = FontId::proportional(34.0);
const ROW_HEIGHT: f32 = 44.0;
const PADDING: f32 = 16.0;

pub(super) fn id() -> Id {
    Id::unique("message")
}

#[derive(Default)]
pub(super) struct MessageView {
    wrap_width: f32,
    /// Where the caret was, and the height of the area, when it was last scrolled into view.
    followed: Option<(Rect, f32)>,
}

fn cursor_at(message: &Message, offset: usize) -> CCursor {
    CCursor { prefer_next_row: true, ..CCursor::new(message.text()[..offset].chars().count()) }
}

impl MessageView {
    /// The motion that reaches `target` in the rows as they are shown.
    pub fn motion_to(&self, target: Target, context: &Context, message: &Message) -> Motion {
        let rows = || self.layout(context, message);
        let caret = cursor_at(message, message.caret());
        let reached = match target {
            Target::Text(motion) => return motion,
            Target::RowAbove => rows().cursor_up_one_row(&caret, None).0,
            Target::RowBelow => rows().cursor_down_one_row(&caret, None).0,
            Target::RowStart => rows().cursor_begin_of_row(&caret),
            Target::RowEnd => rows().cursor_end_of_row(&caret),
        };
        // The end of a wrapped row is the start of the next: stay before its last space.
        let wraps = target != Target::RowStart
            && rows().pos_from_cursor(reached).top()
                < rows().pos_from_cursor(CCursor { prefer_next_row: true, ..reached }).top();
        Motion::To(reached.index.0.saturating_sub(wraps.into()))
    }

    /// Fills the space that is left in `ui`.
    pub fn show(&mut self, ui: &mut Ui, message: &Message, language: Language) -> Option<Action> {
        let frame = ui.available_rect_before_wrap();
        let focused = ui.memory(|memory| memory.has_focus(id()));
        let outline = if focused {
            Stroke::new(2.0, theme::ACCENT)
        } else {
            Stroke::new(1.0, theme::OUTLINE)
        };
        ui.painter().rect(frame, theme::RADIUS, theme::PAPER, outline, StrokeKind::Inside);
        let inside = frame.shrink(4.0);
        // The scroll bar's room is always kept, so that rows do not break anew when it comes.
        self.wrap_width = inside.width() - 2.0 * PADDING - ui.spacing().scroll.allocated_width();
        let mut ui = ui.new_child(UiBuilder::new().max_rect(inside));
        let area = ScrollArea::vertical().id_salt("message").auto_shrink(false);
        area.show(&mut ui, |ui| self.show_text(ui, message, language, inside.height())).inner
    }

    fn show_text(
        &mut self,
        ui: &mut Ui,
        message: &Message,
        language: Language,
        height: f32,
    ) -> Option<Action> {
        let mut rows = self.layout(ui, message);
        let size = Vec2::new(ui.available_width(), height.max(rows.size().y + 2.0 * PADDING));
        let (_, rect) = ui.allocate_space(size);
        let response = ui.interact(rect, id(), Sense::click_and_drag());
        let origin = rect.min + Vec2::splat(PADDING);

        let selection = message.selection();
        let anchor =
            if message.caret() == selection.start { selection.end } else { selection.start };
        let range =
            CCursorRange::two(cursor_at(message, anchor), cursor_at(message, message.caret()));
        let caret = text_cursor_state::cursor_rect(&rows, &range.primary, ROW_HEIGHT);
        if self.followed.replace((caret, height)) != Some((caret, height)) {
            ui.scroll_to_rect(caret.translate(origin.to_vec2()).expand(PADDING), None);
        }
        let caret = caret.translate(origin.to_vec2());

        describe(&response, message, language);
        let placed = TSTransform::from_translation(origin.to_vec2());
        accesskit_text::update_accesskit_for_text_widget(ui, id(), Some(range), placed, &rows);
        let action = pointer_action(&response, &rows, origin);

        if message.text().is_empty() {
            let hint = language.pick("Einfach losschreiben", "Just start typing, in German");
            let at = caret.left_center() + Vec2::new(theme::GAP, 0.0);
            ui.painter().text(
                at,
                Align2::LEFT_CENTER,
                hint,
                FontId::proportional(22.0),
                theme::SOFT_INK,
            );
        }
        visuals::paint_text_selection(&mut rows, ui.visuals(), &range, None);
        ui.painter().galley(origin, rows, theme::INK);
        if ui.memory(|memory| memory.has_focus(id())) {
            visuals::paint_cursor_end(ui.painter(), ui.visuals(), caret);
            claim_keyboard(ui, caret);
        }
        response.on_hover_cursor(egui::CursorIcon::Text);
        action
    }

    fn layout(&self, context: &Context, message: &Message) -> Arc<Galley> {
        let mut job = LayoutJob::simple(message.text().into(), FONT, theme::INK, self.wrap_width);
        job.keep_trailing_whitespace = true;
        job.sections.iter_mut().for_each(|section| section.format.line_height = Some(ROW_HEIGHT));
        context.fonts_mut(|fonts| fonts.layout_job(job))
    }
}

fn describe(response: &Response, message: &Message, language: Language) {
    response.widget_info(|| WidgetInfo {
        current_text_value: Some(message.text().to_owned()),
        ..WidgetInfo::labeled(Role::MultilineTextInput, true, language.pick("Nachricht", "Message"))
    });
}

/// Keeps the arrow keys from moving the focus, and turns on dead keys and input methods.
fn claim_keyboard(ui: &Ui, caret: Rect) {
    let filter =
        EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(id(), filter));
    ui.output_mut(|output| {
        output.ime = Some(egui::output::IMEOutput {
            purpose: egui::IMEPurpose::Normal,
            rect: caret,
            cursor_rect: caret,
            should_interrupt_composition: false,
        });
    });
}

/// A press places the caret. Only a clear drag selects: after a shaky click, the next letter
/// would replace what the tremor had selected.
fn pointer_action(response: &Response, rows: &Galley, origin: Pos2) -> Option<Action> {
    let pointer = response.interact_pointer_pos()?;
    let (pressed, start, shift) = response.ctx.input(|input| {
        (input.pointer.any_pressed(), input.pointer.press_origin(), input.modifiers.shift)
    });
    let (at, select) = match start {
        _ if pressed => (start.unwrap_or(pointer), shift),
        Some(start) if start.distance(pointer) > theme::TARGET => (pointer, true),
        _ => return None,
    };
    let to = Target::Text(Motion::To(rows.cursor_from_pos(at - origin).index.0));
    Some(Action::Move { to, select })
}
