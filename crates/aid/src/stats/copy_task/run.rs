//! A copy task under way.

use jiff::civil::DateTime;
use language::text::normalize;

use super::sentences::{PRACTICE, Pair, SentenceSet};
use super::{Comparison, Copied, Trial};
use crate::access::Access;
use crate::number_setting::NumberSetting;
use crate::profile::Settings;
use crate::stats::Counts;

/// A whole set-up under which sentences are copied.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition {
    pub access: Access,
    /// With none, there is no prediction.
    pub slots: usize,
}

impl Condition {
    /// With no more slots than its keyboard has room for.
    pub fn of(settings: &Settings) -> Self {
        Self { access: settings.access.clone(), slots: settings.bar().slots }
    }

    /// A stored file may hold any numbers.
    pub fn limited(access: Access, slots: usize) -> Self {
        let mut settings = Settings { access, slots: slots as u32, ..Settings::default() };
        NumberSetting::limit_all(&mut settings);
        Self::of(&settings)
    }
}

#[derive(Clone, Debug)]
pub struct CopyPlan {
    pub pairs: Vec<Pair>,
    pub conditions: [Condition; 2],
    /// Whether each set-up starts with a sentence that does not count.
    pub has_practice: bool,
    /// The run that this one is done in place of.
    pub replaces: Option<DateTime>,
}

/// What the typist's surface shows of a running copy task.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CopyStep {
    pub sentence: String,
    /// Counted from 1. A practice sentence has none.
    pub number: Option<usize>,
    pub total: usize,
    /// Each attempt at a sentence is written into an empty `Message` of its own.
    pub attempt: usize,
    /// Which of the two set-ups holds, and what it is.
    pub side: usize,
    pub access: Access,
    pub slots: usize,
    /// While paused, the typist has their own message and settings back.
    pub paused: bool,
}

struct Turn {
    /// None for practice.
    pair: Option<usize>,
    side: usize,
    sentence: String,
}

pub struct CopyTask {
    pub plan: CopyPlan,
    at: DateTime,
    turns: Vec<Turn>,
    done: usize,
    attempts: usize,
    copies: Vec<Copied>,
    /// What the present sentence has cost so far.
    pub counts: Counts,
    pub paused: bool,
}

impl CopyTask {
    /// Each pair gives one sentence to each set-up, in the order ABBA, so that practice and
    /// fatigue weigh on both alike. With the number of `earlier` tasks, it changes which
    /// set-up starts and which sentence of a pair it gets.
    pub fn new(plan: CopyPlan, earlier: usize, at: DateTime) -> Self {
        let practice = [1 - earlier % 2, earlier % 2].into_iter().filter(|_| plan.has_practice);
        let practice =
            practice.map(|side| Turn { pair: None, side, sentence: PRACTICE[side].into() });
        let turns = plan.pairs.iter().enumerate().flat_map(|(number, pair)| {
            let first = (number + earlier) % 2;
            [first, 1 - first].map(|side| Turn {
                pair: Some(number),
                side,
                sentence: pair[side ^ (earlier / 2 % 2)].clone(),
            })
        });
        let (turns, counts) = (practice.chain(turns).collect(), Counts::default());
        Self { plan, at, turns, done: 0, attempts: 0, copies: Vec::new(), counts, paused: false }
    }

    /// There is one until all sentences are done.
    pub fn step(&self) -> Option<CopyStep> {
        let Turn { pair, side, sentence } = self.turns.get(self.done)?;
        let Condition { access, slots } = self.plan.conditions[*side].clone();
        Some(CopyStep {
            sentence: sentence.clone(),
            number: pair.map(|_| self.copies.len() + 1),
            total: 2 * self.plan.pairs.len(),
            attempt: self.attempts,
            side: *side,
            access,
            slots,
            paused: self.paused,
        })
    }

    pub fn sentence_done(&mut self, copy: &str) {
        let Some(turn) = self.turns.get(self.done) else { return };
        let [sentence, copy] = [&turn.sentence, copy].map(|text| normalize(text.trim()));
        let counts = std::mem::take(&mut self.counts);
        self.copies.extend(turn.pair.map(|pair| Copied {
            pair,
            is_second_setup: turn.side == 1,
            sentence: SentenceSet::holding(&turn.sentence).map(|_| turn.sentence.clone()),
            counts,
            errors: strsim::levenshtein(&sentence, &copy) as i64,
            compared: sentence.chars().count().max(copy.chars().count()) as i64,
        }));
        (self.done, self.attempts) = (self.done + 1, self.attempts + 1);
    }

    pub fn can_go_back(&self) -> bool {
        self.done > 0
    }

    /// Begins the present sentence anew, or the one before it.
    pub fn redo(&mut self, goes_back: bool) {
        if goes_back && self.can_go_back() {
            self.done -= 1;
            self.copies.pop();
        }
        (self.counts, self.attempts) = (Counts::default(), self.attempts + 1);
    }

    /// There is one once both set-ups have a sentence.
    pub fn result(&self) -> Option<Comparison> {
        let mut trials = self.plan.conditions.clone().map(|Condition { access, slots }| Trial {
            slots,
            access: Some(access),
            ..Trial::default()
        });
        self.copies
            .iter()
            .for_each(|copied| trials[usize::from(copied.is_second_setup)].add(copied));
        trials.iter().all(|trial| trial.sentences > 0).then(|| Comparison {
            at: self.at,
            planned: self.plan.pairs.len(),
            trials,
            copies: self.copies.clone(),
            excluded_pairs: Vec::new(),
            excluded: false,
        })
    }
}
