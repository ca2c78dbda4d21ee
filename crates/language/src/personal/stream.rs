//! The user's text as word numbers, with chains that link equal contexts, as in LZ77.

use super::Number;

/// The lengths of the contexts that have a chain. The longer ones find a
/// sentence again that the latest uses of its last word would hide.
const ORDERS: [usize; 3] = [1, 2, 4];
/// How far each chain is followed. This bounds the work, however long the text.
const STEPS: [usize; 3] = [400, 128, 48];
const FEW_STEPS: [usize; 3] = [64, 48, 32];
const BUCKET_BITS: u32 = 17;

/// A place in the text whose context ends as the present one does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ContextMatch {
    pub position: u32,
    /// What was written there.
    pub next: Number,
    /// How many tokens before it match.
    pub length: u32,
    /// How many tokens were written since.
    pub age: u32,
}

#[derive(Clone, Copy)]
struct Link {
    number: Number,
    /// For each order, the last position before with a context of the same hash, or 0.
    earlier: [u32; 3],
}

#[derive(Clone, Default)]
pub(super) struct Stream {
    links: Vec<Link>,
    /// For each order and hash, the latest position with such a context, or 0.
    latest: Vec<u32>,
}

/// For each order, the bucket of a context that is given latest first.
fn buckets(context: impl Iterator<Item = Number>) -> [Option<usize>; 3] {
    let (mut hash, mut buckets) = (0u64, [None; 3]);
    for (length, number) in (1..=ORDERS[2]).zip(context) {
        hash = (hash.rotate_left(29) ^ (u64::from(number) + 1)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        if let Some(chain) = ORDERS.iter().position(|&order| order == length) {
            buckets[chain] = Some(chain << BUCKET_BITS | (hash >> (64 - BUCKET_BITS)) as usize);
        }
    }
    buckets
}

impl Stream {
    pub fn len(&self) -> u32 {
        self.links.len() as u32
    }

    pub fn at(&self, position: u32) -> Option<Number> {
        self.links.get(position as usize).map(|link| link.number)
    }

    fn before(&self, position: u32) -> impl Iterator<Item = Number> {
        self.links[..position as usize].iter().rev().map(|link| link.number)
    }

    pub fn push(&mut self, number: Number) {
        if self.latest.is_empty() {
            self.latest = vec![0; ORDERS.len() << BUCKET_BITS];
        }
        let position = self.len();
        let earlier = buckets(self.before(position)).map(|bucket| {
            bucket.map_or(0, |bucket| std::mem::replace(&mut self.latest[bucket], position))
        });
        self.links.push(Link { number, earlier });
    }

    /// The chains keep the old word, so the new one is found after its contexts only.
    pub fn replace(&mut self, from: Number, to: Number) {
        self.links.iter_mut().filter(|link| link.number == from).for_each(|link| link.number = to);
    }

    /// `context` has the oldest token first. Each place is found once.
    pub fn context_matches(&self, context: &[Number]) -> Vec<ContextMatch> {
        self.follow_chains(context, STEPS)
    }

    /// Fewer of them, for a search that is made several times for one bar.
    pub fn latest_matches(&self, context: &[Number]) -> Vec<ContextMatch> {
        self.follow_chains(context, FEW_STEPS)
    }

    fn follow_chains(&self, context: &[Number], steps: [usize; 3]) -> Vec<ContextMatch> {
        let mut context_matches = Vec::new();
        // Every match at or after this position was met on a shorter chain.
        let mut covered_from = u32::MAX;
        for (chain, bucket) in buckets(context.iter().rev().copied()).into_iter().enumerate() {
            let mut position = bucket.and_then(|at| self.latest.get(at)).map_or(0, |&at| at);
            for _ in 0..steps[chain] {
                if position == 0 {
                    return context_matches;
                }
                let link = self.links[position as usize];
                let pairs = self.before(position).zip(context.iter().rev());
                let length = pairs.take_while(|(there, here)| there == *here).count();
                if length >= ORDERS[chain] && position < covered_from {
                    let (length, age) = (length as u32, self.len() - position);
                    context_matches.push(ContextMatch { position, next: link.number, length, age });
                }
                position = link.earlier[chain];
            }
            covered_from = covered_from.min(position + 1);
        }
        context_matches
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_chains_find_the_latest_matches_of_each_length_once() {
        for seed in 0..60 {
            let mut random = fastrand::Rng::with_seed(seed);
            let kinds = random.u32(2..12);
            let text: Vec<Number> =
                (0..random.usize(..4000)).map(|_| random.u32(..kinds)).collect();
            let mut stream = Stream::default();
            text.iter().for_each(|&number| stream.push(number));
            let context: Vec<Number> =
                (0..random.usize(..7)).map(|_| random.u32(..kinds)).collect();

            let context_matches = stream.context_matches(&context);
            let positions: Vec<u32> =
                context_matches.iter().map(|earlier| earlier.position).collect();
            assert!(positions.is_sorted_by(|a, b| a > b), "seed {seed}");
            for earlier in &context_matches {
                assert_eq!(text[earlier.position as usize], earlier.next);
                let matched = &context[context.len() - earlier.length as usize..];
                assert!(text[..earlier.position as usize].ends_with(matched), "seed {seed}");
            }
            for order in ORDERS.into_iter().filter(|&order| order <= context.len()) {
                let matches = (1..text.len())
                    .filter(|&at| text[..at].ends_with(&context[context.len() - order..]));
                let mut latest = matches.rev().take(20);
                assert!(latest.all(|at| positions.contains(&(at as u32))), "seed {seed}");
            }
        }
    }
}
