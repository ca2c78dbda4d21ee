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
const ADJECTIVE_SUFFIXES: [&str; 8] = ["ig", "lich", "isch", "bar", "sam", "haft", "los", "voll"];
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

    /// A verb has `-e` and `-en` too, so it takes a third form, or two uses with an adjective's
    /// suffix, not both of them forms that a verb could have, and no sign of a verb.
    fn is_adjective(&self, stem: &str) -> bool {
        let uses = |ending: &str| self.count(&format!("{stem}{ending}"));
        let forms = ADJECTIVE_ENDINGS.iter().filter(|ending| uses(ending) > 0).count();
        let has_suffix = ADJECTIVE_SUFFIXES.iter().any(|suffix| stem.ends_with(suffix));
        let is_told_by_suffix = || {
            let own: u32 = ["", "em", "er", "es"].map(uses).iter().sum();
            own > 0 && own + uses("e") + uses("en") > 1 && uses("t") == 0
        };
        (forms >= 3 && uses("e") > 0) || (has_suffix && is_told_by_suffix())
    }

    /// All forms with an ending, if the word is a form of an adjective.
    pub fn adjective_forms(&self, word: &str) -> Vec<String> {
        let stems = [""].iter().chain(&ADJECTIVE_ENDINGS).filter_map(|end| word.strip_suffix(end));
        stems
            .filter(|stem| is_small(stem) && stem.len() > SHORTEST_STEM && self.is_adjective(stem))
            .flat_map(|stem| ADJECTIVE_ENDINGS.map(|ending| format!("{stem}{ending}")))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn missing_forms_are_made_for_adjectives_only() {
        for (text, gets_forms) in [
            ("klappriges klapprigen", true),
            ("zittrig zittrig", true),
            ("muntere munteren munterer", true),
            ("zitterig", false),
            ("bestätige bestätigen bestätigen", false),
            ("schweig schweige schweigt", false),
            ("wandere wanderen", false),
            ("Zeisig Zeisig", false),
        ] {
            let mut types = Types::default();
            let numbers: Vec<u32> = text.split(' ').map(|word| types.number(word)).collect();
            let mut counts = vec![0; types.spellings.len()];
            numbers.iter().for_each(|&number| counts[number as usize] += 1);
            let first = &types.spellings[numbers[0] as usize];
            let forms = SmallWords::new(&types, &counts).adjective_forms(first);
            assert_eq!(forms.len(), if gets_forms { 5 } else { 0 }, "{text}: {forms:?}");
        }
    }
}
