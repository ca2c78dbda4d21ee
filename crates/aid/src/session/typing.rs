//! A message that another program edits, with its bar.

use language::model::Model;
use language::personal::Personal;
use language::text::{open_word, rest_of_word};

use super::message::closes;
use super::placement::differ_by_a_letter;
use super::{BarSettings, Suggester, Suggestion};

/// Predicts for one typist, whose program tells it the text around the caret.
pub struct Session {
    suggester: Suggester,
    text: String,
    after: String,
    /// The open word was begun in front of the one behind the caret, which is no part of it.
    is_in_front: bool,
    bar: Vec<Suggestion>,
    learns: bool,
}

impl From<Suggester> for Session {
    fn from(mut suggester: Suggester) -> Self {
        suggester.closes_gaps = true;
        let (text, after, bar) = Default::default();
        Self { suggester, text, after, is_in_front: false, bar, learns: false }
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

    /// The message up to the caret.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The rest of the word behind the caret.
    fn tail(&self) -> &str {
        if self.is_in_front { "" } else { rest_of_word(&self.text, &self.after) }
    }

    fn refill(&mut self) -> &[Suggestion] {
        self.is_in_front |= open_word(&self.text).is_empty() && self.tail().is_empty();
        let tail = self.tail().to_owned();
        self.bar = self.suggester.suggest(&self.text, &tail).offers().cloned().collect();
        let next = self.after[tail.len()..].chars().next();
        if next.is_some_and(|next| next.is_whitespace() || closes(&self.text, next)) {
            self.bar
                .iter_mut()
                .for_each(|offer| offer.insert.truncate(offer.insert.trim_end().len()));
        }
        &self.bar
    }

    /// Makes `text` the message and returns the bar. One more letter in the
    /// same word means that the last bar was passed over.
    pub fn predict(&mut self, text: &str) -> &[Suggestion] {
        self.predict_inside(text, "")
    }

    /// The same with the caret between `text` and `after`.
    pub fn predict_inside(&mut self, text: &str, after: &str) -> &[Suggestion] {
        self.is_in_front &= self.after == after && differ_by_a_letter(&self.text, text);
        text.clone_into(&mut self.text);
        after.clone_into(&mut self.after);
        self.refill()
    }

    /// Takes a slot of the last bar and returns the next bar, or `None` if the slot is empty.
    pub fn select(&mut self, slot: usize) -> Option<&[Suggestion]> {
        let suggestion = self.bar.get(slot)?;
        for _ in 0..suggestion.delete {
            self.text.pop();
        }
        self.text.push_str(&suggestion.insert);
        self.after = self.after.chars().skip(suggestion.delete_after).collect();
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
        self.after.clear();
        self.bar.clear();
    }
}
