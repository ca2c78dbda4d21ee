//! What the function keys do. Keys go by their English names, as switches do.

use crate::action::{Action, MessageEdit, View};
use crate::session::Motion;

pub const ESCAPE: &str = "Escape";
pub const SLOT_KEYS: [&str; 7] = ["F1", "F2", "F3", "F4", "F5", "F6", "F7"];

/// Commands have keys of their own, since one finger cannot hold Ctrl.
const COMMAND_KEYS: [(&str, Action); 5] = [
    ("F8", Action::Edit(MessageEdit::Undo)),
    ("F9", Action::Edit(MessageEdit::Delete(Motion::WordLeft))),
    ("F10", Action::Edit(MessageEdit::Copy)),
    ("F11", Action::Speak),
    ("F12", Action::Finish),
];

/// Its name differs between keyboards, so its tile takes that from the catalogue.
const PHRASES_KEY: (&str, Action) =
    ("Insert", Action::Show(View::Phrases { category: 0, page: 0 }));

pub fn function_keys() -> Vec<&'static str> {
    SLOT_KEYS
        .into_iter()
        .chain(COMMAND_KEYS.map(|command| command.0))
        .chain([PHRASES_KEY.0])
        .collect()
}

/// The keys that stay the typist's while a text field has the focus.
pub fn function_key(key: &str) -> Option<Action> {
    let slot = SLOT_KEYS.iter().position(|&slot_key| slot_key == key);
    let command = || COMMAND_KEYS.into_iter().chain([PHRASES_KEY]).find(|command| command.0 == key);
    slot.map(|slot| MessageEdit::Take(slot).into()).or_else(|| Some(command()?.1))
}

pub fn key_for(action: &Action) -> Option<&'static str> {
    COMMAND_KEYS.into_iter().find(|command| command.1 == *action).map(|command| command.0)
}
