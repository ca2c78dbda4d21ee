//! Trains the recurrent network on passages drawn from the sources.

mod lstm;
mod optimizer;
mod passages;
mod softmax;
mod units;

use ndarray::Array2;
use rayon::prelude::*;

use self::lstm::{Shard, Weights};
use self::optimizer::Optimizer;
use self::softmax::Sampler;
use self::units::Units;
use super::ngrams::knob;
use super::read::Corpus;
use super::words::Words;
use super::{Progress, Stage, TrainError};
use crate::model::{CompoundTables, Matrix, Network, Ngrams, Part};
use crate::morphology::Morphology;
use crate::store::Packed;

/// With less text the network adds nothing to the n-grams.
const FEWEST_TOKENS: usize = 500_000;

/// The sizes of the network and of its training.
#[derive(Clone, Copy)]
struct Shape {
    width: usize,
    cells: usize,
    /// Passages that one shard reads side by side.
    streams: usize,
    /// Tokens between two updates; gradients reach no further back.
    steps: usize,
    /// Units that each update scores besides the right ones.
    samples: usize,
}

/// A fixed number, so that the result does not depend on the cores.
const SHARDS: usize = 2;
const UPDATES_PER_PASSAGE: usize = 6;

fn fit(
    passages: &[Vec<u32>],
    priors: &[f32],
    shape: Shape,
    progress: &Progress,
) -> Result<Weights, TrainError> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut weights = Weights::random(shape, priors, &mut random);
    let mut optimizer = Optimizer::new(&weights);
    let sampler = Sampler::new(priors, shape.samples);
    let mut shards: Vec<Shard> = (0..SHARDS).map(|_| Shard::new(shape, random.fork())).collect();
    let batches = passages.chunks_exact(SHARDS * shape.streams);
    let updates = batches.len() * UPDATES_PER_PASSAGE;
    let (mut loss, clock) = (0.0, std::time::Instant::now());
    for (number, batch) in batches.enumerate() {
        for part in 0..UPDATES_PER_PASSAGE {
            let update = number * UPDATES_PER_PASSAGE + part;
            let done = update as f32 / updates as f32;
            progress.report(Stage::Network, done)?;
            let losses: Vec<f32> = (shards.par_iter_mut().zip(batch.par_chunks(shape.streams)))
                .map(|(shard, passages)| {
                    shard.learn(&weights, passages, part * shape.steps, &sampler)
                })
                .collect();
            optimizer.step(&mut weights, &shards, done);
            loss += losses[0];
            if (update + 1) % (updates / 10) == 0 {
                eprintln!(
                    "DEBUG {update} loss {} {:?}",
                    loss / (updates / 10) as f32,
                    clock.elapsed()
                );
                loss = 0.0;
            }
        }
    }
    Ok(weights)
}

fn quantize(weights: &Array2<f32>, biases: Vec<f32>) -> Matrix {
    Matrix::quantize(&weights.iter().copied().collect::<Vec<_>>(), biases)
}

pub(super) fn train(
    corpus: &Corpus,
    words: &Words,
    morphology: &Morphology,
    (ngrams, compounds): (&Ngrams, &CompoundTables),
    progress: &Progress,
) -> Result<Option<Network>, TrainError> {
    if corpus.sources.iter().map(|source| source.tokens.len()).sum::<usize>() < FEWEST_TOKENS {
        return Ok(None);
    }
    let shape = Shape {
        width: knob("WIDTH", 128.0) as usize,
        cells: knob("CELLS", 512.0) as usize,
        streams: knob("STREAMS", 48.0) as usize,
        steps: 16,
        samples: knob("SAMPLES", 768.0) as usize,
    };
    let units = Units::new(corpus, words, morphology);
    let unit_of_type: Vec<u32> =
        words.gram_ids.iter().map(|&id| units.of_id[id as usize]).collect();
    let passages =
        passages::draw(&corpus.sources, &unit_of_type, UPDATES_PER_PASSAGE * shape.steps + 1);
    let priors = units.shares(passages.iter().flatten().map(|&unit| (unit, 1.0)), 1.0);
    let weights = fit(&passages, &priors, shape, progress)?;
    let unit_of = |(id, share): (u32, f32)| (units.of_id[id as usize], f64::from(share));
    let unigrams = (0..words.id_count() as u32).map(|id| (id, ngrams.unigram(id)));
    Ok(Some(Network {
        unigram_mass: units.shares(unigrams.map(unit_of), 1e-12),
        head_mass: units.shares(compounds.part(Part::Head).entries().map(unit_of), 1e-12),
        priors,
        units: Packed::new(&units.of_id),
        common: Packed::new(&units.common),
        embeddings: quantize(&weights.embeddings, weights.unit_biases.iter().copied().collect()),
        gates: quantize(&weights.gates, weights.gate_biases.iter().copied().collect()),
        projection: quantize(&weights.projection, vec![0.0; shape.width]),
    }))
}
