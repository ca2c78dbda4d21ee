//! Draws the text that the network is trained on.

use crate::model::Symbol;
use crate::train::Effort;
use crate::train::read::CorpusSource;

/// Bounds the time that training takes.
const MOST_TOKENS: f64 = 18e6;
/// Bounds how often a small source is repeated in one draw.
const MOST_PASSES: f64 = 2.0;
/// The share of a corpus that is drawn, so that time grows with its size.
const DRAWN_SHARE: f64 = 0.34;
const FEWEST_TOKENS: f64 = 2e6;
/// A thorough training first reads this many times as much.
const GROUNDWORK: f64 = 3.0;
/// A passage is chosen from this many at most, as the very likest are lists and formulas.
const MOST_CHOICE: usize = 6;
/// The last draw against the usual one. At 0.5 the small sources are learned by heart.
const FINISH: f64 = 0.2;
/// How many times its share conversation gets in the last draw.
const FINISH_TILT: f64 = 2.0;

pub(super) struct Passages {
    pub all: Vec<Vec<u32>>,
    /// How many at the start are groundwork. The small sources run out in it, so the
    /// training goes on with passages that keep closer to the shares.
    pub groundwork: usize,
    /// A draw so short that even the smallest sources last. Only if some are conversation.
    pub finish: Vec<Vec<u32>>,
}

struct Reader<'a> {
    sources: &'a [CorpusSource],
    unit_of_type: &'a [u32],
    /// Of a passage.
    length: usize,
    /// Each unit's share of the conversation, if there is any.
    conversation: Option<Vec<f64>>,
}

pub(super) fn plan(
    sources: &[CorpusSource],
    unit_of_type: &[u32],
    length: usize,
    effort: Effort,
) -> Passages {
    let mut reader = Reader { sources, unit_of_type, length, conversation: None };
    let conversation = || sources.iter().filter(|source| source.is_conversation);
    reader.conversation = conversation().next().map(|_| reader.unit_shares(conversation()));
    let budget =
        (DRAWN_SHARE * sources.iter().map(size).sum::<f64>()).clamp(FEWEST_TOKENS, MOST_TOKENS);
    let mut all = match effort {
        Effort::Quick => Vec::new(),
        Effort::Thorough => reader.draw(GROUNDWORK * budget, 1.0),
    };
    let groundwork = all.len();
    all.extend(reader.draw(budget, 1.0));
    let finish = reader.conversation.as_ref().map(|_| reader.draw(FINISH * budget, FINISH_TILT));
    Passages { all, groundwork, finish: finish.unwrap_or_default() }
}

fn size(source: &CorpusSource) -> f64 {
    source.tokens.len() as f64
}

