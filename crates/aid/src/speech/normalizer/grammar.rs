//! Case and gender, as far as the words around a number tell them.

use language::text::{capitalized, fold, starts_upper};

use super::written::{Written, among, back, is_capitals};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NounGender {
    Masculine,
    Feminine,
    Neuter,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NounCase {
    Nominative,
    Genitive,
    Dative,
    Accusative,
}

use NounCase::{Accusative, Dative, Genitive, Nominative};
use NounGender::{Feminine, Masculine, Neuter};

/// What the form of a noun allows.
#[derive(Clone, Copy)]
pub(super) struct NounForm {
    pub gender: NounGender,
    pub can_be_singular: bool,
    pub can_be_plural: bool,
    /// As in `Grades`.
    pub is_genitive: bool,
}

impl NounForm {
    pub const fn singular(gender: NounGender) -> Self {
        Self { gender, can_be_singular: true, can_be_plural: false, is_genitive: false }
    }
}

/// Those that take two cases stand with the one that they mostly have before a number.
const WITH_DATIVE: &str = "ab an aus außer bei gegenüber hinter in laut mit nach neben samt seit \
    unter von vor zu zwischen";
const WITH_ACCUSATIVE: &str = "auf bis durch für gegen ohne per pro über um";
const WITH_GENITIVE: &str = "anlässlich aufgrund binnen innerhalb statt trotz während wegen";
/// They may stand between a preposition and its number.
const DEGREES: &str = "ca circa etwa fast genau gut höchstens je jeweils knapp max maximal min \
    mind mindestens nur rund spätestens frühestens ungefähr";
const WITH_NOMINATIVE: &str = "bin bist ist sind seid war warst waren wäre wären sein bleibt blieb \
    fehlt fehlte reicht genügt kommt kam liegt lag steht stand hängt sitzt wartet hilft geht \
    wurde passt gefällt";
/// A number after one of these is a name, and counts nothing.
pub(super) const LABELS: &str = "absatz band bett bus gleis größe gruppe haus kanal kapitel klasse linie \
    nr nummer pflegegrad pflegestufe platz programm raum seite station stufe teil typ zimmer";
/// Never nouns after a number, although some are in the lexicon.
const FUNCTION_WORDS: &str = "aber alle alles als also auch bald bin bist bitte da danach danke \
    dann dass denn deshalb dich dir doch dort du er es etwas euch gern gerne gestern gibt gut hab \
    habe haben hast hat hatte heute hier ich ihm ihn ihnen immer ist ja jetzt kann kannst komm \
    kommt leider man mich mir muss nein nicht nichts noch nun nur ob oder okay schon sehr sich \
    sie sind so soll sonst und uns vielleicht wann war waren warum was weil wenn wer werde werden \
    wie wieder will wir wird wo";
const CONTRACTIONS: &str = "am beim im vom zum zur hinterm überm unterm vorm";
const NEUTER_ARTICLES: &str = "das ins ans aufs fürs ums durchs übers";
const FEMININE_LETTER_WORDS: &str = "ag als cd dvd gmbh ms op peg pin sms wg";

impl Written<'_> {
    fn preposition(&self, at: usize) -> Option<NounCase> {
        let lists =
            [(WITH_DATIVE, Dative), (WITH_ACCUSATIVE, Accusative), (WITH_GENITIVE, Genitive)];
        lists.into_iter().find(|(list, _)| self.is(at, list)).map(|(_, case)| case)
    }

    pub fn is_preposition(&self, at: usize) -> bool {
        self.preposition(at).is_some()
    }

    /// The ending of a word that declines like `ein`.
    fn ein_ending(&self, at: usize) -> Option<&str> {
        let stems = ["ein", "kein", "mein", "dein", "sein", "ihr", "unser", "euer", "eur"];
        let ending = stems.iter().find_map(|stem| self.lower(at).strip_prefix(stem))?;
        (ending.is_empty() || among(ending, "e em en er es")).then_some(ending)
    }

    /// The ending of a word that declines like `der`.
    fn der_ending(&self, at: usize) -> Option<&str> {
        match self.lower(at) {
            "die" => Some("e"),
            "der" => Some("er"),
            "den" | "dem" | "des" => Some("en"),
            word if among(word, CONTRACTIONS) => Some("en"),
            word if among(word, NEUTER_ARTICLES) => Some("es"),
            word => {
                let stems = ["dies", "jed", "jen", "welch"];
                let ending = stems.iter().find_map(|stem| word.strip_prefix(stem))?;
                among(ending, "e em en er es").then_some(ending)
            }
        }
    }

    pub fn is_determiner(&self, at: usize) -> bool {
        self.ein_ending(at).or(self.der_ending(at)).is_some()
    }

    pub fn is_function_word(&self, at: usize) -> bool {
        self.is(at, FUNCTION_WORDS) || self.is_determiner(at) || self.is_preposition(at)
    }

    /// Whether it looks like an adjective with an ending.
    pub fn is_adjective(&self, at: usize) -> bool {
        let word = self.lower(at);
        (!starts_upper(self.text(at)) || is_capitals(self.text(at)))
            && word.len() > 3
            && ["e", "em", "en", "er", "es"].iter().any(|ending| word.ends_with(ending))
            && !self.is_function_word(at)
            && self.noun(at).is_none()
    }

    pub fn noun(&self, mut at: usize) -> Option<NounForm> {
        // The last part decides: `PEG-Sonde`.
        for _ in 0..3 {
            if self.is_word(at) && self.joins(at + 1, "-") && self.is_joined(at + 2) {
                at += 2;
            }
        }
        if self.text(at) == "Bitte" && !self.is_boundary(back(at, 1)) {
            return Some(NounForm::singular(Feminine));
        }
        if !self.is_word(at) || self.is_function_word(at) {
            return None;
        }
        let (word, lower) = (self.text(at), self.lower(at));
        if is_capitals(word) && among(lower, FEMININE_LETTER_WORDS) {
            return Some(NounForm::singular(Feminine));
        }
        let is_shouted = is_capitals(word) && self.is_shouted(at);
        let Some(model) = self.model else { return starts_upper(word).then(|| guess(lower)) };
        let spelling = if starts_upper(word) && !is_shouted { &capitalized(lower) } else { lower };
        let Some(noun) = model.morphology().analyze(spelling, None).noun else {
            let is_letter_word = is_capitals(word) && !is_shouted;
            return is_letter_word.then_some(NounForm::singular(Neuter));
        };
        let fills = |cells: &[usize]| {
            cells.iter().flat_map(|&cell| &noun.forms[cell]).any(|form| fold(form) == lower)
        };
        Some(NounForm {
            gender: match noun.gender.map(|gender| gender.letter()) {
                Some("m") => Masculine,
                Some("n") => Neuter,
                _ => Feminine,
            },
            can_be_singular: fills(&[0, 1, 2, 3]),
            can_be_plural: fills(&[4, 5, 6, 7]),
            is_genitive: fills(&[1]) && !fills(&[0, 2, 3]),
        })
    }

    /// The noun at this place, or after the adjectives that start here.
    pub fn noun_phrase(&self, at: usize) -> Option<NounForm> {
        self.noun((at..at + 3).find(|&place| !self.is_adjective(place))?)
    }

    /// The case that a preposition before this place asks for.
    pub fn governed_case(&self, at: usize) -> Option<NounCase> {
        let is_degree = |&place: &usize| {
            self.is(place, DEGREES) || (self.is(place, ".") && self.is(back(place, 1), DEGREES))
        };
        self.preposition((0..at).rev().take(4).find(|place| !is_degree(place))?)
    }

    /// Without a preposition, what is counted is mostly wanted, taken or had, and so an object.
    pub fn case_of_amount(&self, at: usize) -> NounCase {
        let is_subject =
            || self.clause_has(at, WITH_NOMINATIVE) || self.clause_before(at).count() == 0;
        self.governed_case(at).unwrap_or_else(|| if is_subject() { Nominative } else { Accusative })
    }

    /// The determiner of the adjective or number at this place.
    pub fn determiner_of(&self, at: usize) -> Option<usize> {
        let last = back(at, 1);
        let place = if self.is_adjective(last) { back(at, 2) } else { last };
        self.is_determiner(place).then_some(place)
    }

    /// The ending that an adjective has at this place, before this noun.
    pub fn adjective_ending(&self, at: usize, noun: Option<NounForm>) -> &'static str {
        let Some(place) = self.determiner_of(at) else {
            let noun = noun.unwrap_or(NounForm::singular(Masculine));
            let case = if noun.is_genitive { Some(Genitive) } else { self.governed_case(at) };
            return strong_ending(case.unwrap_or(Nominative), noun);
        };
        let is = |test: fn(NounForm) -> bool| noun.is_some_and(test);
        let is_plural = is(|noun| !noun.can_be_singular);
        match (self.ein_ending(place), self.der_ending(place)) {
            (Some(""), _) if is(|noun| noun.gender == Neuter) => "es",
            (Some(""), _) => "er",
            // `die 1. Schritte`, and `meine 3. Kuchen`, as `die` cannot be masculine.
            (Some("e"), _) | (_, Some("e")) => {
                let is_plural =
                    is_plural || is(|noun| noun.gender != Feminine && noun.can_be_plural);
                if is_plural { "en" } else { "e" }
            }
            (_, Some("es")) if !is(|noun| noun.is_genitive) => "e",
            (_, Some("er")) => {
                let is_governed = matches!(self.governed_case(place), Some(Dative | Genitive));
                let is_feminine = is(|noun| noun.gender != Masculine);
                if is_governed || is_feminine || is_plural { "en" } else { "e" }
            }
            _ => "en",
        }
    }

    /// Whether the full stop before this place also ends a sentence.
    pub fn starts_sentence(&self, at: usize) -> bool {
        let word = self.text(at);
        self.get(at).is_none()
            || (starts_upper(word) && !is_capitals(word) && self.noun(at).is_none())
    }

    /// The full stop to keep, of a short form or an ordinal that ends before this place.
    pub fn stop_before(&self, at: usize) -> &'static str {
        if self.is(back(at, 1), ".") && self.starts_sentence(at) { "." } else { "" }
    }
}

