//! What is known of each string, from the noun table and the corpus.

pub mod declension;
pub mod dictionary;
pub mod noun_table;
pub mod training_scale;
pub mod tsv;
pub mod word_forms;
pub mod word_map;
