//! Everything that the typist can do, whichever key, switch or pointer it comes from.

use crate::access::keyboard::Key;
use crate::access::{Method, Order};
use crate::floating::Stroke;
use crate::guide::Guide;
use crate::number_setting::NumberSetting;
use crate::phrase_library::EntryKind;
use crate::profile::{KeySize, Theme};
use crate::session::Motion;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Edit(MessageEdit),
    /// A key of the on-screen keyboard.
    Key(Key),
    /// Ends the message, or the sentence of a copy task.
    Finish,
    /// Says what is new in the message, or all of it if nothing is.
    Speak,
    SpeakAll,
    /// Deletes the word before the caret, and shows the keyboard for another.
    ReplaceWord,
    /// Says this, and leaves the message alone.
    Say(String),
    UsePhrases(PhraseUse),
    /// Changes a phrase or an abbreviation.
    Entry(Entry, EntryChange),
    /// Ends the editing of an entry's text, and says whether to store it.
    EndEntry(bool),
    /// Takes the last deletion of an entry back.
    RestoreEntry,
    /// Deletes a stored message, and unlearns it.
    DeleteMessage(String),
    /// Asks whether to do that.
    ProposeDeletion(String),
    /// Speaks with the voice of this id from now on.
    ChooseVoice(String),
    /// Ends the trial of a change of access, and says whether to keep it.
    EndTrial(bool),
    /// Stores the message among the phrases.
    KeepPhrase,
    Stop,
    Repeat,
    Call,
    EndCall,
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
    /// Presses a key in the other program.
    Strike(Stroke),
    /// Types the large window's message there.
    SendOwnMessage,
    FollowKeyboard(bool),
    PauseTask(bool),
    StopTask,
}

impl Action {
    /// Whether it is usually wanted several times in a row, and does no harm once too often.
    pub fn repeats(&self) -> bool {
        matches!(
            self,
            Self::Edit(MessageEdit::Move { .. })
                | Self::Key(Key::Left | Key::Right)
                | Self::Strike(Stroke::Left | Stroke::Right | Stroke::Up | Stroke::Down)
                | Self::Entry(_, EntryChange::Move(_))
        )
    }
}

/// What choosing a phrase or an earlier message does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PhraseUse {
    #[default]
    Say,
    Write,
    Change,
}

/// A phrase or an abbreviation, by its place in the phrasebook.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub kind: EntryKind,
    pub index: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryChange {
    /// Puts it on the writing screen, or takes it off.
    Pin,
    /// Has the editor take the first or the second of its texts. An entry past the end is new.
    Write(usize),
    /// By so many places.
    Move(i8),
    Delete,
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
    /// The one that the caret is in, or has just left.
    DeleteSentence,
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
    /// By as many rows as are in sight.
    PageAbove,
    PageBelow,
}

/// The settings within the typist's reach. One that changes the access is on trial at first.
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
    PhrasesStayOpen,
    Method(Method),
    Order(Order),
    TwoSwitches(bool),
    SpokenCues,
    KeyboardAsGroup,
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
            Key::Shift | Key::Page | Key::Group(_) => None,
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
    /// Whether to delete the stored message that was proposed.
    DeleteMessage,
    Abbreviations {
        page: usize,
    },
    Entry(Entry),
    /// The slots, and tiles that move the caret and delete.
    Editing,
    Menu,
    /// The floating window's further tiles.
    FloatingMenu,
    Adjust,
    Voices {
        page: usize,
    },
    Access,
    Timing,
    /// The slots, each of which now forgets its word.
    Forget,
    /// The message in very large type.
    Partner,
    /// Tiles that do no harm, for trying the timings; and the last one that was hit.
    Practice(Option<u8>),
    Guide(Guide),
}
