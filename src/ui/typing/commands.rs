//! The row of undo, delete word, copy and clear.

use egui::{Rect, Ui};

use super::action::Action;
use super::keys::COMMAND_KEYS;
use super::tile::{Tile, columns};
use crate::profile::Language;
use crate::session::Message;
use crate::ui::theme;

pub(super) const HEIGHT: f32 = 60.0;

/// `copied` says that copying was the last thing done.
pub(super) fn show(
    ui: &Ui,
    area: Rect,
    message: &Message,
    copied: bool,
    language: Language,
) -> Option<Action> {
    let has_text = !message.text().is_empty();
    let mut pressed = None;
    for ((key, action), rect) in COMMAND_KEYS.into_iter().zip(columns(area, COMMAND_KEYS.len())) {
        let (label, enabled) = match action {
            Action::Undo => (language.pick("Rückgängig", "Undo"), message.can_undo()),
            Action::Delete(_) => (language.pick("Wort löschen", "Delete word"), has_text),
            Action::Copy if copied => (language.pick("Kopiert", "Copied"), has_text),
            Action::Copy => (language.pick("Kopieren", "Copy"), has_text),
            _ => (language.pick("Alles löschen", "Clear"), has_text),
        };
        let tile =
            Tile { key, label, name: label, size: 20, fill: enabled.then_some(theme::PAPER) };
        if tile.show(ui, rect).clicked() {
            pressed = Some(action);
        }
    }
    pressed
}
