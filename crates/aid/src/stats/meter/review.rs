//! What takes the model: a perfect typist's keys for a message, and which words are compounds.

use std::ops::Range;

use language::model::Model;
use language::personal::Personal;

use crate::session::message::Written;
use crate::session::{BarSettings, Suggester};
use crate::stats::words::words;
use crate::stats::{Counts, Typist};

#[derive(Debug, Default)]
pub struct Review {
    pub counts: Counts,
    /// Each word with the presses for it. Only the word log may store these.
    pub costs: Vec<(String, u32)>,
}

/// A perfect typist who follows the same conversation as the real one.
pub struct Reviewer {
    model: Model,
    typist: Typist,
}

/// For each byte the presses charged to it, or nothing if it was not written.
fn keys_by_byte(Written { text, keys }: &Written) -> Vec<Option<u32>> {
    let bytes = |(c, &keys): (char, &Option<u32>)| {
        std::iter::once(keys).chain(std::iter::repeat_n(keys.map(|_| 0), c.len_utf8() - 1))
    };
    text.chars().zip(keys).flat_map(bytes).collect()
}

fn written_parts(keys: &[Option<u32>]) -> Vec<Range<usize>> {
    let mut end = 0;
    let part = |run: &[Option<u32>]| {
        end += run.len();
        run[0].map(|_| end - run.len()..end)
    };
    keys.chunk_by(|a, b| a.is_some() == b.is_some()).filter_map(part).collect()
}

impl Reviewer {
    pub fn new(model: Model) -> Self {
        let session = Suggester::new(model.clone(), BarSettings::default()).into();
        Self { model, typist: Typist::new(session, 0.0) }
    }

    /// From now on the perfect typist has what the real one has.
    pub fn equip(&mut self, model: &Model, bar: BarSettings, personal: Option<Personal>) {
        if !std::ptr::eq(self.model.tables(), model.tables()) {
            *self = Self::new(model.clone());
        }
        let suggester = self.typist.session.suggester_mut();
        suggester.set_settings(bar);
        suggester.set_personal(personal.unwrap_or_else(|| Personal::new(model)));
    }

    /// Text that was not written is only context, for both typists.
    pub fn review(&mut self, written: &Written) -> Review {
        let (text, keys) = (&written.text, keys_by_byte(written));
        let Review { mut counts, mut costs } = Review::default();
        for part in written_parts(&keys) {
            counts.perfect_needed += text[part.clone()].chars().count() as i64;
            let perfect = self.typist.keys_for(text, part).into_iter();
            counts.perfect_keys += perfect.map(|at| (at.typed + at.selections) as i64).sum::<i64>();
        }
        for bytes in words(text) {
            let Some(spent) = keys[bytes.clone()].iter().copied().sum::<Option<u32>>() else {
                continue;
            };
            let word = &text[bytes];
            let (keys, letters) = match self.model.morphology().split(word) {
                Some(_) => (&mut counts.compound_keys, &mut counts.compound_letters),
                None => (&mut counts.other_keys, &mut counts.other_letters),
            };
            *keys += i64::from(spent);
            *letters += word.chars().count() as i64;
            costs.push((word.to_owned(), spent));
        }
        Review { counts, costs }
    }

    /// The message becomes context for the next ones.
    pub fn finish(&mut self, text: &str) {
        self.typist.session.commit(text);
    }
}
