//! Floating on Windows. The pointer works the window; keys go to the other program.

use std::ops::RangeInclusive;

use aid::floating::{FloatingError, OwnKeys, Stroke, Typed};
use egui::Key;
use enigo::Enigo;
use raw_window_handle::RawWindowHandle;

/// Whether keys can reach the window while another program has the focus.
pub(super) const HEARS_KEYS: bool = false;

/// The virtual keys from Backspace to Enter, from Space to Z, of the keypad, and of marks.
const TYPING_KEYS: [RangeInclusive<i32>; 4] = [0x08..=0x0d, 0x20..=0x5a, 0x60..=0x6f, 0xba..=0xe2];
const MOUSE_BUTTONS: [i32; 3] = [0x01, 0x02, 0x04];

const GWL_EXSTYLE: i32 = -20;
const WS_EX_NOACTIVATE: i32 = 0x0800_0000;

// SAFETY: These take and give plain numbers, or fill a POINT or a RECT, which are two and four of
// them. They fail harmlessly for a window that is gone.
#[expect(unsafe_code, reason = "winit cannot keep a window from being activated")]
#[link(name = "user32")]
unsafe extern "system" {
    safe fn GetWindowLongW(window: isize, index: i32) -> i32;
    safe fn SetWindowLongW(window: isize, index: i32, value: i32) -> i32;
    safe fn GetAsyncKeyState(key: i32) -> i16;
    safe fn GetCursorPos(point: &mut [i32; 2]) -> i32;
    safe fn GetWindowRect(window: isize, frame: &mut [i32; 4]) -> i32;
    safe fn GetForegroundWindow() -> isize;
    safe fn SetForegroundWindow(window: isize) -> i32;
}

pub(super) fn window_of(handle: RawWindowHandle) -> Option<isize> {
    let RawWindowHandle::Win32(handle) = handle else { return None };
    Some(handle.hwnd.get())
}

pub(super) struct Desktop {
    window: isize,
    enigo: Enigo,
    /// A key or button was down at the last look.
    is_busy: bool,
}

impl Desktop {
    pub fn open(
        window: isize,
        _display: Option<String>,
        _keys: &OwnKeys<Key>,
    ) -> Result<Self, FloatingError> {
        let enigo =
            Enigo::new(&enigo::Settings::default()).map_err(|_| FloatingError::Forbidden)?;
        Ok(Self { window, enigo, is_busy: false })
    }

    /// Tells only that a key is down, or a button outside this window, and never which.
    pub fn typed(&mut self) -> Result<Vec<Typed>, FloatingError> {
        let is_down = |key| GetAsyncKeyState(key) < 0;
        let (mut pointer, mut frame) = ([0; 2], [0; 4]);
        GetCursorPos(&mut pointer);
        GetWindowRect(self.window, &mut frame);
        let is_inside = (0..2).all(|axis| (frame[axis]..frame[axis + 2]).contains(&pointer[axis]));
        let is_busy = TYPING_KEYS.into_iter().flatten().any(is_down)
            || (!is_inside && MOUSE_BUTTONS.into_iter().any(is_down));
        let was_busy = std::mem::replace(&mut self.is_busy, is_busy);
        Ok(Vec::from_iter((is_busy && !was_busy).then_some(Typed::Unseen)))
    }

    pub fn is_switch_down(&self) -> bool {
        false
    }

    pub fn is_focus_elsewhere(&self) -> Result<bool, FloatingError> {
        Ok(![self.window, 0].contains(&GetForegroundWindow()))
    }

    /// winit writes the whole style anew whenever it changes a part of it.
    pub fn watch(&mut self) -> Result<Vec<(Key, bool)>, FloatingError> {
        self.restyle(|style| style | WS_EX_NOACTIVATE);
        Ok(Vec::new())
    }

    pub fn strike(&mut self, stroke: Stroke) -> Result<bool, FloatingError> {
        let typed = super::press(&mut self.enigo, stroke);
        // Programs that run as administrator refuse the keys of others.
        typed.map(|()| true).map_err(|_| FloatingError::Forbidden)
    }

    fn restyle(&self, change: impl Fn(i32) -> i32) {
        let style = GetWindowLongW(self.window, GWL_EXSTYLE);
        if change(style) != style {
            SetWindowLongW(self.window, GWL_EXSTYLE, change(style));
        }
    }
}

impl Drop for Desktop {
    fn drop(&mut self) {
        self.restyle(|style| style & !WS_EX_NOACTIVATE);
        SetForegroundWindow(self.window);
    }
}
