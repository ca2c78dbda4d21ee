//! Giving the focus away and taking it back, by the window managers' conventions (ICCCM, EWMH).

use x11rb::errors::ReplyError;
use x11rb::properties::WmHints;
use x11rb::protocol::xproto::{
    AtomEnum, ClientMessageEvent, ConnectionExt, EventMask, InputFocus, MapState, Window,
};
use x11rb::wrapper::ConnectionExt as _;

use super::server::Server;

/// Tells the window manager that the user asked, so that it does not refuse.
const ON_BEHALF_OF_THE_USER: u32 = 2;

impl Server {
    /// Hands the focus to the topmost other program, as a typist who scans cannot click on it.
    pub(super) fn give_focus_away(&self, own: Window) -> Result<(), ReplyError> {
        self.accept_focus(own, false)?;
        let windows = self.property(self.root, "_NET_CLIENT_LIST_STACKING")?;
        let is_other = |&window: &Window| window != own && self.is_program(window).unwrap_or(false);
        match windows.into_iter().rev().find(is_other) {
            Some(other) if !self.is_focus_elsewhere(own)? => self.activate(other),
            _ => Ok(()),
        }
    }

    pub(super) fn take_focus_back(&self, own: Window) -> Result<(), ReplyError> {
        self.accept_focus(own, true)?;
        self.activate(own)?;
        // Without a window manager, nobody answers the request above.
        self.connection.set_input_focus(InputFocus::PARENT, own, x11rb::CURRENT_TIME)?.check()
    }

    pub(super) fn is_focus_elsewhere(&self, own: Window) -> Result<bool, ReplyError> {
        let focus = self.connection.get_input_focus()?.reply()?.focus;
        // With the last of these, keys go to the window under the pointer, which is ours.
        Ok(![own, self.root, x11rb::NONE, InputFocus::POINTER_ROOT.into()].contains(&focus))
    }

    fn accept_focus(&self, window: Window, accepts: bool) -> Result<(), ReplyError> {
        let mut hints = WmHints::get(&self.connection, window)?.reply()?.unwrap_or_default();
        hints.input = Some(accepts);
        hints.set(&self.connection, window)?.check()
    }

    /// Panels, the desktop and minimised windows are not where the typist wants to write.
    fn is_program(&self, window: Window) -> Result<bool, ReplyError> {
        let state = self.connection.get_window_attributes(window)?.reply()?.map_state;
        let kinds = self.property(window, "_NET_WM_WINDOW_TYPE")?;
        let usual =
            [self.atom("_NET_WM_WINDOW_TYPE_NORMAL")?, self.atom("_NET_WM_WINDOW_TYPE_DIALOG")?];
        let is_hidden =
            self.property(window, "_NET_WM_STATE")?.contains(&self.atom("_NET_WM_STATE_HIDDEN")?);
        Ok(state == MapState::VIEWABLE
            && !is_hidden
            && kinds.first().is_none_or(|kind| usual.contains(kind)))
    }

    fn activate(&self, window: Window) -> Result<(), ReplyError> {
        let data = [ON_BEHALF_OF_THE_USER, x11rb::CURRENT_TIME, 0, 0, 0];
        let request = ClientMessageEvent::new(32, window, self.atom("_NET_ACTIVE_WINDOW")?, data);
        let to_manager = EventMask::SUBSTRUCTURE_REDIRECT | EventMask::SUBSTRUCTURE_NOTIFY;
        self.connection.send_event(false, self.root, to_manager, request)?;
        self.connection.sync()
    }

    fn atom(&self, name: &str) -> Result<u32, ReplyError> {
        Ok(self.connection.intern_atom(false, name.as_bytes())?.reply()?.atom)
    }

    fn property(&self, window: Window, name: &str) -> Result<Vec<u32>, ReplyError> {
        let name = self.atom(name)?;
        let reply = self.connection.get_property(false, window, name, AtomEnum::ANY, 0, 4096)?;
        Ok(reply.reply()?.value32().map(Iterator::collect).unwrap_or_default())
    }
}
