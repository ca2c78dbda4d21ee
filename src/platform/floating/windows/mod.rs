//! Floating on Windows.
#![expect(unsafe_code, reason = "winit neither gives the focus away nor hears keys without it")]

mod focus;
mod hook;
mod keymap;

use aid::floating::{FloatingError, OwnKeys, Stroke, Typed};
use egui::Key;
use enigo::Enigo;
use hook::{Heard, KeyboardHook};
use raw_window_handle::RawWindowHandle;
use windows::Win32::Foundation::HWND;
use windows::Win32::UI::Input::KeyboardAndMouse::{VK_LBUTTON, VK_MBUTTON, VK_RBUTTON};

pub(super) fn window_of(handle: RawWindowHandle) -> Option<isize> {
    let RawWindowHandle::Win32(handle) = handle else { return None };
    Some(handle.hwnd.get())
}

pub(super) struct Desktop {
    window: HWND,
    enigo: Enigo,
    hook: KeyboardHook,
    /// The typist's own keys that are down.
    down: Vec<Key>,
    typed: Vec<Typed>,
    /// The program that had the focus at the last look.
    target: Option<HWND>,
    is_clicking: bool,
}

impl Desktop {
    pub fn open(
        window: isize,
        _display: Option<String>,
        keys: &OwnKeys<Key>,
    ) -> Result<Self, FloatingError> {
        let enigo =
            Enigo::new(&enigo::Settings::default()).map_err(|_| FloatingError::Forbidden)?;
        if let Some(key) = keys.switches.iter().find(|&&key| keymap::code_of(key).is_none()) {
            return Err(FloatingError::KeyUnheard(key.name()));
        }
        let own = keys.switches.iter().chain(&keys.shortcuts);
        // The keys come first: without them, a typist who scans could not get back.
        let hook = KeyboardHook::start(
            own.filter_map(|&key| Some((keymap::code_of(key)?, key))).collect(),
        )?;
        let window = HWND(window as _);
        focus::refuse_clicks(window, true);
        focus::give_away(window);
        let (down, typed) = Default::default();
        Ok(Self { window, enigo, hook, down, typed, target: None, is_clicking: false })
    }

    pub fn typed(&mut self) -> Result<Vec<Typed>, FloatingError> {
        let is_clicking = [VK_LBUTTON, VK_RBUTTON, VK_MBUTTON].into_iter().any(keymap::is_down)
            && !focus::has_pointer(self.window);
        let was_clicking = std::mem::replace(&mut self.is_clicking, is_clicking);
        let target = focus::other_program(self.window);
        let has_moved =
            target.is_some_and(|new| self.target.replace(new).is_some_and(|old| old != new));
        self.typed.extend((has_moved || (is_clicking && !was_clicking)).then_some(Typed::Unseen));
        Ok(std::mem::take(&mut self.typed))
    }

    pub fn is_switch_down(&self) -> bool {
        !self.down.is_empty()
    }

    pub fn is_focus_elsewhere(&self) -> Result<bool, FloatingError> {
        Ok(focus::other_program(self.window).is_some())
    }

    pub fn watch(&mut self) -> Result<Vec<(Key, bool)>, FloatingError> {
        // winit writes the whole style anew whenever it changes a part of it, and may take the focus.
        focus::refuse_clicks(self.window, true);
        focus::give_away(self.window);
        let mut keys = Vec::new();
        for heard in self.hook.heard() {
            match heard {
                Heard::Own(key, is_down) => {
                    self.down.retain(|&other| other != key);
                    self.down.extend(is_down.then_some(key));
                    keys.push((key, is_down));
                }
                Heard::Other(typed) => self.typed.push(typed),
            }
        }
        Ok(keys)
    }

    pub fn strike(&mut self, stroke: Stroke) -> Result<bool, FloatingError> {
        let typed = super::press(&mut self.enigo, stroke);
        // Programs that run as administrator refuse the keys of others.
        typed.map(|()| true).map_err(|_| FloatingError::Forbidden)
    }
}

impl Drop for Desktop {
    fn drop(&mut self) {
        focus::refuse_clicks(self.window, false);
        focus::activate(self.window);
    }
}
