//! Hears the keyboard while another program has the focus, and keeps the typist's own keys from it.

use std::cell::RefCell;
use std::thread::{self, JoinHandle};

use aid::floating::{FloatingError, Typed};
use crossbeam_channel::{Receiver, Sender};
use egui::Key;
use windows::Win32::Foundation::{LPARAM, LRESULT, WPARAM};
use windows::Win32::System::LibraryLoader::GetModuleHandleW;
use windows::Win32::System::Threading::GetCurrentThreadId;
use windows::Win32::UI::Input::KeyboardAndMouse::VIRTUAL_KEY;
use windows::Win32::UI::WindowsAndMessaging::{
    CallNextHookEx, GetMessageW, KBDLLHOOKSTRUCT, LLKHF_UP, MSG, PM_NOREMOVE, PeekMessageW,
    PostThreadMessageW, SetWindowsHookExW, UnhookWindowsHookEx, WH_KEYBOARD_LL, WM_QUIT,
};

use super::keymap::{self, Meaning};

#[derive(Debug, PartialEq)]
pub(super) enum Heard {
    /// The key went down (`true`) or up.
    Own(Key, bool),
    Other(Typed),
}

struct Listener {
    own: Vec<(VIRTUAL_KEY, Key)>,
    down: Vec<VIRTUAL_KEY>,
    /// Keys that the system saw go down before the hook was there, and so must see come up.
    inherited: Vec<VIRTUAL_KEY>,
    follows_dead_key: bool,
    tell: Sender<Heard>,
}

impl Listener {
    /// Says whether to keep the event from the other program.
    fn hear(&mut self, code: VIRTUAL_KEY, scan_code: u32, is_down: bool) -> bool {
        let was_down = self.down.contains(&code);
        let is_own = was_down || (is_down && !keymap::is_shortcut());
        if let Some(&(_, key)) = self.own.iter().find(|own| own.0 == code).filter(|_| is_own) {
            self.down.retain(|&other| other != code);
            self.down.extend(is_down.then_some(code));
            if is_down != was_down {
                self.tell.send(Heard::Own(key, is_down)).ok();
            }
            return is_down || self.inherited.extract_if(.., |other| *other == code).count() == 0;
        }
        if is_down && !keymap::is_modifier(code) {
            let meaning = keymap::meaning(code, scan_code);
            let is_changed =
                std::mem::replace(&mut self.follows_dead_key, matches!(meaning, Meaning::DeadKey));
            let typed = match meaning {
                Meaning::Stroke(stroke) if !is_changed => Typed::Stroke(stroke),
                _ => Typed::Unseen,
            };
            self.tell.send(Heard::Other(typed)).ok();
        }
        false
    }
}

thread_local! {
    /// The system calls the hook on the thread that has set it, and passes it no state.
    static LISTENER: RefCell<Option<Listener>> = const { RefCell::new(None) };
}

unsafe extern "system" fn on_key(code: i32, message: WPARAM, event: LPARAM) -> LRESULT {
    // SAFETY: Unless the code is negative, the system passes a pointer to the event.
    let key = (code >= 0).then(|| unsafe { *(event.0 as *const KBDLLHOOKSTRUCT) });
    // A switch's driver may inject its key too, so only our own mark tells what we have sent.
    let key = key.filter(|key| key.dwExtraInfo != enigo::EVENT_MARKER as usize);
    let is_kept = LISTENER.with(|listener| {
        let (key, mut listener) = (key?, listener.try_borrow_mut().ok()?);
        let code = VIRTUAL_KEY(key.vkCode as u16);
        Some(listener.as_mut()?.hear(code, key.scanCode, !key.flags.contains(LLKHF_UP)))
    });
    // SAFETY: These are the system's own arguments.
    if is_kept == Some(true) {
        LRESULT(1)
    } else {
        unsafe { CallNextHookEx(None, code, message, event) }
    }
}

/// Every key on the desktop waits for the hook, so its thread does nothing else.
fn listen(listener: Listener, started: &Sender<u32>) -> windows::core::Result<()> {
    LISTENER.set(Some(listener));
    let mut message = MSG::default();
    // SAFETY: `on_key` has the signature of this kind of hook, and the pointers are to `message`.
    unsafe {
        // Gives the thread the queue that its end is posted to.
        let _ = PeekMessageW(&raw mut message, None, 0, 0, PM_NOREMOVE);
        let program = GetModuleHandleW(None)?.into();
        let hook = SetWindowsHookExW(WH_KEYBOARD_LL, Some(on_key), Some(program), 0)?;
        started.send(GetCurrentThreadId()).ok();
        while GetMessageW(&raw mut message, None, 0, 0).0 > 0 {}
        UnhookWindowsHookEx(hook)
    }
}

pub(super) struct KeyboardHook {
    heard: Receiver<Heard>,
    thread: Option<(u32, JoinHandle<()>)>,
}

impl KeyboardHook {
    pub fn start(own: Vec<(VIRTUAL_KEY, Key)>) -> Result<Self, FloatingError> {
        let (tell, heard) = crossbeam_channel::unbounded();
        let (started, start) = crossbeam_channel::bounded(1);
        let down: Vec<_> =
            own.iter().map(|own| own.0).filter(|&code| keymap::is_down(code)).collect();
        let listener =
            Listener { own, inherited: down.clone(), down, follows_dead_key: false, tell };
        let thread = thread::Builder::new().spawn(move || drop(listen(listener, &started)))?;
        Ok(Self { heard, thread: Some((start.recv()?, thread)) })
    }

    pub fn heard(&self) -> Vec<Heard> {
        self.heard.try_iter().collect()
    }
}

impl Drop for KeyboardHook {
    fn drop(&mut self) {
        if let Some((id, thread)) = self.thread.take()
            // SAFETY: It takes numbers.
            && unsafe { PostThreadMessageW(id, WM_QUIT, WPARAM(0), LPARAM(0)) }.is_ok()
        {
            thread.join().ok();
        }
    }
}

#[cfg(test)]
mod tests {
    use windows::Win32::UI::Input::KeyboardAndMouse::{VK_LEFT, VK_SPACE};

    use super::*;

    #[test]
    fn the_switch_is_told_once_and_kept_from_the_other_program() {
        let (tell, heard) = crossbeam_channel::unbounded();
        let (own, held) = (vec![(VK_SPACE, Key::Space)], vec![VK_SPACE]);
        let mut listener =
            Listener { own, down: held.clone(), inherited: held, follows_dead_key: false, tell };
        for (code, is_down, is_kept, told) in [
            // The press that began the floating repeats, and ends.
            (VK_SPACE, true, true, None),
            (VK_SPACE, false, false, Some(Heard::Own(Key::Space, false))),
            (VK_SPACE, true, true, Some(Heard::Own(Key::Space, true))),
            (VK_SPACE, true, true, None),
            (VK_SPACE, false, true, Some(Heard::Own(Key::Space, false))),
            (VK_LEFT, true, false, Some(Heard::Other(Typed::Unseen))),
            (VK_LEFT, false, false, None),
        ] {
            assert_eq!((listener.hear(code, 0, is_down), heard.try_recv().ok()), (is_kept, told));
        }
    }
}
