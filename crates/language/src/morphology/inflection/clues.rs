//! What speaks for a lemma's gender and plural: its letters, its head, its relatives and its articles.
//!
//! No clue may ask whether the lemma or one of its forms is listed, as listed nouns are the examples.

use super::endings::{EndingRules, Guess};
use super::left_context::LeftContext;
use super::ranker::{Candidate, Clue, Question};
use crate::morphology::Morphology;
use crate::morphology::grammar::is_prefix;
use crate::morphology::lexicon::declension::{Class, Declension, Gender};
use crate::morphology::lexicon::dictionary::{Level, Trait, WordProfile};
use crate::morphology::spelling::{Rewrite, after_last_hyphen, endings, is_vowel, letters};

const LONGEST_ENDING: usize = 5;
const SINGULAR_CELLS: u8 = 0x0f;
const PLURAL_CELLS: u16 = 0xf000;
/// Words that these endings make of a lemma tell its kind: `Baltin` and `baltisch` beside `Balte`.
const RELATIVES: [&str; 9] = ["s", "es", "e", "n", "en", "in", "innen", "isch", "ische"];

/// The occurrences of a word with a capital, and their contexts.
pub(crate) type Sighting<'a> = (Level, &'a [(LeftContext, u32)]);

/// A word that the lemma ends in.
struct KnownEnd<'a> {
    /// How it was found, and how far it can be trusted.
    kinds: [Clue; 2],
    classes: Vec<&'a Class>,
}

pub(crate) struct LemmaClues<'a> {
    morphology: &'a Morphology,
    lemma: &'a str,
    sighting: &'a dyn Fn(&str) -> Sighting<'a>,
    ends: Vec<KnownEnd<'a>>,
    guesses: Vec<Guess<'a>>,
    /// How much the guesses rest on.
    rule: Clue,
    shape: Vec<Clue>,
}

/// A level in a few steps.
fn coarse(level: Level) -> u8 {
    level.0.div_ceil(4).min(4)
}

fn rewrite_clue(rewrite: Option<&Rewrite<String>>) -> Clue {
    rewrite.map_or(Clue::new("no plural"), |Rewrite { umlaut, strip, add }| {
        Clue::new(strip).with_text(add).with(*umlaut)
    })
}

impl Morphology {
    fn lemma_classes(&self, profile: WordProfile) -> Vec<&Class> {
        let readings = self.declensions.readings(profile.readings);
        readings.filter(|reading| reading.is_lemma()).map(|reading| reading.class).collect()
    }

    /// The head that starts at `head`, and the longest listed noun that the lemma ends in.
    fn known_ends(&self, lemma: &str, head: Option<usize>) -> Vec<KnownEnd<'_>> {
        let profile = |part: &str| self.dictionary.profile(part);
        let is_listed = |at: &usize| profile(&lemma[*at..]).is(Trait::Lemma);
        let tail = lemma.char_indices().map(|(at, _)| at).skip(1).find(is_listed);
        let end = |name: &str, at: usize| {
            let (start, end) = lemma.split_at(at);
            let (own, classes) = (profile(end), self.lemma_classes(profile(end)));
            let is_mixed =
                classes.iter().any(|c| c.declension.gender != classes[0].declension.gender);
            let kind = Clue::new(name).with(own.is(Trait::Lemma)).with(head == tail);
            let start_kind = match profile(start) {
                _ if is_prefix(start) => 0,
                start => 1 + coarse(start.as_modifier).min(2),
            };
            let kinds = [
                kind.with(is_mixed).with(own.chance_as_head.min(4)),
                kind.with(letters(end).min(7) as u8).with(start_kind).with(0u8),
            ];
            // The class of an unseen head comes from the listed compounds themselves.
            (own.is(Trait::Lemma) || own.upper.is_seen()).then_some(KnownEnd { kinds, classes })
        };
        let head = head.filter(|&at| Some(at) != tail).and_then(|at| end("head", at));
        head.into_iter().chain(tail.and_then(|at| end("tail", at))).collect()
    }

    /// What kind of word a lemma's stem is.
    fn stem_clue(&self, stem: &str, is_whole: bool) -> Clue {
        let profile = self.dictionary.profile(stem);
        let kind = (Clue::new("stem").with(profile.is(Trait::VerbStem)))
            .with(profile.is(Trait::AdjectiveStem));
        if is_whole {
            return kind.with(profile.lower > Level::of(1)).with(profile.is(Trait::ListedVerb));
        }
        let noun =
            self.lemma_classes(profile).first().copied().filter(|_| profile.is(Trait::Lemma));
        kind.with(noun.map_or(3, |class| class.declension.gender as u8))
    }
}

