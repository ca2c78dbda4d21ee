//! Settings that a clinician's pages change: the set-ups of a copy task, and advice.

use std::time::Duration;

use super::effect::Effect;
use super::state::Aid;
use crate::access::Trial;
use crate::stats::advice::Adjustment;

/// A typist who cannot work a set-up cannot ask for their own, so it comes back after this long
/// without a change to the text.
const LONGEST_SILENCE: Duration = Duration::from_secs(120);
/// Writing so many times shows that a faster timing can be worked.
const PROOFS: u32 = 3;

/// Advice that was applied, and can be taken back.
#[derive(Clone, Copy)]
pub struct AppliedAdvice {
    pub change: Adjustment,
    pub back: Adjustment,
    proofs: u32,
}

impl Aid {
    /// Gives the typist the draft and the access of the copy task's step, or their own.
    /// Says whether the step has changed.
    pub(super) fn follow_task(&mut self) -> bool {
        // Whoever changes the access meanwhile is no longer measuring the set-up.
        if self.typing.copying().is_some_and(|step| step.access != self.settings.access) {
            self.assessment.copy_pause(true);
        }
        if !self.typing.follow_task(self.assessment.copy_step()) {
            return false;
        }
        let own = self.typing.own_access.take();
        self.settings.access = own.unwrap_or(self.settings.access.clone());
        if let Some(access) = self.typing.copying().map(|step| step.access.clone()) {
            let own = std::mem::replace(&mut self.settings.access, access);
            let trial = self.typing.trial.take();
            self.typing.own_access = Some(trial.map_or(own, |trial| trial.before));
        }
        self.typing.last_written = self.now;
        true
    }

    /// Once a frame.
    pub(super) fn watch_task(&mut self) {
        if self.typing.own_access.as_ref().is_some_and(|own| *own != self.settings.access) {
            match (self.typing.last_written + LONGEST_SILENCE).checked_sub(self.now) {
                Some(left) if !left.is_zero() => self.effects.push(Effect::WakeWithin(left)),
                _ => self.assessment.copy_pause(true),
            }
        }
    }

    /// The text has changed by the typist's doing.
    pub(super) fn note_writing(&mut self, adds_text: bool) {
        self.typing.last_written = self.now;
        if let Some(applied) = self.typing.applied_advice.last_mut().filter(|_| adds_text)
            && applied.proofs < PROOFS
        {
            applied.proofs += 1;
            self.typing.trial.take_if(|_| applied.proofs == PROOFS);
        }
    }

    /// A faster timing could lock the typist out, so it is on trial until they write with it.
    pub fn apply_advice(&mut self, change: Adjustment) {
        let before = self.lasting_settings().access;
        let back = change.apply(&mut self.settings);
        let is_faster = change.is_of_pace()
            && matches!((change, back), (Adjustment::Number(_, new), Adjustment::Number(_, old)) if new < old);
        if is_faster {
            self.typing.trial = Some(Trial::new(before, self.settings.access.clone(), self.now));
        }
        let proofs = if is_faster { 0 } else { PROOFS };
        self.typing.applied_advice.push(AppliedAdvice { change, back, proofs });
    }

    /// The latest advice that was applied, while it is in force.
    pub fn applied_advice(&self) -> Option<AppliedAdvice> {
        let holds = |change: Adjustment| change.apply(&mut self.settings.clone()) == change;
        self.typing.applied_advice.iter().rev().find(|applied| holds(applied.change)).copied()
    }

    pub fn take_advice_back(&mut self) {
        if let Some(AppliedAdvice { change, back, .. }) = self.applied_advice() {
            back.apply(&mut self.settings);
            self.typing.applied_advice.retain(|applied| applied.change != change);
        }
    }

    /// How long a change of access has until it goes back.
    pub fn trial_left(&self) -> Option<Duration> {
        self.typing.trial.as_ref().map(|trial| trial.until.saturating_sub(self.now))
    }

    pub fn keep_trial(&mut self) {
        self.typing.trial = None;
        self.typing.applied_advice.iter_mut().for_each(|applied| applied.proofs = PROOFS);
    }
}
