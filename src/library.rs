//! What other programs build on. These wrappers keep the inner crates' methods out of that promise.

use std::path::Path;

use aid::session::Suggestion;

/// Why a model could not be loaded. It names the file, the cause and the remedy.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct ModelError(language::model::ModelError);

/// A trained language model. Clones share their tables.
#[derive(Clone)]
pub struct Model(language::model::Model);

impl Model {
    /// The German model that is part of the program.
    pub fn built_in() -> Result<Self, ModelError> {
        language::model::Model::built_in().map(Self).map_err(ModelError)
    }

    /// Loads a file that `wortflink train` wrote.
    pub fn open(path: &Path) -> Result<Self, ModelError> {
        language::model::Model::open(path).map(Self).map_err(ModelError)
    }
}

/// Predicts for one typist, who is always at the end of the message.
///
/// ```
/// use wortflink::{Model, Session};
///
/// let mut session = Session::new(Model::built_in()?);
/// let bar = session.predict("Ich möchte einen Apfelku");
/// let slot = bar.iter().position(|suggestion| suggestion.label == "Apfelkuchen");
/// session.select(slot.ok_or("not offered")?);
/// assert_eq!(session.text(), "Ich möchte einen Apfelkuchen ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Session(aid::session::Session);

impl Session {
    /// An empty message with the window's default bar of seven slots.
    pub fn new(model: Model) -> Self {
        Self(aid::session::Session::new(model.0))
    }

    /// The message so far.
    pub fn text(&self) -> &str {
        self.0.text()
    }

    /// Makes `text` the message and returns the bar. One more letter in the
    /// same word means that the last bar was passed over.
    pub fn predict(&mut self, text: &str) -> &[Suggestion] {
        self.0.predict(text)
    }

    /// Takes a slot of the last bar and returns the next bar, or `None` if the slot is empty.
    pub fn select(&mut self, slot: usize) -> Option<&[Suggestion]> {
        self.0.select(slot)
    }

    /// Finishes the message as `text` and starts an empty one. Its words stay
    /// context for the conversation; nothing is stored.
    pub fn commit(&mut self, text: &str) {
        self.0.commit(text);
    }
}
