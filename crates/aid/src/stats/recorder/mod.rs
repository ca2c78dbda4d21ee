//! Decides where a real typist's counts go: to their day, to a copy task, or nowhere.

mod copying;

use std::time::Duration;

use jiff::civil::{Date, DateTime};

use self::copying::OwnRun;
use super::copy_task::CopyTask;
use super::meter::{Act, Meter, MeterInput, Review, words_of};
use super::store::{StatsChange, StatsWriter};
use super::timing::{Pace, TimingCounts, TimingWatch};
use super::transcript::Transcript;
use super::{Counts, Entry, Event, Setup};
use crate::access::ScanPress;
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
    transcript: Transcript,
    pace: Option<Pace>,
    timing: TimingWatch,
    task: Option<CopyTask>,
    own_runs: Vec<OwnRun>,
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
            transcript: Transcript::default(),
            pace: None,
            timing: TimingWatch::default(),
            task: None,
            own_runs: Vec::new(),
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

    pub fn revoke_word_log(&mut self) {
        self.transcript = Transcript::default();
        self.writer.send(StatsChange::Revoke);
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
        self.task.as_mut().filter(|task| !task.paused)
    }

    fn is_unwatched(&mut self) -> bool {
        self.private && self.running_task().is_none()
    }

    /// Whether what is written now goes into the word log.
    fn is_listening(&mut self) -> bool {
        let is_listening = self.is_logging_words() && self.running_task().is_none();
        if !is_listening {
            self.transcript = Transcript::default();
        }
        is_listening
    }

    fn log(&mut self, at: DateTime, events: impl IntoIterator<Item = Event>) {
        if self.is_listening() {
            events.into_iter().for_each(|event| self.writer.send(StatsChange::Word(at, event)));
        }
    }

    fn store_timing(&mut self, date: Date, pace: Pace, counts: TimingCounts) {
        if counts != TimingCounts::default() {
            self.store(Entry::Timing { date, pace, counts });
        }
    }

    fn record(&mut self, at: DateTime, counts: Counts) {
        if let Some(task) = self.running_task() {
            task.counts += counts;
        } else if !self.private && counts != Counts::default() {
            // So each month names its setup, whatever becomes of the others.
            self.store_setup(at);
            self.store_counts(at.date(), counts);
        }
    }

    fn record_for_message(&mut self, at: DateTime, counts: Counts) {
        if !self.private && self.running_task().is_none() {
            self.current += counts;
        }
        self.record(at, counts);
    }

    /// The first setup is stored with the first counts, so that an idle window writes nothing.
    pub fn set_setup(&mut self, now: Moment, setup: Setup) {
        if self.setup.as_ref().is_some_and(|earlier| *earlier != setup) {
            self.store_setup(now.wall);
            self.store(Entry::Setup { at: now.wall, setup: setup.clone() });
        }
        self.setup = Some(setup);
    }

    /// That of the access in use, which in a copy task need not be the typist's own.
    pub fn set_pace(&mut self, pace: Option<Pace>) {
        if std::mem::replace(&mut self.pace, pace) != pace {
            self.timing = TimingWatch::default();
        }
    }

    pub fn scan_press(&mut self, now: Moment, press: ScanPress) {
        if let Some(pace) = self.pace {
            let counts = self.timing.press(now.elapsed, press, pace);
            self.store_timing(now.wall.date(), pace, counts);
        }
    }

    /// What the typist has chosen was nothing that writes.
    pub fn not_writing(&mut self) {
        self.meter.not_writing();
    }

    /// Due before the acts of an edit.
    pub fn before_edit(&mut self, now: Moment, message: &Message) {
        if self.is_listening() {
            let begun = self.transcript.expect(message.text());
            self.log(now.wall, begun);
        }
    }

    pub fn trained(&mut self, now: Moment) {
        self.store(Entry::Training { at: now.wall });
    }

    pub fn input(&mut self, now: Moment, input: MeterInput) {
        let counts = self.meter.input(now.elapsed, input);
        self.record_for_message(now.wall, counts);
    }

    pub fn act(&mut self, now: Moment, act: Act, message: &mut Message, seen: &Bar) {
        if self.is_unwatched() {
            return self.meter.overlook(message);
        }
        let Some(counts) = self.meter.act(now.elapsed, act, message, seen) else { return };
        self.record_for_message(now.wall, counts);
        if let Some(pace) = self.pace {
            let timing = self.timing.act(now.elapsed, &counts, pace);
            self.store_timing(now.wall.date(), pace, timing);
        }
        let revised = self.transcript.act(act, message, seen);
        self.log(now.wall, revised);
    }

    pub fn phrase_said(&mut self, now: Moment, phrase: &str) {
        let counts = self.meter.phrase_said(phrase);
        self.record(now.wall, counts);
        self.log(now.wall, [Event::Said(phrase.to_owned()), Event::Words(words_of(phrase))]);
    }

    /// Returns what is to be reviewed and, unless the review is not to be stored, its receipt.
    pub fn finish(&mut self, now: Moment, message: &mut Message) -> (Written, Option<Receipt>) {
        let (language, words) =
            if self.private { Default::default() } else { self.meter.utterances(message) };
        let (mut counts, written) = self.meter.finish(message);
        counts += language;
        self.record_for_message(now.wall, counts);
        if counts.messages == 0 {
            return (written, None);
        }
        self.log(now.wall, [Event::Finish, Event::Words(words)]);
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
}

impl Drop for Recorder {
    fn drop(&mut self) {
        self.stop_task();
    }
}

#[cfg(test)]
mod tests;
