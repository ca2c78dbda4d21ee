//! How the typist reaches the targets. The names are a stored format: add to them, never change them.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// Keyboard, mouse or touch
    #[default]
    Direct,
    /// One or two switches; Space until another is chosen
    Scan,
    /// Resting a head or eye pointer on a target
    Dwell,
}

/// The order of the letters on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Order {
    Qwertz,
    Alphabetical,
    Frequency,
    /// Eight large keys: first a group of letters, then the letter.
    Large,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Switch {
    /// A key by its English name, such as `Space`.
    Key(String),
    /// A mouse button: 1 is the left, 2 the right, 3 the middle one, 4 and 5 are at the side.
    Mouse(u8),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scanning {
    pub select: Switch,
    /// Moves the highlight, if there are two switches.
    pub next: Switch,
    pub two_switches: bool,
    pub step_ms: u32,
    /// Added to the first step of a round.
    pub first_ms: u32,
    /// Added to the bar's step instead, as its words have to be read.
    pub bar_ms: u32,
    pub rounds: u32,
    /// The keyboard is chosen as a whole before its rows are scanned.
    pub keyboard_as_group: bool,
    pub spoken_cues: bool,
    /// Holding a switch for this long after it has counted calls for help. With 0 it never does.
    pub call_hold_ms: u32,
}

impl Default for Scanning {
    fn default() -> Self {
        Self {
            select: Switch::Key("Space".into()),
            next: Switch::Key("Enter".into()),
            two_switches: false,
            step_ms: 1200,
            first_ms: 300,
            bar_ms: 600,
            rounds: 3,
            keyboard_as_group: false,
            spoken_cues: false,
            call_hold_ms: 3000,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Dwelling {
    pub time_ms: u32,
    /// How long progress is kept after the pointer has left.
    pub grace_ms: u32,
}

impl Default for Dwelling {
    fn default() -> Self {
        Self { time_ms: 1000, grace_ms: 750 }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tremor {
    pub hold_ms: u32,
    pub pause_ms: u32,
    /// Letters, deleting and the arrows repeat while they are held. Nothing else ever does.
    pub key_repeat: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Access {
    pub method: Method,
    /// Until one is chosen, the method decides.
    pub order: Option<Order>,
    /// Holds for direct access only: the other methods cannot write without the keyboard.
    pub hide_keyboard: bool,
    pub scan: Scanning,
    pub dwell: Dwelling,
    pub tremor: Tremor,
}

impl Access {
    pub fn order(&self) -> Order {
        let usual = if self.method == Method::Scan { Order::Frequency } else { Order::Qwertz };
        self.order.unwrap_or(usual)
    }

    pub fn has_large_keys(&self) -> bool {
        self.order() == Order::Large && self.shows_keyboard()
    }

    pub fn shows_keyboard(&self) -> bool {
        !self.hide_keyboard || self.method != Method::Direct
    }
}
