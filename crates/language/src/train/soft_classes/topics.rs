//! Learns from which words occur near each other.

use super::contrast::{Vectors, add};
use super::stems::Stems;
use crate::model::{CLASSES, Memberships, Symbol, Topic};
use crate::train::read::CorpusSource;
use crate::train::{Progress, Stage, TrainError};

const RATE: f32 = 0.5;
const ROUNDS: usize = 2;
/// A word that occurs again within so many is left to the cache.
const NEAR: usize = 40;
/// Words of one document that are read in one go.
const STRETCH: usize = 200;
/// Bounds the time that training takes.
const MOST_WORDS_OF_SOURCE: usize = 5_000_000;

/// The topical words of the text, in stretches, with the starts of their sentences.
pub(super) fn stretches(sources: &[CorpusSource], is_topical: &[bool]) -> Vec<Vec<u32>> {
    let (mut random, mut all) = (fastrand::Rng::with_seed(1), Vec::new());
    for source in sources {
        let mut stretches = Vec::new();
        for document in source.documents() {
            let is_kept =
                |&token: &u32| is_topical[token as usize] || token == Symbol::SentenceStart.id();
            let tokens: Vec<u32> = document.iter().copied().filter(is_kept).collect();
            stretches.extend(tokens.chunks(STRETCH).map(<[u32]>::to_vec));
        }
        random.shuffle(&mut stretches);
        let mut words = 0;
        all.extend(stretches.into_iter().take_while(|stretch| {
            words += stretch.len();
            words <= MOST_WORDS_OF_SOURCE
        }));
    }
    random.shuffle(&mut all);
    all
}

/// The topic before each token.
pub(super) fn topics_in(stretch: &[u32], stems: &Stems, vectors: &Vectors) -> Vec<Topic> {
    let mut topic = Topic::default();
    let read = |&token: &u32| {
        let before = topic;
        match token == Symbol::SentenceStart.id() {
            true => topic.fade(Topic::KEPT_AFTER_SENTENCE),
            false => topic.read(&vectors.of(&stems.bags[token as usize]).0),
        }
        before
    };
    stretch.iter().map(read).collect()
}

pub(super) fn learn(
    stretches: &[Vec<u32>],
    stems: &Stems,
    progress: &Progress,
) -> Result<Vectors, TrainError> {
    let mut random = fastrand::Rng::with_seed(2);
    let mut vectors = Vectors::random(stems.count, RATE, &mut random);
    let mut noise: Vec<u32> = stretches.concat();
    noise.retain(|&token| token != Symbol::SentenceStart.id());
    let steps = ROUNDS * stretches.len();
    for (step, stretch) in stretches.iter().cycle().take(steps).enumerate() {
        progress.report(Stage::Classes, step as f32 / steps as f32)?;
        let topics = topics_in(stretch, stems, &vectors);
        // Backwards, with what the later words ask of the topic.
        let mut wanted: Memberships = [0.0; CLASSES];
        for (at, (&token, topic)) in stretch.iter().zip(&topics).enumerate().rev() {
            if token == Symbol::SentenceStart.id() {
                wanted = wanted.map(|value| value * Topic::KEPT_AFTER_SENTENCE);
                continue;
            }
            let bag = &stems.bags[token as usize];
            vectors.nudge(bag, 1.0, &wanted, 0.0);
            wanted = wanted.map(|value| value * Topic::KEPT);
            let is_same = |&earlier: &u32| stems.bags[earlier as usize] == *bag;
            if at > 1 && !stretch[at.saturating_sub(NEAR)..at].iter().any(is_same) {
                let draw = || &stems.bags[noise[random.usize(..noise.len())] as usize];
                add(&mut wanted, topic.scale(), &vectors.contrast(&topic.vector(), bag, draw));
            }
        }
    }
    Ok(vectors)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::numeric::sum_of_products;

    #[test]
    fn a_topic_lifts_its_own_words_and_lowers_the_others() {
        let stems = Stems {
            bags: (0..100).map(|stem| [(stem, 1.0), (0, 0.0), (0, 0.0)]).collect(),
            count: 100,
        };
        let mut random = fastrand::Rng::with_seed(1);
        let stretches: Vec<Vec<u32>> = [20..60, 60..100]
            .into_iter()
            .cycle()
            .take(600)
            .map(|words| (0..8).map(|_| random.u32(words.clone())).collect())
            .collect();
        let vectors = learn(&stretches, &stems, &Progress::default()).unwrap();
        let topic = topics_in(&[21, 22, 23, 24, 25], &stems, &vectors)[4].vector();
        let mean_lift = |words: std::ops::Range<usize>| {
            let of_words = stems.bags[words].iter().map(|bag| vectors.of(bag));
            of_words
                .map(|(vector, bias)| (sum_of_products(&topic, &vector) + bias).exp())
                .sum::<f32>()
                / 30.0
        };
        // Half of all words are out of the question, so the others are twice as likely.
        let lifts = [mean_lift(30..60), mean_lift(70..100)];
        assert!((1.4..2.8).contains(&lifts[0]) && lifts[1] < 0.3, "{lifts:?}");
    }
}
