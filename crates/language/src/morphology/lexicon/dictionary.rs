//! The one lexicon: what the noun table and the corpus say about each string, in lower case.

use bytes::Bytes;
use rustc_hash::FxHashMap;

use super::word_map::WordMap;
use crate::store::table_of_fields;

/// Longer strings, in bytes, are not analysed. The longest word in a German law has 67 letters.
pub(crate) const LONGEST_WORD: usize = 120;

/// A count on a logarithmic scale with two steps for each doubling.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Level(pub u8);

impl Level {
    pub fn of(count: u32) -> Self {
        let squared = (u128::from(count.min(1 << 31)) + 1).pow(2);
        // Rounds 2 log2(count + 1) to the nearest integer.
        Self((squared * squared * 2).ilog2() as u8 / 2)
    }

    pub fn count(self) -> f32 {
        (f32::from(self.0.min(64)) / 2.0).exp2() - 1.0
    }

    pub fn is_seen(self) -> bool {
        self.0 > 0
    }

    /// The level without one of the things counted.
    pub fn less_one(self) -> Self {
        Self(match self.0 {
            0..=2 => 0,
            3..=5 => self.0 - 1,
            level => level,
        })
    }
}

/// The order is part of the file format.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Trait {
    /// A case form in the noun table.
    Listed,
    /// The dictionary form of a noun in the table.
    Lemma,
    /// Follows articles as often as a common noun does.
    Noun,
    /// Frequent, capitalised, and hardly ever after an article.
    Name,
    /// The stem of capitalised words, by its signature.
    NounStem,
    VerbStem,
    AdjectiveStem,
    /// An adjective or participle, with or without an ending.
    Adjective,
    /// Its first reading is not from the noun table.
    Guessed,
    /// The split comes from the user's corrections.
    Corrected,
    /// A form of a verb in the lists of forms, or of one of its participles.
    ListedVerb,
    /// A form of another adjective in those lists.
    ListedAdjective,
    ListedVerbStem,
}

/// The entry of the tree database: the top-level split. The parts have entries of their own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum KnownSplit {
    #[default]
    Open,
    Whole,
    HeadAt(u8),
}

impl KnownSplit {
    pub fn of(head: Option<usize>) -> Self {
        head.and_then(|at| u8::try_from(at).ok()).map_or(Self::Whole, Self::HeadAt)
    }

