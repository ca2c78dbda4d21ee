//! What a simulated typist saves on a text, and how that depends on the settings.

mod interval;
mod overlap;
mod reading;
mod sample;
mod text;
mod typist;

use std::collections::BTreeSet;

use language::model::Model;
use language::personal::Personal;
use language::predict::{Feature, Weights};

pub use language::progress::{CancelledError, Progress};
pub use overlap::TrainedOn;
pub use reading::Reading;
pub use sample::Sampler;
pub use text::{read_first_words, read_lines};
pub use typist::{BarChanges, Outcome, Typist};

use super::Tally;
use crate::session::{Attention, BarSettings, Gains, Session, Suggester};

/// What the simulated typist works with.
#[derive(Clone)]
pub struct Simulation {
    pub model: Model,
    /// A copy of it learns each line once that is typed. Without one, nothing is learned.
    pub personal: Option<Personal>,
    pub bar: BarSettings,
    /// What the bar knows of the typist at the start.
    pub attention: Attention,
    pub weights: Weights,
    pub gains: Gains,
    pub reading: Reading,
    /// The chance that a letter comes out wrong.
    pub slips: f64,
}

/// The questions that each take further passes through the text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras {
    pub typists: bool,
    pub curve: bool,
    pub comparisons: bool,
}

pub struct Study {
    pub outcome: Outcome,
    pub interval: Option<[f64; 2]>,
    pub trained_on: Option<TrainedOn>,
    /// How many compounds the text has once and the model not at all, and the keys for their letters.
    pub new_compounds: (u64, Tally),
    pub typists: Vec<(Reading, Tally)>,
    /// By the number of slots.
    pub curve: Vec<(usize, Tally)>,
    pub without_compounds: Option<Tally>,
    pub without_personal: Option<Tally>,
}

fn bytes(lines: &[String]) -> usize {
    lines.iter().map(String::len).sum()
}

impl Simulation {
    pub fn new(model: Model, bar: BarSettings) -> Self {
        let (personal, attention, weights, gains) = Default::default();
        Self {
            model,
            personal,
            bar,
            attention,
            weights,
            gains,
            reading: Reading::PERFECT,
            slips: 0.0,
        }
    }

    fn pass(self, lines: &[String], progress: &Progress) -> Result<Outcome, CancelledError> {
        let mut suggester = Suggester::with_weights(self.model, self.bar, self.weights);
        suggester.gains = self.gains;
        suggester.set_attention(self.attention);
        let session = match self.personal {
            Some(personal) => Session::learning(suggester, personal),
            None => suggester.into(),
        };
        let mut typist = Typist::new(session, self.slips);
        (typist.reading, typist.progress) = (self.reading, progress.clone());
        typist.type_lines(lines);
        progress.advance(0).map(|()| typist.outcome)
    }
}

/// Types the lines once.
pub fn simulate(
    simulation: &Simulation,
    lines: &[String],
    progress: &Progress,
) -> Result<Outcome, CancelledError> {
    progress.begin(bytes(lines));
    simulation.clone().pass(lines, progress)
}

pub fn study(
    simulation: &Simulation,
    lines: &[String],
    extras: Extras,
    progress: &Progress,
) -> Result<Study, CancelledError> {
    let own_slots = simulation.bar.slots;
    let slots: BTreeSet<usize> =
        (1..=BarSettings::default().slots).chain([own_slots]).filter(|_| extras.curve).collect();
    let has_personal = extras.comparisons && simulation.personal.is_some();
    let typists = if extras.typists { &Reading::TYPISTS[..] } else { &[] };
    let others = typists.iter().filter(|&&reading| reading != simulation.reading).count();
    let further = others + usize::from(extras.comparisons) + usize::from(has_personal);
    progress.begin(bytes(lines) * (slots.len().max(1) + further));

    let outcome = simulation.clone().pass(lines, progress)?;
    let varied = |change: &dyn Fn(&mut Simulation)| {
        let mut varied = simulation.clone();
        change(&mut varied);
        varied.pass(lines, progress).map(|outcome| outcome.tally)
    };
    let point = |slots| match slots == own_slots {
        true => Ok((slots, outcome.tally)),
        false => Ok((slots, varied(&|varied| varied.bar.slots = slots)?)),
    };
    let typist = |&reading: &Reading| match reading == simulation.reading {
        true => Ok((reading, outcome.tally)),
        false => Ok((reading, varied(&|varied| varied.reading = reading)?)),
    };
    let whole_words = simulation.weights.without(Feature::Compounds);
    Ok(Study {
        interval: interval::interval(&outcome.lines),
        trained_on: simulation.trained_on(lines),
        new_compounds: outcome.new_compounds(&simulation.model),
        typists: typists.iter().map(typist).collect::<Result<_, _>>()?,
        curve: slots.into_iter().map(point).collect::<Result<_, _>>()?,
        without_compounds: (extras.comparisons)
            .then(|| varied(&|varied| varied.weights = whole_words))
            .transpose()?,
        without_personal: has_personal
            .then(|| varied(&|varied| varied.personal = None))
            .transpose()?,
        outcome,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn simulation() -> Simulation {
        Simulation::new(Model::built_in().unwrap(), BarSettings::default())
    }

    #[test]
    fn progress_reaches_its_end_and_a_cancelled_run_has_no_result() {
        let (lines, progress) = (["Mir ist kalt.".to_owned()], Progress::default());
        assert_eq!(simulate(&simulation(), &lines, &progress).unwrap().tally.needed, 13);
        assert_eq!(progress.fraction(), 1.0);
        progress.cancel();
        assert!(simulate(&simulation(), &lines, &progress).is_err());
        assert_eq!(progress.fraction(), 0.0);
    }
}
