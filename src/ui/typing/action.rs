//! Everything that the typist can do, whichever key, switch or pointer it comes from.

use aid::access::keyboard::Key;
use aid::profile::{KeySize, Theme};
use aid::session::Motion;

use super::views::View;
use crate::ui::adjust::Knob;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Action {
    Edit(Edit),
    /// A key of the on-screen keyboard.
    Key(Key),
    /// Ends the message, or the sentence of a copy task.
    Finish,
    Speak,
    /// Says this, and leaves the message alone.
    Say(String),
    /// Whether the next phrase is written into the message instead.
    WritePhrases(bool),
    /// Stores the message among the phrases.
    KeepPhrase,
    Stop,
    Repeat,
    Call,
    Show(View),
    /// Goes on in the guide by so many pages, or back.
    TurnPages(i8),
    /// Stops the voice, or else closes the notice, the view or the floating window.
    Escape,
    CloseNotice,
    Forget(String),
    /// Takes the last forgetting back.
    Remember,
    Change(Change),
    PauseDwell(bool),
    Float(bool),
    /// Moves the floating window between the top and the bottom of the screen.
    MoveWindow,
    PauseTask(bool),
    StopTask,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Edit {
    Type(String),
    Paste(String),
    /// Adds a stored phrase or an earlier message.
    Phrase(String),
    /// Takes this slot, counted from 0.
    Take(usize),
    Delete(Motion),
    Move {
        to: Goal,
        select: bool,
    },
    SelectAll,
    Undo,
    /// Throws the message away unlearned.
    Discard,
    /// Copies the selection, or else the whole message.
    Copy,
    Cut,
}

/// A place in the text, or one that depends on where its rows break on screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Goal {
    Text(Motion),
    RowAbove,
    RowBelow,
    RowStart,
    RowEnd,
}

/// The settings within the typist's reach. None of them can put a tile out of reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Change {
    Turn(Knob, i32),
    Theme(Theme),
    KeySize(KeySize),
    SpeechRate(i32),
    Volume(i32),
    Private,
    Panel,
    FullScreen,
    Keyboard,
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}
