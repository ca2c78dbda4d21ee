//! Verbs and adjectives are coined and inflected without end too. This finds
//! their prefixes (`heraus|gesucht`) and the forms that the text happens to lack.

use rustc_hash::FxHashMap;

use super::read::Types;
use crate::morphology::ADJECTIVE_ENDINGS;

const SHORTEST_PREFIX: usize = 2;
const SHORTEST_STEM: usize = 4;
/// A prefix must stand before this many different words,
const FEWEST_STEMS: u32 = 40;
/// and these must be this share of all words that start with its letters.
const LEAST_SHARE: f64 = 0.3;
const VERB_ENDINGS: [&str; 8] = ["e", "en", "t", "st", "te", "ten", "et", "n"];

pub(super) struct SmallWords<'a> {
    types: &'a Types,
    counts: &'a [u32],
    /// For each start of a word: how many words go on with another word, and how many there are.
    starts: FxHashMap<&'a str, (u32, u32)>,
}

fn is_small(word: &str) -> bool {
    word.chars().all(char::is_lowercase)
}

fn cuts(word: &str) -> impl DoubleEndedIterator<Item = (&str, &str)> {
    let inner = SHORTEST_PREFIX..=word.len().saturating_sub(SHORTEST_STEM);
    inner.filter_map(|cut| word.split_at_checked(cut))
}

impl<'a> SmallWords<'a> {
    pub fn new(types: &'a Types, counts: &'a [u32]) -> Self {
        let mut words = Self { types, counts, starts: FxHashMap::default() };
        let seen = types
            .spellings
            .iter()
            .zip(counts)
            .filter(|&(word, &count)| count > 0 && is_small(word));
        for (start, rest) in seen.flat_map(|(word, _)| cuts(word)) {
            let is_word = u32::from(words.count(rest) > 1);
            let (before_words, all) = words.starts.entry(start).or_default();
            (*before_words, *all) = (*before_words + is_word, *all + 1);
        }
        words
    }

    fn count(&self, word: &str) -> u32 {
        self.types
            .find(word)
            .and_then(|number| self.counts.get(number as usize))
            .map_or(0, |&count| count)
    }

    /// The longest productive prefix, and the word after it. `ge` inflects, so it is no part of one.
    pub fn split<'w>(&self, word: &'w str) -> Option<(&'w str, &'w str)> {
        let is_productive = |start: &str| {
            let (before_words, all) = self.starts.get(start).copied().unwrap_or_default();
            before_words >= FEWEST_STEMS
                && f64::from(before_words) >= LEAST_SHARE * f64::from(all)
                && !start.ends_with("ge")
        };
        cuts(word)
            .rev()
            .find(|&(start, rest)| is_small(word) && is_productive(start) && self.count(rest) > 1)
    }

    /// Whether another form shows that a word seen once is no slip.
    pub fn has_relative(&self, word: &str) -> bool {
        let endings = || [""].iter().chain(&ADJECTIVE_ENDINGS).chain(&VERB_ENDINGS);
        let stems = endings()
            .filter_map(|ending| word.strip_suffix(ending))
            .filter(|stem| stem.len() > SHORTEST_STEM);
        let mut forms =
            stems.flat_map(|stem| endings().map(move |ending| format!("{stem}{ending}")));
        is_small(word) && forms.any(|form| form != word && self.count(&form) > 0)
    }

    /// All forms of an adjective, given its form in `-e`. A verb has `-e` and `-en` too, so it takes a third.
    pub fn adjective_forms(&self, word: &str) -> Vec<String> {
        let Some(stem) =
            word.strip_suffix('e').filter(|stem| is_small(stem) && stem.len() > SHORTEST_STEM)
        else {
            return Vec::new();
        };
        let forms = ADJECTIVE_ENDINGS.map(|ending| format!("{stem}{ending}"));
        let seen = forms.iter().filter(|form| self.count(form) > 0).count();
        if seen >= 3 { forms.into() } else { Vec::new() }
    }
}
