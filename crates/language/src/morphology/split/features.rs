//! Describes a cut by the features that [`weights`](super::weights) scores.

use super::linker::{Base, LINKER_S, LINKERS, NO_LINKER, PartOfSpeech};
use super::splitter::{Case, Cut, Likeness, Splitter};
use super::weights::SplitFeature::{self, *};
use crate::morphology::grammar::demands_s;
use crate::morphology::lexicon::dictionary::{Level, Trait};
use crate::morphology::spelling::{is_vowel, letters};

/// Short words are frequent and match by chance, as Steiner notes in section 6.3. Past this many
/// letters, length says no more.
const LONG_PART: usize = 7;
/// A string that is a modifier in one of 2^5 words that start with it mostly starts them by chance.
const MOSTLY_CHANCE: u8 = 5;

fn flag(holds: bool) -> u8 {
    holds.into()
}

impl Splitter<'_> {
    /// A word does not vouch for its own parts.
    fn among_others(&self, cut: &Cut, level: Level) -> Level {
        if self.whole.verdict.head() == Some(cut.at) { level.less_one() } else { level }
    }

    fn word_features(&self, cut: &Cut) -> impl IntoIterator<Item = (SplitFeature, u8)> {
        let (whole, is_capital) = (self.whole, self.case == Case::Capital);
        let likeness = self.likeness(cut.head);
        [
            (AnyCut, 1),
            (WordFrequency, whole.upper.max(whole.lower).0),
            (WordListed, flag(whole.is(Trait::Listed))),
            (WordNoun, flag(whole.is(Trait::Noun) && !whole.is(Trait::Listed))),
            (WordName, flag(is_capital && whole.is(Trait::Name))),
            (WordSmall, flag(!is_capital)),
            (
                WordAlsoSmall,
                flag(is_capital && whole.lower.is_seen() && whole.lower.0 + 6 >= whole.upper.0),
            ),
            (
                WordVerb,
                flag(
                    !is_capital
                        && whole.is_word()
                        && !whole.is(Trait::Adjective)
                        && self.word.ends_with("en"),
                ),
            ),
            (WordSuffixed, flag(self.suffixed.is_some_and(|at| at != cut.at))),
            (WordPrefixed, flag(self.prefixed.is_some_and(|at| at != cut.at))),
            (SameDeclension, flag(likeness == Some(Likeness::Same))),
            (OtherPlural, flag(likeness == Some(Likeness::OtherPlural))),
            (OtherGender, flag(likeness == Some(Likeness::OtherGender))),
        ]
    }

    fn head_features(&self, cut: &Cut) -> impl IntoIterator<Item = (SplitFeature, u8)> {
        let (head, text) = (cut.head, &self.word[cut.at..]);
        let (is_known, is_capital) = (self.can_be_head(head), self.case == Case::Capital);
        let is_linked = cut.modifier.is_inflected()
            || cut.base.as_ref().is_some_and(|base| base.linker == LINKER_S);
        let is_shown_no_suffix = text == "ei"
            && self.likeness(head).map_or(is_linked, |likeness| likeness == Likeness::Same);
        [
            (HeadFrequency, if is_capital { head.upper.0 } else { head.lower.0 }),
            (HeadProductivity, self.among_others(cut, head.as_head).0),
            (HeadByChance, head.chance_as_head),
            (HeadListed, flag(is_capital && head.is(Trait::Listed))),
            (HeadNoun, flag(is_capital && head.is(Trait::Noun) && !head.is(Trait::Listed))),
            (HeadInflected, flag(head.is_inflected() && self.whole.is(Trait::Lemma))),
            (HeadSmall, flag(is_capital && is_known && !head.is_nominal())),
            (HeadName, flag(is_capital && head.is(Trait::Name))),
            (HeadCompound, flag(head.verdict.head().is_some())),
            (HeadComposed, flag(!is_known && cut.is_composed)),
            (HeadUnknown, flag(!is_known && !cut.is_composed)),
            (HeadLength, letters(text).min(LONG_PART) as u8),
            (HeadTwoLetters, flag(letters(text) <= 2)),
            (HeadStartsWithVowel, flag(text.starts_with(is_vowel))),
            (HeadNoSuffix, flag(is_shown_no_suffix)),
        ]
    }

    fn modifier_features(&self, cut: &Cut) -> impl IntoIterator<Item = (SplitFeature, u8)> {
        let text = &self.word[..cut.at];
        let is_established = self.whole.upper >= Level::of(2) && !self.whole.is(Trait::Listed);
        let productivity = self.among_others(cut, cut.modifier.as_modifier);
        [
            (ModifierProductivity, productivity.0),
            (ModifierByChance, cut.modifier.chance_as_modifier),
            (
                WordLexicalized,
                flag(is_established && cut.modifier.chance_as_modifier >= MOSTLY_CHANCE),
            ),
            (ModifierUnproductive, flag(!productivity.is_seen())),
            (ModifierComposed, flag(cut.base.is_none() && cut.is_composed)),
            (ModifierUnknown, flag(cut.base.is_none() && !cut.is_composed)),
            (ModifierLength, letters(text).min(LONG_PART) as u8),
            (ModifierTwoLetters, flag(letters(text) <= 2)),
            (LinkerMissing, flag(demands_s(text))),
        ]
    }

    fn base_features(
        &self,
        cut: &Cut,
        base: &Base,
    ) -> impl IntoIterator<Item = (SplitFeature, u8)> {
        let is = |part_of_speech| base.part_of_speech == part_of_speech;
        let noun_is = |wanted| flag(is(PartOfSpeech::Noun) && base.profile.is(wanted));
        let drops = !LINKERS[base.linker].strip.is_empty();
        let is_plain = base.is_regular
            && !is(PartOfSpeech::Other)
            && self.can_be_head(cut.head)
            && cut.at > 2
            && self.word.len() - cut.at > 2;
        let setting = self.morphology.setting;
        let lacks_listing = flag(is_plain && !setting.has_lexicon);
        let lead_of_bare = base.profile.as_modifier.0.saturating_sub(cut.modifier.as_modifier.0);
        [
            (ModifierFrequency, base.frequency.0),
            (ModifierListed, noun_is(Trait::Lemma)),
            (ModifierStem, noun_is(Trait::NounStem)),
            (ModifierName, noun_is(Trait::Name)),
            (ModifierVerb, flag(is(PartOfSpeech::Verb))),
            (ModifierAdjective, flag(is(PartOfSpeech::Adjective))),
            (ModifierOther, flag(is(PartOfSpeech::Other))),
            (ModifierCompound, flag(base.profile.verdict.head().is_some())),
            (LinkerS, flag(base.linker == LINKER_S)),
            (LinkerOther, flag(!drops && ![NO_LINKER, LINKER_S].contains(&base.linker))),
            (LinkerDrops, flag(drops)),
            (LinkerIrregular, flag(!base.is_regular)),
            (LinkerUnusual, flag(is(PartOfSpeech::Noun)) * lead_of_bare),
            (SmallCorpus, lacks_listing * setting.halvings),
            (NoLexicon, lacks_listing),
            (NoLexiconNoun, lacks_listing * flag(cut.head.is(Trait::Noun))),
        ]
    }

    pub(super) fn features(&self, cut: &Cut, mut visit: impl FnMut((SplitFeature, u8))) {
        self.word_features(cut).into_iter().for_each(&mut visit);
        self.head_features(cut).into_iter().for_each(&mut visit);
        self.modifier_features(cut).into_iter().for_each(&mut visit);
        if let Some(base) = &cut.base {
            self.base_features(cut, base).into_iter().for_each(visit);
        }
    }

    /// The logarithm of the odds of this cut against none.
    pub(crate) fn score(&self, cut: &Cut) -> f32 {
        let mut score = 0.0;
        self.features(cut, |(feature, value)| score += feature.weight() * f32::from(value));
        score
    }
}
