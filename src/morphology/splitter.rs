//! The one splitter: look a word up, or else weigh every plausible cut (Steiner, section 5).

use super::Morphology;
use super::dictionary::{LONGEST_WORD, Level, Profile, Trait, Verdict};
use super::grammar::{Derives, SUFFIXES, demands_s, is_function_word, is_prefix, is_suffix};
use super::linker::{Base, LINKER_S, LINKERS, NO_LINKER, PartOfSpeech};
use super::spelling::{has_vowel, is_vowel, letters};
use super::weights::Feature;

/// A cut this far below the best, or below zero, is not worth looking for in documents.
const PLAUSIBLE_WITHIN: f32 = 4.0;
/// A part that is not in the dictionary needs this many bytes, and a partner as long.
const SHORTEST_UNKNOWN: usize = 4;

/// Which heads a word can have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Case {
    Capital,
    /// Only adjectives and participles.
    Small,
}

/// One way to divide a word.
pub(super) struct Cut<'a> {
    pub at: usize,
    pub base: Option<Base<'a>>,
    pub score: f32,
    modifier: Profile,
    head: Profile,
    /// Whether the parts that are not in the dictionary consist of parts that are.
    is_composed: bool,
}

/// A word in lower case, without hyphens, that is being divided.
pub(super) struct Splitter<'a> {
    morphology: &'a Morphology,
    word: &'a str,
    whole: Profile,
    case: Case,
    is_derived: bool,
}

impl<'a> Splitter<'a> {
    pub fn new(morphology: &'a Morphology, word: &'a str, whole: Profile, case: Case) -> Self {
        let is_stem = |stem: &str| {
            let profile = morphology.dictionary.profile(stem);
            profile.is(Trait::VerbStem)
                || profile.is(Trait::Lemma)
                || profile.is(Trait::AdjectiveStem)
        };
        let is_derived =
            SUFFIXES.iter().any(|(suffix, _)| word.strip_suffix(suffix).is_some_and(is_stem));
        Self { morphology, word, whole, case, is_derived }
    }

    fn profile(&self, part: &str) -> Profile {
        self.morphology.dictionary.profile(part)
    }

    fn can_be_head(&self, head: Profile) -> bool {
        match self.case {
            Case::Capital => head.is_word(),
            Case::Small => head.is(Trait::Adjective),
        }
    }

    /// `Schweinerei` does not end in an egg, but `Hühnerei` is listed as neuter and does.
    fn is_suffix(&self, at: usize, head: Profile) -> bool {
        let (modifier, part) = self.word.split_at(at);
        match self.case {
            Case::Small => is_suffix(part, Derives::Adjective),
            Case::Capital if part == "ei" && self.whole.is(Trait::Listed) => {
                !self.agreement(head).0
            }
            Case::Capital if part == "ei" => modifier.ends_with("er") || modifier.ends_with("el"),
            Case::Capital if part == "leine" || part == "leinen" || part == "eis" => false,
            Case::Capital => is_suffix(part, Derives::Noun),
        }
    }

    /// Whether the word and a head share a gender, and whether they share a plural.
    fn agreement(&self, head: Profile) -> (bool, bool) {
        let readings = |profile: Profile| self.morphology.declensions.readings(profile.readings);
        let pairs =
            readings(self.whole).flat_map(|one| readings(head).map(move |other| (one, other)));
        let alike = pairs.filter(|(one, other)| {
            one.gender() == other.gender() && one.cells() & other.cells() != 0
        });
        alike.fold((false, false), |(_, same_plural), (one, other)| {
            let plurals = [one, other]
                .map(|reading| &reading.class.declension.cells[super::declension::PLURAL]);
            let shares = plurals.iter().any(|plural| plural.is_empty())
                || plurals[0].iter().any(|plural| plurals[1].contains(plural));
            (true, same_plural || shares)
        })
    }

    /// Whether a string between two cuts can be an inner part.
    fn is_link(&self, part: &str) -> bool {
        let profile = self.profile(part);
        part.len() > 2
            && !is_prefix(part)
            && (profile.as_modifier >= Level::of(2) || profile.is(Trait::Lemma))
    }

