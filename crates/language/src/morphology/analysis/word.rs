//! Everything that is known about one word, as `wortflink analyze` shows it.

use super::affixes::{AffixKind, Derivation, Lexeme};
use super::tree::{Tree, case_of};
use super::user_text::UserText;
use crate::morphology::Morphology;
use crate::morphology::grammar::ADJECTIVE_ENDINGS;
use crate::morphology::inflection::cascade::ReadingMethod;
use crate::morphology::lexicon::declension::{Gender, PLURAL, Reading};
use crate::morphology::lexicon::dictionary::{LONGEST_WORD, Level, Trait};
use crate::morphology::linkers::shares::{LinkerShare, LinkerSource};
use crate::morphology::spelling::{after_last_hyphen, cased_like};
use crate::morphology::split::linker::{LINKERS, PartOfSpeech, linker_name};
use crate::morphology::split::splitter::Case;
use crate::text::{capitalized, fold, is_all_capitals, starts_upper};

/// A word that is written small this often is no noun just because it opens a sentence.
const COMMON: u32 = 100;

/// A leaf of the tree.
#[derive(serde::Serialize)]
pub struct WordPart {
    pub surface: String,
    pub lemma: String,
    pub part_of_speech: PartOfSpeech,
    /// Nothing for the last part.
    pub linker: Option<String>,
}

#[derive(serde::Serialize)]
pub struct Affix {
    pub kind: AffixKind,
    pub affix: String,
    /// The derived word, with `|` between affix and stem.
    pub marked: String,
    pub base: String,
}

pub struct Declined {
    /// What all forms start with, but for umlaut.
    pub stem: String,
    pub class: String,
    /// None for a noun without a singular.
    pub gender: Option<Gender>,
    /// The variants of each of the eight forms.
    pub forms: [Vec<String>; 8],
}

impl Declined {
    pub fn plural(&self) -> Option<&str> {
        self.forms[PLURAL].first().map(String::as_str)
    }
}

pub struct Analysis {
    pub tree: Tree,
    pub parts: Vec<WordPart>,
    pub affixes: Vec<Affix>,
    pub lemma: String,
    pub noun: Option<Declined>,
    pub method: ReadingMethod,
    pub linkers: Option<(Vec<LinkerShare>, LinkerSource)>,
}

impl Lexeme {
    fn written(&self, text: &str) -> String {
        if self.part_of_speech == PartOfSpeech::Noun { capitalized(text) } else { text.to_owned() }
    }
}

impl From<Derivation> for Affix {
    fn from(Derivation { kind, word, at, base }: Derivation) -> Self {
        let (before, after) = word.lemma.split_at(at);
        Self {
            kind,
            affix: if kind == AffixKind::Prefix { before } else { after }.to_owned(),
            marked: word.written(&format!("{before}|{after}")),
            base: base.written(&base.lemma),
        }
    }
}

fn declined(reading: Reading, lemma: &str, model: &str) -> Declined {
    let declension = &reading.class.declension;
    let forms = declension.cells.each_ref().map(|variants| {
        variants
            .iter()
            .filter_map(|rewrite| rewrite.apply(lemma))
            .map(|form| cased_like(&form, model))
            .collect()
    });
    let stripped =
        declension.cells.iter().filter_map(|variants| lemma.strip_suffix(&variants.first()?.strip));
    let stem = cased_like(stripped.min_by_key(|stem| stem.len()).unwrap_or(lemma), model);
    Declined {
        stem,
        class: declension.name(),
        gender: declension.has_singular().then_some(declension.gender),
        forms,
    }
}

