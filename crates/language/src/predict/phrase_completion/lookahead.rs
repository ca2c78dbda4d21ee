//! What the network expects after a candidate, for offering both in one press.

use std::cell::RefCell;

use crate::model::numeric::softmax;
use crate::model::{Matrix, Network, State, WordId};
use crate::predict::search::entries::List;

/// Only frequent units are ever likely enough, and scoring all would take ten times as long.
const UNITS: usize = 768;
/// A word that is less likely than this to follow is not offered by the network's word alone.
const LEAST_PROBABILITY: f32 = 0.005;

/// The most frequent units of a network.
pub struct Shortlist {
    /// For each row of the matrix its word or symbol, or none for a group of rare words.
    ids: Vec<Option<WordId>>,
    embeddings: Matrix,
}

impl Shortlist {
    pub fn new(network: &Network) -> Self {
        let mut units: Vec<usize> = (0..network.priors.len()).collect();
        if units.len() > UNITS {
            units.select_nth_unstable_by(UNITS, |&a, &b| {
                network.priors[b].total_cmp(&network.priors[a]).then(a.cmp(&b))
            });
            units.truncate(UNITS);
        }
        units.sort_unstable();
        let id = |&unit: &usize| (unit < network.common.len()).then(|| network.common.at(unit));
        Self {
            ids: units.iter().map(id).collect(),
            embeddings: network.layers.embeddings.select(&units),
        }
    }
}

/// Looks one word past the present one.
pub struct Lookahead {
    state: State,
    /// By unit, as the best candidates change little from letter to letter.
    found: RefCell<Vec<(usize, List)>>,
}

impl Lookahead {
    pub fn new(state: State) -> Self {
        Self { state, found: RefCell::default() }
    }

    /// The words and symbols that may follow `word`, with their shares of the shortlist.
    pub fn after(&self, network: &Network, shortlist: &Shortlist, word: WordId) -> List {
        let (unit, mut found) = (network.unit(word), self.found.borrow_mut());
        if let Some((_, followers)) = found.iter().find(|(known, _)| *known == unit) {
            return followers.clone();
        }
        let mut shares = shortlist.embeddings.apply(network.read(&self.state, word).output());
        softmax(&mut shares);
        let likely =
            shortlist.ids.iter().zip(shares).filter(|(_, share)| *share > LEAST_PROBABILITY);
        let followers: List = likely.filter_map(|(id, share)| Some(((*id)?, share))).collect();
        found.push((unit, followers.clone()));
        followers
    }
}