    /// Every cut that leaves at least one known part, best first.
    pub fn cuts(&self) -> Vec<Cut<'a>> {
        let word = self.word;
        let places: Vec<(usize, Profile, Profile)> = (word.char_indices().skip(2))
            .filter(|&(at, _)| at + 2 <= word.len() && has_vowel(&word[at..]))
            .map(|(at, _)| (at, self.profile(&word[..at]), self.profile(&word[at..])))
            .collect();
        let starts_word = |at: usize, modifier: Profile| {
            at > 2
                && (modifier.as_modifier >= Level::of(2)
                    || modifier.is(Trait::Lemma)
                    || is_prefix(&word[..at]))
        };
        let ends_word = |at: usize, head: Profile| {
            word.len() - at > 2
                && self.can_be_head(head)
                && (head.as_head >= Level::of(2) || head.is(Trait::Lemma))
                && !self.is_suffix(at, head)
        };
        // Chains of known parts from either end, in time quadratic in the word's length.
        let mut from_left: Vec<usize> = Vec::new();
        for &(at, modifier, _) in &places {
            if starts_word(at, modifier)
                || from_left.iter().any(|&start| self.is_link(&word[start..at]))
            {
                from_left.push(at);
            }
        }
        let mut from_right: Vec<usize> = Vec::new();
        for &(at, _, head) in places.iter().rev().filter(|(at, ..)| from_left.contains(at)) {
            if ends_word(at, head) || from_right.iter().any(|&end| self.is_link(&word[at..end])) {
                from_right.push(at);
            }
        }

        let mut cuts = Vec::new();
        for &(at, modifier, head) in &places {
            let (left, right) = word.split_at(at);
            let is_composed = from_right.contains(&at);
            let has_head = self.can_be_head(head);
            let is_long = left.len().min(right.len()) >= SHORTEST_UNKNOWN;
            let may_guess_head =
                self.case == Case::Capital && is_long && modifier.as_modifier >= Level::of(5);
            if !(has_head || is_composed || may_guess_head)
                || is_prefix(left)
                || is_function_word(right) && !head.is(Trait::Listed)
                || self.is_suffix(at, head)
            {
                continue;
            }
            let base = self.morphology.dictionary.base(left, modifier);
            if base.is_some()
                || is_composed
                || (has_head && (is_long || modifier.as_modifier.is_seen()))
            {
                let mut cut = Cut { at, base, score: 0.0, modifier, head, is_composed };
                let mut score = 0.0;
                self.features(&cut, &mut |feature, value| score += feature.weight() * value);
                cut.score = score;
                cuts.push(cut);
            }
        }
        cuts.sort_by(|a, b| b.score.total_cmp(&a.score));
        cuts
    }

    pub fn features(&self, cut: &Cut, add: &mut impl FnMut(Feature, f32)) {
        use Feature::*;
        let (left, right) = self.word.split_at(cut.at);
        let (whole, head) = (self.whole, cut.head);
        let is_small = self.case == Case::Small;
        let has_head = self.can_be_head(head);
        // A word does not vouch for its own parts.
        let others = |level: Level| {
            if whole.verdict.head() == Some(cut.at) { level.less_one() } else { level }
        };
        let productivity = others(cut.modifier.as_modifier);
        let head_is_small = is_small || !head.is_nominal();
        for (feature, level) in [
            (WordFrequency, whole.upper.max(whole.lower)),
            (HeadFrequency, if is_small { head.lower } else { head.upper }),
            (HeadProductivity, others(head.as_head)),
            (HeadLength, Level(letters(right).min(9) as u8)),
            (ModifierProductivity, productivity),
            (ModifierLength, Level(letters(left).min(9) as u8)),
        ] {
            add(feature, level.0.into());
        }

        let both_listed = whole.is(Trait::Listed) && head.is(Trait::Listed);
        let (same_gender, same_plural) =
            if both_listed { self.agreement(head) } else { (false, false) };
        let is_inflected =
            |profile: Profile| profile.is(Trait::Listed) && !profile.is(Trait::Lemma);
        let flags = [
            (Cut, true),
            (WordListed, whole.is(Trait::Listed)),
            (WordDerived, self.is_derived && right.len() <= 5),
            (WordName, whole.is(Trait::Name) && !is_small),
            (WordSmall, is_small),
            (SameDeclension, same_plural),
            (OtherGender, both_listed && !same_gender),
            (OtherPlural, same_gender && !same_plural),
            (HeadListed, head.is(Trait::Listed) && !is_small),
            (HeadInflected, is_inflected(head) && whole.is(Trait::Lemma)),
            (HeadSmall, has_head && head_is_small && !is_small),
            (HeadName, head.is(Trait::Name) && !is_small),
            (HeadCompound, head.verdict.head().is_some()),
            (HeadComposed, !has_head && cut.is_composed),
            (HeadUnknown, !has_head && !cut.is_composed),
            (HeadTwoLetters, letters(right) <= 2),
            (HeadThreeLetters, letters(right) == 3),
            (HeadStartsWithVowel, right.starts_with(is_vowel)),
            (ModifierUnproductive, !productivity.is_seen()),
            (ModifierComposed, cut.base.is_none() && cut.is_composed),
            (ModifierUnknown, cut.base.is_none() && !cut.is_composed),
            (ModifierTwoLetters, letters(left) <= 2),
            (ModifierThreeLetters, letters(left) == 3),
            (LinkerMissing, demands_s(left)),
        ];
        flags.into_iter().filter(|&(_, holds)| holds).for_each(|(feature, _)| add(feature, 1.0));

        let Some(base) = &cut.base else { return };
        let is_noun = base.part_of_speech == PartOfSpeech::Noun;
        let linker = LINKERS[base.linker];
        add(ModifierFrequency, base.frequency.0.into());
        if is_noun {
            add(
                LinkerUnusual,
                base.profile.as_modifier.0.saturating_sub(cut.modifier.as_modifier.0).into(),
            );
        }
        if has_head
            && base.is_regular
            && base.part_of_speech != PartOfSpeech::Other
            && letters(left).min(letters(right)) > 2
        {
            add(SmallCorpus, self.morphology.halvings());
        }
        let flags = [
            (ModifierListed, is_noun && base.profile.is(Trait::Lemma)),
            (ModifierStem, is_noun && base.profile.is(Trait::NounStem)),
            (ModifierVerb, base.part_of_speech == PartOfSpeech::Verb),
            (ModifierAdjective, base.part_of_speech == PartOfSpeech::Adjective),
            (ModifierOther, base.part_of_speech == PartOfSpeech::Other),
            (ModifierCompound, base.profile.verdict.head().is_some()),
            (LinkerS, base.linker == LINKER_S),
            (LinkerOther, ![NO_LINKER, LINKER_S].contains(&base.linker) && linker.strip.is_empty()),
            (LinkerDrops, !linker.strip.is_empty()),
            (LinkerIrregular, !base.is_regular),
        ];
        flags.into_iter().filter(|&(_, holds)| holds).for_each(|(feature, _)| add(feature, 1.0));
    }

    /// The two words that a document must hold to vouch for a cut.
    pub fn parts<'c>(&self, cut: &'c Cut) -> [&'c str; 2]
    where
        'a: 'c,
    {
        let (left, right) = self.word.split_at(cut.at);
        [cut.base.as_ref().map_or(left, |base| &base.lemma), right]
    }

    /// The best cut, if it beats leaving the word whole. Where the decision is close, `bonus`
    /// adds the evidence of documents; frequencies alone are the back-off.
    pub fn choose(&self, bonus: impl Fn([&str; 2]) -> f32) -> Option<usize> {
        let mut cuts = self.cuts();
        let floor = cuts.first()?.score.max(0.0) - PLAUSIBLE_WITHIN;
        cuts.retain(|cut| cut.score > floor);
        if cuts.len() > 1 || cuts.first()?.score <= 0.0 {
            for cut in &mut cuts {
                cut.score += bonus(self.parts(cut));
            }
        }
        let best = cuts.into_iter().min_by(|a, b| b.score.total_cmp(&a.score))?;
        (best.score > 0.0).then_some(best.at)
    }
}

