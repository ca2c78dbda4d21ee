//! Keys that reach the window while another program has the focus.

use aid::floating::FloatingError;
use egui::Key;
use x11rb::connection::Connection;
use x11rb::errors::ReplyError;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{ConnectionExt, GrabMode, Keycode, ModMask};
use x11rb::wrapper::ConnectionExt as _;

use super::keymap::Keymap;
use super::server::Server;

#[derive(Default)]
pub(super) struct Switches {
    grabbed: Vec<(Keycode, Key)>,
    down: Vec<(Keycode, Key)>,
    /// Keys that were down before they were grabbed. Their release may go elsewhere.
    inherited: Vec<Keycode>,
    events: Vec<(Key, bool)>,
}

impl Server {
    /// With and without Caps Lock and Num Lock. A grab for any modifiers would clash with the
    /// window manager's Alt+Space.
    fn grab(&self, code: Keycode) -> Result<(), ReplyError> {
        let mode = GrabMode::ASYNC;
        for locks in [ModMask::default(), ModMask::LOCK, ModMask::M2, ModMask::LOCK | ModMask::M2] {
            self.connection.grab_key(false, self.root, locks, code, mode, mode)?.check()?;
        }
        Ok(())
    }

    fn ungrab(&self, code: Keycode) -> Result<(), ReplyError> {
        self.connection.ungrab_key(code, self.root, ModMask::ANY)?.check()
    }

    fn is_key_down(&self, code: Keycode) -> Result<bool, ReplyError> {
        let keys = self.connection.query_keymap()?.reply()?.keys;
        Ok(keys[usize::from(code / 8)] & (1 << (code % 8)) != 0)
    }
}

impl Switches {
    pub fn grab(&mut self, server: &Server, keys: &[Key]) -> Result<(), FloatingError> {
        let keymap = Keymap::read(server)?;
        for &key in keys {
            let codes = keymap.codes_of(key);
            if codes.is_empty() {
                return Err(FloatingError::KeyUnheard(key.name()));
            }
            for code in codes {
                if server.is_key_down(code)? && !self.down.contains(&(code, key)) {
                    self.down.push((code, key));
                    self.inherited.push(code);
                }
                server.grab(code).map_err(|_| FloatingError::KeyUnheard(key.name()))?;
                self.grabbed.push((code, key));
            }
        }
        Ok(())
    }

    pub fn has_grabbed(&self, code: Keycode) -> bool {
        self.grabbed.iter().any(|(grabbed, _)| *grabbed == code)
    }

    pub fn is_down(&self) -> bool {
        !self.down.is_empty()
    }

    pub fn take_events(&mut self) -> Vec<(Key, bool)> {
        std::mem::take(&mut self.events)
    }

    /// Lifts the grab of this key while it is typed, so that it is not taken for the switch.
    pub fn letting_through(
        &self,
        server: &Server,
        code: Option<Keycode>,
        typing: impl FnOnce() -> Result<(), FloatingError>,
    ) -> Result<(), FloatingError> {
        let code = code.filter(|&code| self.has_grabbed(code));
        code.map_or(Ok(()), |code| server.ungrab(code))?;
        typing()?;
        code.map_or(Ok(()), |code| server.grab(code))?;
        // Whatever the stroke has caused is here after this.
        Ok(server.connection.sync()?)
    }

    /// Takes in the events so far. Returns the other keys that a held switch has drawn here.
    pub fn read(&mut self, server: &Server) -> Result<Vec<Keycode>, FloatingError> {
        let mut let_go = Vec::new();
        for &code in &self.inherited {
            let_go.extend((!server.is_key_down(code)?).then_some(code));
        }
        let mut caught = Vec::new();
        let mut next = server.connection.poll_for_event()?;
        while let Some(event) = next {
            if matches!(event, Event::KeyRelease(_)) {
                server.connection.sync()?;
            }
            next = server.connection.poll_for_event()?;
            match (event, &next) {
                // A held key repeats as a release and a press at the same instant.
                (Event::KeyRelease(up), Some(Event::KeyPress(down)))
                    if (up.detail, up.time) == (down.detail, down.time) => {}
                (Event::KeyRelease(up), _) => self.release(up.detail),
                (Event::KeyPress(down), _) => {
                    match self.grabbed.iter().find(|(code, _)| *code == down.detail) {
                        Some(&switch) => self.press(switch),
                        None => caught.push(down.detail),
                    }
                }
                _ => {}
            }
        }
        let_go.retain(|code| self.inherited.contains(code));
        let_go.into_iter().for_each(|code| self.release(code));
        Ok(caught)
    }

    fn press(&mut self, switch: (Keycode, Key)) {
        if !self.down.contains(&switch) {
            self.down.push(switch);
            self.events.push((switch.1, true));
        }
    }

    fn release(&mut self, code: Keycode) {
        self.inherited.retain(|&inherited| inherited != code);
        let released = self.down.extract_if(.., |(down, _)| *down == code);
        self.events.extend(released.map(|(_, key)| (key, false)));
    }
}
