//! What a perfect typist saves on a text, and how that depends on the settings.

mod interval;
mod overlap;
mod sample;
mod text;
mod typist;

use std::collections::BTreeSet;

use language::model::Model;
use language::personal::Personal;
use language::predict::{Feature, Weights};

pub use language::progress::{CancelledError, Progress};
pub use overlap::TrainedOn;
pub use sample::Sampler;
pub use text::{read_first_words, read_lines};
pub use typist::{Outcome, Typist};

use super::Tally;
use crate::session::{BarSettings, Session, Suggester};

/// What the simulated typist works with.
#[derive(Clone)]
pub struct Simulation {
    pub model: Model,
    /// A copy of it learns each line once that is typed. Without one, nothing is learned.
    pub personal: Option<Personal>,
    pub bar: BarSettings,
    pub weights: Weights,
    /// The chance that a letter comes out wrong.
    pub slips: f64,
}

/// The questions that each take further passes through the text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extras {
    pub curve: bool,
    pub comparisons: bool,
}

pub struct Study {
    pub outcome: Outcome,
    pub interval: Option<[f64; 2]>,
    pub trained_on: Option<TrainedOn>,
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
        Self { model, personal: None, bar, weights: Weights::default(), slips: 0.0 }
    }

    fn pass(self, lines: &[String], progress: &Progress) -> Result<Outcome, CancelledError> {
        let suggester = Suggester::with_weights(self.model, self.bar, self.weights);
        let session = match self.personal {
            Some(personal) => Session::learning(suggester, personal),
            None => suggester.into(),
        };
        let mut typist = Typist::new(session, self.slips);
        typist.progress = progress.clone();
        typist.type_lines(lines.iter(), u64::MAX);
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
    let further = usize::from(extras.comparisons) + usize::from(has_personal);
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
    let whole_words = simulation.weights.without(Feature::Compounds);
    Ok(Study {
        interval: interval::interval(&outcome.lines),
        trained_on: simulation.trained_on(lines),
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