    pub fn head(self) -> Option<usize> {
        match self {
            Self::HeadAt(at) => Some(at.into()),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct WordProfile {
    /// Occurrences with a capital.
    pub upper: Level,
    /// Occurrences without one.
    pub lower: Level,
    /// Distinct heads that follow this string in compounds.
    pub as_modifier: Level,
    /// Distinct modifiers that precede it.
    pub as_head: Level,
    /// In doublings, how many more words start with this string than have it as their modifier.
    pub chance_as_modifier: u8,
    /// The same for the words that end with it.
    pub chance_as_head: u8,
    pub verdict: KnownSplit,
    traits: u16,
    /// The number of its set of readings as a noun form; 0 for none.
    pub readings: u32,
}

const PROFILE_BYTES: usize = 11;

impl WordProfile {
    pub fn is(self, wanted: Trait) -> bool {
        self.traits >> wanted as u16 & 1 == 1
    }

    pub fn mark(&mut self, found: Trait) {
        self.traits |= 1 << found as u16;
    }

    /// The profile that it would have if the noun table lacked it.
    pub fn without_listing(self) -> Self {
        let listing =
            1 << Trait::Listed as u16 | 1 << Trait::Lemma as u16 | 1 << Trait::Noun as u16;
        Self { traits: self.traits & !listing, readings: 0, ..self }
    }

    /// Whether it may be a noun or a name: listed, or capitalised more than by accident.
    pub fn is_nominal(self) -> bool {
        self.is(Trait::Listed) || (self.upper.is_seen() && self.upper.0 + 6 >= self.lower.0)
    }

    /// Whether it was met as a word of its own.
    pub fn is_word(self) -> bool {
        self.is(Trait::Listed) || self.upper.is_seen() || self.lower.is_seen()
    }

    /// Whether it is a listed form, but of no lemma that is spelled so.
    pub fn is_inflected(self) -> bool {
        self.is(Trait::Listed) && !self.is(Trait::Lemma)
    }

    pub fn is_mostly_lower(self) -> bool {
        !self.is(Trait::Listed) && self.lower > self.upper
    }

    /// Whether the lists have it as a verb or adjective, and nothing shows that it is a noun too.
    pub fn is_listed_small(self) -> bool {
        let is_noun = self.is(Trait::Listed) || (self.is(Trait::Noun) && self.upper > self.lower);
        (self.is(Trait::ListedVerb) || self.is(Trait::ListedAdjective)) && !is_noun
    }

    fn to_bytes(self) -> [u8; PROFILE_BYTES] {
        let verdict = match self.verdict {
            KnownSplit::Open => 0,
            KnownSplit::Whole => u8::MAX,
            KnownSplit::HeadAt(at) => at,
        };
        let [t0, t1] = self.traits.to_le_bytes();
        let [r0, r1, r2, _] = self.readings.to_le_bytes();
        let chance = self.chance_as_modifier << 4 | self.chance_as_head;
        let Self { upper, lower, as_modifier, as_head, .. } = self;
        [upper.0, lower.0, as_modifier.0, as_head.0, chance, verdict, t0, t1, r0, r1, r2]
    }

    fn from_bytes(bytes: [u8; PROFILE_BYTES]) -> Self {
        let [upper, lower, as_modifier, as_head, chance, verdict, t0, t1, r0, r1, r2] = bytes;
        // Keeps sums of levels from overflowing, whatever the file holds.
        let level = |byte: u8| Level(byte.min(64));
        Self {
            upper: level(upper),
            lower: level(lower),
            as_modifier: level(as_modifier),
            as_head: level(as_head),
            chance_as_modifier: chance >> 4,
            chance_as_head: chance & 0xf,
            verdict: match verdict {
                0 => KnownSplit::Open,
                u8::MAX => KnownSplit::Whole,
                at => KnownSplit::HeadAt(at),
            },
            traits: u16::from_le_bytes([t0, t1]),
            readings: u32::from_le_bytes([r0, r1, r2, 0]),
        }
    }
}

/// The dictionary while it is being learned.
pub(crate) type WordProfiles = FxHashMap<String, WordProfile>;

pub(crate) struct Dictionary {
    words: WordMap,
    /// The distinct profiles, which are far fewer than the words.
    profiles: Bytes,
}
table_of_fields!(Dictionary { words, profiles });

impl Dictionary {
    pub fn new(profiles: &WordProfiles) -> Self {
        let mut numbers: FxHashMap<WordProfile, u32> = profiles.values().map(|&p| (p, 0)).collect();
        let mut distinct: Vec<WordProfile> = numbers.keys().copied().collect();
        distinct.sort_unstable();
        numbers.extend(distinct.iter().copied().zip(0..));
        Self {
            words: WordMap::new(profiles.iter().map(|(word, p)| (word.as_str(), numbers[p]))),
            profiles: distinct.into_iter().flat_map(WordProfile::to_bytes).collect(),
        }
    }

    /// The profile of a string in lower case; all zero if it is unknown.
    pub fn profile(&self, folded: &str) -> WordProfile {
        let stored = |number| self.profiles.as_chunks().0.get(number as usize);
        self.words
            .get(folded)
            .and_then(stored)
            .map_or_else(WordProfile::default, |&bytes| WordProfile::from_bytes(bytes))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn levels_are_exact_for_the_smallest_counts() {
        assert_eq!(
            [0, 1, 2, 3, 4, 7, 1023, u32::MAX].map(|n| Level::of(n).0),
            [0, 2, 3, 4, 5, 6, 20, 62]
        );
        for count in 1..=4 {
            assert_eq!(Level::of(count).less_one(), Level::of(count - 1));
        }
    }

    #[test]
    fn a_profile_survives_storage() {
        let mut profile = WordProfile {
            upper: Level(9),
            lower: Level(2),
            as_modifier: Level(4),
            as_head: Level(7),
            chance_as_modifier: 3,
            chance_as_head: 6,
            verdict: KnownSplit::HeadAt(5),
            readings: 70_000,
            ..WordProfile::default()
        };
        profile.mark(Trait::Corrected);
        let dictionary =
            Dictionary::new(&WordProfiles::from_iter([("abendrot".to_owned(), profile)]));
        assert_eq!(dictionary.profile("abendrot"), profile);
        assert_eq!(dictionary.profile("abend"), WordProfile::default());
    }
}