fn guess(noun: &str) -> NounForm {
    let ends = |endings: &str| endings.split(' ').any(|ending| noun.ends_with(ending));
    let gender = match () {
        () if ends("e ung heit keit schaft ion tät ei ik ur erin") => Feminine,
        () if ends("chen lein ment um") => Neuter,
        () => Masculine,
    };
    NounForm { can_be_plural: ends("e en er"), ..NounForm::singular(gender) }
}

/// The ending of an adjective without a determiner.
fn strong_ending(case: NounCase, noun: NounForm) -> &'static str {
    match (case, noun.gender) {
        (Dative, _) if !noun.can_be_singular => "en",
        (Genitive, _) if !noun.can_be_singular => "er",
        _ if !noun.can_be_singular => "e",
        (Nominative, Masculine) | (Genitive | Dative, Feminine) => "er",
        (Accusative, Masculine) | (Genitive, _) => "en",
        (Dative, _) => "em",
        (_, Feminine) => "e",
        (_, Neuter) => "es",
    }
}

/// The article, and the ending of an adjective after it.
pub(super) fn one(case: NounCase, noun: NounForm) -> (&'static str, &'static str) {
    match (case, noun.gender) {
        (Nominative, Masculine) => ("ein", "er"),
        (Accusative, Masculine) => ("einen", "en"),
        (Nominative | Accusative, Feminine) => ("eine", "e"),
        (Nominative | Accusative, Neuter) => ("ein", "es"),
        (_, Feminine) => ("einer", "en"),
        (Genitive, _) if noun.is_genitive => ("eines", "en"),
        // `wegen 1 Tag` is spoken with the dative that it is written in.
        (Genitive | Dative, _) => ("einem", "en"),
    }
}
