//! What is written into the other program, and whether the typist can still reach the window.

use std::time::Duration;

use super::other_program::{OtherProgram, OwnKeys};
use crate::access::{Access, Method, Switch};
use crate::function_keys::{ESCAPE, function_keys};

/// A window manager needs a moment to move the window.
pub const SETTLING: Duration = Duration::from_millis(600);
/// A mouse switch reaches only the window under the pointer, and cannot move that.
const LONGEST_OUT_OF_REACH: Duration = Duration::from_secs(30);

fn switches(access: &Access) -> impl Iterator<Item = &Switch> {
    let count =
        if access.method == Method::Scan { 1 + usize::from(access.scan.two_switches) } else { 0 };
    [&access.scan.select, &access.scan.next].into_iter().take(count)
}

pub fn own_keys(access: &Access) -> OwnKeys {
    let key = |switch: &Switch| match switch {
        Switch::Key(name) => Some(name.clone()),
        Switch::Mouse(_) => None,
    };
    // Escape is the way back for those who have nothing but a keyboard.
    let escape = (access.method == Method::Direct).then_some(ESCAPE);
    OwnKeys {
        switches: switches(access).filter_map(key).collect(),
        shortcuts: function_keys().into_iter().chain(escape).map(String::from).collect(),
    }
}

pub fn has_mouse_switch(access: &Access) -> bool {
    switches(access).any(|switch| matches!(switch, Switch::Mouse(_)))
}

/// What is known of the text before the other program's caret, beyond the bar's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaretPlace {
    /// The bar's text can begin as it is.
    Start,
    /// A finished message, which needs a space before the next.
    AfterMessage,
    /// Unseen text up to a space. An ellipsis stands for it in the bar's text.
    AfterSpace,
    /// Perhaps the middle of a word. No slot is offered, and keys go straight through.
    Unseen { ends_sentence: bool },
}

pub struct Floating {
    pub place: CaretPlace,
    /// The keys of a physical keyboard join the bar's text, which is then private.
    pub follows_keyboard: bool,
    /// Without it the window keeps the focus, and the text leaves by the clipboard.
    pub other_program: Option<Box<dyn OtherProgram>>,
    /// When the pointer is to be fetched into the window, for a mouse switch.
    fetch_pointer: Option<Duration>,
    pointer_left: Option<Duration>,
}

impl Floating {
    pub fn new(other_program: Option<Box<dyn OtherProgram>>, now: Duration) -> Self {
        Self {
            place: CaretPlace::Start,
            follows_keyboard: false,
            other_program,
            fetch_pointer: Some(now + SETTLING),
            pointer_left: None,
        }
    }

    pub fn is_place_unseen(&self) -> bool {
        matches!(self.place, CaretPlace::Unseen { .. })
    }

    pub fn window_moved(&mut self, now: Duration) {
        self.fetch_pointer = Some(now + SETTLING);
    }

    /// Once a frame, for a mouse switch. Says whether to fetch the pointer now.
    pub fn watch_pointer(&mut self, is_in_window: bool, now: Duration) -> bool {
        self.pointer_left = (!is_in_window).then(|| self.pointer_left.unwrap_or(now));
        self.fetch_pointer.take_if(|at| now >= *at).is_some()
    }

    pub fn awaits_pointer(&self) -> bool {
        self.fetch_pointer.or(self.pointer_left).is_some()
    }

    pub fn is_out_of_reach(&self, now: Duration) -> bool {
        self.pointer_left.is_some_and(|left| now >= left + LONGEST_OUT_OF_REACH)
    }
}
