//! One target of the typist's surface: what it shows, what it is called and what it does.

use crate::access::Target;
use crate::action::Action;
use crate::function_keys::{ESCAPE, key_for};

/// What a tile is for, which decides its colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TileKind {
    /// Only a caption, or an empty place.
    #[default]
    Bare,
    Key,
    Word,
    Modifier,
    Command,
    Speech,
    Call,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tile {
    /// A tile without one keeps its place, but does nothing.
    pub action: Option<Action>,
    pub label: String,
    /// How many characters of the label's start may be left out, where not all of it fits.
    pub shared_start: usize,
    /// What a screen reader says.
    pub name: String,
    pub icon: Option<Icon>,
    /// The key that does the same.
    pub key: Option<&'static str>,
    pub kind: TileKind,
    /// The font size of a label that is short enough.
    pub size: u8,
    /// Whether it is on, if it stands for a state.
    pub is_on: Option<bool>,
    /// How many more places of its row it takes than its neighbours.
    pub extra_width: f32,
}

impl Target for Tile {
    fn is_enabled(&self) -> bool {
        self.action.is_some()
    }
}

impl Tile {
    pub fn new(label: impl Into<String>, action: impl Into<Action>, kind: TileKind) -> Self {
        let action = action.into();
        Self { key: key_for(&action), action: Some(action), kind, ..Self::caption(label) }
    }

    pub fn command(label: &str, icon: Icon, action: impl Into<Action>) -> Self {
        Self { icon: Some(icon), size: 17, ..Self::new(label, action, TileKind::Command) }
    }

    pub fn caption(label: impl Into<String>) -> Self {
        let label = label.into();
        Self { name: label.clone(), label, size: 22, ..Self::default() }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { action: self.action.filter(|_| is_enabled), ..self }
    }

    pub fn on(self, is_on: bool) -> Self {
        Self { is_on: Some(is_on), ..self }
    }

    pub fn by_escape(self) -> Self {
        Self { key: Some(ESCAPE), ..self }
    }

    pub fn wider(self, extra_width: f32) -> Self {
        Self { extra_width, ..self }
    }

    pub fn of_kind(self, kind: TileKind) -> Self {
        Self { kind, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Icon {
    Backspace,
    Bell,
    Check,
    Copy,
    Down,
    Enter,
    Help,
    Left,
    More,
    Pause,
    Pencil,
    Phrases,
    Play,
    Repeat,
    Right,
    Shift,
    Space,
    Speak,
    Stop,
    Undo,
    Up,
}