impl Morphology {
    /// The dictionary form of an adjective or a regular verb form, in lower case.
    fn small_lexeme(&self, folded: &str) -> Lexeme {
        let profile = |stem: &str| self.dictionary.profile(stem);
        let stems = |endings: &'static [&str]| {
            endings.iter().filter_map(|ending| folded.strip_suffix(ending))
        };
        let adjective = stems(&ADJECTIVE_ENDINGS)
            .chain([folded])
            .find(|stem| profile(stem).is(Trait::AdjectiveStem) && profile(stem).lower.is_seen());
        let verb = stems(&["en", "n", "e", "st", "t", "te", "ten", "et", "ete"]).find_map(|stem| {
            self.dictionary.verb_of(stem, profile(stem)).filter(|verb| verb.is_regular)
        });
        let (lemma, part_of_speech) = match (adjective, verb) {
            (Some(stem), verb)
                if verb.as_ref().is_none_or(|verb| {
                    profile(stem).lower >= verb.frequency || stem.len() == folded.len()
                }) =>
            {
                (stem.to_owned(), PartOfSpeech::Adjective)
            }
            (_, Some(verb)) => (verb.lemma.into(), PartOfSpeech::Verb),
            _ => (folded.to_owned(), PartOfSpeech::Other),
        };
        Lexeme { lemma, part_of_speech }
    }

    /// The reading of a word as a noun, unless it is written and known as another kind of word.
    fn noun_reading<'a>(
        &'a self,
        word: &str,
        text: Option<&UserText<'a>>,
    ) -> (Option<Reading<'a>>, ReadingMethod) {
        let folded = fold(word);
        let profile = self.dictionary.profile(&folded);
        let last = after_last_hyphen(word);
        let is_small = match starts_upper(last) {
            true => {
                profile.is_mostly_lower()
                    && (is_all_capitals(word)
                        || (profile.lower >= Level::of(COMMON)
                            && !profile.is(Trait::Noun)
                            && profile.readings == 0))
            }
            false => !(profile.is_nominal() && profile.upper >= profile.lower),
        };
        if is_small || !last.chars().all(char::is_alphabetic) {
            return (None, ReadingMethod::None);
        }
        let (readings, method) = self.readings(&folded);
        let Some(reading) = text.and_then(|text| text.reading(&folded)) else {
            // The user's text may have moved the boundary, and with it the head.
            let moved =
                text.and_then(|text| text.head_of(&folded, Case::Capital, self)).filter(|&at| {
                    method != ReadingMethod::Lexicon
                        && Some(at) != self.head_of(&folded, Case::Capital)
                });
            let by_head = moved.and_then(|at| self.readings(&folded[at..]).0.into_iter().next());
            return by_head.map_or((readings.first().copied(), method), |reading| {
                (Some(reading), ReadingMethod::Compound)
            });
        };
        (Some(reading), if method == ReadingMethod::None { ReadingMethod::Ending } else { method })
    }

    /// The dictionary form of any word, in the word's own capitals.
    pub(crate) fn lemma(&self, word: &str) -> String {
        self.lemma_by(word, self.noun_reading(word, None).0)
    }

    fn lemma_by(&self, word: &str, reading: Option<Reading>) -> String {
        let folded = fold(word);
        if let Some(lemma) = reading.and_then(|reading| reading.rewrite().undo(&folded)) {
            return cased_like(&lemma, word);
        }
        if starts_upper(after_last_hyphen(word))
            && !self.dictionary.profile(&folded).is_mostly_lower()
        {
            return word.to_owned();
        }
        let (start, head) = folded.split_at(self.head_of(&folded, case_of(word)).unwrap_or(0));
        cased_like(&[start, &self.small_lexeme(head).lemma].concat(), word)
    }

    /// The word behind a leaf, and its linker if another leaf follows.
    fn leaf(
        &self,
        folded: &str,
        is_last: bool,
        noun: Option<Reading>,
        is_small: bool,
    ) -> (Lexeme, Option<String>) {
        let lexeme =
            |lemma: &str, part_of_speech| Lexeme { lemma: lemma.to_owned(), part_of_speech };
        if is_last {
            let lexeme = match noun.and_then(|reading| reading.rewrite().undo(folded)) {
                Some(lemma) => lexeme(&lemma, PartOfSpeech::Noun),
                None if is_small => self.small_lexeme(folded),
                None if self.is_noun_form(folded) => lexeme(folded, PartOfSpeech::Noun),
                None => lexeme(folded, PartOfSpeech::Other),
            };
            return (lexeme, None);
        }
        let bare = folded.trim_end_matches('-');
        let base = self.dictionary.base(bare, self.dictionary.profile(bare));
        let linker = linker_name(LINKERS[base.as_ref().map_or(0, |base| base.linker)])
            + &folded[bare.len()..];
        (
            base.map_or_else(
                || lexeme(bare, PartOfSpeech::Other),
                |base| lexeme(&base.lemma, base.part_of_speech),
            ),
            Some(linker),
        )
    }

    /// Analyses a word in normal form. `text` adds the user's own text as evidence.
    pub fn analyze<'a>(&'a self, word: &str, text: Option<&UserText<'a>>) -> Analysis {
        let tree = self.tree(word, text);
        let (mut parts, mut affixes) = (Vec::new(), Vec::new());
        if word.len() > LONGEST_WORD || !word.contains(char::is_alphabetic) {
            return Analysis {
                tree,
                parts,
                affixes,
                lemma: word.to_owned(),
                noun: None,
                method: ReadingMethod::None,
                linkers: None,
            };
        }
        let (reading, method) = self.noun_reading(word, text);
        let is_small =
            !starts_upper(word) || self.dictionary.profile(&fold(word)).is_mostly_lower();
        for leaf in tree.leaves() {
            let surface = &word[leaf.clone()];
            let (lexeme, linker) =
                self.leaf(&fold(surface), leaf.end == word.len(), reading, is_small);
            let bare = surface.trim_end_matches('-');
            let keeps_capitals = fold(bare) == lexeme.lemma
                && (lexeme.part_of_speech == PartOfSpeech::Other || is_all_capitals(bare));
            let lemma =
                if keeps_capitals { bare.to_owned() } else { lexeme.written(&lexeme.lemma) };
            parts.push(WordPart {
                surface: surface.to_owned(),
                lemma,
                part_of_speech: lexeme.part_of_speech,
                linker,
            });
            affixes.extend(self.derivations(lexeme).into_iter().map(Affix::from));
        }
        let model = if reading.is_some() { capitalized(word) } else { word.to_owned() };
        let lemma = self.lemma_by(&model, reading);
        let noun = reading.map(|reading| declined(reading, &fold(&lemma), &model));
        let is_noun = noun.is_some() || (!is_small && self.is_noun(word));
        let linkers = if is_noun { self.linker_distribution(&lemma) } else { None };
        Analysis { tree, parts, affixes, lemma, noun, method, linkers }
    }
}
