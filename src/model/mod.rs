//! The immutable tables that prediction reads, and their file.

mod compounds;
mod family;
mod file;
mod kin;
mod network;
mod ngrams;
pub(crate) mod numeric;
mod parts;
mod products;
mod spelling;
mod vocabulary;

use std::sync::Arc;

pub(crate) use compounds::{CompoundTables, NounClasses};
pub(crate) use family::Family;
#[cfg(feature = "window")]
pub(crate) use file::Cause;
pub use file::ModelError;
pub(crate) use kin::Kin;
pub(crate) use network::{Layers, Matrix, Network, State};
pub(crate) use ngrams::{Ngrams, ORDER, Order};
pub(crate) use parts::{Part, Parts};
pub(crate) use vocabulary::{Symbol, Vocabulary, WordId};

use crate::morphology::Morphology;
use crate::store::table_of_fields;

pub(crate) struct Tables {
    pub vocabulary: Vocabulary,
    pub ngrams: Ngrams,
    pub compounds: CompoundTables,
    pub morphology: Morphology,
    /// Absent where there was too little text to train one.
    pub network: Option<Network>,
}
table_of_fields!(Tables { vocabulary, ngrams, compounds, morphology, network });

/// A trained language model. Clones share their tables.
#[derive(Clone)]
pub struct Model(Arc<Tables>);

impl Model {
    pub(crate) fn new(tables: Tables) -> Self {
        Self(Arc::new(tables))
    }

    pub(crate) fn tables(&self) -> &Tables {
        &self.0
    }

    pub(crate) fn morphology(&self) -> &Morphology {
        &self.0.morphology
    }

    /// How many words and parts of words the model knows.
    pub(crate) fn word_count(&self) -> usize {
        self.0.vocabulary.words().len()
    }
}
