//! How the user went on after a word in places like this one: marks, a second word, or a
//! whole recurring sentence.

use super::base::{Continuation, MARKS};
use crate::model::Symbol;
use crate::personal::{Number, Personal};
use crate::predict::Weights;

const LONGEST_TOKENS: usize = 12;
/// A way of going on that is less likely than this is not followed further.
const LEAST_PROBABILITY: f32 = 0.04;

/// A position in the user's text, and how much it counts.
type Place = (u32, f32);

struct Search<'a> {
    personal: &'a Personal,
    /// What all places weigh, with the doubt.
    evidence: f32,
    word_keys: f32,
    found: Vec<Continuation>,
}

impl Search<'_> {
    /// Follows each way in which two or more of `places` agree. `keys` is what `text` saves.
    fn follow(&mut self, places: &mut [Place], text: &str, keys: f32, tokens: usize) {
        let personal = self.personal;
        places.sort_by_cached_key(|place| personal.at(place.0));
        for same in places.chunk_by_mut(|a, b| personal.at(a.0) == personal.at(b.0)) {
            let probability = same.iter().map(|place| place.1).sum::<f32>() / self.evidence;
            let is_habit = same.len() > 1 && probability > LEAST_PROBABILITY;
            let Some(next) = personal.at(same[0].0).filter(|_| is_habit) else { continue };
            let mark = MARKS.iter().find(|(symbol, ..)| symbol.id() == next);
            let (text, keys) = match (mark, personal.word(next)) {
                (Some((_, mark, saved)), _) => (format!("{text}{mark}"), keys + saved),
                (None, word) if word.is_trusted() => {
                    (format!("{text} {}", word.text), keys + self.word_keys)
                }
                _ => continue,
            };
            if tokens < LONGEST_TOKENS && mark.is_none_or(|mark| mark.0 == Symbol::Comma) {
                same.iter_mut().for_each(|place| place.0 += 1);
                self.follow(same, &text, keys, tokens + 1);
            }
            self.found.push(Continuation { text, keys_saved: probability * keys });
        }
    }
}

/// Mixes the user's ways of going on after `context` into those of the base model.
pub fn mix_in(
    continuations: &mut Vec<Continuation>,
    personal: &Personal,
    context: &[Number],
    word_keys: f32,
    weights: &Weights,
) {
    let context_matches = personal.latest_matches(context);
    let mut places: Vec<Place> = context_matches
        .iter()
        .map(|earlier| (earlier.position, weights.of_match(earlier)))
        .collect();
    let evidence = places.iter().map(|place| place.1).sum::<f32>() + weights.personal_phrase_doubt;
    let mut search = Search { personal, evidence, word_keys, found: Vec::new() };
    search.follow(&mut places, "", 0.0, 1);

    for base in continuations.iter_mut() {
        base.keys_saved *= weights.personal_phrase_doubt / evidence;
    }
    // Of a sentence and its beginnings, only the one that saves most is worth a slot.
    let mut own = search.found;
    own.sort_by(|a, b| b.keys_saved.total_cmp(&a.keys_saved));
    for (rank, next) in own.iter().enumerate() {
        let overlaps = |better: &Continuation| {
            better.text.starts_with(&next.text) || next.text.starts_with(&better.text)
        };
        match continuations.iter_mut().find(|base| base.text == next.text) {
            Some(same) => same.keys_saved += next.keys_saved,
            None if own[..rank].iter().any(overlaps) => {}
            None => continuations.push(next.clone()),
        }
    }
}
