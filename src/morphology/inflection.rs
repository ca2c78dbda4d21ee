//! The cascade that reads a noun form: lexicon, compound head, ending rules, or no answer.

use super::Morphology;
use super::declension::{Class, Reading};
use super::dictionary::{LONGEST_WORD, Profile, Trait};
use super::grammar::is_prefix;
use super::spelling::{Rewrite, cased_like, endings, has_vowel, letters};
use super::splitter::Case;
use crate::text::{fold, starts_upper};

/// An ending rule that scores less than this gives no answer.
pub(super) const LOWEST_SCORE: f32 = 0.3;
/// A lone form is read as inflected only if this many lemmas end like the one that it would have.
const FEWEST_FOR_INFLECTED: u32 = 200;

/// The rewrites that are undone to find the lemma of an unknown form: umlaut and ending.
#[rustfmt::skip]
const COMMON_INFLECTIONS: [(bool, &str); 16] = [
    (false, "s"), (false, "es"), (false, "e"), (false, "n"), (false, "en"), (false, "er"), (false, "ern"),
    (false, "nen"), (false, "se"), (false, "sen"), (false, "ses"),
    (true, ""), (true, "e"), (true, "en"), (true, "er"), (true, "ern"),
];

/// What decided a noun's gender and forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Lexicon,
    Compound,
    Ending,
    None,
}

/// The lemmas that would give `form` by a common inflection.
pub(super) fn possible_lemmas(form: &str) -> impl Iterator<Item = String> {
    let undone = COMMON_INFLECTIONS
        .iter()
        .filter_map(|&(umlaut, add)| Rewrite { umlaut, strip: "", add }.undo(form));
    undone.filter(|lemma| lemma.len() > 2 && has_vowel(lemma)).map(Into::into)
}

pub(super) fn reading_as<'a>(class: &'a Class, lemma: &str, form: &str) -> Option<Reading<'a>> {
    class.forms(lemma).find_map(|(other, reading)| (other == form).then_some(reading))
}

impl Morphology {
    /// The listed noun after a prefix: `fahrt` in `anfahrt`. `Ge-` makes nouns of its own gender.
    fn noun_after_prefix(&self, folded: &str) -> Option<Profile> {
        let places = folded.char_indices().map(|(at, _)| at).filter(|at| at + 3 <= folded.len());
        let prefixed = places.filter(|&at| is_prefix(&folded[..at]) && &folded[..at] != "ge");
        prefixed.map(|at| self.dictionary.profile(&folded[at..])).find(|rest| rest.is(Trait::Lemma))
    }

    /// The readings that a word takes over from the noun at its end, the most probable first,
    /// and whether that noun is listed.
    pub(super) fn inherited_readings(&self, folded: &str) -> (Vec<Reading<'_>>, bool) {
        let mut rest = folded;
        let head = loop {
            let Some(at) = self.head_of(rest, Case::Capital) else {
                break self.noun_after_prefix(rest).unwrap_or_default();
            };
            rest = &rest[at..];
            let head = self.dictionary.profile(rest);
            if head.readings != 0 {
                break head;
            }
        };
        let mut readings: Vec<_> = self.declensions.readings(head.readings).collect();
        // `Teil` and `Band` have several classes: take the one that listed words with this end have.
        if readings.iter().filter(|reading| reading.is_lemma()).count() > 1 {
            let guesses = self.endings.guesses(folded, self.declensions.classes());
            readings.sort_by_key(|reading| {
                let own = &reading.class.declension;
                let by_gender =
                    guesses.iter().position(|guess| guess.class.declension.gender == own.gender);
                let by_plural = guesses
                    .iter()
                    .position(|guess| guess.class.declension.plural() == own.plural());
                (
                    !reading.is_lemma(),
                    by_gender.unwrap_or(usize::MAX),
                    by_plural.unwrap_or(usize::MAX),
                )
            });
        }
        (readings, head.is(Trait::Listed))
    }

    /// Reads a lone form by its ending. It is taken for a lemma unless no lemma ends like it.
    fn guessed_reading(&self, folded: &str) -> Option<Reading<'_>> {
        let read = |lemma: &str| {
            let guess = self.endings.guesses(lemma, self.declensions.classes()).into_iter().next();
            reading_as(guess.filter(|guess| guess.score >= LOWEST_SCORE)?.class, lemma, folded)
        };
        // Compared over the same letters: one more than the longest ending that the form has as a lemma.
        let compared = self.endings.support(folded).0 + 1;
        let is_likelier = |lemma: &String| {
            let length = (compared + letters(lemma)).saturating_sub(letters(folded)).max(2);
            let (known, nouns) =
                endings(lemma).nth(length - 1).map_or((0, 0), |end| self.endings.support(end));
            known == length && nouns >= FEWEST_FOR_INFLECTED
        };
        possible_lemmas(folded)
            .filter(is_likelier)
            .find_map(|lemma| read(&lemma))
            .or_else(|| read(folded))
    }

    /// The readings of a form in lower case, the most probable first, and what decided.
    pub(super) fn readings(&self, folded: &str) -> (Vec<Reading<'_>>, Method) {
        if folded.len() > LONGEST_WORD
            || !has_vowel(folded) && !self.dictionary.profile(folded).is(Trait::Listed)
        {
            return (Vec::new(), Method::None);
        }
        let profile = self.dictionary.profile(folded);
        let mut readings: Vec<_> = self.declensions.readings(profile.readings).collect();
        if profile.is(Trait::Listed) {
            return (readings, Method::Lexicon);
        }
        let (inherited, _) = self.inherited_readings(folded);
        let has_head = !inherited.is_empty() && self.head_of(folded, Case::Capital).is_some();
        if readings.is_empty() {
            readings = inherited;
        }
        if readings.is_empty() && !profile.is(Trait::Name) {
            readings.extend(self.guessed_reading(folded));
        }
        let method = match readings.is_empty() {
            true => Method::None,
            false if has_head => Method::Compound,
            false => Method::Ending,
        };
        (readings, method)
    }

    /// Whether a capitalised form is a common noun, by the lexicon, its head or its articles.
    pub(crate) fn is_noun(&self, word: &str) -> bool {
        starts_upper(word) && self.is_noun_form(&fold(word))
    }

    pub(super) fn is_noun_form(&self, folded: &str) -> bool {
        let mut rest = folded;
        loop {
            let profile = self.dictionary.profile(rest);
            if profile.is(Trait::Listed) || profile.is(Trait::Noun) {
                return true;
            }
            match self.head_of(rest, Case::Capital) {
                Some(at) => rest = &rest[at..],
                None => return false,
            }
        }
    }

    /// The cells that a noun form can fill: bit `4 * column + case`, with the columns masculine,
    /// feminine, neuter and plural, and the cases nominative, genitive, dative and accusative.
    pub(crate) fn agreement(&self, form: &str) -> u16 {
        if !self.is_noun(form) {
            return 0;
        }
        self.readings(&fold(form)).0.iter().fold(0, |cells, reading| cells | reading.agreement())
    }

    /// The other case forms of a noun form, known or not.
    pub(crate) fn other_forms(&self, noun: &str) -> Vec<String> {
        let folded = fold(noun);
        let readings = if starts_upper(noun) { self.readings(&folded).0 } else { Vec::new() };
        let Some((reading, lemma)) =
            readings.first().and_then(|first| Some((first, first.rewrite().undo(&folded)?)))
        else {
            return Vec::new();
        };
        let others = reading.class.forms(&lemma).filter(|(form, _)| *form != folded);
        others.map(|(form, _)| cased_like(&form, noun)).collect()
    }
}
