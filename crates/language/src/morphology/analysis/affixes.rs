//! Prefixes and derivational suffixes inside the parts of a compound.

use crate::morphology::Morphology;
use crate::morphology::grammar::{Derives, SUFFIXES, is_prefix};
use crate::morphology::lexicon::dictionary::{Level, Trait};
use crate::morphology::spelling::{has_vowel, without_umlaut};
use crate::morphology::split::linker::PartOfSpeech;

const DEEPEST: usize = 4;
/// Latin prefixes are mostly followed by no German word, and match by accident: `Re|gel`.
const SHORT_LATIN: [&str; 7] = ["de", "des", "ex", "in", "ob", "re", "da"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum AffixKind {
    Prefix,
    Suffix,
}

/// One step of derivation, in lower case: `behinderung` is `behindern` with the suffix `ung`.
pub(crate) struct Derivation {
    pub kind: AffixKind,
    pub word: Lexeme,
    /// The boundary between affix and stem in `word`.
    pub at: usize,
    pub base: Lexeme,
}

#[derive(Clone)]
pub(crate) struct Lexeme {
    pub lemma: String,
    pub part_of_speech: PartOfSpeech,
}

impl Morphology {
    fn verb(&self, stem: &str) -> Option<(Lexeme, Level)> {
        let verb = self
            .dictionary
            .verb_of(stem, self.dictionary.profile(stem))
            .filter(|verb| verb.is_regular)?;
        Some((
            Lexeme { lemma: verb.lemma.into(), part_of_speech: PartOfSpeech::Verb },
            verb.frequency,
        ))
    }

    /// The word of this kind with this stem, and its frequency.
    fn lexeme(&self, stem: &str, part_of_speech: PartOfSpeech) -> Option<(Lexeme, Level)> {
        if stem.len() < 3 || !has_vowel(stem) {
            return None;
        }
        let profile = self.dictionary.profile(stem);
        let is_unlisted_noun =
            profile.is(Trait::Noun) && profile.is(Trait::NounStem) && !profile.is(Trait::Listed);
        let frequency = match part_of_speech {
            PartOfSpeech::Verb => return self.verb(stem),
            PartOfSpeech::Noun if profile.is(Trait::Lemma) || is_unlisted_noun => profile.upper,
            PartOfSpeech::Adjective if profile.is(Trait::AdjectiveStem) => profile.lower,
            _ => return None,
        };
        Some((Lexeme { lemma: stem.to_owned(), part_of_speech }, frequency))
    }

    fn suffixed(&self, word: &Lexeme) -> Option<Derivation> {
        use PartOfSpeech::{Adjective, Noun, Verb};
        let own = self.dictionary.profile(&word.lemma);
        SUFFIXES.iter().find_map(|&(suffix, derives)| {
            let stem = word.lemma.strip_suffix(suffix)?;
            let kinds: &[PartOfSpeech] = match (suffix, derives, word.part_of_speech) {
                ("ung", _, Noun) | ("bar" | "end", _, Adjective) => &[Verb],
                ("heit" | "keit" | "igkeit" | "ität", _, Noun) => &[Adjective, Noun],
                ("in" | "chen" | "lein", _, Noun) => &[Noun],
                ("er", _, Noun) => &[Verb, Noun],
                (_, Derives::Noun, Noun) | (_, Derives::Adjective, Adjective) => {
                    &[Noun, Verb, Adjective]
                }
                _ => return None,
            };
            let plain = without_umlaut(stem);
            let stems = [Some(stem), plain.as_deref()]
                .into_iter()
                .flatten()
                .flat_map(|stem| [stem.to_owned(), format!("{stem}e")]);
            let bases = stems.flat_map(|stem| {
                kinds.iter().filter_map(|&kind| self.lexeme(&stem, kind)).collect::<Vec<_>>()
            });
            // A base is seldom much rarer than what is derived from it; a chance match (`Mutt|er`) is.
            let margin = if suffix.len() > 2 { 16 } else { 4 };
            let (base, _) = bases
                .filter(|(_, frequency)| frequency.0 + margin >= own.upper.max(own.lower).0)
                .min_by_key(|(_, frequency)| u8::MAX - frequency.0)?;
            Some(Derivation { kind: AffixKind::Suffix, word: word.clone(), at: stem.len(), base })
        })
    }

    fn prefixed(&self, word: &Lexeme) -> Option<Derivation> {
        let lemma = word.lemma.as_str();
        let own = self.dictionary.profile(lemma);
        let mut places =
            lemma.char_indices().rev().map(|(at, _)| at).filter(|&at| is_prefix(&lemma[..at]));
        places.find_map(|at| {
            let (prefix, rest) = lemma.split_at(at);
            let (base, frequency) = match word.part_of_speech {
                PartOfSpeech::Verb => self.lexeme(
                    rest.strip_suffix("en").or_else(|| rest.strip_suffix('n'))?,
                    PartOfSpeech::Verb,
                )?,
                kind => self.lexeme(rest, kind)?,
            };
            let is_chance = (SHORT_LATIN.contains(&prefix) && rest.len() < 6)
                || frequency.0 + 10 < own.upper.max(own.lower).0;
            (!is_chance).then(|| Derivation {
                kind: AffixKind::Prefix,
                word: word.clone(),
                at,
                base,
            })
        })
    }

    /// A noun that is a prefixed verb's stem: `Verkehr` from `ver|kehren`.
    fn converted(&self, word: &Lexeme) -> Option<Derivation> {
        self.prefixed(
            &self.verb(&word.lemma).filter(|_| word.part_of_speech == PartOfSpeech::Noun)?.0,
        )
    }

    /// The steps from a word down to its root, the outermost first.
    pub(crate) fn derivations(&self, word: Lexeme) -> Vec<Derivation> {
        let step = |word: &Lexeme| {
            // `un|glücklich`, but `Behinder|ung`.
            let negated = self.prefixed(word).filter(|step| &word.lemma[..step.at] == "un");
            negated
                .or_else(|| self.suffixed(word))
                .or_else(|| self.converted(word))
                .or_else(|| self.prefixed(word))
        };
        std::iter::successors(step(&word), |outer| step(&outer.base)).take(DEEPEST).collect()
    }
}
