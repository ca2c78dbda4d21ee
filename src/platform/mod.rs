//! What differs between systems: the aid's ports for speech and for typing into other programs,
//! the display, the file picker and viewer, and the start at login.

#[cfg(windows)]
pub(crate) mod console;
pub(crate) mod display;
pub(crate) mod file_picker;
pub(crate) mod floating;
pub(crate) mod login;
mod player;
pub(crate) mod speech;
#[cfg(all(test, target_os = "linux"))]
mod testing;
pub(crate) mod tone;
pub(crate) mod viewer;
