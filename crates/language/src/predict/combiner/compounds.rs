//! Words that the vocabulary need not know, as modifiers and a head
//! (Baroni et al., equations 2 and 7, with fitted weights and more terms).

use std::ops::Range;

use super::next_word::{NextWord, Scales};
use super::plausibility::LONG_WORD;
use crate::model::{CompoundTables, Formation, Part, SoftClasses, Symbol, Tables, WordId};
use crate::personal::Personal;
use crate::predict::Weights;
use crate::predict::predictors::classes::{ClassContext, Expected};
use crate::predict::search::entries::Entries;
use crate::predict::search::mixture::{Best, Mixture};
use crate::text::{capitalized, fold, is_head_length, uncapitalized};

const SHORTEST_MODIFIER: usize = 2;
/// Shorter nouns are found in any slip, so they must have been met as modifiers.
const SHORTEST_UNATTESTED_MODIFIER: usize = 5;
/// The penalty of a noun that was never seen as a modifier.
const LEAST_PENALTY: f32 = 0.002;
/// A modifier that was never seen with a hyphen may still take one.
const HYPHENATED: f32 = 0.05;
/// A model that has met no unknown word still expects a few.
const LEAST_UNKNOWN: f32 = 1e-4;

/// A place in the typed word where a head may start.
#[derive(Clone, Copy)]
pub struct Joint {
    /// In bytes.
    pub offset: usize,
    pub formation: Formation,
    /// Of a new word that starts with the letters up to here.
    pub probability: f32,
    last_modifier: Option<WordId>,
}

pub struct Compounds<'a> {
    tables: &'a Tables,
    personal: &'a Personal,
    next_word: &'a NextWord,
    scales: &'a Scales<'a>,
    weights: &'a Weights,
    modifiers: Mixture<'a>,
    /// The probabilities of a compound, a name and a small word outside the vocabulary.
    new_compound: f32,
    new_name: f32,
    new_small_word: f32,
}

fn entries_of(tables: &Tables, part: Part) -> Entries<'_> {
    Entries::Indexed(tables.compounds.part(part), tables.compounds.parts.by_id(part))
}

fn has_classes(tables: &Tables, weights: &Weights) -> bool {
    tables.classes.is_some() && weights.head_class > 0.0
}

impl Joint {
    /// Writes a part after the letters before the joint: in lower case, unless a hyphen parts them.
    fn join(&self, typed: &str, part: &str) -> String {
        let before = &typed[..self.offset];
        match (self.formation, before.is_empty() || before.ends_with('-')) {
            (Formation::Noun, true) => capitalized(&format!("{before}{part}")),
            (Formation::Noun, false) => capitalized(before) + &uncapitalized(part),
            (_, true) => format!("{before}{part}"),
            (_, false) => uncapitalized(before) + part,
        }
    }
}

impl<'a> Compounds<'a> {
    pub fn new(
        tables: &'a Tables,
        personal: &'a Personal,
        next_word: &'a NextWord,
        scales: &'a Scales,
        words: &Mixture,
        weights: &'a Weights,
    ) -> Self {
        let part = |part| entries_of(tables, part);
        let mut modifiers = Mixture::default();
        let instead_of_classes =
            if has_classes(tables, weights) { 0.0 } else { weights.modifier_class };
        modifiers.add(weights.modifier_types + instead_of_classes, part(Part::Modifier));
        modifiers.add(weights.modifier_recent, &next_word.cache.modifiers);
        modifiers.add(
            weights.modifier_after_word,
            tables.compounds.after_word.row(next_word.tail.last().copied()),
        );
        next_word.personal.add_shares(
            &mut modifiers,
            weights.personal_modifier,
            &personal.modifiers,
            None,
        );
        modifiers.add(weights.modifier_noun, part(Part::Noun));
        modifiers.add(weights.modifier_possible, part(Part::PossibleModifier));
        let [new_compound, new_name, new_small_word] =
            [Symbol::UnknownCompound, Symbol::UnknownCapital, Symbol::UnknownLower]
                .map(|symbol| weights.new_compound * words.score(symbol.id()).max(LEAST_UNKNOWN));
        Self {
            tables,
            personal,
            next_word,
            scales,
            weights,
            modifiers,
            new_compound,
            new_name,
            new_small_word,
        }
    }

