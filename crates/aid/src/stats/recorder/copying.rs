//! Starting and ending a copy task, and changing its results.

use jiff::ToSpan;
use jiff::civil::DateTime;

use super::{Moment, Recorder};
use crate::session::Message;
use crate::stats::copy_task::{CopyPlan, CopyTask};
use crate::stats::{Comparison, Entry, Period, StatsChange};

impl Recorder {
    pub fn task(&self) -> Option<&CopyTask> {
        self.task.as_ref()
    }

    pub fn start_task(&mut self, now: Moment, plan: CopyPlan) {
        let runs = self.runs();
        // Its time tells a run from the others, also if the clock was set back.
        let mut at = now.wall;
        while runs.iter().any(|run| run.at == at) && at < DateTime::MAX {
            at = at.saturating_add(1.second());
        }
        self.task = Some(CopyTask::new(plan, runs.len(), at));
        self.meter.interrupt();
    }

    pub fn pause_task(&mut self, paused: bool) {
        if let Some(task) = &mut self.task {
            task.paused = paused;
            self.meter.interrupt();
        }
    }

    /// Begins the present sentence anew, or the one before it.
    pub fn redo_sentence(&mut self, goes_back: bool) {
        if let Some(task) = &mut self.task {
            task.redo(goes_back);
            self.meter.interrupt();
        }
    }

    /// With nothing written, the press is taken for an accident.
    pub fn sentence_done(&mut self, message: &mut Message) {
        let Some(task) = self.task.as_mut().filter(|task| !task.paused) else { return };
        if !message.text().trim().is_empty() {
            task.counts += self.meter.finish(message).0;
            task.sentence_done(message.text());
        }
        if task.step().is_none() {
            self.stop_task();
        }
    }

    /// The sentences that are done make the result. A run that it replaces is excluded.
    pub fn stop_task(&mut self) {
        let Some(task) = self.task.take() else { return };
        self.meter.interrupt();
        let Some(result) = task.result() else { return };
        if let Some(at) = task.plan.replaces.filter(|_| !self.private) {
            self.change_run(at, |run| run.excluded = true);
        }
        self.store_setup(result.at);
        self.store(Entry::CopyTask(Box::new(result.clone())));
        self.own_runs.push(OwnRun { result, plan: task.plan, is_stored: !self.private });
    }

    /// All runs, the latest first, with those that private mode keeps out of the history.
    pub fn runs(&self) -> Vec<&Comparison> {
        let is_own = |run: &Comparison| self.own_runs.iter().any(|own| own.result.at == run.at);
        let stored = self.writer.state.history.copy_tasks(Period::ALL).filter(|run| !is_own(run));
        let mut runs: Vec<_> = stored.chain(self.own_runs.iter().map(|own| &own.result)).collect();
        runs.sort_by_key(|run| std::cmp::Reverse(run.at));
        runs
    }

    /// It is known until the window closes.
    pub fn plan_of(&self, at: DateTime) -> Option<&CopyPlan> {
        self.own_runs.iter().find(|own| own.result.at == at).map(|own| &own.plan)
    }

    pub fn change_run(&mut self, at: DateTime, change: impl FnOnce(&mut Comparison)) {
        let Some(mut run) = self.runs().into_iter().find(|run| run.at == at).cloned() else {
            return;
        };
        change(&mut run);
        let own = self.own_runs.iter_mut().find(|own| own.result.at == at);
        if own.as_ref().is_none_or(|own| own.is_stored) {
            self.writer.send(StatsChange::Entry(Entry::CopyTask(Box::new(run.clone()))));
        }
        own.into_iter().for_each(|own| own.result = run.clone());
    }

    pub fn delete_run(&mut self, at: DateTime) {
        if self.own_runs.extract_if(.., |own| own.result.at == at).all(|own| own.is_stored) {
            self.writer.send(StatsChange::Entry(Entry::CopyTaskDeleted { at }));
        }
    }
}

/// A run since the window opened.
pub(super) struct OwnRun {
    result: Comparison,
    plan: CopyPlan,
    is_stored: bool,
}