impl<'a> LemmaClues<'a> {
    pub fn new(
        morphology: &'a Morphology,
        rules: &EndingRules,
        (lemma, head): (&'a str, Option<usize>),
        sighting: &'a dyn Fn(&str) -> Sighting<'a>,
    ) -> Self {
        let (length, nouns) = rules.basis(lemma);
        let mut clues = Self {
            morphology,
            lemma,
            sighting,
            ends: morphology.known_ends(lemma, head),
            guesses: rules.guesses(lemma, morphology.declensions.classes()),
            rule: Clue::new("rule").with(length.min(7) as u8).with(coarse(Level::of(nouns))),
            shape: Vec::new(),
        };
        clues.shape = clues.shape_of(head);
        clues
    }

    fn shape_of(&self, head: Option<usize>) -> Vec<Clue> {
        let word = after_last_hyphen(&self.lemma[head.unwrap_or(0)..]);
        let last = |length: usize| endings(word).take(length).last().unwrap_or_default();
        let syllables = word.split(|c| !is_vowel(c)).filter(|run| !run.is_empty()).count();
        let start: String = word.chars().take(2).collect();
        let mut shape = vec![Clue::new("any")];
        let ends = endings(self.lemma).take(LONGEST_ENDING);
        shape.extend(ends.map(|end| Clue::new("end").with_text(end)));
        for length in 0..=3 {
            let end = Clue::new(last(length));
            shape.push(end.with_text("syllables").with(syllables.min(4) as u8));
            shape.push(end.with_text("ge").with(start == "ge"));
            let stem = &word[..word.len() - last(length).len()];
            shape.push(self.morphology.stem_clue(stem, length == 0).with_text(last(length)));
        }
        shape.push(self.morphology.stem_clue(word, true));
        shape.push(Clue::new("start").with_text(&start));
        if head.is_none() {
            let places: Vec<usize> = word.char_indices().map(|(at, _)| at).collect();
            let runs = places.windows(4).map(|run| &word[run[0]..run[3]]);
            shape.extend(runs.map(|run| Clue::new("inside").with_text(run)));
        }
        let stem = self.lemma.strip_suffix('e').unwrap_or(self.lemma);
        for ending in RELATIVES {
            let relative =
                [if ending.starts_with('i') { stem } else { self.lemma }, ending].concat();
            let profile = self.morphology.dictionary.profile(&relative);
            let is_person = ending == "in" && profile.is(Trait::Lemma);
            let is_adjective = ending.starts_with("isch") && profile.lower.is_seen();
            if is_person || is_adjective || (self.sighting)(&relative).0.is_seen() {
                let clue = Clue::new("relative").with_text(ending);
                shape.extend([clue, clue.with_text(last(1))]);
            }
        }
        shape
    }

    /// How the known ends and the ending rules vote on a candidate, whose classes are those that
    /// `agree`. The rules' share is taken among the classes that `compete`.
    fn votes(
        &self,
        topic: &str,
        compete: impl Fn(&Declension) -> bool,
        agree: impl Fn(&Declension) -> bool,
    ) -> Vec<(Clue, f32)> {
        let mut clues = Vec::new();
        for end in &self.ends {
            if let Some(rank) = end.classes.iter().position(|class| agree(&class.declension)) {
                let vote = |kind: Clue| (kind.with_text(topic).with(rank == 0), 1.0);
                clues.extend([end.kinds[0], end.kinds[1], Clue::new("known end")].map(vote));
            }
        }
        let rivals = || self.guesses.iter().filter(|guess| compete(&guess.class.declension));
        let own = rivals().filter(|guess| agree(&guess.class.declension));
        let share = own.map(|guess| guess.probability).sum::<f32>()
            / rivals().map(|guess| guess.probability).sum::<f32>().max(1e-6);
        clues.push((self.rule.with_text(topic), share));
        clues.push((Clue::new("rules").with_text(topic), (share + 0.01).ln() / 2.0));
        clues
    }

    fn support(&self, form: &str, cells: u16) -> f32 {
        self.morphology.left_contexts.support((self.sighting)(form).1, cells)
    }

    /// The candidates are those of [`Gender::ALL`].
    pub fn gender(&self) -> Question {
        let supports = Gender::ALL.map(|gender| {
            let singular = gender.agreement(SINGULAR_CELLS);
            let may_be_plural = self.lemma.ends_with(['r', 'l', 'n']) && gender != Gender::Feminine;
            self.support(self.lemma, singular | if may_be_plural { PLURAL_CELLS } else { 0 })
        });
        let best = supports.into_iter().fold(f32::MIN, f32::max);
        let candidate = |(gender, support): (Gender, f32)| {
            let mut clues = self.votes("gender", |_| true, |class| class.gender == gender);
            let lag = (best - support).ln_1p();
            let articles = Clue::new("articles");
            clues.extend([(articles, lag), (articles.with(best > 1.0), lag)]);
            clues.push((articles.with_text(gender.letter()), lag));
            Candidate { label: Clue::new(gender.letter()), clues }
        };
        let candidates = Gender::ALL.into_iter().zip(supports).map(candidate).collect();
        Question { clues: self.shape.clone(), candidates }
    }

    /// One class of this gender for each plural that the lemma could have. It may have none if it
    /// ends in a noun without one, or is an infinitive.
    fn classes(&self, gender: Gender, common: impl Iterator<Item = &'a Class>) -> Vec<&'a Class> {
        let is_infinitive = self.lemma.ends_with('n')
            && self.morphology.dictionary.profile(self.lemma).is(Trait::ListedVerb);
        let is_possible = |class: &&Class| match class.declension.plural() {
            Some(_) => class.declension.fits(self.lemma),
            None => is_infinitive && gender == Gender::Neuter,
        };
        let inherited = self.ends.iter().flat_map(|end| end.classes.iter().copied());
        let guessed = self.guesses.iter().map(|guess| guess.class);
        let mut classes: Vec<&Class> = Vec::new();
        let is_usable = |class: &&Class| class.declension.gender == gender;
        for class in inherited.chain(guessed).chain(common.filter(is_usable).filter(is_possible)) {
            let declension = &class.declension;
            if is_usable(&class)
                && declension.has_singular()
                && classes.iter().all(|known| known.declension.plural() != declension.plural())
            {
                classes.push(class);
            }
        }
        classes
    }

    /// The question of the plural once the gender is known, and the class of each candidate.
    pub fn plural(
        &self,
        gender: Gender,
        common: impl Iterator<Item = &'a Class>,
    ) -> (Question, Vec<&'a Class>) {
        let classes = self.classes(gender, common);
        let frequency = (self.sighting)(self.lemma).0;
        let candidate = |class: &&Class| {
            let plural = class.declension.plural();
            let label = rewrite_clue(plural);
            let mut clues = self.votes(
                "plural",
                |other| other.gender == gender,
                |other| other.plural() == plural,
            );
            let with_gender = label.with(gender as u8);
            clues.push((with_gender, 1.0));
            clues.extend(endings(self.lemma).take(3).map(|end| (with_gender.with_text(end), 1.0)));
            if let Some(form) = plural.and_then(|plural| plural.apply(self.lemma)) {
                let is_same = form == self.lemma;
                let is_other =
                    self.morphology.dictionary.profile(&form).is(Trait::Lemma) && !is_same;
                let level = (self.sighting)(&form).0;
                let seen = Clue::new("seen").with(is_same).with(is_other).with(form.ends_with('s'));
                clues.push((seen.with(coarse(level)).with(coarse(frequency)), 1.0));
                clues.push((label.with_text("seen").with(level.is_seen() && !is_other), 1.0));
                let support = self.support(&form, PLURAL_CELLS);
                clues.push((seen.with(support > 0.0), support.abs().ln_1p()));
            }
            Candidate { label, clues }
        };
        let candidates = classes.iter().map(candidate).collect();
        (Question { clues: self.shape.clone(), candidates }, classes)
    }
}
