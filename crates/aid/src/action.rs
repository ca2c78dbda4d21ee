//! Everything that the typist can do, whichever key, switch or pointer it comes from.

use crate::access::keyboard::Key;
use crate::guide::Guide;
use crate::number_setting::NumberSetting;
use crate::profile::{KeySize, Theme};
use crate::session::Motion;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Edit(MessageEdit),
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
    Change(SettingChange),
    PauseDwell(bool),
    Float(bool),
    /// Moves the floating window between the top and the bottom of the screen.
    MoveWindow,
    PauseTask(bool),
    StopTask,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MessageEdit {
    Type(String),
    Paste(String),
    /// Adds a stored phrase or an earlier message.
    Phrase(String),
    /// Takes this slot, counted from 0.
    Take(usize),
    Delete(Motion),
    Move {
        to: CaretTarget,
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
pub enum CaretTarget {
    Text(Motion),
    RowAbove,
    RowBelow,
    RowStart,
    RowEnd,
}

/// The settings within the typist's reach. None of them can put a tile out of reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SettingChange {
    Turn(NumberSetting, i32),
    Theme(Theme),
    KeySize(KeySize),
    SpeechRate(i32),
    Volume(i32),
    Private,
    Panel,
    FullScreen,
    Keyboard,
}

impl MessageEdit {
    /// What a key of the on-screen keyboard does to the message.
    pub fn of_key(key: Key) -> Option<Self> {
        let move_by = |motion| Self::Move { to: CaretTarget::Text(motion), select: false };
        match key {
            Key::Char(sign) => Some(Self::Type(sign.into())),
            Key::Backspace => Some(Self::Delete(Motion::Left)),
            Key::Left => Some(move_by(Motion::Left)),
            Key::Right => Some(move_by(Motion::Right)),
            Key::Shift | Key::Page => None,
        }
    }
}

impl From<MessageEdit> for Action {
    fn from(edit: MessageEdit) -> Self {
        Self::Edit(edit)
    }
}

/// Which tiles the typist has before them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Writing,
    Phrases {
        category: usize,
        page: usize,
    },
    Earlier {
        page: usize,
    },
    Menu,
    Adjust,
    /// The slots, each of which now forgets its word.
    Forget,
    /// The message in very large type.
    Partner,
    /// Tiles that do no harm, for trying the timings; and the last one that was hit.
    Practice(Option<u8>),
    Guide(Guide),
}