impl Reader<'_> {
    fn unit_shares<'s>(&self, sources: impl Iterator<Item = &'s CorpusSource> + Clone) -> Vec<f64> {
        let units = self.unit_of_type.iter().max().map_or(0, |&last| last as usize + 1);
        let total: f64 = sources.clone().map(|source| source.weight).sum();
        // A unit that one side lacks must not decide alone.
        let mut shares = vec![0.1 / units as f64; units];
        for source in sources {
            let each = source.token_weight() / total;
            for &token in &source.tokens {
                shares[self.unit_of_type[token as usize] as usize] += each;
            }
        }
        shares
    }

    /// From the next start of a sentence.
    fn passage(&self, source: &CorpusSource, near: usize) -> Vec<u32> {
        let (before, after) = source.tokens.split_at(near);
        let to_start =
            after.iter().take(self.length).position(|&token| token == Symbol::SentenceStart.id());
        let tokens = after[to_start.unwrap_or(0)..].iter().chain(before).cycle().take(self.length);
        tokens.map(|&token| self.unit_of_type[token as usize]).collect()
    }

    /// Evenly spaced, which covers more of the source than chance would.
    fn spaced(&self, source: &CorpusSource, count: usize) -> Vec<Vec<u32>> {
        let near = |number| (number as f64 / count as f64 * size(source)) as usize;
        (0..count).map(|number| self.passage(source, near(number))).collect()
    }

    /// Where only a part of the source is wanted, the passages most like conversation, by the
    /// difference of cross-entropies (Moore and Lewis 2010).
    fn choose(&self, source: &CorpusSource, wanted: usize) -> Vec<Vec<u32>> {
        let available = source.tokens.len() / self.length;
        let (Some(conversation), false, true) =
            (&self.conversation, source.is_conversation, wanted < available)
        else {
            return self.spaced(source, wanted);
        };
        let own = self.unit_shares([source].into_iter());
        let likeness: Vec<f64> = conversation.iter().zip(own).map(|(a, b)| (a / b).ln()).collect();
        let score = |passage: &Vec<u32>| passage.iter().map(|&unit| likeness[unit as usize]).sum();
        let mut scored: Vec<(f64, Vec<u32>)> = self
            .spaced(source, available.min(MOST_CHOICE * wanted))
            .into_iter()
            .map(|passage| (score(&passage), passage))
            .collect();
        scored.sort_by(|a, b| b.0.total_cmp(&a.0));
        scored.into_iter().take(wanted).map(|(_, passage)| passage).collect()
    }

    /// Passages of units in random order, each from one source. Sources get shares by
    /// weight, and conversation `tilt` times as much, as far as their size allows.
    fn draw(&self, budget: f64, tilt: f64) -> Vec<Vec<u32>> {
        let weight =
            |source: &CorpusSource| source.weight * if source.is_conversation { tilt } else { 1.0 };
        let mut tokens_left = budget;
        let mut weight_left: f64 = self.sources.iter().map(weight).sum();
        let mut by_scarcity: Vec<&CorpusSource> = self.sources.iter().collect();
        by_scarcity.sort_by(|a, b| (weight(b) / size(b)).total_cmp(&(weight(a) / size(a))));

        let mut passages = Vec::new();
        for source in by_scarcity {
            let quota =
                (tokens_left * weight(source) / weight_left).min(MOST_PASSES * size(source));
            (tokens_left, weight_left) = (tokens_left - quota, weight_left - weight(source));
            passages.extend(self.choose(source, quota as usize / self.length));
        }
        fastrand::Rng::with_seed(2).shuffle(&mut passages);
        passages
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn source(tokens: Vec<u32>, is_conversation: bool) -> CorpusSource {
        CorpusSource { tokens, weight: 0.5, is_conversation, ..CorpusSource::default() }
    }

    /// How many passages start with each unit.
    fn starts<const N: usize>(passages: &[Vec<u32>]) -> [usize; N] {
        std::array::from_fn(|unit| {
            passages.iter().filter(|passage| passage[0] == unit as u32).count()
        })
    }

    #[test]
    fn a_thorough_training_ends_on_the_passages_of_a_quick_one() {
        let sources = [source(vec![0; 500_000], false), source(vec![1; 2_500_000], false)];
        let [quick, thorough] =
            [Effort::Quick, Effort::Thorough].map(|effort| plan(&sources, &[0, 1], 100, effort));
        let (groundwork, last) = thorough.all.split_at(thorough.groundwork);
        assert_eq!((starts(groundwork), starts(last)), ([10_000, 50_000], [10_000, 10_000]));
        assert!(quick.groundwork == 0 && quick.all == last && quick.finish.is_empty());
    }

    #[test]
    fn of_a_large_source_the_part_is_read_that_is_like_the_conversation() {
        let large = [vec![1; 2_000_000], vec![2; 2_000_000]].concat();
        let talk = [vec![3; 250_000], vec![2; 250_000]].concat();
        let sources = [source(large, false), source(talk, true)];
        let passages = plan(&sources, &[0, 1, 2, 3], 100, Effort::Quick);
        assert_eq!(starts(&passages.all), [0, 0, 15_000, 5000]);
        let [_, unlike, like, own] = starts(&passages.finish);
        assert!(unlike == 0 && own > (like + own) / 4, "{like} and {own}");
    }
}
