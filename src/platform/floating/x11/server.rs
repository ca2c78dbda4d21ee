//! The connection to the X server.

use x11rb::protocol::xproto::Window;
use x11rb::rust_connection::RustConnection;

pub(super) struct Server {
    pub connection: RustConnection,
    pub root: Window,
}
