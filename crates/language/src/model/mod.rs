//! The immutable tables that prediction reads, and their file.

mod compounds;
mod file;
mod formation;
mod network;
mod ngrams;
pub mod numeric;
mod parts;
mod products;
mod related_words;
mod soft_classes;
mod spelling;
mod vocabulary;

use std::sync::Arc;

pub use compounds::CompoundTables;
pub(crate) use compounds::NounClasses;
pub use file::ModelError;
pub use file::ModelFileError;
pub(crate) use formation::Formation;
pub use network::{Layers, Matrix, Network, State};
pub use ngrams::ORDER;
pub(crate) use ngrams::{NgramOrder, Ngrams};
pub use parts::{Part, Parts};
pub(crate) use related_words::{COMMONEST_TOPICAL, RelatedWords};
pub use soft_classes::{CLASSES, Memberships, SoftClasses, Topic, WordVectors};
pub use vocabulary::{Symbol, Vocabulary, WordId};

use crate::morphology::Morphology;
use crate::store::{Rows, table_of_fields};

pub struct Tables {
    pub vocabulary: Vocabulary,
    pub ngrams: Ngrams,
    pub compounds: CompoundTables,
    pub morphology: Morphology,
    /// Absent where there was too little text to train one.
    pub network: Option<Network>,
    /// The same.
    pub classes: Option<SoftClasses>,
    /// A row for each [`Addressee`]. Absent without a list of names.
    pub first_names: Option<Rows>,
}
table_of_fields!(Tables {
    vocabulary,
    ngrams,
    compounds,
    morphology,
    network,
    classes,
    first_names
});

/// Whom a greeting is for. The order is part of the file format.
#[derive(Clone, Copy)]
pub enum Addressee {
    Anyone,
    Woman,
    Man,
}

/// A trained language model. Clones share their tables.
#[derive(Clone)]
pub struct Model(Arc<Tables>);

impl Model {
    pub fn new(tables: Tables) -> Self {
        Self(Arc::new(tables))
    }

    pub fn tables(&self) -> &Tables {
        &self.0
    }

    pub fn morphology(&self) -> &Morphology {
        &self.0.morphology
    }

    /// Whether this is a noun compound that the vocabulary lacks.
    pub fn is_new_compound(&self, word: &str) -> bool {
        self.0.likeliest_spelling(word).is_none() && self.0.morphology.split_noun(word).is_some()
    }

    /// How many words and parts of words the model knows.
    pub fn word_count(&self) -> usize {
        self.0.vocabulary.words().len()
    }
}
