//! The port through which the aid types into the program that has the focus.

use std::rc::Rc;

use super::strokes::Stroke;
use crate::locale::tr;
use crate::notice::Notice;

/// Why there is no typing into other programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloatingError {
    /// The system does not let one program type into another, as on Wayland.
    Forbidden,
    /// This key would not reach the window.
    KeyUnheard(&'static str),
    /// No other program has the focus.
    NoTarget,
    Failed,
}

/// The system's own errors say nothing that a typist could act on.
impl<E: std::error::Error> From<E> for FloatingError {
    fn from(_: E) -> Self {
        Self::Failed
    }
}

/// The keys that come to [`OtherProgram::keys`], and not to the focused program.
#[derive(Clone, Debug)]
pub struct OwnKeys<K = String> {
    /// Without these there is no floating.
    pub switches: Vec<K>,
    /// These are done without where the system or another program has them.
    pub shortcuts: Vec<K>,
}

/// What somebody has done in the other program with a keyboard or a mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typed {
    /// A letter, Backspace, Enter or Tab. These are told only while the keyboard is followed.
    Stroke(Stroke),
    /// Anything else that may have changed the text or moved the caret.
    Unseen,
}

/// Dropping it types what is left, and then gives the window its focus back.
pub trait OtherProgram {
    fn send(&self, strokes: Vec<Stroke>);
    /// Each key that went down (`true`) or up since the last call. Repeats and the keys that
    /// were sent are not among them.
    fn keys(&self) -> Vec<(&'static str, bool)>;
    /// What was done there since the last call.
    fn typed(&self) -> Vec<Typed>;
    fn follow(&self, follows: bool);
    /// What has ended the typing, if anything has.
    fn error(&self) -> Option<FloatingError>;
}

pub type OpenOtherProgram = Rc<dyn Fn(OwnKeys) -> Result<Box<dyn OtherProgram>, FloatingError>>;

pub fn floating_failed(error: FloatingError) -> Notice {
    Notice::worded(|language| {
        let cause = match error {
            FloatingError::Forbidden => tr!(language, "floating-unsupported").to_owned(),
            FloatingError::KeyUnheard(key) => {
                tr!(language, "floating-switch-taken", key)
            }
            FloatingError::NoTarget => tr!(language, "floating-no-target").to_owned(),
            FloatingError::Failed => tr!(language, "floating-rejected").to_owned(),
        };
        (tr!(language, "floating-failed"), tr!(language, "floating-failed-details", cause))
    })
}
