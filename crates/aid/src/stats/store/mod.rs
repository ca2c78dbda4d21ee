//! The statistics in a profile's folder: a file for each month, and the word log.
//!
//! A writer takes the folder's lock and replaces a month in one step, so a reader needs no lock.

mod lines;
mod month;
#[cfg(test)]
mod tests;
mod word_log;
mod writer;

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use jiff::civil::{Date, DateTime};
pub use month::Entry;
use month::Month;
pub use word_log::{Event, Revision, RevisionKind, WordLog};
pub use writer::{StatsChange, StatsWriter};

use super::timing::{Pace, TimingCounts};
use super::{Comparison, Counts, Period, Setup};
use crate::profile::{FileError, Lock, ProfileError};

fn folder_in(profile: &Path) -> PathBuf {
    profile.join("statistics")
}

fn unreadable(path: &Path, cause: io::Error) -> ProfileError {
    let cause = match cause.kind() {
        io::ErrorKind::FileTooLarge => FileError::TooLarge { mebibytes: lines::LARGEST_MIB },
        _ => FileError::Unreadable(cause),
    };
    ProfileError::Unusable { path: path.to_owned(), cause, kept_as: None }
}

fn partly_damaged(path: &Path, sound: usize) -> ProfileError {
    ProfileError::PartlyDamaged { path: path.to_owned(), sound, kept_as: None }
}

/// Marks a training that happened outside the window.
pub fn mark_training(profile: &Path, at: DateTime) -> Result<(), ProfileError> {
    let folder = folder_in(profile);
    let mark = |_lock| Month::extend_file(&folder, at.date(), &[Entry::Training { at }]);
    Lock::take(&folder).and_then(mark).map(drop).map_err(ProfileError::unwritable(&folder))
}

/// Everything that was counted. Clones share their months.
#[derive(Clone, Default)]
pub struct History {
    months: BTreeMap<Date, Arc<Month>>,
}

impl History {
    /// Reads what can be read, and changes nothing. It fails only if the folder cannot be listed.
    pub fn read(profile: &Path) -> Result<(Self, Vec<ProfileError>), ProfileError> {
        let folder = folder_in(profile);
        let files = lines::files(&folder, Month::of_name);
        let (mut history, mut errors) = (Self::default(), Vec::new());
        for (first, path) in files.map_err(|cause| unreadable(&folder, cause))? {
            let month = Month::read(&path).unwrap_or_else(|cause| {
                errors.push(unreadable(&path, cause));
                Month { entries: Vec::new(), unreadable: vec![Vec::new()] }
            });
            if month.unreadable.iter().any(|line| !line.is_empty()) {
                errors.push(partly_damaged(&path, month.entries.len()));
            }
            history.months.insert(first, Arc::new(month));
        }
        Ok((history, errors))
    }

    pub fn add(&mut self, entry: Entry) {
        Arc::make_mut(self.months.entry(entry.date().first_of_month()).or_default()).add(entry);
    }

    fn months(&self, period: Period) -> impl DoubleEndedIterator<Item = &Month> {
        let first = period.from.first_of_month();
        self.months.range(first..=period.to.max(first)).map(|(_, month)| &**month)
    }

    pub fn entries(&self, period: Period) -> impl DoubleEndedIterator<Item = &Entry> {
        let entries = self.months(period).flat_map(|month| &month.entries);
        entries.filter(move |entry| (period.from..=period.to).contains(&entry.date()))
    }

    pub fn days(&self, period: Period) -> BTreeMap<Date, Counts> {
        let mut days = BTreeMap::<Date, Counts>::new();
        for entry in self.entries(period) {
            if let Entry::Day { date, counts } = entry {
                *days.entry(*date).or_default() += **counts;
            }
        }
        days
    }

    pub fn total(&self, period: Period) -> Counts {
        self.days(period).into_values().sum()
    }

    pub fn days_of_use(&self, period: Period) -> usize {
        self.days(period).values().filter(|day| day.keys() > 0.0 || day.shortcuts > 0).count()
    }

    /// The step times and then the dwell times that were used, the shortest first.
    pub fn timings(&self, period: Period) -> Vec<(Pace, TimingCounts)> {
        let mut timings = BTreeMap::<Pace, TimingCounts>::new();
        for entry in self.entries(period) {
            if let Entry::Timing { pace, counts, .. } = entry {
                *timings.entry(*pace).or_default() += *counts;
            }
        }
        timings.into_iter().collect()
    }

    /// The last day of the period on which the setup became another.
    pub fn last_change(&self, period: Period) -> Option<Date> {
        let mut setup = period.from.yesterday().ok().and_then(|day| self.setup_on(day));
        self.entries(period).fold(None, |last, entry| match entry {
            Entry::Setup { at, setup: new } if setup.replace(new).is_some_and(|old| old != new) => {
                Some(at.date())
            }
            _ => last,
        })
    }

    /// The setup that was in force at the end of the day.
    pub fn setup_on(&self, day: Date) -> Option<&Setup> {
        self.entries(Period { to: day, ..Period::ALL }).rev().find_map(|entry| match entry {
            Entry::Setup { setup, .. } => Some(setup),
            _ => None,
        })
    }

    pub fn copy_tasks(&self, period: Period) -> impl DoubleEndedIterator<Item = &Comparison> {
        self.entries(period).filter_map(|entry| match entry {
            Entry::CopyTask(comparison) => Some(&**comparison),
            _ => None,
        })
    }

    /// Whether something in the period's months could not be read, so that counts may be missing.
    pub fn is_incomplete(&self, period: Period) -> bool {
        self.months(period).any(|month| !month.unreadable.is_empty())
    }
}

impl Period {
    /// An end that was left open becomes the first day with a record, or the last one or `today`.
    pub fn closed(self, history: &History, today: Date) -> Self {
        let dates = || history.entries(self).map(Entry::date);
        let to = match self.to {
            Date::MAX => dates().chain([today, self.from]).max().unwrap_or(today),
            to => to,
        };
        let from = if self.from == Date::MIN { dates().min().unwrap_or(to) } else { self.from };
        Self { from, to }
    }
}
