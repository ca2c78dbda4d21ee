//! What the window passes on, and the way from there to a tile.

mod event;
mod focus;
mod layout;
mod selector;

pub use self::event::{Input, Press, click_is_switch, has_key_switch, switch_press};
pub use self::focus::FocusWatch;
pub use self::layout::{Area, Layout, Point};
pub use self::selector::{Marks, Selector};
