//! Average mutual information between nouns that occur near each other
//! (Baroni et al., section 4.1.1, after Rosenfeld's triggers).

use rayon::prelude::*;

use super::compounds::CompoundMode;
use super::read::{CorpusSource, is_word};
use super::words::ChosenWords;
use super::{Progress, Stage, TrainError};
use crate::model::WordId;

const NEAREST: u64 = 2;
const FARTHEST: u64 = 500;
const FEWEST_PAIRS: u32 = 3;
/// In a large corpus a frequent noun meets nearly every other three times by
/// chance, so each noun keeps only its strongest partners.
const MOST_PARTNERS: usize = 60;
const NOUNS_PER_STEP: usize = 1 << 15;

#[derive(Clone, Copy)]
struct Occurrence {
    noun: WordId,
    /// Words to the end of its document, or `FARTHEST` if that is less.
    reach: u16,
    position: u64,
}

/// Two nouns, the smaller id first, and their information in nats.
pub(super) type NounPair = (WordId, WordId, f64);

struct NounOccurrences {
    occurrences: Vec<Occurrence>,
    /// For each noun, its indices in `occurrences`.
    places: Vec<Vec<u32>>,
    length: u64,
}

impl NounOccurrences {
    fn new(sources: &[CorpusSource], words: &ChosenWords) -> Self {
        let mut text =
            Self { occurrences: Vec::new(), places: vec![Vec::new(); words.id_count()], length: 0 };
        for document in sources.iter().flat_map(CorpusSource::documents) {
            let first = text.occurrences.len();
            for &token in document.iter().filter(|&&token| is_word(token)) {
                let end =
                    text.length + 1 + u64::from(words.types[token as usize].noun_parts().is_some());
                for (position, noun) in
                    (text.length..).zip(words.nouns_in(token, CompoundMode::Split))
                {
                    if let Some(noun) = words.id(noun) {
                        text.places[noun as usize].push(text.occurrences.len() as u32);
                        text.occurrences.push(Occurrence { noun, reach: 0, position });
                    }
                }
                text.length = end;
            }
            for occurrence in &mut text.occurrences[first..] {
                occurrence.reach = (text.length - 1 - occurrence.position).min(FARTHEST) as u16;
            }
        }
        text
    }

    /// The nouns that `trigger` makes more likely. `met` is all zeros, before and after.
    fn triggered_by(&self, trigger: WordId, met: &mut [u32]) -> Vec<NounPair> {
        let (mut partners, mut covered, mut uncovered_from, mut next) = (Vec::new(), 0, 0, 0);
        for &place in &self.places[trigger as usize] {
            let occurrence = self.occurrences[place as usize];
            let start = (occurrence.position + NEAREST).max(uncovered_from);
            let end = occurrence.position + u64::from(occurrence.reach) + 1;
            covered += end.saturating_sub(start);
            uncovered_from = end;
            next = next.max(place as usize + 1);
            for later in self.occurrences[next..].iter().take_while(|later| later.position < end) {
                next += 1;
                if later.position >= start {
                    if met[later.noun as usize] == 0 {
                        partners.push(later.noun);
                    }
                    met[later.noun as usize] += 1;
                }
            }
        }
        let mut pairs = Vec::new();
        for partner in partners {
            let together = std::mem::take(&mut met[partner as usize]);
            if together >= FEWEST_PAIRS && partner != trigger {
                let (count, length) =
                    (self.places[partner as usize].len() as f64, self.length as f64);
                if f64::from(together) * length > covered as f64 * count {
                    let information =
                        mutual_information(together.into(), covered as f64, count, length);
                    pairs.push((trigger.min(partner), trigger.max(partner), information));
                }
            }
        }
        pairs.sort_by(|a, b| b.2.total_cmp(&a.2));
        pairs.truncate(MOST_PARTNERS);
        pairs.shrink_to_fit();
        pairs
    }
}

/// Of two events over `all` positions, from how often they happen `together` and each at all.
fn mutual_information(together: f64, first: f64, second: f64, all: f64) -> f64 {
    let cell = |both: f64, one: f64, other: f64| {
        if both > 0.0 { both / all * (both * all / (one * other)).ln() } else { 0.0 }
    };
    cell(together, first, second)
        + cell(first - together, first, all - second)
        + cell(second - together, all - first, second)
        + cell(all - first - second + together, all - first, all - second)
}

/// The associated pairs in order, with the two directions summed as in the paper.
pub(super) fn pairs(
    sources: &[CorpusSource],
    words: &ChosenWords,
    progress: &Progress,
) -> Result<Vec<NounPair>, TrainError> {
    let text = NounOccurrences::new(sources, words);
    let nouns: Vec<WordId> =
        words.vocabulary.words().filter(|&noun| !text.places[noun as usize].is_empty()).collect();
    let mut pairs: Vec<NounPair> = Vec::new();
    for (step, triggers) in nouns.chunks(NOUNS_PER_STEP).enumerate() {
        progress.report(Stage::Classes, (step * NOUNS_PER_STEP) as f32 / nouns.len() as f32)?;
        let found = triggers.par_iter().map_init(
            || vec![0; text.places.len()],
            |met, &trigger| text.triggered_by(trigger, met),
        );
        pairs.par_extend(found.flatten_iter());
    }
    pairs.par_sort_by_key(|&(first, second, _)| (first, second));
    pairs.dedup_by(|next, kept| {
        let same = (next.0, next.1) == (kept.0, kept.1);
        kept.2 += if same { next.2 } else { 0.0 };
        same
    });
    Ok(pairs)
}
