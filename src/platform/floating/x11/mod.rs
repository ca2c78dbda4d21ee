//! Floating on X11.

mod focus;
mod keymap;
mod observer;
mod server;
mod switches;
#[cfg(all(test, target_os = "linux"))]
mod tests;

use aid::floating::{FloatingError, OwnKeys, Stroke, Typed};
use egui::Key;
use enigo::{Direction, Enigo, Keyboard};
use keymap::Keymap;
use observer::Observer;
use raw_window_handle::RawWindowHandle;
use server::Server;
use switches::Switches;
use x11rb::connection::Connection;

use x11rb::protocol::xproto::{ConnectionExt, KeyButMask, Window};
use x11rb::rust_connection::RustConnection;

pub(super) fn window_of(handle: RawWindowHandle) -> Option<Window> {
    match handle {
        RawWindowHandle::Xlib(handle) => Window::try_from(handle.window).ok(),
        RawWindowHandle::Xcb(handle) => Some(handle.window.get()),
        _ => None,
    }
}

pub(super) struct Desktop {
    server: Server,
    window: Window,
    enigo: Enigo,
    switches: Switches,
    observer: Observer,
}

impl Desktop {
    pub fn open(
        window: Window,
        display: Option<String>,
        keys: &OwnKeys<Key>,
    ) -> Result<Self, FloatingError> {
        let (connection, screen) =
            RustConnection::connect(display.as_deref()).map_err(|_| FloatingError::Failed)?;
        let root = connection.setup().roots.get(screen).ok_or(FloatingError::Failed)?.root;
        let observer = Observer::open(display.as_deref(), root)?;
        let settings = enigo::Settings { x11_display: display, ..Default::default() };
        let enigo = Enigo::new(&settings).map_err(|_| FloatingError::Forbidden)?;
        let server = Server { connection, root };
        let mut desktop = Self { server, window, enigo, observer, switches: Switches::default() };
        // The keys come first: without them, a typist who scans could not get back.
        desktop.switches.grab(&desktop.server, &keys.switches)?;
        for &key in keys.shortcuts.iter().filter(|key| !keys.switches.contains(key)) {
            desktop.switches.grab(&desktop.server, &[key]).ok();
        }
        desktop.server.give_focus_away(window)?;
        Ok(desktop)
    }

    pub fn typed(&mut self) -> Result<Vec<Typed>, FloatingError> {
        self.observer.read(self.window, &self.switches, None)?;
        Ok(self.observer.take())
    }

    pub fn is_switch_down(&self) -> bool {
        self.switches.is_down()
    }

    pub fn is_focus_elsewhere(&self) -> Result<bool, FloatingError> {
        Ok(self.server.is_focus_elsewhere(self.window)?)
    }

    pub fn watch(&mut self) -> Result<Vec<(Key, bool)>, FloatingError> {
        self.switches.read(&self.server)?;
        Ok(self.switches.take_events())
    }

    /// Returns whether the stroke has reached the other program.
    ///
    /// While a grabbed key is down, X sends all keys to its grabber, ours included. So a stroke
    /// waits for the switch, and is typed again if a press came just before it.
    pub fn strike(&mut self, stroke: Stroke) -> Result<bool, FloatingError> {
        self.switches.read(&self.server)?;
        if self.switches.is_down() {
            return Ok(false);
        }
        self.observer.read(self.window, &self.switches, None)?;
        let keymap = Keymap::read(&self.server)?;
        let place = keymap.place_of(stroke);
        let code = place.map(|(code, _)| code);
        let enigo = &mut self.enigo;
        let held = self.server.connection.query_pointer(self.server.root)?.reply()?.mask;
        self.switches.letting_through(&self.server, code, || {
            type_one(enigo, stroke, place, held.contains(KeyButMask::LOCK))
        })?;
        self.observer.read(self.window, &self.switches, Some(code))?;
        let caught = self.switches.read(&self.server)?;
        Ok(caught.into_iter().all(|code| keymap.is_modifier(code)))
    }
}

/// enigo types capitals by changing the keyboard's map, which a busy program can miss. So it
/// does that only for letters that the keyboard lacks.
fn type_one(
    enigo: &mut Enigo,
    stroke: Stroke,
    place: Option<(u8, bool)>,
    caps_lock: bool,
) -> Result<(), FloatingError> {
    if caps_lock {
        enigo.key(enigo::Key::CapsLock, Direction::Click)?;
    }
    match (place, stroke) {
        (Some((code, false)), _) => enigo.raw(code.into(), Direction::Click)?,
        (Some((code, true)), _) => {
            enigo.key(enigo::Key::Shift, Direction::Press)?;
            enigo.raw(code.into(), Direction::Click)?;
            enigo.key(enigo::Key::Shift, Direction::Release)?;
        }
        (None, _) => super::press(enigo, stroke)?,
    }
    if caps_lock {
        enigo.key(enigo::Key::CapsLock, Direction::Click)?;
    }
    Ok(())
}

impl Drop for Desktop {
    /// The grabs end with the connection.
    fn drop(&mut self) {
        self.server.take_focus_back(self.window).ok();
    }
}
