//! Keys, switches and the pointer, without the window's own types.

use super::layout::Point;
use crate::access::{Access, Method, Place, Switch};
use crate::action::{Action, MessageEdit};

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    /// A key or button goes down, or repeats.
    Down {
        source: Switch,
        press: Press,
        may_repeat: bool,
    },
    /// A key went down while no tile was in sight. It chooses nothing, but holding it calls.
    Held(Switch),
    Up(Switch),
    /// The window has lost the keyboard, and will hear of no release.
    AllUp,
    /// A press that has no duration, such as a screen reader's click.
    Tap(Press),
    /// The end of a click, whose start has been through the tremor filter.
    PointerUp(Point),
    /// The pointer drags the caret along.
    Drag(MessageEdit),
    /// Due once a frame, after the keys: where the pointer is, and who has the keyboard.
    Window {
        pointer: Option<Point>,
        has_focus: bool,
    },
}

/// What a press means, if the tremor filter lets it count.
#[derive(Clone, Debug, PartialEq)]
pub enum Press {
    Key(Action),
    Select,
    Next,
    PointerDown(Point),
    /// Enter or a screen reader has pressed this tile.
    Tile(Place),
}

/// What this key or button means as a switch, if it is one.
pub fn switch_press(switch: &Switch, Access { method, scan, .. }: &Access) -> Option<Press> {
    let next = (scan.two_switches && *switch == scan.next).then_some(Press::Next);
    (*switch == scan.select).then_some(Press::Select).or(next).filter(|_| *method == Method::Scan)
}

/// Whether a left click, which would otherwise press what it points at, is a switch.
pub fn click_is_switch(access: &Access) -> bool {
    switch_press(&Switch::Mouse(1), access).is_some()
}

pub fn has_key_switch(access: &Access) -> bool {
    access.method == Method::Scan && matches!(access.scan.select, Switch::Key(_))
}
