//! Decides where a real typist's counts go: to their day, to a copy task, or nowhere.

use std::time::Duration;

use jiff::civil::{Date, DateTime};

use super::copy_task::{CopyTask, Pair};
use super::meter::{Act, Meter, MeterInput, Review};
use super::store::{StatsChange, StatsWriter};
use super::{Comparison, Counts, Entry, Event, Period, Setup};
use crate::session::message::Written;
use crate::session::{Bar, Message};

/// The wall clock says which day it is. It can be set, so times are taken from `elapsed`.
#[derive(Clone, Copy, Debug)]
pub struct Moment {
    pub wall: DateTime,
    pub elapsed: Duration,
}

/// Which finished message a review is about.
#[derive(Clone, Copy, Debug)]
pub struct Receipt {
    number: u64,
    at: DateTime,
    logs_words: bool,
}

pub struct Recorder {
    pub writer: StatsWriter,
    /// Nothing is stored while this is set.
    pub private: bool,
    meter: Meter,
    setup: Option<Setup>,
    /// Since the last finished message, and for that one.
    current: Counts,
    last: Counts,
    finished: u64,
    /// With whether it is paused.
    task: Option<(CopyTask, bool)>,
    /// Of the latest copy task of this run, which private mode keeps out of the history.
    pub result: Option<Comparison>,
}

impl Recorder {
    pub fn new(writer: StatsWriter) -> Self {
        Self {
            writer,
            private: false,
            meter: Meter::default(),
            setup: None,
            current: Counts::default(),
            last: Counts::default(),
            finished: 0,
            task: None,
            result: None,
        }
    }

    /// The counts of the message being written or, until another is begun, of the last one.
    pub fn message(&self) -> &Counts {
        if self.is_writing() { &self.current } else { &self.last }
    }

    pub fn is_writing(&self) -> bool {
        self.current.keys() > 0.0 || self.current.shortcut_characters > 0
    }

    pub fn is_logging_words(&self) -> bool {
        self.writer.state.consent.is_some() && !self.private
    }

    fn store(&mut self, entry: Entry) {
        if !self.private {
            self.writer.send(StatsChange::Entry(entry));
        }
    }

    fn store_counts(&mut self, date: Date, counts: Counts) {
        if counts != Counts::default() {
            self.writer.send(StatsChange::Entry(Entry::Day { date, counts: Box::new(counts) }));
        }
    }

    fn store_setup(&mut self, at: DateTime) {
        if let Some(setup) = self.setup.clone() {
            self.store(Entry::Setup { at, setup });
        }
    }

    fn running_task(&mut self) -> Option<&mut CopyTask> {
        self.task.as_mut().and_then(|(task, paused)| (!*paused).then_some(task))
    }

    fn is_unwatched(&mut self) -> bool {
        self.private && self.running_task().is_none()
    }

    fn record(&mut self, at: DateTime, counts: Counts, event: Option<Event>) {
        if let Some(task) = self.running_task() {
            task.counts += counts;
        } else if !self.private && counts != Counts::default() {
            // So each month names its setup, whatever becomes of the others.
            self.store_setup(at);
            self.store_counts(at.date(), counts);
            if let Some(event) = event.filter(|_| self.is_logging_words()) {
                self.writer.send(StatsChange::Word(at, event));
            }
        }
    }

    fn record_for_message(&mut self, at: DateTime, counts: Counts, event: Option<Event>) {
        if !self.private && self.running_task().is_none() {
            self.current += counts;
        }
        self.record(at, counts, event);
    }

    /// The first setup is stored with the first counts, so that an idle window writes nothing.
    pub fn set_setup(&mut self, now: Moment, setup: Setup) {
        if self.setup.as_ref().is_some_and(|earlier| *earlier != setup) {
            self.store_setup(now.wall);
            self.store(Entry::Setup { at: now.wall, setup: setup.clone() });
        }
        self.setup = Some(setup);
    }

    pub fn trained(&mut self, now: Moment) {
        self.store(Entry::Training { at: now.wall });
    }

    pub fn input(&mut self, now: Moment, input: MeterInput) {
        let counts = self.meter.input(now.elapsed, input);
        self.record_for_message(now.wall, counts, None);
    }

    pub fn act(&mut self, now: Moment, act: Act, message: &mut Message, seen: &Bar) {
        if self.is_unwatched() {
            return self.meter.overlook(message);
        }
        let counts = self.meter.act(now.elapsed, act, message, seen);
        self.record_for_message(now.wall, counts, act.event(seen));
    }

    pub fn phrase_said(&mut self, now: Moment, phrase: &str) {
        let counts = self.meter.phrase_said(phrase);
        self.record(now.wall, counts, Some(Event::Phrase(phrase.to_owned())));
    }

    /// Returns what is to be reviewed and, unless the review is not to be stored, its receipt.
    pub fn finish(&mut self, now: Moment, message: &mut Message) -> (Written, Option<Receipt>) {
        let (counts, written) = self.meter.finish(message);
        self.record_for_message(now.wall, counts, (counts.messages > 0).then_some(Event::Finish));
        if counts.messages == 0 {
            return (written, None);
        }
        self.last = std::mem::take(&mut self.current);
        self.finished += 1;
        let logs_words = self.is_logging_words();
        let receipt = Receipt { number: self.finished, at: now.wall, logs_words };
        (written, Some(receipt).filter(|_| !self.private))
    }

    pub fn reviewed(&mut self, receipt: Receipt, Review { counts, costs }: Review) {
        if receipt.number == self.finished {
            self.last += counts;
        }
        self.store_counts(receipt.at.date(), counts);
        for (word, keys) in costs.into_iter().filter(|_| receipt.logs_words) {
            self.writer.send(StatsChange::Word(receipt.at, Event::Cost(word, keys)));
        }
    }

    /// The copy task, and whether it is paused.
    pub fn task(&self) -> Option<(&CopyTask, bool)> {
        self.task.as_ref().map(|(task, paused)| (task, *paused))
    }

    pub fn start_task(&mut self, now: Moment, pairs: Vec<Pair>, slots: [usize; 2]) {
        let earlier = self.writer.state.history.copy_tasks(Period::ALL).count();
        self.task = Some((CopyTask::new(pairs, slots, earlier, now.wall), false));
        (self.meter, self.result) = (Meter::default(), None);
    }

    pub fn pause_task(&mut self, paused: bool) {
        if let Some((_, is_paused)) = &mut self.task {
            *is_paused = paused;
            self.meter = Meter::default();
        }
    }

    /// With nothing written, the press is taken for an accident.
    pub fn sentence_done(&mut self, message: &mut Message) {
        let Some((task, false)) = &mut self.task else { return };
        if !message.text().trim().is_empty() {
            task.counts += self.meter.finish(message).0;
            task.sentence_done(message.text());
        }
        if task.step().is_none() {
            self.stop_task();
        }
    }

    /// The sentences that are done make the result.
    pub fn stop_task(&mut self) {
        let Some((task, _)) = self.task.take() else { return };
        (self.meter, self.result) = (Meter::default(), task.result());
        if let Some(result) = self.result.clone() {
            self.store_setup(result.at);
            self.store(Entry::CopyTask(Box::new(result)));
        }
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        self.stop_task();
    }
}

#[cfg(test)]
mod tests;
