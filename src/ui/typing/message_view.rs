//! The message area. It shows the session's text and holds none of its own.

use std::sync::Arc;

use aid::action::{CaretTarget, MessageEdit};
use aid::locale::{Language, tr};
use aid::session::{Message, Motion};
use egui::emath::TSTransform;
use egui::text::{CCursor, CCursorRange, LayoutJob};
use egui::text_selection::{accesskit_text, text_cursor_state, visuals};
use egui::{
    Context, EventFilter, FontId, Galley, Id, Pos2, Rect, Response, Role, ScrollArea, Sense,
    Stroke, StrokeKind, Ui, UiBuilder, Vec2, WidgetInfo,
};

use super::label::breaks_word;
use crate::ui::theme;

const FONT_SIZE: f32 = 32.0;
/// The partner view takes the first of these sizes in which the whole message fits, or else scrolls.
const PARTNER_SIZES: [f32; 9] = [150.0, 120.0, 96.0, 76.0, 60.0, 48.0, 40.0, 32.0, 26.0];
const LINE_SPACING: f32 = 1.25;
const PADDING: Vec2 = Vec2::new(12.0, 8.0);

pub(super) fn id() -> Id {
    Id::unique("message")
}

#[derive(Default)]
pub(super) struct MessageView {
    wrap_width: f32,
    font_size: f32,
    /// Where the text starts on screen, and the part of the screen that shows it.
    origin: Pos2,
    visible: Option<Rect>,
    pressed_at: Option<Pos2>,
    /// Where the caret was, and the height of the area, when it was last scrolled into view.
    followed: Option<(Rect, f32)>,
}

/// How the message is to be shown in this frame.
#[derive(Clone, Copy)]
pub(super) struct Look {
    pub frame: Rect,
    /// Kept free at the right and at the bottom of the frame.
    pub margin: Vec2,
    pub is_for_partner: bool,
    pub placeholder: &'static str,
    pub text_percent: u32,
    /// An input method might swallow the key that is the switch.
    pub input_method: bool,
    pub language: Language,
}

fn cursor_at(message: &Message, offset: usize) -> CCursor {
    CCursor { prefer_next_row: true, ..CCursor::new(message.text()[..offset].chars().count()) }
}

impl MessageView {
    /// The motion that reaches `goal` in the rows as they are shown.
    pub fn motion_to(&self, goal: CaretTarget, context: &Context, message: &Message) -> Motion {
        let rows = || self.layout(context, message);
        let caret = cursor_at(message, message.caret());
        let reached = match goal {
            CaretTarget::Text(motion) => return motion,
            CaretTarget::RowAbove => rows().cursor_up_one_row(&caret, None).0,
            CaretTarget::RowBelow => rows().cursor_down_one_row(&caret, None).0,
            CaretTarget::RowStart => rows().cursor_begin_of_row(&caret),
            CaretTarget::RowEnd => rows().cursor_end_of_row(&caret),
            CaretTarget::PageAbove | CaretTarget::PageBelow => {
                let height = self.visible.map_or(0.0, |visible| visible.height());
                let page = (height / self.row_height()).floor().max(1.0) * self.row_height();
                let down = if goal == CaretTarget::PageAbove { -page } else { page };
                let from = rows().pos_from_cursor(caret).center().to_vec2();
                rows().cursor_from_pos(from + Vec2::new(0.0, down))
            }
        };
        // The end of a wrapped row is the start of the next: stay before its last space.
        let wraps = goal != CaretTarget::RowStart
            && rows().pos_from_cursor(reached).top()
                < rows().pos_from_cursor(CCursor { prefer_next_row: true, ..reached }).top();
        Motion::To(reached.index.0.saturating_sub(wraps.into()))
    }

    /// Puts the caret where the pointer has gone down, if that is in the text.
    pub fn press(&mut self, context: &Context, at: Pos2, message: &Message) -> Option<MessageEdit> {
        self.pressed_at = self.visible.filter(|visible| visible.contains(at)).map(|_| at);
        Some(self.caret_to(
            self.pressed_at?,
            context.input(|input| input.modifiers.shift),
            context,
            message,
        ))
    }

    /// Only a clear drag selects: after a shaky click, the next letter would replace what the
    /// tremor had selected.
    pub fn drag(&mut self, context: &Context, message: &Message) -> Option<MessageEdit> {
        let pointer = context
            .input(|input| input.pointer.latest_pos().filter(|_| input.pointer.primary_down()));
        self.pressed_at = self.pressed_at.filter(|_| pointer.is_some());
        let (start, pointer) = self.pressed_at.zip(pointer)?;
        let has_moved = context.input(|input| input.pointer.delta() != Vec2::ZERO);
        (has_moved && start.distance(pointer) > theme::TARGET)
            .then(|| self.caret_to(pointer, true, context, message))
    }

    fn caret_to(
        &self,
        at: Pos2,
        select: bool,
        context: &Context,
        message: &Message,
    ) -> MessageEdit {
        let reached = self.layout(context, message).cursor_from_pos(at - self.origin);
        MessageEdit::Move { to: CaretTarget::Text(Motion::To(reached.index.0)), select }
    }

