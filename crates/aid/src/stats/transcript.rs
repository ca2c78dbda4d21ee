//! What each act did to the message, exactly enough to rebuild its text from the word log.

use super::store::{Revision, RevisionKind};
use super::{Act, Event};
use crate::session::{Bar, Kind, Message};

/// Stands for a character that was pasted, or written while the log was not listening.
const UNKNOWN: char = '_';

/// The message as the log has last seen it. Nothing, if it has missed something since.
#[derive(Default)]
pub(super) struct Transcript(Option<Vec<char>>);

fn shared<'a>(
    first: impl Iterator<Item = &'a char>,
    second: impl Iterator<Item = &'a char>,
    most: usize,
) -> usize {
    first.zip(second).take(most).take_while(|(first, second)| first == second).count()
}

/// How the act is logged, and what it has put right before the caret.
fn kind_and_text(act: Act, seen: &Bar) -> (RevisionKind, String) {
    match act {
        Act::Letter(letter) => (RevisionKind::Spelled, letter.into()),
        Act::Slot(slot) => {
            let offer = seen.get(slot);
            let kind = match offer.map(|offer| offer.kind) {
                Some(Kind::Abbreviation | Kind::Sentence) => RevisionKind::Stored,
                _ => RevisionKind::Predicted,
            };
            (kind, offer.map(|offer| offer.insert.trim_end().to_owned()).unwrap_or_default())
        }
        Act::Phrase(phrase) => (RevisionKind::Stored, phrase.trim().to_owned()),
        Act::Correction => (RevisionKind::Corrected, String::new()),
        Act::Paste => (RevisionKind::Pasted, String::new()),
    }
}

impl Transcript {
    /// Due before an act. Tells the log if this is another text than it has last seen.
    pub fn expect(&mut self, text: &str) -> Option<Event> {
        let text: Vec<char> = text.chars().collect();
        let event = (self.0.as_ref() != Some(&text)).then_some(Event::Begun(text.len()));
        self.0 = Some(text);
        event
    }

    pub fn act(&mut self, act: Act, message: &Message, seen: &Bar) -> Option<Event> {
        let old = self.0.take()?;
        let new = &*self.0.insert(message.text().chars().collect());
        let (kind, text) = kind_and_text(act, seen);
        let before_caret = &message.text()[..message.selection().end];
        let caret = before_caret.chars().count();
        let behind = shared(old.iter().rev(), new.iter().rev(), new.len() - caret);
        // A word is logged whole, also where its first letters stood there already.
        let end = match kind {
            RevisionKind::Predicted | RevisionKind::Stored => {
                before_caret.trim_end().chars().count()
            }
            _ => caret,
        };
        let latest = end.saturating_sub(text.chars().count()).min(old.len() - behind);
        let start = shared(old.iter(), new.iter(), latest);
        let (written, stored) = (message.written().keys, message.stored_characters());
        let is_new = |at: usize| written.get(at).is_none_or(|keys| keys.is_some() || stored[at]);
        let added =
            (start..new.len() - behind).map(|at| if is_new(at) { new[at] } else { UNKNOWN });
        let (removed, added) = (old.len() - behind - start, added.collect());
        Some(Event::Revised(Revision { kind, behind, removed, added }))
    }
}
