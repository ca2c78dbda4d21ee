//! Learns which modifiers suit a topic, and which heads suit a modifier and a topic.

use rustc_hash::{FxHashMap, FxHashSet};

use super::contrast::{Bag, Vectors, add};
use super::stems::Stems;
use super::topics::topics_in;
use crate::model::{CLASSES, Memberships};
use crate::train::words::ChosenWords;
use crate::train::{Progress, Stage, TrainError};

/// A new compound is like the rare ones, so each counts a few times at most.
const MOST_USES: u8 = 2;
const ROUNDS: usize = 3;

/// A compound in its text. The parts are type numbers.
pub(super) struct Example {
    pub modifier: u32,
    pub head: u32,
    topic: Memberships,
}

pub(super) struct PartVectors {
    pub modifiers: Vectors,
    pub heads: Vectors,
    pub after_modifier: Vectors,
}

pub(super) fn examples(
    stretches: &[Vec<u32>],
    words: &ChosenWords,
    stems: &Stems,
    topics: &Vectors,
) -> Vec<Example> {
    let pair = |modifier: u32, head: u32| {
        [modifier, head].map(|part| stems.bags[part as usize].map(|(stem, _)| stem))
    };
    let (mut uses, mut examples) = (FxHashMap::<_, u8>::default(), Vec::new());
    for stretch in stretches {
        for (&token, topic) in stretch.iter().zip(topics_in(stretch, stems, topics)) {
            let Some((modifier, head)) = words.types[token as usize].noun_parts() else { continue };
            let uses = uses.entry(pair(modifier, head)).or_default();
            if *uses < MOST_USES {
                *uses += 1;
                examples.push(Example { modifier, head, topic: topic.vector() });
            }
        }
    }
    // The lexicon's compounds, and those of the text that was left out, have no topic.
    let mut met: FxHashSet<_> = uses.into_keys().collect();
    let others = words.types.iter().filter_map(|word| word.noun_parts());
    let others = others.filter(|&(modifier, head)| met.insert(pair(modifier, head)));
    examples.extend(others.map(|(modifier, head)| Example {
        modifier,
        head,
        topic: [0.0; CLASSES],
    }));
    fastrand::Rng::with_seed(3).shuffle(&mut examples);
    examples
}

pub(super) fn learn(
    examples: &[Example],
    stems: &Stems,
    topics: &Vectors,
    progress: &Progress,
) -> Result<PartVectors, TrainError> {
    // Words of one topic join in compounds, so that is where each table starts.
    let mut vectors = PartVectors {
        modifiers: topics.scaled(1.0, 0.2),
        heads: topics.scaled(0.8, 0.5),
        after_modifier: topics.scaled(0.6, 0.5),
    };
    let mut random = fastrand::Rng::with_seed(4);
    let bag = |part: u32| -> &Bag { &stems.bags[part as usize] };
    for Example { modifier, head, topic } in examples.iter().cycle().take(ROUNDS * examples.len()) {
        progress.report(Stage::Classes, 1.0)?;
        let mut other = || &examples[random.usize(..examples.len())];
        vectors.modifiers.contrast(topic, bag(*modifier), || bag(other().modifier));
        let mut context = vectors.after_modifier.of(bag(*modifier)).0;
        add(&mut context, 1.0, topic);
        let gradient = vectors.heads.contrast(&context, bag(*head), || bag(other().head));
        vectors.after_modifier.nudge(bag(*modifier), 1.0, &gradient, 0.0);
    }
    Ok(vectors)
}
