//! The small window that floats above other programs and writes into them.

mod desktop;
mod other_program;
mod state;
mod strokes;

pub use self::desktop::DesktopRights;
pub use self::other_program::{
    FloatingError, OpenOtherProgram, OtherProgram, OwnKeys, Typed, floating_failed,
};
pub use self::state::{CaretPlace, Floating, SETTLING, has_mouse_switch, own_keys};
pub use self::strokes::{Stroke, strokes};
