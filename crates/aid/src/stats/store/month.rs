//! One month of statistics, which is one file.

use std::io;
use std::path::Path;

use jiff::civil::{Date, DateTime};
use language::file_io::write_atomically;
use serde::{Deserialize, Serialize};

use super::lines;
use crate::stats::timing::{Pace, TimingCounts};
use crate::stats::{Comparison, Counts, Setup};

/// Changes this close together, such as the steps of one control, are one change.
const ONE_CHANGE: jiff::SignedDuration = jiff::SignedDuration::from_mins(2);

/// The names are a stored format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Entry {
    Day {
        date: Date,
        counts: Box<Counts>,
    },
    /// In force from then on.
    Setup {
        at: DateTime,
        setup: Setup,
    },
    Training {
        at: DateTime,
    },
    /// It takes the place of a run with the same time.
    CopyTask(Box<Comparison>),
    CopyTaskDeleted {
        at: DateTime,
    },
    Timing {
        date: Date,
        pace: Pace,
        counts: TimingCounts,
    },
}

impl Entry {
    pub fn date(&self) -> Date {
        match self {
            Self::Day { date, .. } | Self::Timing { date, .. } => *date,
            Self::Setup { at, .. } | Self::Training { at } | Self::CopyTaskDeleted { at } => {
                at.date()
            }
            Self::CopyTask(comparison) => comparison.at.date(),
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Month {
    pub entries: Vec<Entry>,
    /// Written back as they are, since someone may be able to mend them.
    pub unreadable: Vec<Vec<u8>>,
}

impl Month {
    /// The first day of the month that a file is named for.
    pub fn of_name(name: &str) -> Option<Date> {
        format!("{}-01", name.strip_suffix(".log")?).parse().ok()
    }

    pub fn read(path: &Path) -> io::Result<Self> {
        let content = lines::read(path)?;
        Ok(Self { entries: content.records, unreadable: content.unreadable })
    }

    pub fn add(&mut self, entry: Entry) {
        match &entry {
            Entry::Day { date, counts } => {
                for known in &mut self.entries {
                    if let Entry::Day { date: day, counts: sum } = known
                        && day == date
                    {
                        return **sum += **counts;
                    }
                }
            }
            Entry::Setup { at, setup } if !self.makes_room_for(*at, setup) => return,
            Entry::Training { .. } => {
                let is_training = |known: &&Entry| matches!(known, Entry::Training { .. });
                if self.entries.iter().filter(is_training).any(|known| known.date() == entry.date())
                {
                    return;
                }
            }
            Entry::Timing { date, pace, counts } => {
                for known in &mut self.entries {
                    if let Entry::Timing { date: day, pace: same, counts: sum } = known
                        && (&*day, &*same) == (date, pace)
                    {
                        return *sum += *counts;
                    }
                }
            }
            Entry::CopyTask(run) => self.remove_run(run.at),
            Entry::CopyTaskDeleted { at } => self.remove_run(*at),
            Entry::Setup { .. } => {}
        }
        self.entries.push(entry);
    }

    fn remove_run(&mut self, at: DateTime) {
        self.entries.retain(|known| !matches!(known, Entry::CopyTask(run) if run.at == at));
    }

    /// Whether the setup is news. If it goes on with a change of just now, that one is dropped.
    fn makes_room_for(&mut self, now: DateTime, new: &Setup) -> bool {
        let mut setups = self.entries.iter().enumerate().rev().filter_map(|found| match found {
            (index, Entry::Setup { at, setup }) => Some((index, *at, setup)),
            _ => None,
        });
        match (setups.next(), setups.next()) {
            (Some((_, _, last)), _) if last == new => false,
            (Some((index, at, _)), Some((_, _, before)))
                if now.duration_since(at).abs() < ONE_CHANGE =>
            {
                let is_news = before != new;
                self.entries.remove(index);
                is_news
            }
            _ => true,
        }
    }

    /// Adds the entries to the file of the month, and returns all that it then holds.
    pub fn extend_file(folder: &Path, month: Date, entries: &[Entry]) -> io::Result<Self> {
        let name = month.strftime("%Y-%m.log").to_string();
        let mut month = Self::read(&folder.join(&name))?;
        entries.iter().for_each(|entry| month.add(entry.clone()));
        month.entries.retain(|entry| !matches!(entry, Entry::CopyTaskDeleted { .. }));
        let mut bytes = Vec::new();
        for entry in &month.entries {
            bytes.extend(lines::encode(entry)?.bytes());
        }
        bytes.extend(month.unreadable.iter().flat_map(|line| line.iter().chain(b"\n")));
        write_atomically(&folder.join(name), &bytes).map(|()| month)
    }
}
