//! The one splitter: look a word up, or else weigh every plausible cut (Steiner, section 5).

use super::linker::Base;
use crate::morphology::Morphology;
use crate::morphology::grammar::{
    ADJECTIVE_ENDINGS, Derives, SUFFIXES, is_function_word, is_prefix, is_prefix_chain, is_suffix,
};
use crate::morphology::lexicon::declension::PLURAL;
use crate::morphology::lexicon::dictionary::{KnownSplit, LONGEST_WORD, Level, Trait, WordProfile};
use crate::morphology::spelling::{can_start_word, has_vowel, is_vowel, letters};

/// A cut this far below the best, or below zero, is not worth looking for in documents.
const PLAUSIBLE_WITHIN: f32 = 4.0;
/// A part that is not in the dictionary needs this many bytes, and a partner as long.
const SHORTEST_UNKNOWN: usize = 4;
/// A cut with a part that was never seen hardly scores as much, so the search for them can be spared.
const BEYOND_DOUBT: f32 = 3.5;
/// A word that is this many levels more frequent than a verb is hardly derived from it.
const OUTGROWN: u8 = 12;
const LONGEST_PREFIX: usize = "auseinander".len();

/// Which heads a word can have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Case {
    Capital,
    /// Only adjectives and participles.
    Small,
}

impl Case {
    /// The case in which the corpus has the word, or else `written`.
    pub fn of(profile: WordProfile, written: Self) -> Self {
        match profile.is_word() {
            _ if profile.is_listed_small() => Self::Small,
            true if profile.is_mostly_lower() => Self::Small,
            true => Self::Capital,
            false => written,
        }
    }
}

/// One way to divide a word.
pub(crate) struct Cut<'a> {
    pub at: usize,
    pub base: Option<Base<'a>>,
    pub score: f32,
    pub modifier: WordProfile,
    pub head: WordProfile,
    /// Whether the parts that are not in the dictionary consist of parts that are.
    pub is_composed: bool,
}

/// How far a word inflects like its would-be head.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    OtherGender,
    OtherPlural,
    Same,
}

/// A word in lower case, without hyphens, that is being divided.
pub(crate) struct Splitter<'a> {
    pub morphology: &'a Morphology,
    pub word: &'a str,
    pub whole: WordProfile,
    pub case: Case,
    /// If the word is a known one with a suffix: where that one's head starts, or 0.
    pub suffixed: Option<usize>,
    /// The same for a known word after a prefix, counted from the start of the prefix.
    pub prefixed: Option<usize>,
}

impl<'a> Splitter<'a> {
    pub fn new(morphology: &'a Morphology, word: &'a str, whole: WordProfile, case: Case) -> Self {
        let profile = |part: &str| morphology.dictionary.profile(part);
        let is_stem = |(_, stem): &(&str, WordProfile)| {
            stem.is(Trait::VerbStem) || stem.is(Trait::Lemma) || stem.is(Trait::AdjectiveStem)
        };
        let stems = SUFFIXES.iter().filter_map(|(suffix, _)| word.strip_suffix(suffix));
        // `krankenversichern` is formed from `Krankenversicherung`, and says nothing of its parts.
        let is_back_formed = |text: &str, stem: WordProfile| {
            let verb = morphology.dictionary.verb_of(text, stem).map(|verb| verb.frequency);
            !stem.is_word() && whole.upper.0 >= verb.unwrap_or_default().0 + OUTGROWN
        };
        let suffixed = (stems.map(|stem| (stem, profile(stem))).find(is_stem))
            .filter(|&(text, stem)| !is_back_formed(text, stem))
            .map(|(_, stem)| stem.verdict.head().unwrap_or(0));
        let prefixed = (2..=LONGEST_PREFIX).rev().find_map(|at| {
            let (_, rest) = word.split_at_checked(at).filter(|(prefix, _)| is_prefix(prefix))?;
            let rest = Some(profile(rest)).filter(|known| {
                rest.len() > 3
                    && (known.is(Trait::Listed) || known.upper.max(known.lower) >= Level::of(5))
            })?;
            Some(rest.verdict.head().map_or(0, |inner| at + inner))
        });
        Self { morphology, word, whole, case, suffixed, prefixed }
    }

    fn profile(&self, part: &str) -> WordProfile {
        self.morphology.dictionary.profile(part)
    }

    pub fn can_be_head(&self, head: WordProfile) -> bool {
        match self.case {
            Case::Capital => head.is_word(),
            Case::Small => head.is(Trait::Adjective) && head.lower.0 + 4 >= head.upper.0.min(16),
        }
    }

    /// Nothing unless both are listed.
    pub fn likeness(&self, head: WordProfile) -> Option<Likeness> {
        if !self.whole.is(Trait::Listed) || !head.is(Trait::Listed) {
            return None;
        }
        let readings =
            |profile: WordProfile| self.morphology.declensions.readings(profile.readings);
        let pairs =
            readings(self.whole).flat_map(|one| readings(head).map(move |other| [one, other]));
        let compared = pairs.map(|[one, other]| {
            let [ours, theirs] =
                [one, other].map(|reading| &reading.class.declension.cells[PLURAL]);
            if one.gender() != other.gender() || one.cells() & other.cells() == 0 {
                Likeness::OtherGender
            } else if ours.is_empty()
                || theirs.is_empty()
                || ours.iter().any(|plural| theirs.contains(plural))
            {
                Likeness::Same
            } else {
                Likeness::OtherPlural
            }
        });
        compared.max()
    }

