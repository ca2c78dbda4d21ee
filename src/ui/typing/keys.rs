//! What the keys of a physical keyboard mean.

use aid::action::{Action, CaretTarget, MessageEdit, View};
use aid::function_keys::function_key;
use aid::session::Motion;
use egui::{Event, ImeEvent, Key, Modifiers};

/// Whether this is the press of a key whose text follows in an event of its own.
pub(super) fn may_write(event: &Event) -> bool {
    matches!(event, Event::Key { key, pressed: true, .. } if function_key(key.name()).is_none())
        && editing(event).is_none()
}

pub(super) fn editing(event: &Event) -> Option<Action> {
    let edit = match event {
        // Dead keys and input methods deliver their letters as commits.
        Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) if !text.is_empty() => {
            MessageEdit::Type(text.clone())
        }
        Event::Paste(text) => MessageEdit::Paste(text.clone()),
        Event::Copy => MessageEdit::Copy,
        Event::Cut => MessageEdit::Cut,
        Event::Key { key: Key::Escape, pressed: true, .. } => return Some(Action::Escape),
        Event::Key { key: Key::Enter, pressed: true, modifiers, .. } if modifiers.command => {
            return Some(Action::Speak);
        }
        // For keyboards without Insert.
        Event::Key { key: Key::P, pressed: true, modifiers, .. }
            if modifiers.command && !modifiers.alt =>
        {
            return Some(Action::Show(View::Phrases { category: 0, page: 0 }));
        }
        Event::Key { key, pressed: true, modifiers, .. } => editing_key(*key, *modifiers)?,
        _ => return None,
    };
    Some(edit.into())
}

fn editing_key(key: Key, modifiers: Modifiers) -> Option<MessageEdit> {
    // Ctrl on Windows and Linux, Option on macOS.
    let by_word = modifiers.ctrl || modifiers.alt;
    let left = if by_word { Motion::WordLeft } else { Motion::Left };
    let right = if by_word { Motion::WordRight } else { Motion::Right };
    let move_to = |to| MessageEdit::Move { to, select: modifiers.shift };
    // AltGr may arrive as Ctrl and Alt, and then writes a letter.
    let command = modifiers.command && !modifiers.alt;
    Some(match key {
        Key::Enter => MessageEdit::Type("\n".into()),
        Key::Backspace => MessageEdit::Delete(left),
        Key::Delete => MessageEdit::Delete(right),
        Key::ArrowLeft => move_to(CaretTarget::Text(left)),
        Key::ArrowRight => move_to(CaretTarget::Text(right)),
        Key::ArrowUp => move_to(CaretTarget::RowAbove),
        Key::ArrowDown => move_to(CaretTarget::RowBelow),
        Key::Home if !command => move_to(CaretTarget::RowStart),
        Key::End if !command => move_to(CaretTarget::RowEnd),
        Key::Home | Key::PageUp => move_to(CaretTarget::Text(Motion::Start)),
        Key::End | Key::PageDown => move_to(CaretTarget::Text(Motion::End)),
        Key::A if command => MessageEdit::SelectAll,
        Key::Z if command => MessageEdit::Undo,
        _ => return None,
    })
}
