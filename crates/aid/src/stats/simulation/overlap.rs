//! Whether a text was trained on, which makes its savings too good.
//!
//! A model keeps no list of its texts, but it does keep their runs of four tokens, unless it
//! had to be pruned as hard as the built-in one, which has a [`Sample`] instead.

use language::model::{ORDER, Symbol};
use language::text::{Place, normalize, tokenize, uncapitalized};
use serde::Serialize;

use super::Simulation;
use super::sample::Sample;

/// The built-in model holds under a fifth of the runs of new texts.
const TRAINED_SHARE: f64 = 0.5;
const MOST_LINES: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum TrainedOn {
    Model,
    Profile,
}

fn spread(lines: &[String]) -> impl Iterator<Item = &String> {
    lines.iter().step_by(lines.len().div_ceil(MOST_LINES).max(1))
}

/// The share of the runs for which `is_held` holds. `number` gives a word's number.
fn share(
    lines: &[String],
    number: impl Fn(&str) -> Option<u32>,
    is_held: impl Fn(&[u32], u32) -> bool,
) -> f64 {
    let (mut held, mut all) = (0u32, 0u32);
    for line in spread(lines) {
        let mut numbers = Vec::new();
        for token in tokenize(&normalize(line)) {
            numbers.extend(token.opens_sentence().then_some(Some(Symbol::SentenceStart.id())));
            let small = || (token.place != Place::Inside).then(|| uncapitalized(token.text));
            let word = || number(&small()?);
            numbers.push(Symbol::of(&token).map(Symbol::id).or_else(word).or(number(token.text)));
        }
        for run in numbers.windows(ORDER) {
            // Contexts of the base model do not reach across the start of a sentence.
            if run[1..].contains(&Some(Symbol::SentenceStart.id())) {
                continue;
            }
            let run: Option<Vec<u32>> = run.iter().copied().collect();
            held += u32::from(run.is_some_and(|run| is_held(&run[..ORDER - 1], run[ORDER - 1])));
            all += 1;
        }
    }
    f64::from(held) / f64::from(all.max(1))
}

impl Simulation {
    pub fn trained_on(&self, lines: &[String]) -> Option<TrainedOn> {
        let in_profile = self.personal.as_ref().map_or(0.0, |personal| {
            let is_held = |context: &[u32], next| {
                let mut context_matches = personal.context_matches(context).into_iter();
                context_matches
                    .any(|earlier| earlier.length as usize == context.len() && earlier.next == next)
            };
            share(lines, |word| personal.number(word), is_held)
        });
        if in_profile > TRAINED_SHARE {
            return Some(TrainedOn::Profile);
        }
        let tables = self.model.tables();
        let is_held = |context: &[u32], next| {
            let (rows, _) = tables.ngrams.after(context);
            rows.len() == context.len() && rows[0].1.find(next).is_some()
        };
        let in_model = share(lines, |word| tables.whole_word(word), is_held);
        let in_sample = Sample::of(&self.model).map_or(0.0, |sample| sample.share(spread(lines)));
        (in_model.max(in_sample) > TRAINED_SHARE).then_some(TrainedOn::Model)
    }
}
