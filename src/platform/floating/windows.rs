//! Floating on Windows. The pointer works the window; keys go to the other program.

use aid::floating::{FloatingError, OwnKeys, Stroke};
use egui::Key;
use enigo::{Direction, Enigo, Keyboard};
use raw_window_handle::RawWindowHandle;

/// Whether keys can reach the window while another program has the focus.
pub(super) const HEARS_KEYS: bool = false;

const GWL_EXSTYLE: i32 = -20;
const WS_EX_NOACTIVATE: i32 = 0x0800_0000;

// SAFETY: These take and give plain numbers, and fail harmlessly for a window that is gone.
#[expect(unsafe_code, reason = "winit cannot keep a window from being activated")]
#[link(name = "user32")]
unsafe extern "system" {
    safe fn GetWindowLongW(window: isize, index: i32) -> i32;
    safe fn SetWindowLongW(window: isize, index: i32, value: i32) -> i32;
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
}

impl Desktop {
    pub fn open(
        window: isize,
        _display: Option<String>,
        _keys: &OwnKeys<Key>,
    ) -> Result<Self, FloatingError> {
        let enigo =
            Enigo::new(&enigo::Settings::default()).map_err(|_| FloatingError::Forbidden)?;
        Ok(Self { window, enigo })
    }

    /// winit writes the whole style anew whenever it changes a part of it.
    pub fn needs_watching(&self) -> bool {
        true
    }

    pub fn is_switch_down(&self) -> bool {
        false
    }

    pub fn is_focus_elsewhere(&self) -> Result<bool, FloatingError> {
        Ok(![self.window, 0].contains(&GetForegroundWindow()))
    }

    pub fn watch(&mut self) -> Result<Vec<(Key, bool)>, FloatingError> {
        self.restyle(|style| style | WS_EX_NOACTIVATE);
        Ok(Vec::new())
    }

    pub fn strike(&mut self, stroke: Stroke) -> Result<bool, FloatingError> {
        let typed = match stroke {
            Stroke::Backspace => self.enigo.key(enigo::Key::Backspace, Direction::Click),
            Stroke::Enter => self.enigo.key(enigo::Key::Return, Direction::Click),
            Stroke::Letter(letter) => self.enigo.text(letter.encode_utf8(&mut [0; 4])),
        };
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