    fn part(&self, part: Part) -> Entries<'a> {
        entries_of(self.tables, part)
    }

    fn classes(&self) -> Option<(&'a SoftClasses, &'a ClassContext)> {
        let both = self.tables.classes.as_ref().zip(self.next_word.classes.as_ref());
        both.filter(|_| has_classes(self.tables, self.weights))
    }

    fn modifiers_by_class(&self, range: &Range<WordId>) -> Expected<'a> {
        self.classes()
            .map(|(classes, context)| context.modifiers(classes, range))
            .unwrap_or_default()
    }

    /// Section 6's penalty, or zero for a form that no noun takes as a modifier.
    fn penalty(&self, id: WordId) -> f32 {
        match self.tables.compounds.penalty_level(id) {
            0 if self.personal.modifiers.keys.binary_search(&id).is_err() => 0.0,
            CompoundTables::POSSIBLE_ONLY if self.weights.modifier_possible == 0.0 => 0.0,
            _ => self
                .tables
                .compounds
                .penalty(id)
                .max(LEAST_PENALTY)
                .powf(self.weights.modifier_penalty),
        }
    }

    /// The start of the word, as a joint before the first modifier.
    pub fn start(&self, formation: Formation) -> Joint {
        let probability = match formation {
            Formation::Noun => self.new_compound,
            Formation::Adjective => self.new_small_word * self.weights.new_adjective,
            Formation::Prefixed => self.new_small_word * self.weights.new_prefixed,
        };
        Joint { offset: 0, formation, probability, last_modifier: None }
    }

    fn next_modifier(&self, joint: &Joint) -> f32 {
        joint.probability * if joint.offset == 0 { 1.0 } else { self.weights.modifier_chain }
    }

    /// Whether these letters are taken for a modifier though nothing marks their end.
    fn is_plausible(&self, modifier: &str, id: WordId) -> bool {
        let letters = modifier.chars().count();
        let is_attested = || {
            let least = if letters > 3 { 0.0 } else { self.weights.short_modifier_least };
            self.part(Part::Modifier).value(id) > least
                || self.personal.modifiers.keys.binary_search(&id).is_ok()
        };
        letters >= SHORTEST_UNATTESTED_MODIFIER
            || (is_head_length(&fold(modifier)) && is_attested())
    }

    /// The joint after one more modifier, if `written` is one.
    fn extended(&self, earlier: &Joint, written: &str, is_marked: bool) -> Option<Joint> {
        let forms =
            [Some((written, 1.0)), written.strip_suffix('-').map(|bare| (bare, HYPHENATED))];
        forms.into_iter().flatten().filter(|(form, _)| form.len() >= SHORTEST_MODIFIER).find_map(
            |(form, share)| {
                let id = self.tables.vocabulary.id(&capitalized(form));
                let id = id.filter(|&id| is_marked || self.is_plausible(form, id))?;
                let by_class = self.modifiers_by_class(&(id..id + 1)).entries().value(id);
                let known = (self.modifiers.score(id) + self.weights.modifier_class * by_class)
                    * self.penalty(id);
                let is_long = earlier.offset == 0 && form.chars().count() >= LONG_WORD;
                let any_word = if is_long { self.weights.modifier_any_word } else { 0.0 };
                let probability = self.next_modifier(earlier) * known.max(any_word) * share;
                let joint = Joint {
                    offset: earlier.offset + written.len(),
                    probability,
                    last_modifier: Some(id),
                    ..*earlier
                };
                (probability > 0.0).then_some(joint)
            },
        )
    }

    /// Every place where the typed letters before it could be modifiers. The first `chosen` bytes were taken from the bar.
    pub fn joints(&self, typed: &str, chosen: usize) -> Vec<Joint> {
        let mut nouns = vec![self.start(Formation::Noun)];
        let mut others = Vec::new();
        for (letters, offset) in
            (1..).zip(typed.char_indices().map(|(offset, letter)| offset + letter.len_utf8()))
        {
            let (before, rest) = typed.split_at(offset);
            if rest.starts_with('-') {
                continue;
            }
            let is_marked = offset == chosen || before.ends_with('-');
            let chains = nouns
                .iter()
                .filter_map(|earlier| self.extended(earlier, &before[earlier.offset..], is_marked));
            let chain = chains.max_by(|a, b| a.probability.total_cmp(&b.probability));
            let mut joint = chain.unwrap_or(Joint { offset, probability: 0.0, ..nouns[0] });
            // Letters that are no word get a head only where the typist has asked for one.
            if is_marked {
                let spelled = self.weights.unknown_letter.powi(letters).max(1e-20);
                joint.probability += self.new_name * self.weights.unknown_modifier * spelled;
            }
            nouns.extend(Some(joint).filter(|joint| joint.probability > 0.0));

            let adjective = self.start(Formation::Adjective);
            let probability =
                |chain: Joint| adjective.probability * (chain.probability / self.new_compound);
            others.extend(chain.map(|chain| Joint {
                formation: Formation::Adjective,
                probability: probability(chain),
                ..chain
            }));
            if let Some(prefix) = self.tables.vocabulary.id(&uncapitalized(before)) {
                let start = self.start(Formation::Prefixed);
                let probability = start.probability * self.part(Part::Prefix).value(prefix);
                others.push(Joint { offset, probability, last_modifier: Some(prefix), ..start });
            }
        }
        // A head cannot reach back over a modifier that was taken from the bar, or over a hyphen.
        let settled = chosen.max(typed.rfind('-').map_or(1, |hyphen| hyphen + 1));
        nouns
            .into_iter()
            .chain(others)
            .filter(|joint| joint.offset >= settled && joint.probability > 0.0)
            .collect()
    }

    fn starting_after(&self, joint: &Joint, typed: &str) -> Range<WordId> {
        let vocabulary = &self.tables.vocabulary;
        vocabulary.narrow(&vocabulary.words(), &fold(&typed[joint.offset..]))
    }

    /// The likeliest modifiers that go on from a joint, with the probability of a new word that starts so.
    pub fn modifiers(&self, joint: &Joint, typed: &str, count: usize) -> Vec<(String, f32)> {
        let (range, weight, mut best) =
            (self.starting_after(joint, typed), self.next_modifier(joint), Best::new(count, 0.0));
        if joint.formation == Formation::Prefixed {
            let mut prefixes = Mixture::default();
            prefixes.add(1.0, self.part(Part::Prefix));
            prefixes.search(&range, weight, |_| 1.0, &mut best);
        } else {
            let (by_class, mut modifiers) = (self.modifiers_by_class(&range), Mixture::default());
            modifiers.add(self.weights.modifier_class, by_class.entries());
            modifiers.extend(&self.modifiers);
            modifiers.search(&range, weight, |id| self.penalty(id), &mut best);
        }
        best.into_found()
            .into_iter()
            .map(|(id, score)| (joint.join(typed, &self.tables.vocabulary.word(id)), score))
            .collect()
    }

    /// The likeliest heads after a joint that are above `floor`, each with the letters before it.
    pub fn heads(
        &self,
        joint: &Joint,
        typed: &str,
        count: usize,
        floor: f32,
    ) -> Vec<(String, f32)> {
        let range = self.starting_after(joint, typed);
        if range.is_empty() || joint.probability <= floor {
            return Vec::new();
        }
        let (tables, weights) = (&self.tables.compounds, self.weights);
        let classes = self.classes().filter(|_| joint.formation == Formation::Noun);
        let by_class =
            classes.map(|(classes, context)| context.heads(classes, joint.last_modifier, &range));
        let instead_of_classes = if by_class.is_some() { 0.0 } else { weights.head_class };
        let by_class = by_class.unwrap_or_default();
        let mut heads = Mixture::default();
        let fit = self.scales.fit.as_ref();
        if joint.formation == Formation::Noun {
            for (weight, entries) in [
                (weights.head_class, by_class.entries()),
                (weights.head_types + instead_of_classes, self.part(Part::Head)),
                (weights.ellipsis, (&self.next_word.ellipsis.heads).into()),
                (weights.head_pair, tables.after_modifier.row(joint.last_modifier).into()),
                (weights.head_recent, (&self.next_word.cache.heads).into()),
                (weights.head_noun, self.part(Part::Noun)),
            ] {
                heads.add_scaled(weight / self.scales.head_fit, entries, fit);
            }
            let personal_weight = weights.personal_head / self.scales.head_fit;
            self.next_word.personal.add_shares(
                &mut heads,
                personal_weight,
                &self.personal.heads,
                fit,
            );
            heads.add(
                weights.head_after_word,
                tables.after_word.row(self.next_word.tail.last().copied()),
            );
        } else {
            heads.add_scaled(1.0, self.part(joint.formation.heads()), fit);
        }

        // The noun tables also hold forms like `Arbeits`, which cannot end a word.
        let can_end = |id| {
            self.tables.ngrams.unigram(id) > 0.0
                || self.part(joint.formation.heads()).value(id) > 0.0
        };
        let mut best = Best::new(count, floor);
        heads.search(
            &range,
            joint.probability,
            |id| f32::from(Some(id) != joint.last_modifier && can_end(id)),
            &mut best,
        );
        let heads = best
            .into_found()
            .into_iter()
            .map(|(id, score)| (self.tables.vocabulary.word(id), score));
        let before = fold(&typed[..joint.offset]);
        let after_hyphen = before.ends_with('-');
        let joins_well = |head: &str| {
            head.chars().nth(1).is_some()
                // A head is like its modifier, but `Krankenhaushaus` is no word.
                && !before.ends_with(&fold(head))
                && (after_hyphen || !head.chars().skip(1).any(char::is_uppercase))
        };
        heads
            .filter(|(head, _)| joins_well(head))
            .map(|(head, score)| (joint.join(typed, &head), score))
            .collect()
    }
}
