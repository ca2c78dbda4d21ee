//! What the function keys do. Keys go by their English names, as switches do.

use crate::action::{Action, MessageEdit, View};
use crate::session::Motion;

pub const ESCAPE: &str = "Escape";
pub const SLOT_KEYS: [&str; 7] = ["F1", "F2", "F3", "F4", "F5", "F6", "F7"];

/// Commands have keys of their own, since one finger cannot hold Ctrl. macOS shows the desktop on
/// F11, so there Speak has the key of Copy.
fn command_keys(is_macos: bool) -> impl Iterator<Item = (&'static str, Action)> {
    let copy = (!is_macos).then_some(("F10", Action::Edit(MessageEdit::Copy)));
    let others = [
        ("F8", Action::Edit(MessageEdit::Undo)),
        ("F9", Action::Edit(MessageEdit::Delete(Motion::WordLeft))),
        (if is_macos { "F10" } else { "F11" }, Action::Speak),
        ("F12", Action::Finish),
    ];
    others.into_iter().chain(copy)
}

const IS_MACOS: bool = cfg!(target_os = "macos");

/// Its name differs between keyboards, so its tile takes that from the catalogue.
const PHRASES_KEY: (&str, Action) =
    ("Insert", Action::Show(View::Phrases { category: 0, page: 0 }));

pub fn function_keys() -> Vec<&'static str> {
    SLOT_KEYS
        .into_iter()
        .chain(command_keys(IS_MACOS).map(|command| command.0))
        .chain([PHRASES_KEY.0])
        .collect()
}

/// The keys that stay the typist's while a text field has the focus.
pub fn function_key(key: &str) -> Option<Action> {
    let slot = SLOT_KEYS.iter().position(|&slot_key| slot_key == key);
    let command = || command_keys(IS_MACOS).chain([PHRASES_KEY]).find(|command| command.0 == key);
    slot.map(|slot| MessageEdit::Take(slot).into()).or_else(|| Some(command()?.1))
}

pub fn key_for(action: &Action) -> Option<&'static str> {
    command_keys(IS_MACOS).find(|command| command.1 == *action).map(|command| command.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn speak_has_a_key_that_the_system_leaves_alone() {
        for (is_macos, expected) in [(false, "F11"), (true, "F10")] {
            let on_key: Vec<_> = command_keys(is_macos).filter(|key| key.0 == expected).collect();
            assert_eq!(on_key, [(expected, Action::Speak)]);
        }
        assert!(command_keys(true).all(|(key, _)| key != "F11"));
    }
}
