//! Compounds that the vocabulary need not know, as modifiers and a head
//! (Baroni et al., equations 2 and 7, with fitted weights and more terms).

use std::ops::Range;

use super::Weights;
use super::mixture::{Best, Entries, List, Mixture};
use super::outlook::{Outlook, Scales};
use crate::model::{Part, Symbol, Tables, WordId};
use crate::store::Row;
use crate::text::{capitalized, fold, uncapitalized};

const SHORTEST_MODIFIER: usize = 2;
const SHORTEST_UNKNOWN_MODIFIER: usize = 3;
/// The penalty of a noun that was never seen as a modifier.
const LEAST_PENALTY: f32 = 0.002;

/// A place in the typed word where a head may start.
pub(super) struct Joint {
    /// In bytes.
    pub offset: usize,
    /// Of a new compound that starts with the letters up to here.
    pub probability: f32,
    last_modifier: Option<WordId>,
}

pub(super) struct Compounds<'a> {
    tables: &'a Tables,
    outlook: &'a Outlook,
    scales: &'a Scales<'a>,
    weights: &'a Weights,
    modifiers: Mixture<'a>,
    /// Of a compound, and of a name, outside the vocabulary.
    new_compound: f32,
    new_name: f32,
}

fn after_word<'a>(tables: &'a Tables, outlook: &Outlook) -> Row<'a> {
    tables.compounds.after_word.row(outlook.tail.last().map_or(usize::MAX, |&word| word as usize))
}

/// Writes a part after the letters before it: in lower case, unless a hyphen parts them.
pub(super) fn join(before: &str, part: &str) -> String {
    if before.is_empty() || before.ends_with('-') {
        format!("{before}{part}")
    } else {
        format!("{}{}", capitalized(before), uncapitalized(part))
    }
}

impl<'a> Compounds<'a> {
    pub fn new(
        tables: &'a Tables,
        outlook: &'a Outlook,
        scales: &'a Scales,
        words: &Mixture,
        weights: &'a Weights,
    ) -> Self {
        let part = |part| tables.compounds.part(part);
        let mut modifiers = Mixture::default();
        modifiers.add(weights.modifier_recent, &outlook.recent.modifiers);
        modifiers.add(weights.modifier_types, part(Part::Modifier));
        modifiers.add(weights.modifier_after_word, after_word(tables, outlook));
        modifiers.add(weights.modifier_noun, part(Part::Noun));
        modifiers.add(weights.modifier_possible, part(Part::PossibleModifier));
        // A model that has met no unknown word still expects a few.
        let expected = |symbol: Symbol| weights.new_compound * words.score(symbol.id()).max(1e-4);
        let (new_compound, new_name) =
            (expected(Symbol::UnknownCompound), expected(Symbol::UnknownCapital));
        Self { tables, outlook, scales, weights, modifiers, new_compound, new_name }
    }

    /// Section 6's penalty, or zero for a form that no noun takes as a modifier.
    fn penalty(&self, id: WordId) -> f32 {
        let part = |part| self.tables.compounds.part(part).probability(id);
        let penalty = part(Part::Penalty);
        let is_modifier = penalty > 0.0
            || (self.weights.modifier_possible > 0.0 && part(Part::PossibleModifier) > 0.0);
        if is_modifier {
            penalty.max(LEAST_PENALTY).powf(self.weights.modifier_penalty)
        } else {
            0.0
        }
    }

    pub fn word_start(&self) -> Joint {
        Joint { offset: 0, probability: self.new_compound, last_modifier: None }
    }

