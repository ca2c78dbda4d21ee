//! The typist's side of the window: the message, the slots and the commands.

mod action;
mod commands;
mod keys;
mod message_view;
mod slots;
mod tile;

use action::Action;
use egui::{Context, Rect, Ui, UiBuilder};
use keys::Focus;
use message_view::MessageView;
use slots::Slots;

use super::theme;
use super::work::Predictor;
use crate::profile::Language;
use crate::session::{Bar, Message, Motion};

pub(super) struct Typing {
    message: Message,
    /// The bar on screen. Presses refer to it, never to one that has yet to be drawn.
    bar: Bar,
    view: MessageView,
    slots: Slots,
    copied: bool,
}

impl Typing {
    pub fn resume(text: &str) -> Self {
        Self {
            message: Message::resumed(text),
            bar: Bar::default(),
            view: MessageView::default(),
            slots: Slots::default(),
            copied: false,
        }
    }

    pub fn message(&self) -> &Message {
        &self.message
    }

    /// Gives the keyboard to the message. Asking on every frame would break dead keys.
    pub fn claim_focus(context: &Context) {
        if !context.memory(|memory| memory.has_focus(message_view::id())) {
            context.memory_mut(|memory| memory.request_focus(message_view::id()));
            context.request_repaint();
        }
    }

    /// Applies this frame's keys. It must come before any widget is shown.
    pub fn handle_keys(&mut self, context: &Context, predictor: &mut Predictor) {
        let focus = match context.memory(|memory| memory.focused()) {
            _ if context.text_edit_focused() => Focus::OtherField,
            Some(focused) if focused != message_view::id() => Focus::Button,
            _ => Focus::Message,
        };
        let seen = self.bar.clone();
        for action in keys::take_actions(context, focus) {
            self.apply(action, &seen, context, predictor);
            Self::claim_focus(context);
        }
    }

    /// Fills `ui`. What `above_message` shows takes its room from the message: slots never move.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        predictor: &mut Predictor,
        language: Language,
        above_message: impl FnOnce(&mut Ui),
    ) {
        let (rest, command_area) = split_bottom(ui.max_rect(), commands::HEIGHT);
        let (upper, slot_area) = split_bottom(rest, slots::HEIGHT);
        predictor.ask(self.message.before_caret());
        // A click that ends in this frame was aimed at the bar of the last one.
        let seen = self.bar.clone();
        if !self.slots.held
            && let Some(bar) = predictor.reply()
        {
            self.bar = bar;
        }

        let mut upper = ui.new_child(UiBuilder::new().max_rect(upper));
        above_message(&mut upper);
        let actions = [
            self.view.show(&mut upper, &self.message, language),
            self.slots.show(ui, slot_area, &self.bar.suggestions, language),
            commands::show(ui, command_area, &self.message, self.copied, language),
        ];
        for action in actions.into_iter().flatten() {
            self.apply(action, &seen, ui, predictor);
            ui.request_repaint();
        }
    }

    fn apply(&mut self, action: Action, seen: &Bar, context: &Context, predictor: &mut Predictor) {
        let message = &mut self.message;
        self.copied = action == Action::Copy && !message.text().is_empty();
        match action {
            Action::Type(text) => text.chars().for_each(|letter| message.type_char(letter)),
            Action::Paste(text) => message.paste(&text),
            Action::Take(slot) => {
                if let Some(suggestion) = seen.edit_for(slot, message.before_caret()) {
                    message.take(&suggestion);
                    predictor.taken(seen.suggestions[slot].clone());
                }
            }
            Action::Delete(reach) => message.delete(reach),
            Action::Move { to, select } => {
                let motion = self.view.motion_to(to, context, message);
                if select { message.select(motion) } else { message.move_caret(motion) }
            }
            Action::SelectAll => {
                message.move_caret(Motion::Start);
                message.select(Motion::End);
            }
            Action::Undo => message.undo(),
            Action::Clear if !message.text().is_empty() => {
                predictor.finish(message.text());
                message.clear();
            }
            Action::Copy if self.copied => {
                let selected = &message.text()[message.selection()];
                let text = if selected.is_empty() { message.text().trim_end() } else { selected };
                context.copy_text(text.to_owned());
            }
            Action::Cut if !message.selection().is_empty() => {
                context.copy_text(message.text()[message.selection()].to_owned());
                message.delete(Motion::Left);
            }
            Action::Clear | Action::Copy | Action::Cut => {}
        }
    }
}

/// The part of `area` above a strip of `height` at its bottom, and that strip.
fn split_bottom(area: Rect, height: f32) -> (Rect, Rect) {
    let top = area.bottom() - height;
    (area.with_max_y((top - theme::MARGIN).max(area.top())), area.with_min_y(top))
}
