//! What several commands share: the bar's flags, the profile, and text to type.

use std::path::{Path, PathBuf};

use aid::profile::{Memory, Snapshot, finish_restore};
use aid::protocol::BarSource;
use aid::session::BarSettings;
use aid::stats::read_lines;
use language::corpus::CorpusError;
use language::model::{Model, ModelError};

use super::values::OfferAgain;
use super::{Failure, warn, wildcards};

const MOST_SLOTS: i64 = 100;

#[derive(clap::Args)]
pub(super) struct BarArgs {
    /// How many suggestions to offer [default: the profile's setting, or 7]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=MOST_SLOTS))]
    slots: Option<u8>,
    /// When a word that was passed over comes back within the same word
    /// [default: the profile's setting, or overlooked]
    #[arg(long, value_name = "WHEN")]
    offer_again: Option<OfferAgain>,
    /// Offer only single words, without what follows them
    #[arg(long)]
    no_phrases: bool,
    /// Offer slurs, and words of death, violence and sex, as early as any other
    #[arg(long)]
    offer_grave_words: bool,
}

impl BarArgs {
    pub fn settings(&self) -> BarSettings {
        self.over(BarSettings::default())
    }

    fn over(&self, stored: BarSettings) -> BarSettings {
        BarSettings {
            slots: self.slots.map_or(stored.slots, usize::from),
            offer_again: self.offer_again.map_or(stored.offer_again, Into::into),
            phrases: stored.phrases && !self.no_phrases,
            hold_back_grave_words: stored.hold_back_grave_words && !self.offer_grave_words,
            ..stored
        }
    }
}

pub(super) fn open_model(file: Option<&Path>) -> Result<Model, ModelError> {
    file.map_or_else(Model::built_in, Model::open)
}

/// Opens a profile for writing, and warns of what is wrong with it.
pub(super) fn open_memory(folder: &Path) -> Memory {
    finish_restore(folder).map_err(warn).ok();
    let mut memory = Memory::open(Some(folder));
    warn_of_errors(&mut memory);
    memory
}

pub(super) fn warn_of_errors(memory: &mut Memory) {
    memory.take_errors().into_iter().for_each(warn);
}

/// The flags come first, then the profile's choices, then the defaults.
pub(super) fn bar_source(
    model_file: Option<&Path>,
    bar: &BarArgs,
    profile: Option<Snapshot>,
) -> Result<BarSource, ModelError> {
    let Some(Snapshot { settings, model_path, memory, attention, errors }) = profile else {
        return Ok(BarSource::without_profile(open_model(model_file)?, bar.settings()));
    };
    errors.into_iter().for_each(warn);
    // As in the window, typing goes on if the profile's own model is damaged.
    let trained = model_path.filter(|_| model_file.is_none());
    let trained = trained.and_then(|path| Model::open(&path).map_err(warn).ok());
    let model = trained.map_or_else(|| open_model(model_file), Ok)?;
    Ok(BarSource { model, bar: bar.over(settings.bar()), memory: Some(memory), attention })
}

/// The lines of each file that are not empty. Bad files in folders are skipped, as in training.
pub(super) fn read_messages(paths: &[PathBuf]) -> Result<Vec<Vec<String>>, Failure> {
    let (texts, skipped) = read_lines(&wildcards::expand(paths))?;
    skipped.iter().for_each(warn_skipped);
    Ok(texts)
}

pub(super) fn warn_skipped(error: &CorpusError) {
    warn(format_args!("skipped {}: {}", error.path.display(), error.cause));
}
