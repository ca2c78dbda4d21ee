//! What several commands share: the bar's flags, and text to type.

use std::path::PathBuf;

use super::{Failure, warn};
use crate::corpus::{CorpusError, Fault, Lines, TextFile, find_files, read_each};
use crate::session::{BarSettings, OfferAgain};

const MOST_SLOTS: i64 = 100;

#[derive(clap::Args)]
pub(super) struct BarArgs {
    /// How many suggestions to offer
    #[arg(long, value_name = "N", default_value_t = 7, value_parser = clap::value_parser!(u8).range(1..=MOST_SLOTS))]
    slots: u8,
    /// When a word that was passed over comes back within the same word
    #[arg(long, value_name = "WHEN", default_value = "overlooked")]
    offer_again: OfferAgain,
    /// Never offer two words in one slot
    #[arg(long)]
    no_phrases: bool,
}

impl BarArgs {
    pub fn settings(&self) -> BarSettings {
        BarSettings {
            slots: self.slots.into(),
            offer_again: self.offer_again,
            phrases: !self.no_phrases,
        }
    }
}

fn messages_in(file: &TextFile) -> Result<Vec<String>, CorpusError> {
    let mut messages = Vec::new();
    for line in Lines::open(&file.path)? {
        messages.extend(Some(line?.trim()).filter(|line| !line.is_empty()).map(str::to_owned));
    }
    if messages.is_empty() { Err(CorpusError::new(&file.path, Fault::Empty)) } else { Ok(messages) }
}

/// The lines of each file that are not empty. Bad files in folders are skipped, as in training.
pub(super) fn read_messages(paths: &[PathBuf]) -> Result<Vec<Vec<String>>, Failure> {
    let (texts, skipped) =
        read_each(&find_files(paths)?, |file| Ok::<_, CorpusError>(messages_in(file)))?;
    skipped.iter().for_each(warn_skipped);
    Ok(texts)
}

pub(super) fn warn_skipped(error: &CorpusError) {
    warn(format_args!("skipped {}: {}", error.path.display(), error.fault));
}
