//! What the aid asks of its window.

use std::time::Duration;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Effect {
    CopyToClipboard(String),
    /// Gives the keyboard to the message.
    FocusMessage,
    /// Gives it to the call, so that a keyboard alone has the call in two presses.
    FocusCall,
    /// Takes the keyboard back from another program.
    FocusWindow,
    /// Becomes the small window on top of the others.
    Shrink,
    Enlarge,
    /// Moves the small window between the top and the bottom of the screen.
    ChangeSides,
    /// Moves the pointer into the window.
    FetchPointer,
    /// Another profile is open, so what the pages hold is out of date.
    ProfileOpened,
    /// Draws a frame after this time at the latest.
    WakeWithin(Duration),
    /// Draws a frame after this time, and no sooner.
    WakeAfter(Duration),
}
