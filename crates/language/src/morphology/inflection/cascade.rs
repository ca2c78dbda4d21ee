//! The cascade that reads a noun form: lexicon, compound head, ending rules, or no answer.

use crate::morphology::Morphology;
use crate::morphology::lexicon::declension::{Class, Reading};
use crate::morphology::lexicon::dictionary::{LONGEST_WORD, Level, Trait, WordProfile};

use crate::morphology::spelling::{
    Rewrite, after_last_hyphen, cased_like, endings, has_vowel, letters,
};
use crate::morphology::split::splitter::Case;
use crate::text::{fold, starts_upper};

/// A word that was seen this often, and hardly ever with an article, is a name and has no class.
const SURELY_A_NAME: u32 = 250;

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
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum ReadingMethod {
    Lexicon,
    Compound,
    Ending,
    None,
}

/// The lemmas that would give `form` by a common inflection.
pub(crate) fn possible_lemmas(form: &str) -> impl Iterator<Item = String> {
    let undone = COMMON_INFLECTIONS
        .iter()
        .filter_map(|&(umlaut, add)| Rewrite { umlaut, strip: "", add }.undo(form));
    undone.filter(|lemma| lemma.len() > 2 && has_vowel(lemma)).map(Into::into)
}

pub(crate) fn reading_as<'a>(class: &'a Class, lemma: &str, form: &str) -> Option<Reading<'a>> {
    class.forms(lemma).find_map(|(other, reading)| (other == form).then_some(reading))
}

pub(crate) fn is_surely_a_name(profile: WordProfile) -> bool {
    profile.is(Trait::Name) && profile.upper >= Level::of(SURELY_A_NAME)
}

impl Morphology {
    /// The entry of the longest head of a compound that has readings.
    pub(crate) fn inflected_head(&self, folded: &str) -> Option<WordProfile> {
        let heads = std::iter::successors(Some(folded), |rest| {
            Some(&rest[self.head_of(rest, Case::Capital)?..])
        });
        heads.skip(1).map(|head| self.dictionary.profile(head)).find(|head| head.readings != 0)
    }

    /// Reads a lone form by its ending. It is taken for a lemma unless no lemma ends like it.
    fn guessed_reading(&self, folded: &str) -> Option<Reading<'_>> {
        let rules = self.ending_rules.as_ref()?;
        let read = |lemma: &str| {
            let guesses = rules.guesses(lemma, self.declensions.classes());
            reading_as(guesses.first()?.class, lemma, folded)
        };
        let known = rules.longest_rule(folded);
        // Compared over the same letters: one more than the form shares with lemmas.
        let is_likelier = |lemma: &String| {
            let length = (known + 1 + letters(lemma)).saturating_sub(letters(folded)).max(2);
            endings(lemma)
                .nth(length - 1)
                .is_some_and(|ending| rules.nouns_ending_in(ending) >= FEWEST_FOR_INFLECTED)
        };
        possible_lemmas(folded)
            .filter(is_likelier)
            .find_map(|lemma| read(&lemma))
            .or_else(|| read(folded))
    }

    /// The readings of a form in lower case, the most probable first, and what decided.
    pub(crate) fn readings(&self, folded: &str) -> (Vec<Reading<'_>>, ReadingMethod) {
        let (mut readings, method) = self.quick_readings(folded);
        let is_new_lemma = self.dictionary.profile(folded).readings == 0
            && readings
                .first()
                .is_some_and(|first| first.is_lemma() && first.class.declension.has_singular());
        if is_new_lemma
            && let Some(class) = self.class_without_text(folded)
            && let Some(best) = reading_as(class, folded, folded)
        {
            // A head may have several classes, but an ending gave only a first guess.
            readings
                .retain(|other| method == ReadingMethod::Compound && other.code() != best.code());
            readings.insert(0, best);
        }
        (readings, method)
    }

    /// The same without the class guesser: a lemma has its head's classes, or its ending's best.
    fn quick_readings(&self, folded: &str) -> (Vec<Reading<'_>>, ReadingMethod) {
        let profile = self.dictionary.profile(folded);
        let mut readings: Vec<_> = self.declensions.readings(profile.readings).collect();
        if profile.is(Trait::Listed) && !profile.is(Trait::Guessed) {
            return (readings, ReadingMethod::Lexicon);
        }
        let head = self.inflected_head(folded);
        if readings.is_empty() {
            readings.extend(self.declensions.readings(head.unwrap_or_default().readings));
        }
        let last = after_last_hyphen(folded);
        if readings.is_empty()
            && folded.len() <= LONGEST_WORD
            && has_vowel(last)
            && !is_surely_a_name(profile)
        {
            readings.extend(self.guessed_reading(folded));
        }
        let method = match head {
            _ if readings.is_empty() => ReadingMethod::None,
            Some(_) => ReadingMethod::Compound,
            None => ReadingMethod::Ending,
        };
        (readings, method)
    }

    /// Whether a capitalised form is a common noun, by the lexicon, its head or its articles.
    pub fn is_noun(&self, word: &str) -> bool {
        starts_upper(word) && self.is_noun_form(&fold(word))
    }

    pub(crate) fn is_noun_form(&self, folded: &str) -> bool {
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
        self.quick_readings(&fold(form))
            .0
            .iter()
            .fold(0, |cells, reading| cells | reading.agreement())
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
