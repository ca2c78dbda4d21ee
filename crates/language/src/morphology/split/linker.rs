//! The ways in which a word becomes a modifier, and the way back from a modifier to its word.

use std::borrow::Cow;

use crate::morphology::grammar::is_function_word;
use crate::morphology::lexicon::dictionary::{Dictionary, Level, Trait, WordProfile};
use crate::morphology::spelling::{Rewrite, has_vowel};

pub(crate) type Linker = Rewrite<&'static str>;

const fn adds(add: &'static str) -> Linker {
    Rewrite { umlaut: false, strip: "", add }
}

const fn fronts(add: &'static str) -> Linker {
    Rewrite { umlaut: true, strip: "", add }
}

const fn swaps(strip: &'static str, add: &'static str) -> Linker {
    Rewrite { umlaut: false, strip, add }
}

/// The nine linkers, then those with umlaut, dropped endings, and the plurals that are spelled
/// otherwise (`Ärztinnen`, `Firmen`, `Medien`). The order is part of the file format.
#[rustfmt::skip]
pub(crate) const LINKERS: [Linker; 20] = [
    adds(""), adds("s"), adds("n"), adds("en"), adds("e"), adds("es"), adds("er"), adds("ns"), adds("ens"),
    fronts(""), fronts("e"), fronts("er"),
    swaps("e", ""), swaps("en", ""), swaps("e", "s"), swaps("en", "s"),
    adds("nen"), adds("ien"), swaps("a", "en"), swaps("um", "en"),
];
pub(crate) const NO_LINKER: usize = 0;
pub(crate) const LINKER_S: usize = 1;

/// The linker as it is shown: `0`, `+s`, `¨+er`, `-e`.
pub(crate) fn linker_name(linker: Linker) -> String {
    let marked =
        |mark, text: &str| if text.is_empty() { String::new() } else { format!("{mark}{text}") };
    if linker.changes_nothing() {
        return "0".to_owned();
    }
    [if linker.umlaut { "¨" } else { "" }, &marked('-', linker.strip), &marked('+', linker.add)]
        .concat()
}

/// Filter 4: a linker does not repeat the last letter of its stem (`Industrie+er`, `Boden+n`).
pub(crate) fn repeats_last_letter(lemma: &str, linker: Linker) -> bool {
    let is_feminine_plural = linker.add == "nen" && lemma.ends_with("in");
    let repeats = linker.add.chars().next().is_some_and(|first| lemma.ends_with(first));
    linker.strip.is_empty() && repeats && !is_feminine_plural
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum PartOfSpeech {
    Noun,
    Verb,
    Adjective,
    Other,
}

/// A word that a modifier may come from.
pub(crate) struct Base<'a> {
    pub lemma: Cow<'a, str>,
    pub part_of_speech: PartOfSpeech,
    /// A place in [`LINKERS`].
    pub linker: usize,
    pub profile: WordProfile,
    pub frequency: Level,
    /// Whether the linker gives a form that this word is known to have, or needs no such proof.
    pub is_regular: bool,
}

impl Base<'_> {
    /// How well it explains the modifier, in steps of [`Level`].
    pub fn merit(&self) -> i32 {
        let linker = LINKERS[self.linker];
        let is_noun = self.part_of_speech == PartOfSpeech::Noun;
        let is_adjective = self.part_of_speech == PartOfSpeech::Adjective;
        let bonus = [
            (is_noun && self.profile.is(Trait::Lemma), 6),
            (is_noun && self.linker == NO_LINKER, 2),
            (!self.is_regular, -14),
            (!linker.strip.is_empty(), -5),
            (is_adjective, 4),
            // `Rot` is listed, but `Rotwein` is red wine.
            (is_adjective && self.profile.lower > self.profile.upper, 6),
            (self.part_of_speech == PartOfSpeech::Other, -8),
        ];
        i32::from(self.frequency.0)
            + bonus.iter().filter(|(holds, _)| *holds).map(|(_, steps)| steps).sum::<i32>()
    }
}

