//! Keyboard events to actions.

use egui::{Context, Event, FocusDirection, ImeEvent, Key, Modifiers};

use super::action::{Action, Target};
use crate::session::Motion;

pub(super) const SLOT_KEYS: [Key; 7] =
    [Key::F1, Key::F2, Key::F3, Key::F4, Key::F5, Key::F6, Key::F7];

/// Every command has a key of its own, since one finger cannot hold Ctrl.
/// F11 is left to the desktop, for full screen.
pub(super) const COMMAND_KEYS: [(Key, Action); 4] = [
    (Key::F8, Action::Undo),
    (Key::F9, Action::Delete(Motion::WordLeft)),
    (Key::F10, Action::Copy),
    (Key::F12, Action::Clear),
];

/// Which part of the window has the keyboard.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Focus {
    Message,
    /// Reached by Tab. It gets Enter only, so that a stray Tab costs no letter and no space.
    Button,
    /// Gets all but the function keys.
    OtherField,
}

/// Takes this frame's keys out of the input, in order, so that no widget acts on them too.
pub(super) fn take_actions(context: &Context, mut focus: Focus) -> Vec<Action> {
    let mut actions = Vec::new();
    context.input_mut(|input| {
        input.events.retain(|event| {
            if let Event::Key { key, pressed: true, repeat, .. } = event {
                if let Some(action) = function_key(*key) {
                    // A hand that is slow to let go takes one slot, not ten.
                    actions.extend((!repeat).then_some(action));
                    focus = Focus::Message;
                    return false;
                }
                match (key, focus) {
                    (Key::Enter, Focus::Button) => return true,
                    (Key::Space, Focus::Button) => return false,
                    _ => {}
                }
            }
            let action = editing(event).filter(|_| focus != Focus::OtherField);
            let Some(action) = action else { return true };
            actions.push(action);
            focus = Focus::Message;
            false
        });
    });
    if actions.iter().any(|action| matches!(action, Action::Move { .. })) {
        context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
    }
    actions
}

fn function_key(key: Key) -> Option<Action> {
    let slot = SLOT_KEYS.iter().position(|&slot_key| slot_key == key).map(Action::Take);
    slot.or_else(|| COMMAND_KEYS.into_iter().find(|command| command.0 == key).map(|found| found.1))
}

fn editing(event: &Event) -> Option<Action> {
    match event {
        // Dead keys and input methods deliver their letters as commits.
        Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) => Some(Action::Type(text.clone())),
        Event::Paste(text) => Some(Action::Paste(text.clone())),
        Event::Copy => Some(Action::Copy),
        Event::Cut => Some(Action::Cut),
        Event::Key { key, pressed: true, modifiers, .. } => editing_key(*key, *modifiers),
        _ => None,
    }
}

fn editing_key(key: Key, modifiers: Modifiers) -> Option<Action> {
    // Ctrl on Windows and Linux, Option on macOS.
    let by_word = modifiers.ctrl || modifiers.alt;
    let left = if by_word { Motion::WordLeft } else { Motion::Left };
    let right = if by_word { Motion::WordRight } else { Motion::Right };
    let move_to = |to| Action::Move { to, select: modifiers.shift };
    // AltGr may arrive as Ctrl and Alt, and then writes a letter.
    let command = modifiers.command && !modifiers.alt;
    Some(match key {
        Key::Enter => Action::Type("\n".into()),
        Key::Backspace => Action::Delete(left),
        Key::Delete => Action::Delete(right),
        Key::ArrowLeft => move_to(Target::Text(left)),
        Key::ArrowRight => move_to(Target::Text(right)),
        Key::ArrowUp => move_to(Target::RowAbove),
        Key::ArrowDown => move_to(Target::RowBelow),
        Key::Home if !command => move_to(Target::RowStart),
        Key::End if !command => move_to(Target::RowEnd),
        Key::Home | Key::PageUp => move_to(Target::Text(Motion::Start)),
        Key::End | Key::PageDown => move_to(Target::Text(Motion::End)),
        Key::A if command => Action::SelectAll,
        Key::Z if command => Action::Undo,
        _ => return None,
    })
}