    /// The Schweinerei problem: some suffixes look like nouns. `Hühnerei` does end in an egg, as
    /// its gender or the plural before it shows.
    fn is_suffix(&self, at: usize, modifier: WordProfile, head: WordProfile) -> bool {
        let (left, right) = self.word.split_at(at);
        match (self.case, right, self.likeness(head)) {
            (Case::Small, ..) => is_suffix(right, Derives::Adjective),
            (_, "ei" | "schaft", Some(likeness)) => likeness == Likeness::OtherGender,
            (_, "ei", None) => {
                (left.ends_with("er") || left.ends_with("el")) && !modifier.is_inflected()
            }
            (_, _, likeness) => {
                // `Vorsitzende` is a participle, but `Wochenende` has an end.
                let is_participle = right.starts_with("end")
                    && modifier.is(Trait::VerbStem)
                    && likeness != Some(Likeness::Same);
                let is_no_noun = is_participle || !head.is(Trait::Listed);
                is_suffix(right, Derives::Noun)
                    || (is_no_noun && is_suffix(right, Derives::Adjective))
            }
        }
    }

    /// Whether a string can stand before a cut without further proof.
    fn is_solid_modifier(part: &str, profile: WordProfile) -> bool {
        let is_listed = profile.is(Trait::Lemma)
            || (profile.is(Trait::Listed) && profile.as_modifier.is_seen());
        part.len() > 2 && (is_listed || profile.as_modifier >= Level::of(3))
    }

    /// The places that lie on a chain of known parts from one end of the word to the other, as a
    /// set of byte offsets. This takes the place of SMOR's flat analyses, in quadratic time.
    fn chained(&self, places: &[(usize, WordProfile, WordProfile)]) -> u128 {
        let is_link = |start: usize, end: usize| {
            let part = &self.word[start..end];
            part.len() > 2 && Self::is_solid_modifier(part, self.profile(part)) && !is_prefix(part)
        };
        let members = |set: u128| {
            std::iter::successors(Some(set), |set| Some(set & set.wrapping_sub(1)))
                .take_while(|&set| set != 0)
                .map(|set| set.trailing_zeros() as usize)
        };
        let (mut from_left, mut chained) = (0u128, 0u128);
        for &(at, modifier, _) in places {
            let left = &self.word[..at];
            if Self::is_solid_modifier(left, modifier)
                || is_prefix(left)
                || members(from_left).any(|start| is_link(start, at))
            {
                from_left |= 1 << at;
            }
        }
        for &(at, modifier, head) in places.iter().rev().filter(|(at, ..)| from_left >> at & 1 == 1)
        {
            let is_solid = head.as_head >= Level::of(3) || head.is(Trait::Listed);
            let ends_word = is_solid
                && self.word.len() - at > 2
                && self.can_be_head(head)
                && !self.is_suffix(at, modifier, head);
            if ends_word || members(chained).any(|end| is_link(at, end)) {
                chained |= 1 << at;
            }
        }
        chained
    }