impl Dictionary {
    /// The nouns that give `modifier` with one of the linkers. `own` is its profile.
    pub fn noun_bases<'a>(
        &self,
        modifier: &'a str,
        own: WordProfile,
    ) -> impl Iterator<Item = Base<'a>> {
        LINKERS.iter().enumerate().filter_map(move |(number, &linker)| {
            let lemma = linker.undo(modifier)?;
            if repeats_last_letter(&lemma, linker) || lemma.len() < 2 {
                return None;
            }
            let profile = if number == NO_LINKER { own } else { self.profile(&lemma) };
            let is_inflected = profile.is_inflected();
            if !profile.is_nominal() || (is_inflected && number != NO_LINKER) {
                return None;
            }
            let is_regular = match (linker.strip, linker.add) {
                _ if number == NO_LINKER => !is_inflected,
                ("", "s") => own.is_nominal() || !lemma.ends_with('e'),
                ("e" | "en", "") => true,
                ("e" | "en", _) => own.as_modifier >= Level::of(3),
                _ if profile.is(Trait::Listed) => own.is(Trait::Listed),
                _ => own.is_nominal(),
            };
            let (part_of_speech, frequency) = (PartOfSpeech::Noun, profile.upper);
            Some(Base { lemma, part_of_speech, linker: number, profile, frequency, is_regular })
        })
    }

    /// The verb with this stem: `sprech` gives `sprechen`, `wander` gives `wandern`.
    pub fn verb_of<'a>(&self, stem: &str, own: WordProfile) -> Option<Base<'a>> {
        let elides = stem.ends_with("el") || stem.ends_with("er");
        // `Rechen|` and `Zeichen|` keep an `e` that their verbs drop.
        let lemma = match stem.strip_suffix("en") {
            Some(start) if start.ends_with("ch") => [start, "nen"].concat(),
            _ => [stem, if elides { "n" } else { "en" }].concat(),
        };
        let profile = self.profile(&lemma);
        let is_regular = own.is(Trait::VerbStem);
        let is_known = profile.lower.is_seen() || own.is(Trait::ListedVerbStem);
        (is_known && (is_regular || !profile.is(Trait::Adjective))).then(|| Base {
            lemma: lemma.into(),
            part_of_speech: PartOfSpeech::Verb,
            linker: NO_LINKER,
            profile,
            frequency: profile.lower,
            is_regular,
        })
    }

    /// The verbs, adjectives and other small words that give `modifier`.
    pub fn other_bases<'a>(
        &self,
        modifier: &'a str,
        own: WordProfile,
    ) -> impl Iterator<Item = Base<'a>> {
        let with_e = modifier.strip_suffix('e').and_then(|stem| {
            let linker = LINKERS.iter().position(|&linker| linker == adds("e"))?;
            Some(Base { linker, ..self.verb_of(stem, self.profile(stem))? })
        });
        let is_adjective = own.is(Trait::AdjectiveStem);
        let is_known = own.lower.is_seen() || (is_adjective && own.is(Trait::ListedAdjective));
        let itself = (is_known && !is_function_word(modifier)).then(|| Base {
            lemma: modifier.into(),
            part_of_speech: if is_adjective {
                PartOfSpeech::Adjective
            } else {
                PartOfSpeech::Other
            },
            linker: NO_LINKER,
            profile: own,
            frequency: own.lower,
            is_regular: true,
        });
        [self.verb_of(modifier, own), with_e, itself].into_iter().flatten()
    }

    /// The word that a modifier most likely comes from.
    pub fn base<'a>(&self, modifier: &'a str, own: WordProfile) -> Option<Base<'a>> {
        if !has_vowel(modifier) && !own.is_word() {
            return None;
        }
        let bases = self.noun_bases(modifier, own).chain(self.other_bases(modifier, own));
        bases.min_by_key(|base| -base.merit())
    }
}
