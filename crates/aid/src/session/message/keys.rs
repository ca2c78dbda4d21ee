//! What the message has cost, and what it would have cost without help.

use super::Message;
use super::tracked_text::Origin;

/// Presses only ever add up. The other counts follow the text, so deleting lowers them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Keys {
    pub typed: i64,
    /// Deletions, undos and moves of the caret.
    pub corrections: i64,
    pub selections: i64,
    /// Presses that added a stored phrase from outside the bar.
    pub phrases: i64,
    /// Characters from keys and predictions.
    pub needed: i64,
    /// Characters from stored phrases and abbreviations.
    pub shortcut_characters: i64,
    /// Those of the presses that went into such characters.
    pub shortcut_keys: i64,
}

impl Keys {
    pub(super) fn presses(self) -> i64 {
        self.typed + self.corrections + self.selections + self.phrases
    }
}

/// The text of a message, with what the typist has written of it since it was last finished.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    pub text: String,
    /// For each character the presses charged to it, or nothing if it was not written.
    pub keys: Vec<Option<u32>>,
}

impl Message {
    /// A provisional space at the end is not yet part of the text.
    fn confirmed(&self) -> &[Origin] {
        let origins = self.tracked.origins();
        let unconfirmed = self.cursor.provisional_space && self.cursor.caret == self.text().len();
        &origins[..origins.len().saturating_sub(unconfirmed.into())]
    }

    /// The counts for this message and those finished before it.
    pub fn keys(&self) -> Keys {
        let mut keys = self.spent;
        for origin in self.confirmed() {
            match *origin {
                Origin::Written(_) => keys.needed += 1,
                Origin::Stored(presses) => {
                    keys.shortcut_characters += 1;
                    keys.shortcut_keys += i64::from(presses);
                }
                Origin::Given => {}
            }
        }
        keys
    }

    /// The counts at the last call, and now.
    pub fn report_keys(&mut self) -> [Keys; 2] {
        let now = self.keys();
        [std::mem::replace(&mut self.reported, now), now]
    }

    pub fn written(&self) -> Written {
        let keys = self.confirmed().iter().map(|origin| match *origin {
            Origin::Written(keys) => Some(keys),
            Origin::Stored(_) | Origin::Given => None,
        });
        Written { text: self.text().chars().take(keys.len()).collect(), keys: keys.collect() }
    }

    /// For each character, whether it is new and from a stored phrase or an abbreviation.
    pub fn stored_characters(&self) -> Vec<bool> {
        self.confirmed().iter().map(|origin| matches!(origin, Origin::Stored(_))).collect()
    }

    pub fn has_unsettled_text(&self) -> bool {
        self.confirmed().iter().any(|&origin| origin != Origin::Given)
    }

    /// The text has served its purpose: its characters stay counted, whatever becomes of them.
    pub fn settle(&mut self) {
        self.spent = self.keys();
        self.settled_presses = self.spent.presses();
        self.tracked.settle();
        self.history.iter_mut().for_each(|step| step.removed.settle());
    }
}
