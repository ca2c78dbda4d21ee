//! How much the desktop lets a window do.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DesktopRights {
    /// Windows and X11.
    All,
    /// All but typing into other programs: macOS, and Wayland through XWayland.
    NoTyping,
    /// Wayland itself. The window also gets no dropped files, cannot stay on top, and cannot take
    /// the focus back.
    Few,
}
