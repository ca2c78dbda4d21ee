//! What the keys of a physical keyboard mean.

use aid::session::Motion;
use egui::{Event, ImeEvent, Key, Modifiers};

use super::action::{Action, Edit, Goal};

pub(super) const SLOT_KEYS: [Key; 7] =
    [Key::F1, Key::F2, Key::F3, Key::F4, Key::F5, Key::F6, Key::F7];

/// Commands have keys of their own, since one finger cannot hold Ctrl.
const COMMAND_KEYS: [(Key, Action); 5] = [
    (Key::F8, Action::Edit(Edit::Undo)),
    (Key::F9, Action::Edit(Edit::Delete(Motion::WordLeft))),
    (Key::F10, Action::Edit(Edit::Copy)),
    (Key::F11, Action::Speak),
    (Key::F12, Action::Finish),
];

pub(super) fn function_keys() -> Vec<Key> {
    SLOT_KEYS.into_iter().chain(COMMAND_KEYS.map(|command| command.0)).collect()
}

/// The keys that stay the typist's while a text field has the focus.
pub(super) fn function_key(key: Key) -> Option<Action> {
    let slot = SLOT_KEYS.iter().position(|&slot_key| slot_key == key);
    let command = || COMMAND_KEYS.into_iter().find(|command| command.0 == key);
    slot.map(|slot| Edit::Take(slot).into()).or_else(|| Some(command()?.1))
}

pub(super) fn key_for(action: &Action) -> Option<Key> {
    COMMAND_KEYS.into_iter().find(|command| command.1 == *action).map(|command| command.0)
}

/// Whether this is the press of a key whose text follows in an event of its own.
pub(super) fn may_write(event: &Event) -> bool {
    matches!(event, Event::Key { key, pressed: true, .. } if function_key(*key).is_none())
        && editing(event).is_none()
}

pub(super) fn editing(event: &Event) -> Option<Action> {
    let edit = match event {
        // Dead keys and input methods deliver their letters as commits.
        Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) if !text.is_empty() => {
            Edit::Type(text.clone())
        }
        Event::Paste(text) => Edit::Paste(text.clone()),
        Event::Copy => Edit::Copy,
        Event::Cut => Edit::Cut,
        Event::Key { key: Key::Escape, pressed: true, .. } => return Some(Action::Escape),
        Event::Key { key: Key::Enter, pressed: true, modifiers, .. } if modifiers.command => {
            return Some(Action::Speak);
        }
        Event::Key { key, pressed: true, modifiers, .. } => editing_key(*key, *modifiers)?,
        _ => return None,
    };
    Some(edit.into())
}

fn editing_key(key: Key, modifiers: Modifiers) -> Option<Edit> {
    // Ctrl on Windows and Linux, Option on macOS.
    let by_word = modifiers.ctrl || modifiers.alt;
    let left = if by_word { Motion::WordLeft } else { Motion::Left };
    let right = if by_word { Motion::WordRight } else { Motion::Right };
    let move_to = |to| Edit::Move { to, select: modifiers.shift };
    // AltGr may arrive as Ctrl and Alt, and then writes a letter.
    let command = modifiers.command && !modifiers.alt;
    Some(match key {
        Key::Enter => Edit::Type("\n".into()),
        Key::Backspace => Edit::Delete(left),
        Key::Delete => Edit::Delete(right),
        Key::ArrowLeft => move_to(Goal::Text(left)),
        Key::ArrowRight => move_to(Goal::Text(right)),
        Key::ArrowUp => move_to(Goal::RowAbove),
        Key::ArrowDown => move_to(Goal::RowBelow),
        Key::Home if !command => move_to(Goal::RowStart),
        Key::End if !command => move_to(Goal::RowEnd),
        Key::Home | Key::PageUp => move_to(Goal::Text(Motion::Start)),
        Key::End | Key::PageDown => move_to(Goal::Text(Motion::End)),
        Key::A if command => Edit::SelectAll,
        Key::Z if command => Edit::Undo,
        _ => return None,
    })
}
