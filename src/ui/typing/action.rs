//! Everything that the typist can do, whichever key, button or pointer it comes from.

use crate::session::Motion;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Action {
    Type(String),
    Paste(String),
    /// Takes this slot, counted from 0.
    Take(usize),
    Delete(Motion),
    Move {
        to: Target,
        select: bool,
    },
    SelectAll,
    Undo,
    Clear,
    /// Copies the selection, or else the whole message.
    Copy,
    Cut,
}

/// A place in the text, or one that depends on where its rows break on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Target {
    Text(Motion),
    RowAbove,
    RowBelow,
    RowStart,
    RowEnd,
}
