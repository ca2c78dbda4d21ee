//! What to train on.

use std::path::{Path, PathBuf};

use super::TrainError;
use super::read::CorpusSource;
use crate::corpus::{Senders, read_text};
use crate::model::Model;
use crate::morphology::{Corrections, TsvError};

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
    /// Tables of the forms of verbs and adjectives.
    pub forms: Vec<PathBuf>,
    /// Tables of how often words are spoken.
    pub frequencies: Vec<PathBuf>,
    pub first_names: Vec<PathBuf>,
    /// Lists of words that must be quick to write, however rare they are in the text.
    pub words: Vec<PathBuf>,
    /// Splits that overrule the splitter.
    pub corrections: Option<PathBuf>,
    /// Where to list the splits that the training finds.
    pub new_splits: Option<PathBuf>,
    /// Shares of the model by source name.
    pub weights: Vec<(String, f64)>,
    /// Text to fit the shares on instead.
    pub held_out: Vec<PathBuf>,
    /// The sources that are like what the typist will write.
    pub conversation: Vec<String>,
    /// The sources whose names and rude sentences are left out.
    pub screened: Vec<String>,
    /// How long to train the network, if at all.
    pub network: Option<Effort>,
    /// A model whose network, if it has one, is trained further.
    pub earlier: Option<Model>,
}

pub(super) fn read_table<T: Default>(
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
            forms: Vec::new(),
            frequencies: Vec::new(),
            first_names: Vec::new(),
            words: Vec::new(),
            conversation: Vec::new(),
            screened: Vec::new(),
            corrections: None,
            new_splits: None,
            weights: Vec::new(),
            held_out: Vec::new(),
            network: Some(Effort::Quick),
            earlier: None,
        }
    }

    pub(super) fn read_corrections(&self) -> Result<Corrections, TrainError> {
        read_table(self.corrections.as_deref(), Corrections::parse)
    }

    /// The sources that the plan says something about.
    pub(super) fn source_names(&self) -> impl Iterator<Item = &String> {
        let weighted = self.weights.iter().map(|(name, _)| name);
        weighted.chain(&self.conversation).chain(&self.screened)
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
        let known: Vec<String> = sources.iter().map(|source| source.name.clone()).collect();
        if let Some(name) = self.source_names().find(|name| !known.contains(name)) {
            return Err(TrainError::UnknownSource { name: name.clone(), known });
        }
        for source in sources.iter_mut() {
            let given = self.weights.iter().rfind(|(name, _)| *name == source.name);
            source.weight = given.map_or(source.weight, |&(_, weight)| weight);
            source.is_conversation = self.conversation.contains(&source.name);
            source.is_screened = self.screened.contains(&source.name);
        }
        normalize(sources);
        Ok(())
    }
}
