//! A simulated typist. Each line is one message and must come out exactly; a
//! character and a selection cost one key each; the space after a selected
//! word is free; the suggestion that gets furthest is taken.

use std::ops::Range;

use language::model::Model;
use language::progress::Progress;
use rustc_hash::FxHashMap;

use super::Reading;
use crate::session::{Kind, Session, Suggestion};
use crate::stats::Tally;
use crate::stats::words::{Cost, is_letter, words};

/// Capitalised words this long stand in for compounds, whatever the splitter thinks.
const LONG_NOUN_LETTERS: usize = 12;

/// How restless the bar is from one letter of a word to the next.
#[derive(Clone, Copy, Default)]
pub struct BarChanges {
    pub letters: u64,
    /// Slots that show something else than before.
    pub changed: u64,
    /// Offers that stayed, in another slot.
    pub moved: u64,
}

impl BarChanges {
    fn count(&mut self, old: &[Suggestion], new: &[Suggestion]) {
        self.letters += 1;
        self.changed += old.len().saturating_sub(new.len()) as u64;
        for (slot, offer) in new.iter().enumerate() {
            let was_in = old.iter().position(|other| other.label == offer.label);
            self.changed += u64::from(was_in != Some(slot));
            self.moved += u64::from(was_in.is_some_and(|was_in| was_in != slot));
        }
    }
}

#[derive(Clone, Default)]
pub struct Outcome {
    pub bar_changes: BarChanges,
    pub tally: Tally,
    pub lines: Vec<Tally>,
    pub costs: FxHashMap<String, Cost>,
    pub words: u64,
    pub long_nouns: u64,
    /// Letters only, without the free space.
    pub long_noun_tally: Tally,
}

impl Outcome {
    /// The noun compounds that occur once and that the model lacks: how many, and the keys for their letters.
    pub fn new_compounds(&self, model: &Model) -> (u64, Tally) {
        let new = self.costs.iter().filter(|(word, cost)| {
            cost.times == 1 && word.starts_with(char::is_uppercase) && model.is_new_compound(word)
        });
        new.fold((0, Tally::default()), |(count, sum), (word, cost)| {
            let needed = word.chars().count() as u64;
            (count + 1, sum + Tally { typed: cost.keys, selections: 0, needed })
        })
    }
}

pub struct Typist {
    pub session: Session,
    /// The chance that a letter comes out wrong, doubled, dropped or swapped.
    slips: f64,
    random: fastrand::Rng,
    pub reading: Reading,
    /// Counts bytes. Once it is cancelled, nothing more is typed.
    pub progress: Progress,
    pub outcome: Outcome,
}

/// Where in the line the caret lands if the suggestion spells it on. `written`
/// is the message, and `caret` how much of the line it has reached.
fn reach(line: &str, written: &str, caret: usize, suggestion: &Suggestion) -> Option<usize> {
    let deleted: usize = written.chars().rev().take(suggestion.delete).map(char::len_utf8).sum();
    let kept = &written[..written.len() - deleted];
    let ends_word = suggestion.kind != Kind::Modifier;
    let insert =
        if ends_word { suggestion.insert.trim_end_matches(' ') } else { &suggestion.insert };
    let rest = line.strip_prefix(kept)?.strip_prefix(insert)?;
    let end = line.len() - rest.len();
    (end > caret && rest.starts_with(char::is_alphanumeric) != ends_word).then_some(end)
}

fn furthest(
    line: &str,
    written: &str,
    caret: usize,
    bar: &[Suggestion],
) -> Option<(usize, usize, Kind)> {
    let reaching = bar
        .iter()
        .enumerate()
        .filter_map(|(slot, offer)| Some((reach(line, written, caret, offer)?, slot, offer.kind)));
    reaching.min_by_key(|&(end, slot, _)| (std::cmp::Reverse(end), slot))
}

impl Typist {
    /// How many more letters the typist writes before noticing a slip.
    const LETTERS_UNNOTICED: usize = 2;