    fn cut(
        &self,
        at: usize,
        modifier: WordProfile,
        head: WordProfile,
        is_composed: bool,
    ) -> Option<Cut<'a>> {
        let (left, right) = self.word.split_at(at);
        let has_head = self.can_be_head(head);
        let is_long = left.len().min(right.len()) >= SHORTEST_UNKNOWN;
        let may_guess_head =
            self.case == Case::Capital && is_long && modifier.as_modifier >= Level::of(5);
        if !(has_head || is_composed || may_guess_head)
            || is_prefix(left)
            || (is_prefix_chain(left) && !modifier.is(Trait::Lemma))
            || (is_function_word(right) && !head.is(Trait::Listed))
            || self.is_suffix(at, modifier, head)
        {
            return None;
        }
        let base = self.morphology.dictionary.base(left, modifier);
        let may_guess_modifier =
            has_head && (modifier.as_modifier.is_seen() || (is_long && self.case == Case::Capital));
        (base.is_some() || is_composed || may_guess_modifier).then(|| {
            let cut = Cut { at, base, score: 0.0, modifier, head, is_composed };
            Cut { score: self.score(&cut), ..cut }
        })
    }

    /// Every plausible cut, the best first.
    pub fn cuts(&self) -> Vec<Cut<'a>> {
        self.cuts_until(BEYOND_DOUBT)
    }

    /// Leaves out the cuts with unknown parts if another one scores `enough`.
    pub fn cuts_until(&self, enough: f32) -> Vec<Cut<'a>> {
        if self.case == Case::Small && self.whole.is(Trait::ListedVerb) {
            return Vec::new();
        }
        let word = self.word;
        let after_first_vowel = word.find(is_vowel).map_or(word.len(), |at| at + 1).max(2);
        let is_place = |&at: &usize| {
            at >= after_first_vowel
                && at + 2 <= word.len().min(LONGEST_WORD)
                && has_vowel(&word[at..])
                && can_start_word(&word[at..])
        };
        let heads: Vec<(usize, WordProfile)> =
            (word.char_indices().map(|(at, _)| at).filter(is_place))
                .map(|at| (at, self.profile(&word[at..])))
                .collect();
        let place = |&(at, head): &(usize, WordProfile)| (at, self.profile(&word[..at]), head);
        let with_head = heads.iter().filter(|&&(_, head)| self.can_be_head(head)).map(place);
        let mut cuts: Vec<Cut> = with_head
            .filter_map(|(at, modifier, head)| self.cut(at, modifier, head, false))
            .collect();
        if cuts.iter().all(|cut| cut.score < enough) {
            let places: Vec<_> = heads.iter().map(place).collect();
            let chained = self.chained(&places);
            let is_composed = |at: usize| chained >> at & 1 == 1;
            cuts.retain(|cut| !is_composed(cut.at));
            let further = places
                .into_iter()
                .filter(|&(at, _, head)| is_composed(at) || !self.can_be_head(head));
            cuts.extend(
                further.filter_map(|(at, modifier, head)| {
                    self.cut(at, modifier, head, is_composed(at))
                }),
            );
        }
        cuts.sort_by(|a, b| b.score.total_cmp(&a.score));
        cuts
    }

    /// The two words that a document must hold to vouch for a cut.
    pub fn parts<'c>(&'c self, cut: &'c Cut) -> [&'c str; 2] {
        let (left, right) = self.word.split_at(cut.at);
        [cut.base.as_ref().map_or(left, |base| &base.lemma), right]
    }

    /// The best cut, if it beats leaving the word whole. Where the decision is close, `bonus`
    /// adds the evidence of documents; frequencies alone are the back-off.
    pub fn choose(&self, bonus: impl Fn([&str; 2]) -> f32) -> Option<Cut<'a>> {
        let mut cuts = self.cuts();
        let floor = cuts.first()?.score.max(0.0) - PLAUSIBLE_WITHIN;
        cuts.retain(|cut| cut.score > floor);
        if cuts.len() > 1 || cuts.first()?.score <= 0.0 {
            for cut in &mut cuts {
                cut.score += bonus(self.parts(cut));
            }
        }
        cuts.into_iter().min_by(|a, b| b.score.total_cmp(&a.score)).filter(|best| best.score > 0.0)
    }
}

impl Morphology {
    /// Where the head starts in a word in lower case.
    pub(crate) fn head_of(&self, folded: &str, written: Case) -> Option<usize> {
        if folded.len() > LONGEST_WORD {
            return None;
        }
        let whole = self.dictionary.profile(folded);
        match whole.verdict {
            KnownSplit::Whole => None,
            KnownSplit::HeadAt(at) => {
                Some(at.into()).filter(|&at| at < folded.len() && folded.is_char_boundary(at))
            }
            KnownSplit::Open if folded.contains('-') => self.head_after_hyphen(folded, whole),
            KnownSplit::Open if !folded.chars().all(char::is_alphabetic) => None,
            KnownSplit::Open => {
                let whole = self.with_listing_of_stem(folded, whole);
                Some(self.best_cut(folded, whole, written, &|_| 0.0)?.0)
            }
        }
    }

    /// An unseen form of a listed adjective or participle is of the same kind.
    fn with_listing_of_stem(&self, folded: &str, mut whole: WordProfile) -> WordProfile {
        let stems = ADJECTIVE_ENDINGS.iter().filter_map(|ending| folded.strip_suffix(ending));
        for stem in stems.map(|stem| self.dictionary.profile(stem)) {
            // A bare verb stem is an imperative, and gives nouns: `Staubsauger`.
            if stem.is_listed_small() && !stem.is(Trait::ListedVerbStem) {
                let kinds = [Trait::ListedVerb, Trait::ListedAdjective];
                kinds.into_iter().filter(|&kind| stem.is(kind)).for_each(|kind| whole.mark(kind));
            }
        }
        whole
    }

    /// The place and score of the best cut of a word without hyphens.
    pub(crate) fn best_cut(
        &self,
        folded: &str,
        whole: WordProfile,
        written: Case,
        bonus: &dyn Fn([&str; 2]) -> f32,
    ) -> Option<(usize, f32)> {
        let choose = |word: &str| {
            let cut = Splitter::new(self, word, whole, Case::of(whole, written)).choose(bonus)?;
            folded.is_char_boundary(cut.at).then_some((cut.at, cut.score))
        };
        // The old `Nuß` has as many bytes as today's `Nuss`.
        choose(folded)
            .or_else(|| folded.contains('ß').then(|| choose(&folded.replace('ß', "ss")))?)
    }

    /// The writer has marked the boundary. Double names stay whole.
    pub(crate) fn head_after_hyphen(&self, folded: &str, whole: WordProfile) -> Option<usize> {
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
