//! The thread that reads and writes the statistics, so that no key waits for the disk.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError};
use jiff::civil::{Date, DateTime};

use super::{Entry, Event, History, Month, WordLog, folder_in};
use crate::profile::{Lock, ProfileError, Retry, WriterThread, sweep};

/// What comes in during this time is written in one go.
const GATHER: Duration = Duration::from_millis(400);
const RETRY_AFTER: Duration = Duration::from_secs(2);

pub enum StatsChange {
    Entry(Entry),
    Word(DateTime, Event),
    Consent(DateTime),
    Revoke,
}

/// How things stand, as far as the thread has come.
#[derive(Default)]
pub struct WriterState {
    /// With what could not be written yet.
    pub history: History,
    /// Since when the word log is on.
    pub consent: Option<DateTime>,
    /// Its files can outlast the consent, if that is damaged or they cannot be deleted.
    pub has_word_log: bool,
    /// How many changes it reflects, plus one for the first reading.
    served: u64,
}

/// Dropping it waits until all is on disk.
pub struct StatsWriter {
    pub state: WriterState,
    sent: u64,
    news: Receiver<(WriterState, Vec<ProfileError>)>,
    thread: WriterThread<StatsChange>,
}

impl StatsWriter {
    /// Without a profile, counts are kept in memory. `wake` is called whenever there is news.
    pub fn start(profile: Option<PathBuf>, wake: impl Fn() + Send + 'static) -> Self {
        let (tell, news) = crossbeam_channel::unbounded();
        let tell = move |state, errors| {
            tell.send((state, errors)).ok();
            wake();
        };
        let mut unsaved = Unsaved::default();
        let thread = WriterThread::start(move |changes| {
            keep_writing(profile.as_deref(), &mut unsaved, changes, &tell)
        });
        Self { state: WriterState::default(), sent: 0, news, thread }
    }

    pub fn send(&mut self, change: StatsChange) {
        self.sent += u64::from(self.thread.send(change));
    }

    /// Brings `state` up to date, and returns what went wrong since the last call.
    pub fn poll(&mut self) -> Vec<ProfileError> {
        let mut all = Vec::new();
        for (state, errors) in self.news.try_iter() {
            self.state = state;
            all.extend(errors);
        }
        all
    }

    /// Whether `state` has yet to catch up.
    pub fn is_busy(&self) -> bool {
        self.state.served <= self.sent
    }
}

#[derive(Default)]
struct Unsaved {
    months: BTreeMap<Date, Month>,
    words: BTreeMap<Date, Vec<(DateTime, Event)>>,
    revoke: bool,
    consent: Option<DateTime>,
    /// All changes so far, saved or not.
    received: u64,
}

impl Unsaved {
    fn add(&mut self, change: StatsChange) {
        self.received += 1;
        match change {
            StatsChange::Entry(entry) => {
                self.months.entry(entry.date().first_of_month()).or_default().add(entry);
            }
            StatsChange::Word(at, event) => {
                self.words.entry(at.date()).or_default().push((at, event))
            }
            StatsChange::Consent(since) => self.consent = Some(since),
            StatsChange::Revoke => {
                (self.revoke, self.consent, self.words) = (true, None, [].into())
            }
        }
    }

    fn write_words(&mut self, profile: &Path) -> io::Result<()> {
        let log = WordLog::of(profile);
        if self.revoke {
            WordLog::delete_all(profile)?;
            self.revoke = false;
        }
        self.consent.map_or(Ok(()), |since| log.begin(since))?;
        self.consent = None;
        while let Some(day) = self.words.first_entry() {
            log.append(*day.key(), day.get())?;
            day.remove();
        }
        Ok(())
    }

    /// Each part is tried, and what is written is no longer unsaved.
    fn write(&mut self, profile: &Path, history: &mut History) -> io::Result<()> {
        let folder = folder_in(profile);
        let _lock = Lock::take(&folder)?;
        let mut outcome = self.write_words(profile);
        self.months.retain(|&first, new| {
            let written = Month::extend_file(&folder, first, &new.entries);
            let known = written.map(|month| history.months.insert(first, Arc::new(month)));
            known.map_err(|error| outcome = Err(error)).is_err()
        });
        outcome
    }
}

fn keep_writing(
    profile: Option<&Path>,
    unsaved: &mut Unsaved,
    changes: &Receiver<StatsChange>,
    tell: impl Fn(WriterState, Vec<ProfileError>),
) {
    profile.map(folder_in).inspect(|folder| sweep(folder));
    // A folder that cannot be listed is reported when the first counts cannot be written.
    let (mut history, mut errors) =
        profile.and_then(|profile| History::read(profile).ok()).unwrap_or_default();
    let mut retry = Retry::default();
    loop {
        let mut shown = history.clone();
        let entries = unsaved.months.values().flat_map(|month| &month.entries);
        entries.for_each(|entry| shown.add(entry.clone()));
        let log = profile.map(WordLog::of);
        let consent = log.as_ref().and_then(WordLog::consent).filter(|_| !unsaved.revoke);
        let has_word_log = log.as_ref().is_some_and(WordLog::exists);
        let state =
            WriterState { history: shown, consent, has_word_log, served: unsaved.received + 1 };
        tell(state, std::mem::take(&mut errors));

        let mut next = retry.wait(changes, RETRY_AFTER);
        if next.is_err() && !retry.is_failing() {
            return;
        }
        let deadline = Instant::now() + GATHER;
        while let Ok(change) = next {
            unsaved.add(change);
            // A steady stream must not put the writing off.
            let is_due = Instant::now() >= deadline;
            next = if is_due {
                Err(RecvTimeoutError::Timeout)
            } else {
                changes.recv_deadline(deadline)
            };
        }
        if let Some(profile) = profile {
            let failure = retry.note(unsaved.write(profile, &mut history));
            errors.extend(failure.map(ProfileError::unwritable(&folder_in(profile))));
        }
        if matches!(next, Err(RecvTimeoutError::Disconnected)) {
            return;
        }
    }
}
