//! After `Kuh- und `, the compound to come must end in a head that fits `Kuh` too.

use super::history::History;
use super::mixture::List;
use crate::model::{Symbol, Tables, WordId};

const CONJUNCTIONS: [&str; 6] = ["und", "oder", "bzw.", "beziehungsweise", "sowie", "noch"];
const MOST_HEADS: usize = 40;

#[derive(Default)]
pub(super) struct Ellipsis {
    /// The heads that the fragment is known with.
    pub heads: List,
    /// The compounds that end in them.
    pub compounds: List,
}

/// The modifier of a fragment that still waits for its head.
fn open_fragment(history: &History) -> Option<WordId> {
    let [.., fragment, link] = &history.mentions[history.finished..] else { return None };
    let is_linked =
        CONJUNCTIONS.contains(&link.text.as_str()) || link.context_id == Symbol::Comma.id();
    fragment.modifier.filter(|_| is_linked && fragment.text.ends_with('-'))
}

impl Ellipsis {
    pub fn new(tables: &Tables, history: &History) -> Self {
        let Some(modifier) = open_fragment(history) else { return Self::default() };
        let mut heads: Vec<(WordId, f32)> =
            tables.compounds.after_modifier.row(modifier as usize).entries().collect();
        heads.sort_by(|a, b| b.1.total_cmp(&a.1));
        let fragment = tables.vocabulary.narrow(
            &tables.vocabulary.words(),
            &crate::text::fold(&tables.vocabulary.word(modifier)),
        );
        let ending_in = |&(head, share): &(WordId, f32)| {
            let compounds = tables.compounds.ending_in.row(head as usize).entries();
            compounds.map(move |(compound, probability)| (compound, share * probability))
        };
        let compounds = heads
            .iter()
            .take(MOST_HEADS)
            .flat_map(ending_in)
            .filter(|(compound, _)| !fragment.contains(compound));
        Self { compounds: compounds.collect(), heads: heads.into_iter().collect() }
    }
}