    pub fn show(&mut self, ui: &mut Ui, message: &Message, look: Look) {
        let palette = theme::palette(ui);
        let outline = if ui.memory(|memory| memory.has_focus(id())) {
            Stroke::new(2.0, palette.accent)
        } else {
            Stroke::new(1.0, palette.outline)
        };
        ui.painter().rect(look.frame, theme::RADIUS, palette.paper, outline, StrokeKind::Inside);
        let inside = Rect::from_min_max(look.frame.min, look.frame.max - look.margin)
            .shrink2(Vec2::new(4.0, 2.0));
        // The scroll bar's room is always kept, so that rows do not break anew when it comes.
        let scroll_bar = ui.spacing().scroll.allocated_width();
        self.wrap_width = inside.width() - 2.0 * PADDING.x - scroll_bar;
        self.visible = Some(inside.with_max_x(inside.right() - scroll_bar));
        self.choose_size(ui, message, look, inside.height());
        let mut ui = ui.new_child(UiBuilder::new().id_salt("message").max_rect(inside));
        let area = ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0);
        area.show(&mut ui, |ui| self.show_text(ui, message, look, inside.height()));
    }

    fn choose_size(&mut self, ui: &Ui, message: &Message, look: Look, height: f32) {
        let one_row = ((height - 4.0) / LINE_SPACING).floor().max(16.0);
        self.font_size = (FONT_SIZE * look.text_percent as f32 / 100.0).min(one_row);
        for size in PARTNER_SIZES.into_iter().filter(|_| look.is_for_partner) {
            self.font_size = size;
            let rows = self.layout(ui, message);
            if rows.size().y + 2.0 * PADDING.y <= height && !breaks_word(&rows) {
                break;
            }
        }
    }

    fn show_text(&mut self, ui: &mut Ui, message: &Message, look: Look, height: f32) {
        let (language, row_height) = (look.language, self.row_height());
        let padding = PADDING.min(Vec2::new(PADDING.x, ((height - row_height) / 2.0).max(0.0)));
        let mut rows = self.layout(ui, message);
        let size = Vec2::new(ui.available_width(), height.max(rows.size().y + 2.0 * padding.y));
        let (_, rect) = ui.allocate_space(size);
        let response = ui.interact(rect, id(), Sense::click_and_drag());
        let origin = rect.min + padding;
        self.origin = origin;

        let selection = message.selection();
        let anchor =
            if message.caret() == selection.start { selection.end } else { selection.start };
        let range =
            CCursorRange::two(cursor_at(message, anchor), cursor_at(message, message.caret()));
        let caret = text_cursor_state::cursor_rect(&rows, &range.primary, row_height);
        if self.followed.replace((caret, height)) != Some((caret, height)) {
            ui.scroll_to_rect(caret.translate(origin.to_vec2()).expand2(padding), None);
        }
        let caret = caret.translate(origin.to_vec2());

        describe(&response, message, language);
        let placed = TSTransform::from_translation(origin.to_vec2());
        accesskit_text::update_accesskit_for_text_widget(ui, id(), Some(range), placed, &rows);

        if message.text().is_empty() {
            let at = caret.left_center() + Vec2::new(theme::GAP, 0.0);
            let (font, ink) = (FontId::proportional(22.0), theme::palette(ui).soft_ink);
            let mut job =
                egui::text::LayoutJob::simple_singleline(look.placeholder.into(), font, ink);
            job.wrap = egui::text::TextWrapping::truncate_at_width(rect.right() - at.x);
            let hint = ui.painter().layout_job(job);
            ui.painter().galley(at - Vec2::new(0.0, hint.size().y / 2.0), hint, ink);
        }
        visuals::paint_text_selection(&mut rows, ui.visuals(), &range, None);
        ui.painter().galley(origin, rows, theme::palette(ui).ink);
        if ui.memory(|memory| memory.has_focus(id())) {
            visuals::paint_cursor_end(ui.painter(), ui.visuals(), caret);
            claim_keyboard(ui, look.input_method.then_some(caret));
        }
        response.on_hover_cursor(egui::CursorIcon::Text);
    }

    fn row_height(&self) -> f32 {
        (self.font_size * LINE_SPACING).round()
    }

    fn layout(&self, context: &Context, message: &Message) -> Arc<Galley> {
        let (font, ink) =
            (FontId::proportional(self.font_size.max(1.0)), theme::palette(context).ink);
        let mut job = LayoutJob::simple(message.text().into(), font, ink, self.wrap_width);
        job.keep_trailing_whitespace = true;
        job.sections
            .iter_mut()
            .for_each(|section| section.format.line_height = Some(self.row_height()));
        context.fonts_mut(|fonts| fonts.layout_job(job))
    }
}

fn describe(response: &Response, message: &Message, language: Language) {
    response.widget_info(|| WidgetInfo {
        current_text_value: Some(message.text().to_owned()),
        ..WidgetInfo::labeled(Role::MultilineTextInput, true, tr!(language, "figures-message"))
    });
}

/// Keeps the arrow keys from moving the focus, and turns on input methods at `caret`.
fn claim_keyboard(ui: &Ui, caret: Option<Rect>) {
    let filter =
        EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(id(), filter));
    ui.output_mut(|output| {
        output.ime = caret.map(|caret| egui::output::IMEOutput {
            purpose: egui::IMEPurpose::Normal,
            rect: caret,
            cursor_rect: caret,
            should_interrupt_composition: false,
        });
    });
}

/// Gives the keyboard to the message. Asking on every frame would break dead keys.
pub(in crate::ui) fn focus_message(context: &Context) {
    if !context.memory(|memory| memory.has_focus(id())) {
        context.memory_mut(|memory| memory.request_focus(id()));
        context.request_repaint();
    }
}
