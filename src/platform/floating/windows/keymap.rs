//! Between keys, Windows' virtual keys, and what these write.

use aid::floating::Stroke;
use egui::Key;
use windows::Win32::UI::Input::KeyboardAndMouse::{self as input, VIRTUAL_KEY};
use windows::Win32::UI::WindowsAndMessaging::GetWindowThreadProcessId;

use super::focus;

/// Has `ToUnicodeEx` leave a pending dead key to the program that it was meant for.
const KEEP_KEYBOARD_STATE: u32 = 1 << 2;

pub(super) fn code_of(key: Key) -> Option<VIRTUAL_KEY> {
    let function_key = key.name().strip_prefix('F').and_then(|number| number.parse::<u16>().ok());
    Some(match (key, function_key) {
        (_, Some(number @ 1..=24)) => VIRTUAL_KEY(input::VK_F1.0 + number - 1),
        (Key::Space, _) => input::VK_SPACE,
        (Key::Enter, _) => input::VK_RETURN,
        (Key::Tab, _) => input::VK_TAB,
        (Key::Escape, _) => input::VK_ESCAPE,
        (Key::Backspace, _) => input::VK_BACK,
        (Key::Insert, _) => input::VK_INSERT,
        (Key::Delete, _) => input::VK_DELETE,
        (Key::Home, _) => input::VK_HOME,
        (Key::End, _) => input::VK_END,
        (Key::PageUp, _) => input::VK_PRIOR,
        (Key::PageDown, _) => input::VK_NEXT,
        (Key::ArrowLeft, _) => input::VK_LEFT,
        (Key::ArrowRight, _) => input::VK_RIGHT,
        (Key::ArrowUp, _) => input::VK_UP,
        (Key::ArrowDown, _) => input::VK_DOWN,
        _ => {
            let &[sign] = key.symbol_or_name().as_bytes() else { return None };
            // SAFETY: It takes and gives a number.
            let found = unsafe { input::VkKeyScanW(sign.into()) };
            VIRTUAL_KEY(u16::try_from(found).ok()? & 0xff)
        }
    })
}

pub(super) fn is_down(key: VIRTUAL_KEY) -> bool {
    // SAFETY: It takes and gives a number.
    unsafe { input::GetAsyncKeyState(key.0.into()) < 0 }
}

pub(super) fn is_modifier(key: VIRTUAL_KEY) -> bool {
    (input::VK_LSHIFT.0..=input::VK_RMENU.0).contains(&key.0)
        || [input::VK_SHIFT, input::VK_CONTROL, input::VK_MENU, input::VK_CAPITAL].contains(&key)
}

/// Whether a key is now a part of a shortcut, as in Alt+F4.
pub(super) fn is_shortcut() -> bool {
    [input::VK_CONTROL, input::VK_MENU, input::VK_LWIN, input::VK_RWIN].into_iter().any(is_down)
}

pub(super) enum Meaning {
    Stroke(Stroke),
    /// An accent, which changes what the next key writes.
    DeadKey,
    Unknown,
}

/// What the key does in the layout of the program that has the focus.
pub(super) fn meaning(key: VIRTUAL_KEY, scan_code: u32) -> Meaning {
    // SAFETY: It takes and gives a number.
    let has_caps_lock = unsafe { input::GetKeyState(input::VK_CAPITAL.0.into()) } & 1 != 0;
    if is_shortcut() || has_caps_lock {
        return Meaning::Unknown;
    }
    let (mut state, mut written) = ([0; 256], [0; 4]);
    state[usize::from(input::VK_SHIFT.0)] = if is_down(input::VK_SHIFT) { 0x80 } else { 0 };
    // SAFETY: The buffers go with their lengths, and the rest are numbers.
    let length = unsafe {
        let layout = input::GetKeyboardLayout(GetWindowThreadProcessId(focus::foreground(), None));
        input::ToUnicodeEx(
            key.0.into(),
            scan_code,
            &state,
            &mut written,
            KEEP_KEYBOARD_STATE,
            Some(layout),
        )
    };
    Meaning::Stroke(match (length, char::from_u32(written[0].into())) {
        (..=-1, _) => return Meaning::DeadKey,
        (1, Some('\u{8}')) => Stroke::Backspace,
        (1, Some('\r')) => Stroke::Enter,
        (1, Some('\t')) => Stroke::Tab,
        (1, Some(letter)) if !letter.is_control() => Stroke::Letter(letter),
        _ => return Meaning::Unknown,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_keys_that_switch_interfaces_send_have_their_codes() {
        for (key, code) in [
            (Key::Space, 0x20),
            (Key::Enter, 0x0d),
            (Key::F1, 0x70),
            (Key::F24, 0x87),
            (Key::F, 0x46),
            (Key::Num1, 0x31),
        ] {
            assert_eq!(code_of(key), Some(VIRTUAL_KEY(code)), "{key:?}");
        }
        assert_eq!(code_of(Key::F25), None);
    }
}