    pub fn new(session: Session, slips: f64) -> Self {
        let random = fastrand::Rng::with_seed(1);
        let (progress, outcome) = Default::default();
        Self { session, slips, random, reading: Reading::PERFECT, progress, outcome }
    }

    /// The next letters of the word as they come out with a slip at the first.
    fn slipped(&mut self, rest: &str) -> Vec<char> {
        let mut letters: Vec<char> = rest.chars().take_while(|&c| is_letter(c)).collect();
        match self.random.u8(..4) {
            0 => letters.insert(0, letters[0]),
            1 if letters.len() > 1 => drop(letters.remove(0)),
            2 if letters.len() > 1 => letters.swap(0, 1),
            _ => letters[0] = self.random.lowercase(),
        }
        letters.truncate(1 + Self::LETTERS_UNNOTICED);
        letters
    }

    /// Types on after a slip. Returns the offer that repairs it, or else deletes the letters again.
    fn slip(&mut self, line: &str, caret: usize, keys: &mut Tally) -> Option<(usize, usize, Kind)> {
        let mut written = line[..caret].to_owned();
        for letter in self.slipped(&line[caret..]) {
            written.push(letter);
            keys.typed += 1;
            if let Some(found) = furthest(line, &written, caret, self.session.predict(&written)) {
                return Some(found);
            }
        }
        keys.typed += written[caret..].chars().count() as u64;
        self.session.predict(&line[..caret]);
        None
    }

    /// The keys pressed at each byte of the line, when all before `part` stands there already.
    pub fn keys_for(&mut self, line: &str, part: Range<usize>) -> Vec<Tally> {
        let mut keys = vec![Tally::default(); line.len()];
        let (mut caret, mut passed) = (part.start, None::<Vec<Suggestion>>);
        let mut reported = caret;
        while let Some(letter) = line.get(caret..part.end).and_then(|rest| rest.chars().next()) {
            if self.progress.advance(caret - std::mem::replace(&mut reported, caret)).is_err() {
                return keys;
            }
            let (earlier, mut found) = (passed.take(), None);
            if is_letter(letter) {
                let written = &line[..caret];
                let bar = self.session.predict(written).to_vec();
                earlier.inspect(|earlier| self.outcome.bar_changes.count(earlier, &bar));
                found = furthest(line, written, caret, &bar)
                    .filter(|_| self.reading.reads_bar(line, caret));
                passed = found.is_none().then_some(bar);
                if found.is_none() && self.random.f64() < self.slips {
                    found = self.slip(line, caret, &mut keys[caret]);
                }
            }
            let Some((end, slot, kind)) = found else {
                keys[caret].typed += 1;
                caret += letter.len_utf8();
                continue;
            };
            keys[caret].selections += 1;
            self.session.select(slot);
            caret = end + usize::from(kind != Kind::Modifier && line[end..].starts_with(' '));
        }
        self.progress.advance(part.end - reported).ok();
        keys
    }

    pub fn type_lines(&mut self, lines: &[String]) {
        for line in lines {
            self.type_line(line);
            if self.progress.is_cancelled() {
                break;
            }
        }
    }

    fn type_line(&mut self, line: &str) {
        let keys = self.keys_for(line, 0..line.len());
        self.session.commit(line);
        let tally_of = |bytes: Range<usize>| Tally {
            needed: line[bytes.clone()].chars().count() as u64,
            ..keys[bytes].iter().copied().sum()
        };
        let outcome = &mut self.outcome;
        let whole = tally_of(0..line.len());
        outcome.tally = outcome.tally + whole;
        outcome.lines.push(whole);
        for word in words(line) {
            outcome.words += 1;
            let (text, tally) = (&line[word.clone()], tally_of(word));
            outcome.costs.entry(text.to_owned()).or_default().add(tally.typed + tally.selections);
            if text.starts_with(char::is_uppercase) && text.chars().count() >= LONG_NOUN_LETTERS {
                outcome.long_nouns += 1;
                outcome.long_noun_tally = outcome.long_noun_tally + tally;
            }
        }
    }
}
