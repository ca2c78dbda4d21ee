//! Elliptical compounds. After `Kuh- und `, the compound to come ends in a head
//! that fits `Kuh` too. After `Bergsteiger und -`, a head for `Berg` follows.

use crate::model::{Symbol, Tables, WordId};
use crate::predict::context::history::History;
use crate::predict::search::entries::List;
use crate::text::{fold, links_fragments, open_word};

const MOST_HEADS: usize = 40;

#[derive(Default)]
pub struct Ellipsis {
    /// The heads that the fragment is known with.
    pub heads: List,
    /// The compounds that end in them.
    pub compounds: List,
}

/// The modifier of a fragment that still waits for its head.
fn open_fragment(history: &History) -> Option<WordId> {
    let [.., fragment, link] = &history.mentions[history.finished..] else { return None };
    let is_linked = links_fragments(&link.text) || link.related.stand_in == Symbol::Comma.id();
    fragment.related.modifier.filter(|_| is_linked && fragment.text.ends_with('-'))
}

/// For text that ends like `Bergsteiger und -`: the text before the compound, and its modifier and head.
pub fn shared_start<'a>(tables: &Tables, text: &'a str) -> Option<(&'a str, String, String)> {
    let linked = text.strip_suffix(" -")?;
    let before_conjunction = linked.rsplit_once(' ').filter(|(_, link)| links_fragments(link));
    let first = before_conjunction.map(|(first, _)| first).or_else(|| linked.strip_suffix(','))?;
    let compound = open_word(first);
    let (modifier, head) = tables.morphology.split_noun(compound)?;
    Some((&first[..first.len() - compound.len()], modifier, head))
}

impl Ellipsis {
    pub fn new(tables: &Tables, history: &History) -> Self {
        let Some(modifier) = open_fragment(history) else { return Self::default() };
        let mut heads: Vec<(WordId, f32)> =
            tables.compounds.after_modifier.row(Some(modifier)).entries().collect();
        heads.sort_by(|a, b| b.1.total_cmp(&a.1));
        let fragment = tables
            .vocabulary
            .narrow(&tables.vocabulary.words(), &fold(&tables.vocabulary.word(modifier)));
        let ending_in = |&(head, share): &(WordId, f32)| {
            let compounds = tables.compounds.ending_in.row(Some(head)).entries();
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