impl Case {
    /// The case in which the corpus has the word, or else `written`.
    pub fn of(profile: Profile, written: Self) -> Self {
        match profile.is_word() {
            true if profile.is_mostly_lower() => Self::Small,
            true => Self::Capital,
            false => written,
        }
    }
}

impl Morphology {
    /// Where the head starts in a word in lower case.
    pub(super) fn head_of(&self, folded: &str, written: Case) -> Option<usize> {
        if folded.len() > LONGEST_WORD {
            return None;
        }
        let whole = self.dictionary.profile(folded);
        match whole.verdict {
            Verdict::Whole => None,
            Verdict::HeadAt(at) => {
                Some(at.into()).filter(|&at| at < folded.len() && folded.is_char_boundary(at))
            }
            Verdict::Open if folded.contains('-') => self.head_after_hyphen(folded, whole),
            Verdict::Open if !folded.chars().all(char::is_alphabetic) => None,
            Verdict::Open => {
                Splitter::new(self, folded, whole, Case::of(whole, written)).choose(|_| 0.0)
            }
        }
    }

    /// The writer has marked the boundary. Double names stay whole.
    pub(super) fn head_after_hyphen(&self, folded: &str, whole: Profile) -> Option<usize> {
        let mut places = folded.match_indices('-').map(|(at, _)| at + 1);
        let last = places.clone().next_back()?;
        let is_listed = |&at: &usize| self.dictionary.profile(&folded[at..]).is(Trait::Listed);
        let at = places.find(is_listed).unwrap_or(last);
        let (modifier, head) = (&folded[..at - 1], &folded[at..]);
        let is_name = whole.is(Trait::Name) && !self.dictionary.profile(head).is(Trait::Listed);
        let has_parts = modifier.ends_with(char::is_alphanumeric)
            && letters(head) > 1
            && head.starts_with(char::is_alphabetic);
        (has_parts && !is_name).then_some(at)
    }
}
