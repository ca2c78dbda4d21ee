//! German words and their parts: stems, linkers, splits, trees, inflection and ellipses.
//!
//! One dictionary holds what the noun table and the corpus say about each
//! string, and one splitter serves everything else. `docs/morphology.md`
//! describes the methods.

mod affixes;
mod analysis;
mod corrections;
mod declension;
mod dictionary;
mod documents;
mod ellipsis;
mod endings;
mod features;
mod grammar;
mod inflection;
mod learn;
mod left_context;
mod linker;
mod linker_filters;
mod linker_shares;
mod noun_table;
mod paradigms;
mod productivity;
mod setting;
mod signatures;
mod spelling;
mod splitter;
mod survey;
#[cfg(test)]
mod tests;
mod tree;
mod tsv;
mod unlisted;
mod user_text;
mod weights;
mod word_map;

pub use affixes::AffixKind;
pub use analysis::{Affix, Analysis, Declined, Part};
pub use corrections::Corrections;
pub use declension::CELL_NAMES;
pub use ellipsis::{Completion, Decider};
pub use grammar::ADJECTIVE_ENDINGS;
pub use inflection::Method;
pub use linker::PartOfSpeech;
pub use linker_shares::{LinkerShare, LinkerSource};
pub use noun_table::NounTable;
pub use survey::Evidence;
pub use tree::Tree;
pub use tsv::TsvError;
pub use user_text::UserText;

use crate::store::table_of_fields;

/// The immutable tables of the morphology.
pub struct Morphology {
    dictionary: dictionary::Dictionary,
    declensions: declension::Declensions,
    /// Absent without a noun table.
    ending_rules: Option<endings::EndingRules>,
    left_contexts: left_context::LeftContexts,
    linkers: linker_shares::LinkerShares,
    setting: setting::Setting,
}
table_of_fields!(Morphology {
    dictionary,
    declensions,
    ending_rules,
    left_contexts,
    linkers,
    setting
});
