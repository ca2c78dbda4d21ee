//! Giving the focus away and taking it back.
//!
//! Every call here takes a window's handle, and fails harmlessly if that window is gone.

use windows::Win32::Foundation::{HWND, POINT, RECT};
use windows::Win32::Graphics::Dwm::{DWMWA_CLOAKED, DwmGetWindowAttribute};
use windows::Win32::UI::WindowsAndMessaging::{
    GW_HWNDNEXT, GWL_EXSTYLE, GetCursorPos, GetForegroundWindow, GetShellWindow, GetWindow,
    GetWindowLongW, GetWindowRect, GetWindowTextLengthW, GetWindowThreadProcessId, IsIconic,
    IsWindowVisible, SetForegroundWindow, SetWindowLongW, WS_EX_NOACTIVATE, WS_EX_TOOLWINDOW,
    WS_EX_TOPMOST,
};

/// The order of windows can change during a walk through it, which might then never end.
const MOST_WINDOWS: usize = 2000;

fn style(window: HWND) -> u32 {
    // SAFETY: See the top of the file.
    unsafe { GetWindowLongW(window, GWL_EXSTYLE) }.cast_unsigned()
}

/// Whether a click into the window leaves the focus where it is.
pub(super) fn refuse_clicks(window: HWND, refuses: bool) {
    let old = style(window);
    let new = if refuses { old | WS_EX_NOACTIVATE.0 } else { old & !WS_EX_NOACTIVATE.0 };
    if new != old {
        // SAFETY: See the top of the file.
        unsafe { SetWindowLongW(window, GWL_EXSTYLE, new.cast_signed()) };
    }
}

pub(super) fn foreground() -> HWND {
    // SAFETY: It takes nothing.
    unsafe { GetForegroundWindow() }
}

pub(super) fn other_program(own: HWND) -> Option<HWND> {
    Some(foreground()).filter(|&window| window != own && !window.is_invalid())
}

pub(super) fn activate(window: HWND) {
    // SAFETY: See the top of the file.
    let _ = unsafe { SetForegroundWindow(window) };
}

/// The taskbar, the desktop, and windows that are minimised or on another desktop are not where
/// the typist wants to write.
fn is_other_program(window: HWND) -> bool {
    let (mut process, mut cloaked) = (0, 0_u32);
    let unwanted = WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE | WS_EX_TOPMOST;
    // SAFETY: Each pointer is to a 32-bit number, which is what the call fills in.
    unsafe {
        GetWindowThreadProcessId(window, Some(&raw mut process));
        DwmGetWindowAttribute(window, DWMWA_CLOAKED, (&raw mut cloaked).cast(), 4).ok();
        process != std::process::id()
            && cloaked == 0
            && style(window) & unwanted.0 == 0
            && IsWindowVisible(window).as_bool()
            && !IsIconic(window).as_bool()
            && window != GetShellWindow()
            && GetWindowTextLengthW(window) > 0
    }
}

/// Hands the focus to the topmost other program, as a typist who scans cannot click on it.
pub(super) fn give_away(own: HWND) {
    if foreground() == own {
        // SAFETY: See the top of the file.
        let below = |window: &HWND| unsafe { GetWindow(*window, GW_HWNDNEXT) }.ok();
        let mut windows = std::iter::successors(below(&own), below).take(MOST_WINDOWS);
        windows.find(|&window| is_other_program(window)).into_iter().for_each(activate);
    }
}

pub(super) fn has_pointer(window: HWND) -> bool {
    let (mut at, mut frame) = (POINT::default(), RECT::default());
    // SAFETY: Each pointer is to what the call fills in.
    unsafe { GetCursorPos(&raw mut at).and(GetWindowRect(window, &raw mut frame)) }.is_ok()
        && (frame.left..frame.right).contains(&at.x)
        && (frame.top..frame.bottom).contains(&at.y)
}
