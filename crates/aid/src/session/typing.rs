//! A message that another program edits, with its bar.

use language::model::Model;
use language::personal::Personal;

use super::{BarSettings, Suggester, Suggestion};

/// Predicts for one typist, who is always at the end of the message.
pub struct Session {
    suggester: Suggester,
    text: String,
    bar: Vec<Suggestion>,
    learns: bool,
}

impl From<Suggester> for Session {
    fn from(suggester: Suggester) -> Self {
        Self { suggester, text: String::new(), bar: Vec::new(), learns: false }
    }
}

impl Session {
    /// An empty message with the window's default bar of seven slots.
    pub fn new(model: Model) -> Self {
        Suggester::new(model, BarSettings::default()).into()
    }

    /// Starts from what was learned, and learns each committed message, in memory only.
    pub fn learning(mut suggester: Suggester, personal: Personal) -> Self {
        suggester.set_personal(personal);
        Self { learns: true, ..suggester.into() }
    }

    pub fn suggester_mut(&mut self) -> &mut Suggester {
        &mut self.suggester
    }

    /// The message so far.
    pub fn text(&self) -> &str {
        &self.text
    }

    fn refill(&mut self) -> &[Suggestion] {
        self.bar = self.suggester.suggest(&self.text);
        &self.bar
    }

    /// Makes `text` the message and returns the bar. One more letter in the
    /// same word means that the last bar was passed over.
    pub fn predict(&mut self, text: &str) -> &[Suggestion] {
        text.clone_into(&mut self.text);
        self.refill()
    }

    /// Takes a slot of the last bar and returns the next bar, or `None` if the slot is empty.
    pub fn select(&mut self, slot: usize) -> Option<&[Suggestion]> {
        let suggestion = self.bar.get(slot)?;
        for _ in 0..suggestion.delete {
            self.text.pop();
        }
        self.text.push_str(&suggestion.insert);
        self.suggester.taken(suggestion);
        Some(self.refill())
    }

    /// Finishes the message as `text` and starts an empty one. Its words stay
    /// context for the conversation; nothing is stored.
    pub fn commit(&mut self, text: &str) {
        if self.learns {
            self.suggester.learn(text);
        }
        self.suggester.finish(text);
        self.text.clear();
        self.bar.clear();
    }
}
