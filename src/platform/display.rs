//! Chooses the display server and the renderer, and tells what they allow.

use aid::floating::DesktopRights;
use eframe::{EventLoopBuilderHook, Renderer};
use raw_window_handle::RawWindowHandle;

/// In the order to try. Windows has Direct3D even without a driver, and over remote desktop.
pub(crate) const RENDERERS: &[Renderer] = &[
    Renderer::Glow,
    #[cfg(windows)]
    Renderer::Wgpu,
];

fn is_wayland_session() -> bool {
    std::env::var_os("WAYLAND_DISPLAY").is_some_and(|name| !name.is_empty())
}

/// XWayland gives the window dropped files, a place on top and the focus. Wayland itself does not.
#[cfg(all(unix, not(target_os = "macos")))]
pub(crate) fn prefer_x11() -> Option<EventLoopBuilderHook> {
    use winit::platform::x11::EventLoopBuilderExtX11;
    // winit panics on X11 without this library, and gets no second try at a display server.
    let has_x11 =
        || xkbcommon_dl::x11::xkbcommon_x11_option().is_some() && x11rb::connect(None).is_ok();
    (is_wayland_session() && has_x11()).then(|| -> EventLoopBuilderHook {
        Box::new(|event_loop| {
            event_loop.with_x11();
        })
    })
}

#[cfg(any(windows, target_os = "macos"))]
pub(crate) fn prefer_x11() -> Option<EventLoopBuilderHook> {
    None
}

pub(crate) fn rights(window: Option<RawWindowHandle>) -> DesktopRights {
    match window {
        Some(RawWindowHandle::Win32(_)) => DesktopRights::All,
        // Through XWayland, keys reach few other programs, and a switch would be dead in the rest.
        Some(RawWindowHandle::Xlib(_) | RawWindowHandle::Xcb(_)) if !is_wayland_session() => {
            DesktopRights::All
        }
        Some(RawWindowHandle::Wayland(_)) => DesktopRights::Few,
        _ => DesktopRights::NoTyping,
    }
}

/// On these systems nobody sees the standard error of a program that was started by its icon.
pub(crate) fn show_failure(message: &str) {
    if cfg!(any(windows, target_os = "macos")) {
        let dialog = rfd::MessageDialog::new().set_level(rfd::MessageLevel::Error);
        dialog.set_title("Wortflink").set_description(message).show();
    }
}
