//! All that is known about a stretch of use. It holds no text.

use std::iter::Sum;
use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

const SLOTS: usize = 7;

macro_rules! counts {
    ($($(#[$doc:meta])* $name:ident,)+) => {
        /// The names are a stored format. Characters can come to less than zero, as on a day
        /// on which text of the day before is deleted.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(default)]
        pub struct Counts {
            $($(#[$doc])* pub $name: i64,)+
            /// The selections from each slot.
            pub slots: [i64; SLOTS],
        }

        impl AddAssign for Counts {
            fn add_assign(&mut self, other: Self) {
                $(self.$name = self.$name.saturating_add(other.$name);)+
                for (own, other) in self.slots.iter_mut().zip(other.slots) {
                    *own = own.saturating_add(other);
                }
            }
        }
    };
}

counts! {
    /// Presses that wrote a character.
    typed,
    /// Slots taken.
    selections,
    /// Deletions, undos and moves of the caret.
    corrections,
    /// Presses on a stored phrase outside the bar.
    phrases,
    /// Characters that came from keys and predictions.
    needed,
    messages,
    /// Uses of stored phrases and abbreviations, their characters, and the presses for them.
    shortcuts,
    shortcut_characters,
    shortcut_keys,
    /// The time between acts that had no pause between them, and what those acts wrote.
    active_ms,
    timed_characters,
    /// Words that were in the bar, and those of them that were not taken at first sight.
    offered,
    passed_over,
    /// The keys that those took beyond the one that would have taken them.
    passed_over_keys,
    /// What a perfect typist needs for the finished messages, and their length.
    perfect_keys,
    perfect_needed,
    /// The presses for the words of finished messages, and their letters.
    compound_keys,
    compound_letters,
    other_keys,
    other_letters,
    /// Each with the characters that were written by that method.
    switch_presses,
    switch_characters,
    dwell_selections,
    dwell_characters,
    /// The words that were finished or said, in all and by how they were written.
    words,
    spelled_words,
    predicted_words,
    phrase_words,
    /// Sentences that are more than stored text, and their words.
    utterances,
    utterance_words,
    /// Runs of `SAMPLE_WORDS` spelled or predicted words, and the different ones in each.
    samples,
    sample_different_words,
}

impl Counts {
    /// The presses that went into the `needed` characters.
    pub fn keys(&self) -> f64 {
        let presses = [self.typed, self.selections, self.corrections, self.phrases];
        presses.map(|count| count as f64).iter().sum::<f64>() - self.shortcut_keys as f64
    }
}

impl Sum for Counts {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        let mut sum = Self::default();
        all.for_each(|counts| sum += counts);
        sum
    }
}
