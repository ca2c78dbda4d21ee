//! Trains the recurrent network on passages drawn from the sources.

mod inherit;
mod lstm;
mod optimizer;
mod parameters;
mod passages;
mod softmax;
mod units;

use ndarray::Array2;
use rayon::prelude::*;

use self::lstm::Shard;
use self::optimizer::Optimizer;
use self::parameters::Parameters;
use self::softmax::UnitSampler;
use self::units::Units;
use super::read::Corpus;
use super::words::ChosenWords;
use super::{Effort, Plan, Progress, Stage, TrainError};
use crate::model::{CompoundTables, Layers, Matrix, Model, Network, Ngrams, Part};
use crate::morphology::{Morphology, WordForms};
use crate::store::{Packed, level_of};

/// With less text the network adds nothing to the n-grams.
const FEWEST_TOKENS: usize = 500_000;

/// The sizes of the network and of its training.
#[derive(Clone, Copy)]
struct NetworkShape {
    width: usize,
    cells: usize,
    /// Passages that one shard reads side by side.
    streams: usize,
    /// Tokens between two updates; gradients reach no further back.
    steps: usize,
    /// Units that each update scores besides the right ones.
    samples: usize,
    /// Scales the learning rates, as a long training does better with small steps.
    pace: f32,
}

impl NetworkShape {
    fn of(effort: Effort) -> Self {
        let quick =
            Self { width: 128, cells: 384, streams: 48, steps: 16, samples: 512, pace: 1.0 };
        match effort {
            Effort::Quick => quick,
            Effort::Thorough => Self { cells: 640, streams: 64, pace: 0.65, ..quick },
        }
    }

    /// For going on with a network that has been trained.
    fn after(network: &Network) -> Self {
        let (width, cells) =
            (network.layers.projection.rows(), network.layers.projection.columns());
        Self { width, cells, pace: 0.4, ..Self::of(Effort::Thorough) }
    }
}

/// A fixed number, so that the result does not depend on the cores.
const SHARDS: usize = 2;
const UPDATES_PER_PASSAGE: usize = 6;
/// Small enough that the last passages do not undo what the others have taught.
const FINISH_PACE: f32 = 0.3;

/// Trains the weights further, or new ones. `report` is told the share that is done.
fn fit(
    weights: Option<Parameters>,
    passages: &[Vec<u32>],
    (priors, shape): (&[f32], NetworkShape),
    report: impl Fn(f32) -> Result<(), TrainError>,
) -> Result<Parameters, TrainError> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut weights = weights.unwrap_or_else(|| Parameters::random(shape, priors, &mut random));
    let mut optimizer = Optimizer::new(&weights, shape.pace);
    let sampler = UnitSampler::new(priors, shape.samples);
    let mut shards: Vec<Shard> = (0..SHARDS).map(|_| Shard::new(shape, random.fork())).collect();
    let batches = passages.chunks_exact(SHARDS * shape.streams);
    let updates = batches.len() * UPDATES_PER_PASSAGE;
    for (number, batch) in batches.enumerate() {
        for part in 0..UPDATES_PER_PASSAGE {
            let update = number * UPDATES_PER_PASSAGE + part;
            let done = update as f32 / updates as f32;
            report(done)?;
            shards.par_iter_mut().zip(batch.par_chunks(shape.streams)).for_each(
                |(shard, passages)| {
                    shard.learn(&weights, passages, part * shape.steps, &sampler);
                },
            );
            optimizer.step(&mut weights, &shards, done);
        }
    }
    Ok(weights)
}

fn quantize(weights: &Parameters) -> Layers {
    let matrix = |rows: &Array2<f32>, biases| {
        Matrix::quantize(&rows.iter().copied().collect::<Vec<_>>(), biases)
    };
    Layers {
        embeddings: matrix(&weights.embeddings, weights.unit_biases.to_vec()),
        gates: matrix(&weights.gates, weights.gate_biases.to_vec()),
        projection: matrix(&weights.projection, vec![0.0; weights.projection.nrows()]),
    }
}

