//! What to train on.

use std::path::{Path, PathBuf};

use super::TrainError;
use super::read::CorpusSource;
use crate::corpus::{Senders, read_text};
use crate::morphology::{Corrections, NounTable, TsvError};

#[derive(Clone, Copy)]
pub enum Effort {
    Quick,
    Thorough,
}

pub struct Plan {
    /// Files and folders of text.
    pub paths: Vec<PathBuf>,
    /// Whose mail and chat messages count.
    pub senders: Senders,
    pub lexicon: Option<PathBuf>,
    /// Splits that overrule the splitter.
    pub corrections: Option<PathBuf>,
    /// Where to list the splits that the training finds.
    pub new_splits: Option<PathBuf>,
    /// Shares of the model by source name.
    pub weights: Vec<(String, f64)>,
    /// Text to fit the shares on instead.
    pub held_out: Vec<PathBuf>,
    /// How long to train the network, if at all.
    pub network: Option<Effort>,
}

fn read_table<T: Default>(
    path: Option<&Path>,
    parse: fn(&str) -> Result<T, TsvError>,
) -> Result<T, TrainError> {
    let Some(path) = path else { return Ok(T::default()) };
    parse(&read_text(path)?).map_err(|error| TrainError::Table { path: path.to_owned(), error })
}

impl Plan {
    pub fn new(paths: Vec<PathBuf>) -> Self {
        Self {
            paths,
            senders: Senders::default(),
            lexicon: None,
            corrections: None,
            new_splits: None,
            weights: Vec::new(),
            held_out: Vec::new(),
            network: Some(Effort::Quick),
        }
    }

    pub(super) fn read_lexicon(&self) -> Result<NounTable, TrainError> {
        read_table(self.lexicon.as_deref(), NounTable::parse)
    }

    pub(super) fn read_corrections(&self) -> Result<Corrections, TrainError> {
        read_table(self.corrections.as_deref(), Corrections::parse)
    }

    /// By default a share grows with the fourth root of the source's size: ten
    /// thousand times the text has ten times the say.
    pub(super) fn weigh(&self, sources: &mut [CorpusSource]) -> Result<(), TrainError> {
        let normalize = |sources: &mut [CorpusSource]| {
            let sum: f64 = sources.iter().map(|source| source.weight).sum();
            sources.iter_mut().for_each(|source| source.weight /= sum);
        };
        sources
            .iter_mut()
            .for_each(|source| source.weight = (source.tokens.len() as f64).sqrt().sqrt());
        normalize(sources);
        for (name, weight) in &self.weights {
            if !sources.iter().any(|source| source.name == *name) {
                let known = sources.iter().map(|source| source.name.clone()).collect();
                return Err(TrainError::UnknownSource { name: name.clone(), known });
            }
            sources
                .iter_mut()
                .filter(|source| source.name == *name)
                .for_each(|source| source.weight = *weight);
        }
        normalize(sources);
        Ok(())
    }
}