    /// Every place where the typed letters so far could be a modifier.
    pub fn joints(&self, typed: &str, chosen: usize) -> Vec<Joint> {
        let vocabulary = &self.tables.vocabulary;
        let mut joints = vec![self.word_start()];
        let ends = typed.char_indices().map(|(offset, letter)| offset + letter.len_utf8());
        for (letters, end) in (1..).zip(ends) {
            let is_marked = end == chosen || typed[..end].ends_with('-');
            let mut joint = Joint { offset: end, probability: 0.0, last_modifier: None };
            for earlier in joints.iter().filter(|earlier| end - earlier.offset >= SHORTEST_MODIFIER)
            {
                let written = &typed[earlier.offset..end];
                // Any modifier may take a hyphen.
                for (form, share) in
                    [(written, 1.0), (written.strip_suffix('-').unwrap_or_default(), 0.05)]
                {
                    let Some(id) = vocabulary.id(&capitalized(form)).filter(|_| !form.is_empty())
                    else {
                        continue;
                    };
                    let probability = self.next_modifier(earlier)
                        * self.modifiers.score(id)
                        * self.penalty(id)
                        * share;
                    if probability > joint.probability {
                        (joint.probability, joint.last_modifier) = (probability, Some(id));
                    }
                }
            }
            let has_head_started = typed[end..].chars().count() > 1;
            if is_marked || (letters >= SHORTEST_UNKNOWN_MODIFIER && has_head_started) {
                let spelled = self.weights.unknown_letter.powi(letters as i32).max(1e-20);
                joint.probability += self.new_name * self.weights.unknown_modifier * spelled;
            }
            if joint.probability > 0.0 && !typed[end..].starts_with('-') {
                joints.push(joint);
            }
        }
        // A head cannot reach back over a modifier that was taken from the bar, or over a hyphen.
        let settled = chosen.max(typed.rfind('-').map_or(0, |hyphen| hyphen + 1));
        joints.retain(|joint| joint.offset >= settled.max(1));
        joints
    }

    fn next_modifier(&self, joint: &Joint) -> f32 {
        joint.probability * if joint.offset == 0 { 1.0 } else { self.weights.modifier_chain }
    }

    fn starting_with(&self, typed: &str) -> Range<WordId> {
        let vocabulary = &self.tables.vocabulary;
        vocabulary.narrow(&vocabulary.words(), &fold(typed))
    }

    /// The likeliest modifiers that go on from a joint, with the probability of a new compound that starts so.
    pub fn modifiers(&self, joint: &Joint, typed: &str, count: usize) -> Vec<(String, f32)> {
        let (before, rest) = typed.split_at(joint.offset);
        let mut best = Best::new(count, 0.0);
        self.modifiers.search(
            &self.starting_with(rest),
            self.next_modifier(joint),
            |id| self.penalty(id),
            &mut best,
        );
        best.into_found()
            .into_iter()
            .map(|(id, score)| (join(before, &self.tables.vocabulary.word(id)), score))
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
        let (before, rest) = typed.split_at(joint.offset);
        let range = self.starting_with(rest);
        if range.is_empty() {
            return Vec::new();
        }
        let (tables, weights) = (&self.tables.compounds, self.weights);
        let by_class = joint.last_modifier.filter(|_| weights.head_class > 0.0);
        let by_class: List = by_class
            .into_iter()
            .flat_map(|modifier| tables.classes.heads_after(modifier, &range))
            .collect();
        let mut heads = Mixture::default();
        let with_modifier =
            tables.after_modifier.row(joint.last_modifier.map_or(usize::MAX, |id| id as usize));
        for (weight, entries) in [
            (weights.ellipsis, Entries::from(&self.outlook.ellipsis.heads)),
            (weights.head_pair, with_modifier.into()),
            (weights.head_recent, (&self.outlook.recent.heads).into()),
            (weights.head_types, tables.part(Part::Head).into()),
            (weights.head_class, (&by_class).into()),
            (weights.head_noun, tables.part(Part::Noun).into()),
        ] {
            heads.add_scaled(weight / self.scales.head_fit, entries, self.scales.fit.as_ref());
        }
        heads.add(weights.head_after_word, after_word(self.tables, self.outlook));

        // The noun tables also hold forms like `Arbeits`, which cannot end a word.
        let can_end = |id| {
            self.tables.ngrams.unigram(id) > 0.0 || tables.part(Part::Head).probability(id) > 0.0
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
        let is_plain =
            |head: &str| before.ends_with('-') || !head.chars().skip(1).any(char::is_uppercase);
        heads
            .filter(|(head, _)| head.chars().nth(1).is_some() && is_plain(head))
            .map(|(head, score)| (join(before, &head), score))
            .collect()
    }
}