pub(super) fn train(
    corpus: &Corpus,
    words: &ChosenWords,
    (morphology, forms): (&Morphology, &WordForms),
    (ngrams, compounds): (&Ngrams, &CompoundTables),
    plan: &Plan,
    progress: &Progress,
) -> Result<Option<Network>, TrainError> {
    let tokens: usize = corpus.sources.iter().map(|source| source.tokens.len()).sum();
    let Some(effort) = plan.network.filter(|_| tokens >= FEWEST_TOKENS) else { return Ok(None) };
    let earlier = plan.earlier.as_ref().map(Model::tables);
    let earlier = earlier.and_then(|tables| Some((&tables.vocabulary, tables.network.as_ref()?)));
    let shape =
        earlier.map_or(NetworkShape::of(effort), |(_, network)| NetworkShape::after(network));
    let units = Units::new(corpus, words, morphology, forms);
    let unit_of_type: Vec<u32> =
        words.gram_ids.iter().map(|&id| units.of_id[id as usize]).collect();
    let length = UPDATES_PER_PASSAGE * shape.steps + 1;
    let passages = passages::plan(&corpus.sources, &unit_of_type, length, effort);
    let last_read = passages.all[passages.groundwork..].iter().flatten();
    let priors = units.shares(last_read.map(|&unit| (unit, 1.0)), 1.0);
    let split = passages.all.len() as f32 / (passages.all.len() + passages.finish.len()) as f32;
    let report = |done| progress.report(Stage::Network, done);
    let start = earlier
        .map(|earlier| inherit::parameters(earlier, (&words.vocabulary, ngrams), &units, &priors));
    let weights = fit(start, &passages.all, (&priors, shape), |done| report(split * done))?;
    let gentle = NetworkShape { pace: FINISH_PACE, ..shape };
    let weights = fit(Some(weights), &passages.finish, (&priors, gentle), |done| {
        report(split + (1.0 - split) * done)
    })?;
    let unit_of = |(id, share): (u32, f32)| (units.of_id[id as usize], f64::from(share));
    let unigrams = || (0..words.id_count() as u32).map(|id| unit_of((id, ngrams.unigram(id))));
    let unit_mass = units.shares(unigrams(), 1e-12);
    let is_rare = |unit: u32| unit as usize >= units.common.len();
    let part_of_prior = |(unit, unigram): (u32, f64)| {
        let prior_per_unigram = priors[unit as usize] / unit_mass[unit as usize];
        level_of(if is_rare(unit) { unigram * f64::from(prior_per_unigram) } else { 0.0 })
    };
    Ok(Some(Network {
        rare_priors: unigrams().map(part_of_prior).collect(),
        head_mass: units.shares(compounds.part(Part::Head).entries().map(unit_of), 1e-12),
        priors,
        units: Packed::new(&units.of_id),
        common: Packed::new(&units.common),
        layers: quantize(&weights),
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHAPE: NetworkShape =
        NetworkShape { width: 8, cells: 16, streams: 4, steps: 4, samples: 100, pace: 1.0 };
    const PRIORS: [f32; 6] = [1.0 / 6.0; 6];

    /// Unit 0 or 1 opens a bracket, and after two fillers unit 4 or 5 closes it.
    fn bracket_passages() -> Vec<Vec<u32>> {
        let mut random = fastrand::Rng::with_seed(1);
        let mut passage =
            || (0..7).map(|_| random.u32(..2)).flat_map(|open| [open, 2, 3, 4 + open]).collect();
        (0..400).map(|_| passage()).collect()
    }

    #[test]
    fn the_stored_network_remembers_across_words() {
        let weights = fit(None, &bracket_passages(), (&PRIORS, SHAPE), |_| Ok(())).unwrap();
        let units = Packed::new(&[0, 1, 2, 3, 4, 5]);
        let network = Network {
            common: units.clone(),
            units,
            rare_priors: [].into_iter().collect(),
            priors: PRIORS.into(),
            head_mass: PRIORS.into(),
            layers: quantize(&weights),
        };
        for open in [0, 1] {
            let state = [open, 2, 3]
                .iter()
                .fold(network.start(), |state, &unit| network.read(&state, unit));
            let mut expected = Vec::new();
            network.predict(&state, &mut expected);
            assert!(expected[4 + open as usize] > 0.9, "{expected:?}");
            assert!((expected.iter().sum::<f32>() - 1.0).abs() < 1e-4);
        }
    }

    #[test]
    fn the_weights_do_not_depend_on_the_number_of_threads() {
        let [alone, together] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| {
                fit(None, &bracket_passages()[..40], (&PRIORS, SHAPE), |_| Ok(())).unwrap()
            })
        });
        assert_eq!((alone.embeddings, alone.gates), (together.embeddings, together.gates));
    }
}
